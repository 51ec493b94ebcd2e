import { choiceOf, numberIn, type Reader, readBoolean, readOptions } from '../fields';
import { SIDES } from '../models/options';
import type { Preferences, Weights } from './types';

export const WEIGHT_NAMES: readonly (keyof Weights)[] = [
  'label',
  'node',
  'obstacle',
  'edge',
  'border',
  'arrowhead',
  'bounds',
  'ambiguity',
  'clearance',
  'along',
  'side',
  'distance',
  'movement',
];

export const DEFAULT_DISTANCE = 4;

/** Of a distance or a clearance. */
export const MOST_PIXELS = 10_000;
const MOST_FACTOR = 1000;

function readWeights(value: unknown, path: string): Weights {
  const readers = Object.fromEntries(WEIGHT_NAMES.map((name) => [name, numberIn(0, MOST_FACTOR)]));
  return readOptions<Weights>(value, path, readers as Record<keyof Weights, Reader<number>>);
}

export function readPreferences(value: unknown, path: string): Preferences {
  return readOptions<Preferences>(value, path, {
    along: numberIn(0, 1),
    side: choiceOf([...SIDES, 'beside']),
    strictSide: readBoolean,
    distance: numberIn(0, MOST_PIXELS),
    clearance: numberIn(0, MOST_PIXELS),
    priority: numberIn(1 / MOST_FACTOR, MOST_FACTOR),
    rotate: choiceOf(['never', 'auto', 'always']),
    bend: readBoolean,
    upright: readBoolean,
    rewrap: readBoolean,
    hide: readBoolean,
    background: readBoolean,
    leader: choiceOf(['never', 'auto']),
    weights: readWeights,
  });
}

export function mergePreferences(inherited: Preferences, own: Preferences): Preferences {
  return { ...inherited, ...own, weights: { ...inherited.weights, ...own.weights } };
}
