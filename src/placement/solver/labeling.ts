import { Box } from '../../geometry/box';
import { overlapsSegment } from '../../geometry/overlap';
import { isVisible, type Position, setBox } from '../candidates/position';
import { influenceOf } from '../candidates/reach';
import type { Occupant } from '../candidates/sink';
import { setToLine } from '../rules/leaders';
import { BoxGrid } from '../world/box-grid';
import type { Label, Owner } from '../world/label';
import type { NodeRecord, World } from '../world/world';
import { FREE, type Freedom } from './freedom';

/** A segment of a label's leader, as a box of no height. */
export type LeaderLine = Occupant & { readonly state: LabelState };

/** A label, where it is, and how free it is to leave. */
export class LabelState {
  /** Absent while the label is waiting for a place. `box` is that position's. Only `Labeling.move` sets the two. */
  position: Position | undefined = undefined;
  readonly box = new Box();
  freedom: Freedom = FREE;
  /** The segments of its leader that are in the drawing. */
  leaderLines: LeaderLine[] | undefined = undefined;

  constructor(readonly label: Label) {}
}

const NONE: readonly LabelState[] = [];

/** A position, or none yet, for each label of a world. */
export class Labeling {
  /** The labels that are visible. */
  readonly grid: BoxGrid<LabelState>;
  readonly leaders: BoxGrid<LeaderLine>;
  /** The number of labels, with or without a position. */
  size = 0;
  /** No label wants more clearance than this, and nothing further from its owner than that matters to one. */
  mostClearance = 0;
  mostInfluence = 0;
  readonly #byOwner = new Map<Owner, LabelState[]>();

  constructor(readonly world: World) {
    for (const { edge, labels } of world.edges.values()) this.add(edge, labels);
    for (const { node, labels } of world.nodes.values()) this.add(node, labels);
    this.grid = new BoxGrid(world.labelCell, this.size);
    this.leaders = new BoxGrid(world.labelCell, 0);
  }

  /** Owner by owner as they were added: at first edge by edge, and then node by node. */
  get states(): LabelState[] {
    return [...this.#byOwner.values()].flat();
  }

  statesOf(owner: Owner): readonly LabelState[] {
    return this.#byOwner.get(owner) ?? NONE;
  }

  /** The labels have no position yet. */
  add(owner: Owner, labels: Label[]): LabelState[] {
    const states = labels.map((label) => {
      this.mostClearance = Math.max(this.mostClearance, label.preferences.clearance);
      this.mostInfluence = Math.max(this.mostInfluence, influenceOf(label));
      return new LabelState(label);
    });
    this.size += states.length;
    if (states.length > 0) this.#byOwner.set(owner, states);
    return states;
  }

  remove(owner: Owner): void {
    for (const state of this.statesOf(owner)) this.move(state, undefined);
    this.size -= this.statesOf(owner).length;
    this.#byOwner.delete(owner);
  }

  /** With no position, it takes the label out of the drawing. */
  move(state: LabelState, position: Position | undefined): void {
    if (isVisible(state.position)) {
      this.grid.remove(state);
      state.position.isTaken = false;
    }
    state.position = position;
    if (position) setBox(state.box, position);
    if (isVisible(position)) {
      this.grid.add(state);
      position.isTaken = true;
    }
    this.redrawLeader(state);
  }

  /** For a label whose position has a new leader, or none any more. */
  redrawLeader(state: LabelState): void {
    const { position } = state;
    const leader = position?.leader;
    if (!leader && !state.leaderLines) return;
    for (const line of state.leaderLines ?? []) this.leaders.remove(line);
    state.leaderLines = leader
      ?.slice(1)
      .map((to, i) => ({ box: setToLine(new Box(), leader[i], to), state, position }));
    for (const line of state.leaderLines ?? []) this.leaders.add(line);
  }

  /** Adds to `found` the labels whose candidates may change with what is in `box`: those whose owner is near enough. */
  findAffected(box: Box, found: Set<LabelState>): void {
    const { index, nodes, nodeLabelIds } = this.world;
    const air = 2 * this.mostClearance;
    const cells = index.select(box, this.mostInfluence + air);
    for (let i = index.selectLines(cells, box, this.mostInfluence + air) - 1; i >= 0; i--) {
      const { edge, segment, id } = index.selectedLines[i];
      for (const state of this.statesOf(edge ?? (nodes.get(id) as NodeRecord).node)) {
        if (overlapsSegment(box, segment, influenceOf(state.label) + air)) found.add(state);
      }
    }
    const areas = nodeLabelIds.size > 0 ? index.selectAreas(cells, box, this.mostInfluence + air) : 0;
    for (let i = 0; i < areas; i++) {
      const { node, shape } = index.selectedAreas[i];
      for (const state of node ? this.statesOf(node) : NONE) {
        if (shape.overlaps(box, influenceOf(state.label) + air)) found.add(state);
      }
    }
  }
}
