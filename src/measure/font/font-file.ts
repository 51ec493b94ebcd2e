// Opens a font file. HarfBuzz takes any bytes and then gives wrong widths, so the file is checked here first.
import type * as HarfBuzz from 'harfbuzzjs';
import { EdgeLabelError, fail } from '../../errors';
import { readInteger, readOptions, readString } from '../../fields';
import { familyNames, numericWeight } from '../font-family';
import { STYLE_READERS } from '../text-options';
import type { TextStyle } from '../types';
import { readGposKerning, readKernTable } from './kern-table';

export type FontBytes = ArrayBuffer | Uint8Array;

export type FontFile = {
  /** A TrueType or OpenType font or collection. WOFF and WOFF2 must be decompressed first. */
  data: FontBytes;
  /** Which font of a collection. Default 0. */
  index?: number;
  /** The name by which styles ask for it. Default: the file's own. */
  fontFamily?: string;
  /** Default: the file's own, or the whole range of a variable font. */
  fontWeight?: TextStyle['fontWeight'];
  /** Default: the file's own. */
  fontStyle?: TextStyle['fontStyle'];
};

export type LoadedFace = {
  face: HarfBuzz.Face;
  /** In lower case. */
  families: string[];
  /** The least and the greatest weight that it offers. */
  weights: [number, number];
  isItalic: boolean;
  isColor: boolean;
  /** The pairs of the "kern" table. */
  oldKerning: Map<number, number>;
  gposKerns: Map<string, boolean>;
};

const FONT_TAGS = ['\0\x01\0\0', 'OTTO', 'true'];
const NEEDED_TABLES = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'];
const FAMILY_NAME_IDS = [1, 16];

function readBytes(value: unknown, path: string): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return isArrayBuffer(value) ? new Uint8Array(value) : fail(path, value, 'the bytes of a font file');
}

/** Unlike `instanceof`, this holds for a buffer from another realm. */
const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value) === '[object ArrayBuffer]';

/** The tables of one font of the file, by tag. */
function readTables(bytes: Uint8Array, index: number, path: string): Map<string, DataView> {
  const part = (offset: number, length: number): DataView => {
    if (offset + length <= bytes.length) return new DataView(bytes.buffer, bytes.byteOffset + offset, length);
    throw new EdgeLabelError(`${path} ends early, after ${bytes.length} bytes; expected a whole font file`);
  };
  const tagAt = (offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  if (/^wOF[F2]$/.test(tagAt(0))) {
    throw new EdgeLabelError(`${path} is a WOFF or WOFF2 file; decompress it to TrueType or OpenType first`);
  }
  const isCollection = tagAt(0) === 'ttcf';
  readInteger(index, `${path}.index`, 0, isCollection ? part(8, 4).getUint32(0) - 1 : 0);
  const start = isCollection ? part(12 + 4 * index, 4).getUint32(0) : 0;
  if (!FONT_TAGS.includes(tagAt(start))) {
    throw new EdgeLabelError(`${path} is not a font; expected the bytes of a TrueType or OpenType file`);
  }
  const tables = new Map<string, DataView>();
  for (let i = 0; i < part(start + 4, 2).getUint16(0); i++) {
    const offset = start + 12 + 16 * i;
    const record = part(offset, 16);
    tables.set(tagAt(offset), part(record.getUint32(8), record.getUint32(12)));
  }
  const missing = NEEDED_TABLES.find((tag) => !tables.get(tag)?.byteLength);
  if (missing) throw new EdgeLabelError(`${path} has no "${missing}" table; expected a whole font file`);
  return tables;
}

export function loadFace(hb: typeof HarfBuzz, value: unknown, path: string): LoadedFace {
  const isBare = ArrayBuffer.isView(value) || isArrayBuffer(value);
  if (typeof value === 'string') fail(path, value, 'the bytes of a font file; read the file first');
  const file = readOptions<FontFile>(isBare ? { data: value } : value, path, {
    data: readBytes,
    index: readInteger,
    fontFamily: readString,
    fontWeight: STYLE_READERS.fontWeight,
    fontStyle: STYLE_READERS.fontStyle,
  });
  const bytes = readBytes(file.data, `${path}.data`);
  const tables = readTables(bytes, file.index ?? 0, path);
  const face = new hb.Face(new hb.Blob(bytes), file.index);
  if (face.collectUnicodes().length === 0) {
    throw new EdgeLabelError(`${path} has no Unicode characters; expected an undamaged text font`);
  }

  const word = (tag: string, offset: number): number => {
    const table = tables.get(tag);
    return table && offset + 2 <= table.byteLength ? table.getUint16(offset) : 0;
  };
  const [weightClass, macStyle, selection] = [word('OS/2', 4), word('head', 44), word('OS/2', 62)];
  const weight = file.fontWeight ? numericWeight(file.fontWeight) : weightClass || (macStyle & 1 ? 700 : 400);
  const axis = file.fontWeight ? undefined : face.getAxisInfos().wght;
  const ownNames = face
    .listNames()
    .filter(({ nameId }) => FAMILY_NAME_IDS.includes(nameId))
    .map(({ nameId, language }) => face.getName(nameId, language).toLowerCase());
  return {
    face,
    families: file.fontFamily ? familyNames(file.fontFamily) : ownNames,
    weights: axis ? [axis.min, axis.max] : [weight, weight],
    isItalic: file.fontStyle ? file.fontStyle === 'italic' : Boolean(macStyle & 2 || selection & 1),
    isColor: ['COLR', 'CBDT', 'sbix', 'SVG '].some((tag) => tables.has(tag)),
    oldKerning: readKernTable(tables.get('kern')),
    gposKerns: readGposKerning(face),
  };
}
