import { createReadStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { EdgeLabelError } from '../errors';
import { LIMITS } from '../scene/limits';
import { asFileError, codeOf, inFile, nameOf } from './file-errors';
import type { Streams } from './streams';

const TOO_LARGE = `larger than the limit of ${LIMITS.bytes / 2 ** 20} MiB; split the diagram`;

/** The unpacked content of a file, or of standard input for `-`. */
export async function readBytes(file: string, streams: Streams): Promise<Buffer> {
  let bytes: Buffer;
  try {
    const isStdin = file === '-' || file === '/dev/stdin';
    if (!isStdin && statSync(file).size > LIMITS.bytes) throw new EdgeLabelError(`${file} is ${TOO_LARGE}`);
    bytes = await readWithinLimit(isStdin ? streams.stdin : createReadStream(file), nameOf(file));
  } catch (error) {
    throw asFileError(error, `read ${nameOf(file)}`);
  }
  return inFile(file, () => unpack(bytes));
}

/** Stops at the limit, as a pipe or a device may never end. */
async function readWithinLimit(stream: Readable, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.bytes) throw new EdgeLabelError(`${name} is ${TOO_LARGE}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** yEd's `.graphmlz` is gzipped GraphML. */
function unpack(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw new EdgeLabelError(`unpacked, it is ${TOO_LARGE}`);
    throw new EdgeLabelError('the gzip data is damaged or cut off; save the file again');
  }
}
