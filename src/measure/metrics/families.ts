import { familyNames } from '../font-family';
import { MONO, SANS, SERIF } from './faces';

/** The fonts that share the tables' metrics, by family. */
const SAME_METRICS = [
  /^(sans-serif|arial ?(mt)?|helvetica|liberation sans|arimo)$/,
  /^(serif|times(-roman| new roman)?|liberation serif|tinos)$/,
  /^(monospace|courier( new)?|liberation mono|cousine)$/,
];

const LOOKS_MONO = /mono(?!type)|courier|consol|menlo|monaco|\bcode\b|typewriter/;
const LOOKS_SERIF = /(?<!sans[- ])serif|times|georgia|garamond|palatino|cambria|baskerville|bookman|roman/;

/** The family of the tables that stands for a CSS list. It is exact only if the list's first choice has its metrics. */
export function resolveFamily(list: string): { family: number; isExact: boolean } {
  for (const [rank, name] of familyNames(list).entries()) {
    const family = SAME_METRICS.findIndex((names) => names.test(name));
    if (family >= 0) return { family, isExact: rank === 0 };
    if (LOOKS_MONO.test(name)) return { family: MONO, isExact: false };
    if (LOOKS_SERIF.test(name)) return { family: SERIF, isExact: false };
  }
  return { family: SANS, isExact: false };
}
