import { type Fields, readNumber, readObject } from '../fields';
import { readLetter } from '../measure/read-lines';
import { readLabelBox } from './read-layout';
import { readList } from './read-values';
import type { BentText, PlacedGlyph } from './types';

/** Nothing for a straight label. Fields of these names that do not come as a pair of lists are the host's own. */
export function readBentText({ glyphs, pieces }: Fields, path: string): BentText | undefined {
  if (!Array.isArray(glyphs) || !Array.isArray(pieces) || pieces.length === 0) return undefined;
  return {
    glyphs: readList(glyphs, `${path}.glyphs`, readGlyph),
    pieces: readList(pieces, `${path}.pieces`, readLabelBox),
  };
}

function readGlyph(value: unknown, path: string): PlacedGlyph {
  const { angle, ...letter } = readObject(value, path);
  return { ...readLetter(letter, path), angle: readNumber(angle, `${path}.angle`) };
}
