import type { Font } from './types';

/** The names of a CSS family list, unquoted and in lower case. */
export function familyNames(list: string): string[] {
  return [...list.toLowerCase().matchAll(/"([^"]*)"|'([^']*)'|[^\s,][^,]*/g)].map(([bare, double, single]) =>
    (double ?? single ?? bare).trim().replace(/\s+/g, ' '),
  );
}

/** A weight from 1 to 1000. */
export function numericWeight(weight: number | 'normal' | 'bold' = 'normal'): number {
  return weight === 'normal' ? 400 : weight === 'bold' ? 700 : weight;
}

export function isBold(weight: number): boolean {
  return weight > 500;
}

type WeightAndSlant = { weight: number; italic: boolean };

/**
 * Ranks a family's faces as CSS does: lower is better, and 0 is exact. The slant counts first. A weight over 500 takes
 * heavier faces before lighter ones, and one under 400 the reverse. Any other tries up to 500, then lighter, then heavier.
 */
export function mismatchOf(face: WeightAndSlant, wanted: WeightAndSlant): number {
  const isLighter = face.weight < wanted.weight;
  let rank = Number(isLighter);
  if (wanted.weight < 400) rank = Number(face.weight > wanted.weight);
  else if (!isBold(wanted.weight) && isBold(face.weight)) rank = 2;
  return (face.italic === wanted.italic ? 0 : 3000) + rank * 1000 + Math.abs(face.weight - wanted.weight);
}

/** The font of something that has more fields, such as a placed run. */
export function fontOf({ fontFamily, fontSize, fontWeight, fontStyle, letterSpacing }: Font): Font {
  return { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing };
}

export const GENERIC_FAMILIES = ['sans-serif', 'serif', 'monospace', 'cursive', 'fantasy', 'system-ui'];

const LOOKS_MONO = /mono(?!type)|courier|consol|menlo|monaco|\bcode\b|typewriter/;
const LOOKS_SERIF = /(?<!sans[- ])serif|times|georgia|garamond|palatino|cambria|baskerville|bookman|roman/;

/** The generic family that a name in lower case gives away, if any. */
export function genericFamilyOf(name: string): 'monospace' | 'serif' | undefined {
  return LOOKS_MONO.test(name) ? 'monospace' : LOOKS_SERIF.test(name) ? 'serif' : undefined;
}
