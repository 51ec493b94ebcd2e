// Writes src/measure/metrics/tables.ts from the Liberation 2 fonts (Debian: fonts-liberation2).
// Usage: tsx scripts/make-font-tables.ts FOLDER_OF_TTF_FILES
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'fontkit';
import * as hb from 'harfbuzzjs';
import { DIGITS, expandRanges, ONE_DIGIT, OVERHANG_UNIT, UNITS_PER_EM } from '../src/measure/metrics/encoding';

const OUTPUT = join(import.meta.dirname, '../src/measure/metrics/tables.ts');
const STYLES = ['Regular', 'Bold', 'Italic', 'BoldItalic'];

/** Left out to keep the tables small: phonetic alphabets, Coptic, Church Slavonic and other scholars' letters. */
const RARE_LATIN = /[\u0180-\u018d\u019b\u019e\u01a2-\u01ae\u01b8-\u01c3\u021c\u021d\u0220-\u0225\u0234-\u0240]/;
const PHONETIC =
  /[\u0250-\u0252\u0255\u0258\u025c-\u0262\u0264-\u0271\u0273-\u0288\u028d-\u0291\u0293-\u02b8\u02de-\u02ff]/;
const HISTORIC = /[\u037a-\u037d\u03d7-\u03ef\u03f6-\u03ff\u0460-\u048f\u04f6-\u051d\u1d00-\u1dbf\u2c60-\ua7ff]/;
/** These take no room, or are replaced by plain letters when text is normalised. */
const NEEDLESS = /[\p{M}\p{Cf}\ufb1d-\ufffc]/u;

function openFace(folder: string, name: string) {
  const data = readFileSync(join(folder, `Liberation${name}.ttf`));
  const face = new hb.Face(new hb.Blob(data));
  if (face.upem !== UNITS_PER_EM) throw new Error(`${name} has ${face.upem} units to the em`);
  return { font: new hb.Font(face), parsed: create(data), codes: new Set(face.collectUnicodes()) };
}
type Face = ReturnType<typeof openFace>;

const buffer = new hb.Buffer();
function shapedAdvance({ font }: Face, text: string): number {
  buffer.reset();
  buffer.addText(text);
  buffer.guessSegmentProperties();
  // Digits and punctuation have no script of their own, and are kerned only under one.
  if (!/\p{L}/u.test(text)) buffer.setScript('Latn');
  hb.shape(font, buffer);
  return buffer.getGlyphPositions().reduce((sum, glyph) => sum + glyph.xAdvance, 0);
}

function advance(face: Face, code: number): number {
  return face.font.glyphHAdvance(face.font.nominalGlyph(code) ?? 0);
}

/** How far the ink reaches past the advance, to the left and to the right. */
function overhangs(face: Face, code: number): number[] {
  const ink = face.font.glyphExtents(face.font.nominalGlyph(code) ?? 0);
  const reaches = ink ? [-ink.xBearing, ink.xBearing + ink.width - advance(face, code)] : [0, 0];
  return reaches.map((reach) => Math.max(0, Math.round(reach / OVERHANG_UNIT)));
}

/** The pairs that the font's pair-positioning lookups name. HarfBuzz then says what each is worth. */
function kernedPairs(face: Face, codes: number[]): string[] {
  const byGlyph = new Map<number, string[]>();
  for (const code of codes) {
    const glyph = face.font.nominalGlyph(code) ?? 0;
    byGlyph.set(glyph, [...(byGlyph.get(glyph) ?? []), String.fromCharCode(code)]);
  }
  const lookups = face.parsed.GPOS.lookupList.toArray().filter((lookup) => lookup.lookupType === 2);
  return lookups
    .flatMap((lookup) => lookup.subTables)
    .flatMap(({ version, coverage, pairSets }) => {
      if (version !== 1) throw new Error('kerning by classes is not read');
      const firsts = coverage.glyphs ?? expandRanges(coverage.rangeRecords.flatMap(({ start, end }) => [start, end]));
      return firsts.flatMap((first, i) =>
        (byGlyph.get(first) ?? []).flatMap((left) =>
          pairSets.get(i).flatMap(({ secondGlyph }) => (byGlyph.get(secondGlyph) ?? []).map((right) => left + right)),
        ),
      );
    });
}

function kerning(face: Face, pair: string): number {
  return shapedAdvance(face, pair) - shapedAdvance(face, pair[0]) - shapedAdvance(face, pair[1]);
}

function encode(value: number, digits: number): string {
  if (value < 0 || value >= DIGITS.length ** digits) throw new Error(`${value} does not fit ${digits} digits`);
  const last = DIGITS[value % DIGITS.length];
  return digits > 1 ? encode(Math.floor(value / DIGITS.length), digits - 1) + last : last;
}

