// The candidates of a label come in passes, from those with nothing against them to the last resort.
import { leastMisreadCost } from '../rules/flaw-cost';
import * as FLAW from '../rules/flaws';
import { mindsItsEdge } from '../rules/own-edge';
import * as PRICE from '../rules/prices';
import type { Label } from '../world/label';

export type Pass = {
  /** The flaw that the pass gives in to. It has nothing to offer where that is refused. */
  readonly flaw: number;
  /** The collisions that its candidates may have. They keep clear of all else. */
  readonly tolerated: number;
  /** Where they are: on an edge or close to a node, beside an edge, and further from either than is proper. */
  readonly on: boolean;
  readonly beside: boolean;
  readonly far: boolean;
  /** The least that a candidate costs which no earlier pass has offered. */
  floor(label: Label, mayLead: boolean): number;
};

const LINES = FLAW.CROSSED | FLAW.ON_BORDER;

export const PASSES = {
  clear: { flaw: 0, tolerated: 0, on: true, beside: true, far: false, floor: () => 0 },
  onBorder: {
    flaw: FLAW.ON_BORDER,
    tolerated: FLAW.ON_BORDER,
    on: true,
    beside: true,
    far: false,
    floor: ({ preferences }) => preferences.weights.border * PRICE.crossed,
  },
  led: {
    flaw: FLAW.LED,
    tolerated: 0,
    on: false,
    beside: false,
    far: true,
    floor: (_, mayLead) => (mayLead ? PRICE.leader : Infinity),
  },
  // A crossed label reads as its edge's only while it is on that edge.
  crossed: {
    flaw: FLAW.CROSSED,
    tolerated: LINES,
    on: true,
    beside: false,
    far: false,
    floor: ({ preferences }) => preferences.weights.edge * PRICE.crossed,
  },
  // Beside the edge whatever is near, and further from it than is proper.
  misread: {
    flaw: FLAW.DETACHED,
    tolerated: LINES,
    on: false,
    beside: true,
    far: true,
    floor: (label, mayLead) => {
      const { edge } = label.preferences.weights;
      // A label that its edge would strike through is better off detached. Any other is better off on its edge.
      if (mayLead) return PRICE.leader + edge * PRICE.crossed;
      return mindsItsEdge(label) || label.owner.kind === 'node'
        ? PRICE.detached
        : leastMisreadCost(label) + edge * PRICE.crossed;
    },
  },
  covered: {
    flaw: FLAW.COVERED,
    tolerated: LINES | FLAW.COVERED,
    on: true,
    beside: true,
    far: true,
    floor: ({ preferences: { weights } }) => Math.min(weights.label, weights.node, weights.obstacle) * PRICE.covered,
  },
} as const satisfies Record<string, Pass>;

export type PassName = keyof typeof PASSES;

/** How closely a search looks along an edge. */
export type Density = {
  /** The most stations each way from the start, and the least number of pixels between two. */
  readonly stations: number;
  readonly spacing: number;
  /** The number of stations round a node: a multiple of 8. */
  readonly bearings: number;
  /** Each pass uses every so many stations. One that is not named is left out. */
  readonly strides: Readonly<Partial<Record<PassName, number>>>;
  /** A pass that has found a flawed place looks at this many more stations for a better one. */
  readonly patience: number;
  /** After this many closed stations in a row, a walk along an edge skips every other one until it finds room. */
  readonly hurryAfter: number;
};
