import { familyNames, genericFamilyOf } from '../font-family';
import { MONO, SANS, SERIF } from './faces';

/** The fonts that share the tables' metrics, by family. */
const SAME_METRICS = [
  /^(sans-serif|arial ?(mt)?|helvetica|liberation sans|arimo)$/,
  /^(serif|times(-roman| new roman)?|liberation serif|tinos)$/,
  /^(monospace|courier( new)?|liberation mono|cousine)$/,
];

/** Common fonts that are far from Arial, and the width of English text in them over that in Arial: regular, then bold. */
const STRETCHES: [RegExp, number, number][] = [
  [/^(dejavu sans|bitstream vera sans|verdana)$/, 1.14, 1.2],
  [/^(arial|liberation sans) narrow$/, 0.82, 0.82],
];

/** The factor that makes a guess for the list's first choice right on average. */
export function stretchOf(list: string, isBold: boolean): number {
  const [first = ''] = familyNames(list);
  return STRETCHES.find(([names]) => names.test(first))?.[isBold ? 2 : 1] ?? 1;
}

/** The family of the tables that stands for a CSS list. It is exact only if the list's first choice has its metrics. */
export function resolveFamily(list: string): { family: number; isExact: boolean } {
  for (const [rank, name] of familyNames(list).entries()) {
    const family = SAME_METRICS.findIndex((names) => names.test(name));
    if (family >= 0) return { family, isExact: rank === 0 };
    const generic = genericFamilyOf(name);
    if (generic) return { family: generic === 'serif' ? SERIF : MONO, isExact: false };
  }
  return { family: SANS, isExact: false };
}
