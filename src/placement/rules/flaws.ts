// Everything that can be wrong with a label's position, as the bits of one number.
import type { FullPreferences } from '../world/preferences';

/** Breaks a rule that the caller made: a strict side, or a cost of Infinity. */
export const FORBIDDEN = 1 << 0;

export const ON_LABEL = 1 << 1;
export const ON_NODE = 1 << 2;
export const ON_OBSTACLE = 1 << 3;
export const HIDDEN = 1 << 4;

/** A reader could take the label for that of another edge or node. */
export const MISREAD = 1 << 5;
/** The label has no background, and its own edge or an arrowhead runs through it. */
export const STRUCK = 1 << 6;

/** By an edge that is not its own. */
export const CROSSED = 1 << 7;
export const ON_BORDER = 1 << 8;
export const OUT_OF_BOUNDS = 1 << 9;
export const DETACHED = 1 << 10;
/** Nearer to another edge or node than to its own. Such a label is also misread. */
export const AMBIGUOUS = 1 << 11;
export const ASTRAY = 1 << 12;

/** On its edge, but off centre. */
export const GRAZED = 1 << 13;
export const ON_ARROWHEAD = 1 << 14;
/** Almost touches a node, an obstacle or a label. */
export const CRAMPED = 1 << 15;
/** Has less air than its clearance. */
export const TIGHT = 1 << 16;
/** Lies on the side of a thick edge, though not on its middle line. */
export const ON_STROKE = 1 << 17;
/** Is level with a stretch that its edge shares, or with the end of one, though the edge has a leg of its own. */
export const BY_TRUNK = 1 << 18;

/** Has a leader. That is better than any defect, and worse than any blemish. */
export const LED = 1 << 19;
/** Its leader does not plainly end at its owner. */
export const LOOSE_LEADER = 1 << 20;
/** Its leader runs through a node or a label, or that of another runs through it. */
export const BLOCKED_LEADER = 1 << 21;
/** Its leader crosses another. */
export const TANGLED = 1 << 22;

export const ON_AREA = ON_NODE | ON_OBSTACLE;
export const COVERED = ON_LABEL | ON_AREA;
export const DEFECTS = CROSSED | ON_BORDER | OUT_OF_BOUNDS | DETACHED | AMBIGUOUS | ASTRAY | LOOSE_LEADER;
export const BLEMISHES = GRAZED | ON_ARROWHEAD | CRAMPED | TIGHT | ON_STROKE | BY_TRUNK | TANGLED;

/** The classes of flaws, worst first. */
const RANKS = [FORBIDDEN, COVERED, HIDDEN, MISREAD, STRUCK | BLOCKED_LEADER, DEFECTS, LED, BLEMISHES];

/** The flaws that rank with the worst of `flaws`, or above it. A position with none of them is in a better class. */
export function asBadAs(flaws: number): number {
  let mask = 0;
  for (const rank of RANKS) {
    mask |= rank;
    if (flaws & rank) break;
  }
  return mask;
}

/** The flaws that the label does not mind, since their weight is 0. */
export function ignoredBy({ weights }: FullPreferences): number {
  return (
    (weights.label === 0 ? ON_LABEL : 0) |
    (weights.node === 0 ? ON_NODE : 0) |
    (weights.obstacle === 0 ? ON_OBSTACLE : 0) |
    (weights.edge === 0 ? CROSSED | ON_STROKE : 0) |
    (weights.border === 0 ? ON_BORDER : 0) |
    (weights.bounds === 0 ? OUT_OF_BOUNDS : 0) |
    (weights.ambiguity === 0 ? MISREAD | AMBIGUOUS | BY_TRUNK : 0) |
    (weights.arrowhead === 0 ? ON_ARROWHEAD : 0) |
    (weights.clearance === 0 ? CRAMPED | TIGHT : 0)
  );
}
