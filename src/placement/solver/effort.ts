import type { Effort } from '../../scene/types';
import { MOST_STATIONS } from '../candidates/closed-stations';
import type { Density } from '../candidates/passes';

/** What an effort spends on each stage of the search. Work is counted in stations looked at, never in time. */
export type Plan = Density & {
  /** The most labels in a row that an ejection chain pushes aside, and the ways it tries at each. 0 for no chains. */
  readonly depth: number;
  readonly breadth: number;
  /** A label starts a chain if it costs more than this. */
  readonly worthImproving: number;
  /** The most times that each label and its neighbours are taken out and put back in another order. */
  readonly reorderings: number;
  /** The work that chains and reordering may take: for each label, and for the scene. */
  readonly workPerLabel: number;
  readonly workPerScene: number;
};

/** From least to most. */
export const EFFORTS: readonly Effort[] = ['fast', 'balanced', 'thorough'];

export const PLANS: Readonly<Record<Effort, Plan>> = {
  fast: {
    stations: 6,
    spacing: 8,
    bearings: 16,
    strides: { clear: 1, onBorder: 2, led: 2, crossed: 1, misread: 1, covered: 3 },
    patience: 1,
    hurryAfter: 4,
    depth: 0,
    breadth: 0,
    worthImproving: Infinity,
    reorderings: 0,
    workPerLabel: 0,
    workPerScene: 0,
  },
  balanced: {
    stations: 20,
    spacing: 4,
    bearings: 24,
    strides: { clear: 1, onBorder: 1, led: 1, crossed: 1, misread: 2, covered: 5 },
    patience: 3,
    hurryAfter: 5,
    depth: 2,
    breadth: 3,
    worthImproving: 100,
    reorderings: 0,
    workPerLabel: 4,
    workPerScene: 4000,
  },
  thorough: {
    stations: MOST_STATIONS,
    spacing: 2,
    bearings: 32,
    strides: { clear: 1, onBorder: 1, led: 1, crossed: 1, misread: 2, covered: 4 },
    patience: 8,
    hurryAfter: Infinity,
    depth: 3,
    breadth: 4,
    worthImproving: 12,
    reorderings: 8,
    workPerLabel: 300,
    workPerScene: 60_000,
  },
};
