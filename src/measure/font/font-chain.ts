// Picks the faces for a style, as CSS matches fonts.
import { familyNames, numericWeight } from '../font-family';
import type { TextStyle } from '../types';
import type { LoadedFace } from './font-file';

const GENERIC_FAMILIES = ['sans-serif', 'serif', 'monospace', 'cursive', 'fantasy', 'system-ui'];

export function nearestWeight({ weights: [least, greatest] }: LoadedFace, weight: number): number {
  return Math.min(Math.max(weight, least), greatest);
}

/** Lower is better. The slant counts first. Then CSS looks up to 500, lighter, heavier; or away from the middle. */
function mismatch(face: LoadedFace, weight: number, isItalic: boolean): number {
  const offered = nearestWeight(face, weight);
  let rank = 0;
  if (weight > 500) rank = offered < weight ? 1 : 0;
  else if (weight < 400) rank = offered > weight ? 1 : 0;
  else rank = offered > 500 ? 2 : Number(offered < weight);
  return (face.isItalic === isItalic ? 0 : 3000) + rank * 1000 + Math.abs(offered - weight);
}

/**
 * The best face of each family: first the families that the style names, then the others in their given order.
 * It is not exact if the style names particular fonts and none of them was loaded.
 */
export function fontChain(faces: LoadedFace[], style: TextStyle): { chain: LoadedFace[]; isExact: boolean } {
  const cost = (face: LoadedFace): number =>
    mismatch(face, numericWeight(style.fontWeight), style.fontStyle === 'italic');
  const bestFirst = (names: string[]): LoadedFace[] =>
    faces.filter((face) => face.families.some((name) => names.includes(name))).sort((a, b) => cost(a) - cost(b));
  const names = familyNames(style.fontFamily ?? '');
  const named = names.flatMap((name) => bestFirst([name]).slice(0, 1));
  const others = faces.map((face) => bestFirst(face.families)[0] ?? face);
  return {
    // Last come all faces, as a family may be split over several files by script.
    chain: [...new Set([...named, ...others, ...faces])],
    isExact: named.length > 0 || names.every((name) => GENERIC_FAMILIES.includes(name)),
  };
}
