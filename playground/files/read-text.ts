import { isDot } from '../../src/cli/recognize';

const MOST_BYTES = 16 * 2 ** 20;

/** The text of a file, which may be gzipped, as yEd's `.graphmlz` is. */
export async function readText(file: Blob): Promise<string> {
  const bytes = await readBytes(file.stream());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return decode(bytes);
  const unpacked = await readBytes(file.stream().pipeThrough(new DecompressionStream('gzip'))).catch((error: Error) => {
    throw error instanceof TypeError ? new Error('the gzip data is damaged or cut off; save the file again') : error;
  });
  return decode(unpacked);
}

async function readBytes(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) throw new Error('it is larger than 16 MiB; use the edgelabel command for it');
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Goes by a byte-order mark, the zeros of UTF-16 or an XML declaration, and otherwise takes UTF-8. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const latin1 = new TextDecoder('latin1').decode(bytes);
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(latin1)?.[1];
  const wide = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : undefined;
  const encoding = wide ?? declared ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Latin-1 is the one other encoding that Graphviz reads.
    if (isDot(latin1)) return latin1;
    throw new Error(`it cannot be read as ${encoding.toUpperCase()}; save it as UTF-8`);
  }
}
