import { Box, copyBox } from '../../geometry/box';
import { overlapsBox } from '../../geometry/overlap';
import { isSameData } from '../../plain-data';
import type { PlacedLabel, PlacedNodeLabel } from '../../scene/types';
import { isVisible, type Position, setBox } from '../candidates/position';
import { Reporter, type Result } from '../report/results';
import { Costs } from '../solver/costs';
import type { Plan } from '../solver/effort';
import type { Freedom } from '../solver/freedom';
import type { Labeling, LabelState } from '../solver/labeling';
import type { CostFunction } from '../solver/rater';
import { run } from '../solver/run';
import { isTaboo, type Taboos } from '../solver/search';
import { freeIfSpoilt } from '../solver/start';
import { idsOf, type Label, type Owner } from '../world/label';
import type { Obstacle } from '../world/obstacles';
import { History } from './history';
import { ObstacleTree } from './obstacle-tree';

/** What `update` found: the labels whose result differs from the last one given out, and the ids that are gone. */
export type LayoutChanges = {
  changed: PlacedLabel[];
  /** Present if any label of a node has changed. */
  changedNodeLabels?: PlacedNodeLabel[];
  /** Of labels of both kinds. */
  removed: string[];
};

type Changes = { changed: Result[]; removed: string[] };

/** Where a label starts after an edit, and how free it is. Without a position, the next update finds one. */
export type Start = { position: Position | undefined; freedom: Freedom };

/** Brings a labeling up to date after edits, at a cost that depends only on what the edits came near. */
export class LiveLabeling {
  /** By the id of each label, and of each member of a stack. */
  readonly states = new Map<string, LabelState>();
  /** The last result for each label, and what was wrong with it then and what that cost. */
  readonly published = new Map<string, { result: Result; flaws: number; cost: number }>();
  // Since the last update: the labels that entered, the ids of those that left, and the regions where anything changed.
  readonly #entered = new Set<LabelState>();
  readonly #left = new Set<string>();
  #changedRegions: Box[] = [];
  readonly #history = new History((id) => this.states.get(id));
  readonly #obstacles: ObstacleTree;

  /** Every label has its place. */
  constructor(
    readonly labeling: Labeling,
    readonly plan: Plan,
    readonly ownCost: CostFunction | undefined,
  ) {
    this.#obstacles = new ObstacleTree(labeling.world.index);
    const { states } = labeling;
    for (const state of states) for (const id of idsOf(state.label)) this.states.set(id, state);
    this.#publish(states, new Costs(labeling, ownCost));
  }

  get hasEdits(): boolean {
    return this.#entered.size + this.#changedRegions.length > 0;
  }

  replaceObstacles(old: readonly Obstacle[], fresh: readonly Obstacle[]): void {
    this.#obstacles.replace(old, fresh);
    for (const obstacle of [...old, ...fresh]) this.#changedRegions.push(regionOf(obstacle));
  }

  /** `starts` has one entry for each of the labels. */
  addOwner(owner: Owner, labels: Label[], obstacles: Obstacle[], starts: Start[]): void {
    this.replaceObstacles([], obstacles);
    this.labeling.add(owner, labels).forEach((state, i) => {
      state.freedom = starts[i].freedom;
      this.labeling.move(state, starts[i].position);
      this.#entered.add(state);
      for (const id of idsOf(state.label)) this.states.set(id, state);
    });
  }

  removeOwner(owner: Owner, obstacles: Obstacle[]): void {
    this.replaceObstacles(obstacles, []);
    for (const state of this.labeling.statesOf(owner)) {
      if (isVisible(state.position)) this.#changedRegions.push(copyBox(new Box(), state.box));
      for (const { box } of state.leaderLines ?? []) this.#changedRegions.push(box);
      this.#entered.delete(state);
      for (const id of idsOf(state.label)) {
        this.states.delete(id);
        this.#left.add(id);
      }
    }
    this.labeling.remove(owner);
  }

  /** For an edit that may matter to any label. */
  touchAll(): void {
    for (const state of this.states.values()) this.#entered.add(state);
  }

