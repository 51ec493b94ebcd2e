export type Effort = 'fast' | 'balanced' | 'thorough';

/** How hard the solver tries. Everything is a count, so a result never depends on the machine. */
export type Plan = {
  /** Places along the edge, each way from the wanted one, and the least pixels between them. */
  stations: number;
  spacing: number;
  /** Distances from the edge that are tried besides the wanted one, in pixels. */
  distances: number[];
  /** How far off centre a label may sit on its edge as a last resort, in pixels. */
  straddles: number[];
  /** Every so many places are used by labels that are off centre, crossed, detached, and unreadable. */
  strides: [number, number, number, number];
  /** The most labels in a row that an ejection chain pushes aside, and the ways it tries at each. */
  depth: number;
  breadth: number;
  /** A label starts a chain when other labels cost it more than this. */
  regret: number;
  /** Reordering stops after this many rounds in a row without a gain. */
  patience: number;
  /** Tests of a candidate that may be spent on improving: for each label, and for the scene. */
  testsPerLabel: number;
  testsPerScene: number;
};

export const PLANS: Record<Effort, Plan> = {
  fast: {
    stations: 6,
    spacing: 6,
    distances: [10, 15.5],
    straddles: [],
    strides: [1, 2, 4, 3],
    depth: 1,
    breadth: 1,
    regret: 60,
    patience: 0,
    testsPerLabel: 5,
    testsPerScene: 500,
  },
  balanced: {
    stations: 16,
    spacing: 3,
    distances: [1, 8, 12, 15.5],
    straddles: [7, 14, 22, 32],
    strides: [2, 2, 4, 4],
    depth: 3,
    breadth: 3,
    regret: 12,
    patience: 1,
    testsPerLabel: 30,
    testsPerScene: 10_000,
  },
  thorough: {
    stations: 40,
    spacing: 1.5,
    distances: [0.25, 2, 6, 8, 10, 12, 14, 15.9],
    straddles: [5, 7, 10, 14, 18, 22, 27, 32, 40, 50],
    strides: [1, 2, 4, 4],
    depth: 4,
    breadth: 4,
    regret: 3,
    patience: 6,
    testsPerLabel: 3000,
    testsPerScene: 500_000,
  },
};
