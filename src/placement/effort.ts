export type Effort = 'fast' | 'balanced' | 'thorough';

/** How hard the solver tries. Everything is a count, so a result never depends on the machine. */
export type Plan = {
  /** Places each way from the wanted one, on a straight edge and on any other, and the least pixels between them. */
  railStations: number;
  stations: number;
  spacing: number;
  /** Distances from the edge besides the wanted one, in pixels: for a clean label, and for one that is crossed. */
  distances: number[];
  crossedDistances: number[];
  /** Pixels past the greatest proper distance, for a label that would otherwise be unreadable. */
  farDistances: number[];
  /** How far off centre a label may sit on its edge to be clean, in pixels. */
  straddles: number[];
  /** Every so many places are used by labels that are crossed, detached, and unreadable. */
  strides: [number, number, number];
  /** A walk that has found a place looks at this many more: for a clean label, an unclean one and an unreadable one. */
  persistence: [number, number, number];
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
    railStations: 6,
    stations: 5,
    spacing: 6,
    distances: [14],
    crossedDistances: [],
    farDistances: [12],
    straddles: [],
    strides: [1, 3, 6],
    persistence: [1, 1, 1],
    depth: 1,
    breadth: 1,
    regret: 60,
    patience: 0,
    testsPerLabel: 0,
    testsPerScene: 100,
  },
  balanced: {
    railStations: 29,
    stations: 20,
    spacing: 3,
    distances: [1, 9, 15.5],
    crossedDistances: [15.5],
    farDistances: [18, 42],
    straddles: [7, 18],
    strides: [1, 2, 5],
    persistence: [4, 1, 16],
    depth: 3,
    breadth: 3,
    regret: 12,
    patience: 1,
    testsPerLabel: 0.25,
    testsPerScene: 900,
  },
  thorough: {
    railStations: 29,
    stations: 29,
    spacing: 1.5,
    distances: [0.25, 2, 6, 8, 10, 12, 14, 15.9],
    crossedDistances: [1, 8, 12, 15.9],
    farDistances: [4, 12, 20, 28],
    straddles: [5, 7, 10, 14, 18, 22, 27, 32, 40, 50],
    strides: [1, 1, 2],
    persistence: [200, 200, 200],
    depth: 4,
    breadth: 4,
    regret: 3,
    patience: 6,
    testsPerLabel: 2000,
    testsPerScene: 500_000,
  },
};