  /** If a caller's model or cost throws, the edits stay pending. */
  update(): Changes {
    const costs = new Costs(this.labeling, this.ownCost);
    const { taboos, released } = this.#history.look();
    const touched = new Set([...this.#entered, ...released]);
    for (const region of this.#changedRegions) this.#findTouched(region, touched);
    for (const { position, box } of this.#entered) if (isVisible(position)) this.#findTouched(box, touched);
    for (const state of touched) if (state.position) costs.rater.rate(state, state.position);
    // Labels that this adds to `touched` come up in turn.
    for (const state of touched) this.#returnIfBetter(state, costs, taboos, touched);
    for (const state of touched) freeIfSpoilt(state, costs, this.published.get(state.label.spec.id)?.flaws ?? 0);

    const moves = run([...touched], costs, this.plan, { taboos });
    this.#history.advance();
    const box = new Box();
    for (const [state, from] of moves) {
      touched.add(state);
      for (const other of this.labeling.grid.search(state.box, 0)) touched.add(other);
      if (!isVisible(from)) continue;
      for (const other of this.labeling.grid.search(setBox(box, from), 0)) touched.add(other);
      const { cost = Infinity, result } = this.published.get(state.label.spec.id) ?? {};
      this.#history.recordDeparture(state, from, cost, result);
    }
    this.#entered.clear();
    this.#changedRegions = [];
    return this.#publish(touched, costs);
  }

  /** Adds the labels that are near the region, or that could be. A pinned label may be far from its edge. */
  #findTouched(region: Box, touched: Set<LabelState>): void {
    const { grid, mostInfluence } = this.labeling;
    this.labeling.findAffected(region, touched);
    for (const state of grid.search(region, mostInfluence))
      if (overlapsBox(region, state.box, mostInfluence)) touched.add(state);
  }

  /** A label that was pushed from its place goes back once that is the better one again, however small the gain. */
  #returnIfBetter(state: LabelState, costs: Costs, taboos: Taboos, touched: Set<LabelState>): void {
    const { position, freedom } = state;
    const best = this.#history.bestPlaceOf(state);
    if (!best || !isVisible(position) || freedom.kind !== 'settled' || isTaboo(taboos, state, best)) return;
    if (costs.costAt(state, costs.rater.rate(state, best)) >= costs.costAt(state, position)) return;
    const left = copyBox(new Box(), state.box);
    this.labeling.move(state, best);
    state.freedom = { kind: 'settled', home: best };
    this.#history.recordDeparture(state, position, Infinity);
    this.#changedRegions.push(left);
    this.#entered.add(state);
    this.#findTouched(left, touched);
    this.#findTouched(state.box, touched);
  }

  #publish(states: Iterable<LabelState>, costs: Costs): Changes {
    const removed = [...this.#left].filter((id) => !this.states.has(id) && this.published.delete(id));
    this.#left.clear();
    const reporter = new Reporter(this.labeling);
    const changed: Result[] = [];
    for (const state of states) {
      const cost = costs.costAt(state, state.position as Position);
      for (const result of reporter.resultsOf(state)) {
        if (!isSameData(result, this.published.get(result.id)?.result)) changed.push(result);
        this.published.set(result.id, { result, flaws: costs.flaws, cost });
      }
    }
    return { changed, removed };
  }
}

/** A box that holds the obstacle. A single long segment gets a thin one, which is turned with it. */
function regionOf({ lines, minX, minY, maxX, maxY }: Obstacle): Box {
  if (lines.length !== 1) return new Box().set((minX + maxX) / 2, (minY + maxY) / 2, maxX - minX, maxY - minY, 0);
  const { x1, y1, x2, y2, ux, uy, length } = lines[0].segment;
  const { sourceArrow, targetArrow, strokeWidth = 0 } = lines[0].edge?.spec ?? {};
  const width = Math.max(strokeWidth, sourceArrow?.width ?? 0, targetArrow?.width ?? 0);
  return new Box().set((x1 + x2) / 2, (y1 + y2) / 2, length, width, Math.atan2(uy, ux));
}
