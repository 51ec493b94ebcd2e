// Measures one line with a face of the tables, as a browser's shaper would.
import { MAY_JOIN } from '../characters';
import type { Run } from '../run-measurer';
import { UNITS_PER_EM } from './encoding';
import { EMOJI, EMOJI_ADVANCE, estimateAdvance } from './estimate';
import type { Face } from './faces';

/** Marks, joiners and the like. They take no room, and their neighbours are kerned across them. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{DI}]/u;
/** Those of them that need no other font. */
const ZERO_WIDTH_IN_FONT = /[\u0300-\u036f\u0483-\u0489\u0591-\u05c7\p{DI}]/u;
/** Normalising sorts marks in quadratic time, and no glyph has this many. */
const PILE_OF_MARKS = /(\p{M}{16})\p{M}+/gu;

const COMMON = 0;
const LATIN = 1;
const GREEK = 2;
const CYRILLIC = 3;
const HEBREW = 4;
const OTHER = 5;

const ALEF = 0x5d0;

/** The script of a character that the tables have. It is 0 for a space, a digit or a sign. */
export function scriptOf(code: number): number {
  if (code < 0xc0) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a ? LATIN : COMMON;
  if (code < 0x2b0) return code === 0xd7 || code === 0xf7 ? COMMON : LATIN;
  if (code < 0x370 || code >= 0x2000) return COMMON;
  if (code < 0x400 || code >= 0x1f00) return GREEK;
  return code < 0x590 ? CYRILLIC : code < 0x600 ? HEBREW : LATIN;
}

function overhang(face: Face, line: string, side: 0 | 1): number {
  const character = line.at(-side) ?? '';
  const known = face.overhangs.get(character.charCodeAt(0));
  return (known ?? face.overhangs.get(character.normalize('NFD').charCodeAt(0)))?.[side] ?? 0;
}

/** A shaper draws a letter and its accents with one glyph where the font has it. */
export function composed(text: string): string {
  return MAY_JOIN.test(text) ? text.replace(PILE_OF_MARKS, '$1').normalize('NFC') : text;
}

/** `scale` is pixels to a font unit. */
export function measureTableRun(face: Face, text: string, scale: number): Run {
  const isPlain = !MAY_JOIN.test(text);
  const line = isPlain ? text : composed(text);
  const { advances, kerning } = face;
  let units = 0;
  let estimated = false;
  let script = isPlain ? COMMON : scriptOf(line.match(/\p{L}/u)?.[0].charCodeAt(0) ?? 0);
  // A face with kerning for Hebrew has only that there; one without falls back on its general pairs.
  const kernsSignsUpTo = kerning[ALEF]?.size ? CYRILLIC : HEBREW;
  let kerningAfter: Map<number, number> | undefined;
  for (let i = 0; i < line.length; i++) {
    const code = line.charCodeAt(i);
    const isInFace = advances[code] > 0;
    if (!isPlain && (!isInFace || line[i + 1] === '\ufe0f' || line[i + 1] === '\u20e3')) {
      EMOJI.lastIndex = i;
      if (EMOJI.test(line)) {
        units += EMOJI_ADVANCE * UNITS_PER_EM;
        [i, estimated, kerningAfter] = [EMOJI.lastIndex - 1, true, undefined];
        continue;
      }
    }
    if (isInFace) {
      // Each script is shaped by itself, with the spaces and signs that follow it.
      const own = isPlain ? COMMON : scriptOf(code);
      const isKerned = own === COMMON ? script <= kernsSignsUpTo : own === script || script === COMMON;
      units += advances[code] + ((isKerned && kerningAfter?.get(code)) || 0);
      script = own || script;
      kerningAfter = kerning[code];
      continue;
    }
    const character = String.fromCodePoint(line.codePointAt(i) ?? 0);
    i += character.length - 1;
    if (ZERO_WIDTH.test(character)) {
      estimated ||= !ZERO_WIDTH_IN_FONT.test(character);
    } else {
      units += estimateAdvance(character) * UNITS_PER_EM;
      [estimated, kerningAfter] = [true, undefined];
      if (/\p{L}/u.test(character)) script = OTHER;
    }
  }
  const [leftOverhang, rightOverhang] = [overhang(face, line, 0) * scale, overhang(face, line, 1) * scale];
  return { advance: units * scale, leftOverhang, rightOverhang, estimated };
}