function encodeShort(value: number): string {
  return value < ONE_DIGIT ? DIGITS[value] : encode(value - ONE_DIGIT + ONE_DIGIT * DIGITS.length, 2);
}

function toRanges(codes: number[]): number[] {
  return codes.flatMap((code, i) => [
    ...(codes[i - 1] === code - 1 ? [] : [code]),
    ...(codes[i + 1] === code + 1 ? [] : [code]),
  ]);
}

/** Escapes all but ASCII, so that no editor reorders the Hebrew. */
function literal(text: string): string {
  return `'${text.replace(/[^ -&(-[\]-~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}

const folder = process.argv[2];
if (!folder) throw new Error('name the folder that holds LiberationSans-Regular.ttf and the other eleven faces');
const faces = ['Sans', 'Serif', 'Mono'].flatMap((family) =>
  STYLES.map((style) => openFace(folder, `${family}-${style}`)),
);
const proportional = faces.slice(0, 8);
const codes = [...faces[0].codes].filter(
  (code) =>
    proportional.every((face) => face.codes.has(code)) &&
    ![RARE_LATIN, PHONETIC, HISTORIC, NEEDLESS].some((leftOut) => leftOut.test(String.fromCharCode(code))),
);
const inked = codes.filter((code) => code < 0x180 || (code >= 0x391 && code <= 0x44f));

const notInMono = codes
  .filter((code) => !faces[8].codes.has(code))
  .map((code) => String.fromCharCode(code))
  .map((character) => [character.charCodeAt(0), /\s/.test(character) ? shapedAdvance(faces[8], character) : 0]);

const pairs = [...new Set(proportional.flatMap((face) => kernedPairs(face, codes)))]
  .filter((pair) => proportional.some((face) => kerning(face, pair)))
  .sort();
const rows = new Map<string, string>();
for (const [left, right] of pairs) rows.set(left, (rows.get(left) ?? '') + right);
const kernings = pairs.flatMap((pair) => proportional.map((face) => kerning(face, pair)));
const uses = (amount: number): number => kernings.filter((other) => other === amount).length;
const amounts = [...new Set(kernings)].sort((a, b) => uses(b) - uses(a) || a - b);

writeFileSync(
  OUTPUT,
  `// Made by scripts/make-font-tables.ts; do not edit. encoding.ts says how numbers are written.
// Measured from Liberation Sans, Serif and Mono, ${faces[0].parsed.version}, under the SIL Open Font License 1.1:
// digitized data copyright (c) 2010 Google Corporation, copyright (c) 2012 Red Hat, Inc.
// The faces are sans, serif and mono, each regular, bold, italic and bold italic. Mono has one advance and no kerning.

/** Ascent, descent and line gap of each family. */
export const VERTICAL_METRICS: number[][] = ${JSON.stringify([0, 4, 8].map((i) => Object.values(faces[i].font.hExtents()).map(Math.abs)))};

export const MONO_ADVANCE = ${advance(faces[8], 0x20)};

/** The first and last code of each range of characters. */
export const CHARACTERS: number[] = ${JSON.stringify(toRanges(codes))};

/** The characters that mono lacks: spaces, with the advance that a shaper makes up for them, and others with 0. */
export const NOT_IN_MONO: Record<number, number> = ${JSON.stringify(Object.fromEntries(notInMono))};

/** For each character, its advance in each proportional face: two digits. */
export const ADVANCES = '${codes.flatMap((code) => proportional.map((face) => encode(advance(face, code), 2))).join('')}';

/** The ranges of the characters whose overhang is known. */
export const INKED_CHARACTERS: number[] = ${JSON.stringify(toRanges(inked))};

/** For each face, each such character's overhang to the left and to the right: one digit each. */
export const OVERHANGS = '${faces.flatMap((face) => inked.flatMap((code) => overhangs(face, code).map((reach) => encode(reach, 1)))).join('')}';

/** Rows parted by "|": a character, then each that is kerned after it. */
export const KERNED_PAIRS = ${literal([...rows].map((row) => row.join('')).join('|'))};

/** The commonest first. */
export const KERNING_AMOUNTS: number[] = ${JSON.stringify(amounts)};

/** For each pair, its index into the amounts in each proportional face, as a short number. */
export const KERNING = '${kernings.map((amount) => encodeShort(amounts.indexOf(amount))).join('')}';
`,
);
console.log(`${codes.length} characters and ${pairs.length} pairs; now run "npm run format"`);
