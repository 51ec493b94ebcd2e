import { describe, fail } from '../errors';
import { Box } from '../geometry/box';
import { clamp } from '../geometry/scalar';
import type { Rect } from '../geometry/types';
import { LIMITS } from '../scene/limits';
import type { ResolvedEdge, ResolvedLabel, ResolvedNode, ResolvedScene } from '../scene/resolved';
import type { Preferences } from '../scene/types';
import { mapByPlace } from './batches';
import * as COST from './costs';
import type { Plan } from './effort';
import { type Form, isVisible, Label, type Position, setBox } from './label';
import { LabelGrid } from './label-grid';
import { type LaneClass, laneClassesOf } from './lanes';
import { ObstacleIndex } from './obstacle-index';
import { obstacleOfArea, obstaclesOfNode, obstaclesOfRoute } from './obstacles';
import { marginOf, Rater } from './rating';
import { Route } from './route';
import { resolveWishes, type Wishes } from './wishes';

const box = /* @__PURE__ */ new Box();

/** The forms of a label that lacks a width or a height. */
export type MeasureLabel = (label: ResolvedLabel) => Form[];

/** A scene, indexed, and the labels that have been put into it so far. */
export class Drawing {
  readonly nodes = new Map<string, ResolvedNode>();
  readonly obstacles: ObstacleIndex;
  readonly grid: LabelGrid;
  readonly rater: Rater;
  /** The edges and labels that the scene had at the start, in its order. */
  readonly routes: Route[];
  readonly labels: Label[] = [];
  /** No label wants more clearance, nor is affected by an obstacle further than `mostMargin` from its box. */
  mostClearance = 0;
  mostMargin = 0;
  /** No label is larger, corner to corner. */
  mostDiagonal = 0;
  readonly #wishes = new WeakMap<Preferences, Wishes>();
  readonly #lanes = new Map<string, LaneClass[]>();
  #lastLanes: { wishes: Wishes; turn: boolean; classes: LaneClass[] } | undefined;

  constructor(
    readonly scene: ResolvedScene,
    readonly plan: Plan,
    readonly measure?: MeasureLabel,
  ) {
    const obstacles = scene.obstacles.map((area) => obstacleOfArea('obstacle', area));
    for (const node of scene.nodes) {
      this.nodes.set(node.id, node);
      for (const obstacle of obstaclesOfNode(node)) obstacles.push(obstacle);
    }
    this.routes = mapByPlace(
      scene.edges,
      ({ points }) => points[0],
      (edge) => {
        const route = this.createRoute(edge);
        for (const obstacle of obstaclesOfRoute(route)) obstacles.push(obstacle);
        return route;
      },
    );
    let sizes = 0;
    for (const route of this.routes) {
      for (const label of route.labels) {
        this.labels.push(label);
        sizes += label.forms[0].width + label.forms[0].height;
      }
    }
    const cellSize = clamp(Math.round(sizes / this.labels.length || 0), 80, 4096);
    this.obstacles = new ObstacleIndex(obstacles, 2 * cellSize);
    this.grid = new LabelGrid(cellSize, this.labels.length);
    this.rater = new Rater(this.obstacles, scene.bounds);
  }

  /** Measures the edge's labels. It adds nothing to the drawing. */
  createRoute(edge: ResolvedEdge): Route {
    const route = new Route(edge, this.#nodeOf);
    route.labels = edge.labels.map(
      (source) => new Label(source, route, this.#wishesFor(source.preferences), this.#formsOf(source)),
    );
    return route;
  }

  laneClasses(wishes: Wishes, turn: boolean): LaneClass[] {
    if (this.#lastLanes?.wishes !== wishes || this.#lastLanes.turn !== turn) {
      const key = `${wishes.distance} ${turn}`;
      const classes = this.#lanes.get(key) ?? laneClassesOf(wishes, this.plan, turn);
      this.#lanes.set(key, classes);
      this.#lastLanes = { wishes, turn, classes };
    }
    return this.#lastLanes.classes;
  }

  /** Moves the label, or with no position takes it out of the drawing. */
  put(label: Label, position: Position | undefined): void {
    if (isVisible(label.position)) this.grid.remove(label);
    label.position = position;
    if (position) setBox(label.box, position);
    if (isVisible(position)) this.grid.add(label);
  }

  /** Sets the cost and flaws of a position that did not come from a tier, or whose surroundings have changed. */
  rate(label: Label, position: Position): Position {
    if (!isVisible(position)) return position;
    const { rotate, priority } = label.wishes;
    const turned = rotate === 'auto' && !label.source.model && Math.abs(Math.sin(position.angle)) > 1e-9;
    const rating = this.rater.rate(label, setBox(box, position), Infinity);
    position.cost = (rating + position.form.cost + (turned ? COST.turned : 0)) * priority;
    position.flaws = this.rater.flaws;
    return position;
  }

  readonly #nodeOf = (id: string | undefined): Rect | undefined => (id === undefined ? id : this.nodes.get(id));

  #formsOf(label: ResolvedLabel): Form[] {
    const { id, width, height } = label;
    const isSized = width !== undefined && height !== undefined;
    const forms = isSized ? [{ width, height, lines: undefined, cost: 0 }] : this.measure?.(label);
    if (!forms) fail(`the size of label ${describe(id)}`, forms, 'a width and a height, or options.measurer');
    for (const form of forms) {
      const size = form.width + form.height;
      if (!(form.width >= 0 && form.height >= 0 && size <= 2 * LIMITS.coordinate)) {
        fail(`the measured size of label ${describe(id)}`, size, 'pixels from options.measurer');
      }
      this.mostDiagonal = Math.max(this.mostDiagonal, size);
    }
    return forms;
  }

  #wishesFor(preferences: Preferences): Wishes {
    let wishes = this.#wishes.get(preferences);
    if (!wishes) {
      wishes = resolveWishes(preferences);
      this.#wishes.set(preferences, wishes);
      this.mostClearance = Math.max(this.mostClearance, wishes.clearance);
      this.mostMargin = Math.max(this.mostMargin, marginOf(wishes));
    }
    return wishes;
  }
}
