// Decodes one face of the tables, the first time it is asked for.
import { expandRanges, numberAt, OVERHANG_UNIT, shortNumbers } from './encoding';
import {
  ADVANCES,
  CHARACTERS,
  INKED_CHARACTERS,
  KERNED_PAIRS,
  KERNING,
  KERNING_AMOUNTS,
  MONO_ADVANCE,
  NOT_IN_MONO,
  OVERHANGS,
} from './tables';

export const SANS = 0;
export const SERIF = 1;
export const MONO = 2;

const STYLES = 4;
const PROPORTIONAL_FACES = 8;

/** Lengths are font units, and characters are UTF-16 code units. */
export type Face = {
  /** By character; 0 where the face has none. */
  advances: Uint16Array;
  /** By first character, then by second. */
  kerning: (Map<number, number> | undefined)[];
  /** To the left and to the right, by character. */
  overhangs: Map<number, [number, number]>;
};

const faces: Face[] = [];

function decodeFace(index: number): Face {
  const isMono = index >= PROPORTIONAL_FACES;
  const face: Face = { advances: new Uint16Array(0x10000), kerning: new Array(0x2200), overhangs: new Map() };
  expandRanges(CHARACTERS).forEach((code, i) => {
    face.advances[code] = isMono
      ? (NOT_IN_MONO[code] ?? MONO_ADVANCE)
      : numberAt(ADVANCES, i * PROPORTIONAL_FACES + index, 2);
  });
  // Browsers draw the non-breaking hyphen, which the fonts lack, with the ordinary one.
  face.advances[0x2011] = face.advances[0x2010];

  expandRanges(INKED_CHARACTERS).forEach((code, i, { length }) => {
    const reach = (side: number): number => OVERHANG_UNIT * numberAt(OVERHANGS, 2 * (index * length + i) + side, 1);
    face.overhangs.set(code, [reach(0), reach(1)]);
  });

  const amountIndexes = shortNumbers(KERNING);
  let pair = 0;
  for (const row of isMono ? [] : KERNED_PAIRS.split('|')) {
    const amounts = new Map<number, number>();
    for (let i = 1; i < row.length; i++) {
      const amount = KERNING_AMOUNTS[amountIndexes[pair++ * PROPORTIONAL_FACES + index]];
      if (amount) amounts.set(row.charCodeAt(i), amount);
    }
    face.kerning[row.charCodeAt(0)] = amounts;
  }
  return face;
}

export function getFace(family: number, isBold: boolean, isItalic: boolean): Face {
  const index = family * STYLES + Number(isBold) + 2 * Number(isItalic);
  faces[index] ??= decodeFace(index);
  return faces[index];
}
