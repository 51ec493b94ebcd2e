// Opens a font file. HarfBuzz takes any bytes and then gives wrong widths, so the file is checked here first.
import type * as HarfBuzz from 'harfbuzzjs';
import { EdgeLabelError, fail } from '../../errors';
import { readInteger, readOptions, readString } from '../../fields';
import { familyNames, GENERIC_FAMILIES, genericFamilyOf, numericWeight } from '../font-family';
import { STYLE_READERS } from '../text-options';
import type { TextStyle } from '../types';
import { readGposKerning, readKernTable } from './kern-table';
import { unpackFont } from './woff';

export type FontBytes = ArrayBuffer | Uint8Array;

export type FontFile = {
  /** A TrueType, OpenType, WOFF or WOFF2 font or collection. WOFF2 needs the package `woff2-encoder`. */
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
  /** The same for a CSS family list. */
  cssNames: string[];
  generic: 'sans-serif' | 'serif' | 'monospace';
  /** The least and the greatest weight that it offers. */
  weights: [number, number];
  isItalic: boolean;
  isColor: boolean;
  /** Its glyphs are pictures, whose advances a browser may round to whole pixels. */
  isBitmap: boolean;
  hasLatin: boolean;
  /** The pairs of the "kern" table. */
  oldKerning: Map<number, number>;
  /** By script tag, whether the GPOS table kerns it. */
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
  const isCollection = tagAt(0) === 'ttcf';
  readInteger(index, `${path}.index`, 0, isCollection ? part(8, 4).getUint32(0) - 1 : 0);
  const start = isCollection ? part(12 + 4 * index, 4).getUint32(0) : 0;
  if (!FONT_TAGS.includes(tagAt(start))) {
    throw new EdgeLabelError(`${path} is not a font; expected the bytes of a TrueType, OpenType, WOFF or WOFF2 file`);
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

/** By the font's own marks of fixed pitch and of serifs (PANOSE), or else by its name. */
function genericOf(isFixedPitch: boolean, panose: number, name = ''): LoadedFace['generic'] {
  const hasSerifs = panose >= 0x202 && panose <= 0x20a && !/sans/.test(name);
  return isFixedPitch ? 'monospace' : (genericFamilyOf(name) ?? (hasSerifs ? 'serif' : 'sans-serif'));
}

/** Without quotes, CSS takes no name with a number in it, such as Source Sans 3. */
function cssName(name: string): string {
  const bare = name.replace(/['"\\\p{Cc}]/gu, '').trim();
  return GENERIC_FAMILIES.includes(bare) ? bare : `'${bare}'`;
}

export async function loadFace(hb: typeof HarfBuzz, value: unknown, path: string): Promise<LoadedFace> {
  const isBare = ArrayBuffer.isView(value) || isArrayBuffer(value);
  if (typeof value === 'string') fail(path, value, 'the bytes of a font file; read the file first');
  const file = readOptions<FontFile>(isBare ? { data: value } : value, path, {
    data: readBytes,
    index: readInteger,
    fontFamily: readString,
    fontWeight: STYLE_READERS.fontWeight,
    fontStyle: STYLE_READERS.fontStyle,
  });
  const bytes = await unpackFont(readBytes(file.data, `${path}.data`), path);
  const tables = readTables(bytes, file.index ?? 0, path);
  const face = new hb.Face(new hb.Blob(bytes), file.index);
  const characters = face.collectUnicodes();
  if (characters.length === 0) {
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
    .map(({ nameId, language }) => face.getName(nameId, language));
  const families = file.fontFamily ? familyNames(file.fontFamily) : ownNames.map((name) => name.toLowerCase());
  return {
    face,
    families,
    cssNames: (file.fontFamily ? file.fontFamily.split(',') : ownNames).map(cssName),
    generic: genericOf(word('post', 14) !== 0, word('OS/2', 32), families[0]),
    weights: axis ? [axis.min, axis.max] : [weight, weight],
    isItalic: file.fontStyle ? file.fontStyle === 'italic' : Boolean(macStyle & 2 || selection & 1),
    isColor: ['COLR', 'CBDT', 'sbix', 'SVG '].some((tag) => tables.has(tag)),
    isBitmap: tables.has('CBDT') || tables.has('sbix'),
    hasLatin: characters.includes(0x61),
    oldKerning: readKernTable(tables.get('kern')),
    gposKerns: readGposKerning(face),
  };
}
