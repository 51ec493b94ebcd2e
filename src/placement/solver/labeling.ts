import { Box } from '../../geometry/box';
import { overlapsBox, overlapsSegment } from '../../geometry/overlap';
import { isVisible, type Position, setBox } from '../candidates/position';
import { influenceOf } from '../candidates/reach';
import { BoxGrid } from '../world/box-grid';
import type { Edge } from '../world/edge';
import type { Label } from '../world/label';
import type { World } from '../world/world';
import { FREE, type Freedom } from './freedom';

/** A label, where it is, and how free it is to leave. */
export class LabelState {
  /** Absent while the label is waiting for a place. `box` is that position's. Only `Labeling.move` sets the two. */
  position: Position | undefined = undefined;
  readonly box = new Box();
  freedom: Freedom = FREE;

  constructor(readonly label: Label) {}
}

/** A position, or none yet, for each label of a world. */
export class Labeling {
  /** The labels that are visible. */
  readonly grid: BoxGrid<LabelState>;
  /** The number of labels, with or without a position. */
  size = 0;
  /** The number of times that a label has left a place. */
  departures = 0;
  /** No label wants more clearance than this, and nothing further from its edge than that matters to one. */
  mostClearance = 0;
  #mostInfluence = 0;
  readonly #byOwner = new Map<Edge, LabelState[]>();

  constructor(readonly world: World) {
    for (const { edge, labels } of world.edges.values()) this.add(edge, labels);
    this.grid = new BoxGrid(world.index.cellSize, this.size);
  }

  /** Edge by edge. */
  get states(): LabelState[] {
    const states: LabelState[] = [];
    for (const { edge } of this.world.edges.values()) for (const state of this.statesOf(edge)) states.push(state);
    return states;
  }

  statesOf(owner: Edge): readonly LabelState[] {
    return this.#byOwner.get(owner) ?? [];
  }

  /** The labels have no position yet. */
  add(owner: Edge, labels: Label[]): LabelState[] {
    const states = labels.map((label) => {
      this.mostClearance = Math.max(this.mostClearance, label.preferences.clearance);
      this.#mostInfluence = Math.max(this.#mostInfluence, influenceOf(label));
      return new LabelState(label);
    });
    this.size += states.length;
    if (states.length > 0) this.#byOwner.set(owner, states);
    return states;
  }

  remove(owner: Edge): void {
    for (const state of this.statesOf(owner)) this.move(state, undefined);
    this.size -= this.statesOf(owner).length;
    this.#byOwner.delete(owner);
  }

  /** With no position, it takes the label out of the drawing. */
  move(state: LabelState, position: Position | undefined): void {
    if (isVisible(state.position)) {
      this.grid.remove(state);
      this.departures++;
    }
    state.position = position;
    if (position) setBox(state.box, position);
    if (isVisible(position)) this.grid.add(state);
  }

  /** Adds to `found` the visible labels whose flaws may change with what is in `box`. */
  findNear(box: Box, found: Set<LabelState>): void {
    const margin = this.#mostInfluence;
    for (const state of this.grid.search(box, margin)) if (overlapsBox(box, state.box, margin)) found.add(state);
  }

  /** Adds to `found` the labels whose candidates may change with what is in `box`: those whose edge passes near enough. */
  findAffected(box: Box, found: Set<LabelState>): void {
    const { index } = this.world;
    const air = 2 * this.mostClearance;
    for (let c = index.select(box, this.#mostInfluence + air) - 1; c >= 0; c--) {
      for (const { edge, segment } of index.selected[c].lines) {
        if (!edge || !overlapsSegment(box, segment, this.#mostInfluence + air)) continue;
        for (const state of this.statesOf(edge)) {
          if (overlapsSegment(box, segment, influenceOf(state.label) + air)) found.add(state);
        }
      }
    }
  }
}
