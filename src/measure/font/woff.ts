// Unpacks the two formats of web fonts to the TrueType or OpenType file that HarfBuzz reads.
import { EdgeLabelError } from '../../errors';

const WOFF = { header: 44, record: 20 };
const SFNT = { header: 12, record: 16 };

/** Of an unpacked font. The largest collections for CJK are half of this. */
const MOST_BYTES = 2 ** 28;

/** Bytes of any other format stay as they are. */
export async function unpackFont(bytes: Uint8Array, path: string): Promise<Uint8Array> {
  const tag = String.fromCharCode(...bytes.subarray(0, 4));
  const unpack = tag === 'wOFF' ? unpackWoff : tag === 'wOF2' ? await importWoff2Decoder(path) : undefined;
  try {
    return unpack ? await unpack(bytes) : bytes;
  } catch (cause) {
    const format = tag === 'wOFF' ? 'WOFF' : 'WOFF2';
    throw new EdgeLabelError(`${path} is a ${format} file that is damaged or cut off; expected a whole font file`, {
      cause,
    });
  }
}

async function importWoff2Decoder(path: string): Promise<(bytes: Uint8Array) => Promise<Uint8Array>> {
  try {
    return (await import('woff2-encoder/decompress')).default;
  } catch (cause) {
    const remedy = 'install it with "npm install woff2-encoder", or give the WOFF file';
    throw new EdgeLabelError(`${path} is a WOFF2 file, which needs an optional dependency; ${remedy}`, { cause });
  }
}

/** WOFF is a list of the font's tables, each of which may be deflated. */
async function unpackWoff(bytes: Uint8Array): Promise<Uint8Array> {
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [count, size] = [source.getUint16(12), source.getUint32(16)];
  if (size > MOST_BYTES) throw new RangeError(`it claims ${size} bytes`);
  const font = new Uint8Array(size);
  const target = new DataView(font.buffer);
  target.setUint32(0, source.getUint32(4));
  target.setUint16(4, count);
  let end = SFNT.header + count * SFNT.record;
  for (let i = 0; i < count; i++) {
    const [tag, offset, packedLength, length, checksum] = [0, 4, 8, 12, 16].map((field) =>
      source.getUint32(WOFF.header + i * WOFF.record + field),
    );
    [tag, checksum, end, length].forEach(
      (value, k) => void target.setUint32(SFNT.header + i * SFNT.record + 4 * k, value),
    );
    const packed = bytes.subarray(offset, offset + packedLength);
    if (packed.length < packedLength) throw new RangeError(`table ${i} ends early`);
    if (packedLength < length) await inflateInto(font.subarray(end, end + length), packed);
    else font.set(packed, end);
    end += 4 * Math.ceil(length / 4);
  }
  return font;
}

/** Throws as soon as the data outgrows `table`. */
async function inflateInto(table: Uint8Array, packed: Uint8Array): Promise<void> {
  const reader = new Blob([packed.slice()]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  let length = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    table.set(chunk.value, length);
    length += chunk.value.length;
  }
  if (length < table.length) throw new RangeError('a table is too short');
}
