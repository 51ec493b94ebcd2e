import { Box } from '../geometry/box';
import type { Point, Size } from '../geometry/types';
import type { PlacedLine } from '../measure/types';
import type { EdgeLabelModel } from '../models/types';
import type { ResolvedLabel } from '../scene/resolved';
import type { Lane } from './lanes';
import type { Line } from './obstacles';
import type { Route } from './route';
import { ARROW_LENGTH, hasArrowhead } from './rules';
import type { Tier } from './tier';
import type { Wishes } from './wishes';

/** One way to set a label's text: its size, its lines if it was measured, and the cost of using it. */
export type Form = Size & { lines: PlacedLine[] | undefined; cost: number };

// Bits of `Position.flaws`.
/** Overlaps a node or an obstacle. */
export const COVERING = 1;
/** Is crossed by another edge or a border, or leaves the bounds. */
export const CROSSED = 2;
/** Is detached, ambiguous or astray. */
export const MISLEADING = 4;
export const BLEMISHED = 8;
export const ON_EDGE = 16;
export const HIDDEN = 32;
export const FORBIDDEN = 64;
export const DEFECTIVE = COVERING | CROSSED | MISLEADING | HIDDEN | FORBIDDEN;

/** A model and its parameter. With `flipped`, the model has itself turned the box upright. */
export type Anchor = { model: EdgeLabelModel; parameter: unknown; flipped?: boolean };

/** A place for a label. `cost` and `flaws` leave other labels out. */
export type Position = {
  cx: number;
  cy: number;
  angle: number;
  form: Form;
  /** What gives the box. Few candidates are ever chosen, so those in a lane leave the rest to `anchorOf`. */
  origin: Anchor | { lane: Lane; along: number };
  cost: number;
  flaws: number;
};

/** A label and the solver's state for it. */
export class Label {
  /** Where the label is, unless it is waiting for a place. `box` is that position's. */
  position: Position | undefined;
  readonly box = new Box();
  /** Where the label was before this run, and the cost of being anywhere else. */
  home: Position | undefined;
  toll = 0;
  /** Never moves. */
  locked = false;
  /** A host placed the label, and it must not end up worse: it overlaps no label anew. */
  guarded = false;
  /** The position that a host chose. While the label is there, it does not move of its own accord. */
  kept: Position | undefined;
  /** The flaws of the positions that the label may not move to. */
  refused = 0;
  /** Places that the label has just left, and may not hop back to. */
  shunned: Position[] | undefined;
  /** The candidates found so far, and the lowest cost among them. Both are dropped after each batch of work. */
  tiers: (Tier | undefined)[] | undefined;
  least = Infinity;
  /** Lines that have spoilt a clean candidate, for later tiers to strike out at once. Dropped with the tiers. */
  culprits: Line[] | undefined;
  /** In this batch of work, the label is known to have no clean candidate. */
  hopeless = false;
  /** The ejection chain now being built has placed the label. */
  inChain = false;
  /** The last search of the grid that met the label. */
  visit = 0;
  /** The length along the edge at which the label is wanted. */
  readonly wanted: number;
  /** The label belongs to an end of its edge, and keeps its distance in pixels from there. */
  readonly end: 'source' | 'target' | undefined;

  constructor(
    readonly source: ResolvedLabel,
    readonly route: Route,
    readonly wishes: Wishes,
    /** The first is the label as it was asked for. */
    readonly forms: Form[],
  ) {
    const { path, edge } = route;
    this.end = wishes.along === undefined && source.near !== 'center' ? source.near : undefined;
    this.wanted = (wishes.along ?? 0.5) * path.length;
    if (this.end) {
      // Just clear of the node, and of an arrowhead if the label is to sit on the edge.
      const { x, y } = path.directionAt(this.end === 'source' ? 0 : path.length);
      const { width, height } = forms[0];
      const reach = wishes.rotate === 'always' ? width / 2 : (Math.abs(x) * width + Math.abs(y) * height) / 2;
      const onArrow = wishes.side === 'on' && hasArrowhead(edge, this.end);
      const inset = Math.min(reach + wishes.clearance + 2 + (onArrow ? ARROW_LENGTH : 0), path.length / 3);
      this.wanted = this.end === 'source' ? inset : path.length - inset;
    }
  }

  /** The cost of a position, with the toll for leaving home. */
  costAt(position: Position): number {
    return position === this.home ? position.cost : position.cost + this.toll;
  }
}

export function isVisible(position: Position | undefined): position is Position {
  return position !== undefined && !(position.flaws & HIDDEN);
}

export function setBox(box: Box, { cx, cy, form, angle }: Position): Box {
  return box.set(cx, cy, form.width, form.height, angle);
}

export function wantedPoint({ route, wanted }: Label): Point {
  return route.path.pointAt(wanted);
}
