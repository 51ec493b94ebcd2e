import { Box, boxOf, copyBox } from '../geometry/box';
import { rectOfExtent } from '../geometry/extent';
import { toOrientedRect } from '../geometry/oriented-rect';
import { overlapsBox } from '../geometry/overlap';
import type { Collision, PlacedLabel } from '../scene/types';
import type { Drawing } from './drawing';
import { DEFECTIVE, isVisible, type Label, type Position, setBox } from './label';
import type { LiveScene } from './live-scene';
import type { Obstacle } from './obstacles';
import { resultsOf } from './results';
import { Solver } from './solver';
import { fix, hasNewCollision, makeHome, settle } from './start';

/** What `update` found: the labels whose result differs from the last one given out, and the ids that are gone. */
export type LayoutChanges = { changed: PlacedLabel[]; removed: string[] };

/** For this many updates a label does not go back to a place that it left. */
const SHUN_FOR = 24;

/** Brings the labels of a drawing up to date after edits, at a cost that depends only on what the edits came near. */
export class LivePlacement {
  readonly #drawing: Drawing;
  /** The last result given out for each label, as JSON, and what was wrong with the label then. */
  readonly #published = new Map<string, { json: string; flaws: number; collisions: Collision[] }>();
  /** Since the last update: labels that entered, the ids of those that left, and the boxes that they freed. */
  readonly #entered = new Set<Label>();
  readonly #left = new Set<string>();
  readonly #freed: Box[] = [];
  /** The places that labels left, oldest first. */
  #departures: { id: string; from: Position; update: number }[] = [];
  #updates = 0;

  /** Every label of the drawing has its place. */
  constructor(readonly scene: LiveScene) {
    this.#drawing = scene.drawing;
    for (const label of scene.labels.values()) makeHome(label);
    this.#publish([...scene.labels.values()]);
  }

  /** Without a `position`, the next update finds one. */
  enter(label: Label, position: Position | undefined, isFixed: boolean): void {
    if (position && isFixed) fix(this.#drawing, label, position);
    else if (position) settle(this.#drawing, label, position);
    this.#entered.add(label);
  }

  leave(label: Label): void {
    if (isVisible(label.position)) this.#freed.push(copyBox(new Box(), label.box));
    this.#drawing.put(label, undefined);
    this.#entered.delete(label);
    this.#left.add(label.source.id);
  }

  update(): LayoutChanges {
    const drawing = this.#drawing;
    const solver = new Solver(drawing);
    const freed = [...this.#freed.splice(0), ...this.scene.removed.splice(0).flatMap(boxesOf)];
    const touched = new Set(this.#entered);
    const arrived = [...this.#entered].filter(({ position }) => isVisible(position)).map(({ box }) => box);
    for (const box of [...freed, ...arrived, ...[...this.scene.added].flatMap(boxesOf)]) {
      this.#addNear(box, drawing.mostMargin + drawing.mostClearance, touched);
    }
    this.#entered.clear();
    this.scene.added.clear();

    const restless: Label[] = [];
    const settled = new Set<Label>();
    for (const label of touched) {
      if (label.position) drawing.rate(label, label.position);
      if (label.locked) continue;
      const { flaws = 0, collisions } = this.#published.get(label.source.id) ?? {};
      const isWorse = !label.position || label.position.flaws & DEFECTIVE & ~flaws;
      if (isWorse || hasNewCollision(drawing, label, collisions)) restless.push(label);
      else settled.add(label);
    }
    for (const box of freed) solver.wakeAround(box, settled);
    for (const label of restless) settled.delete(label);

    const shunning = this.#shunRecentPlaces();
    const moved = solver.solve(restless, [...settled]);
    for (const label of shunning) label.shunned = undefined;
    for (const label of new Set([...moved, ...restless])) {
      const from = label.home;
      if (from === label.position) continue;
      makeHome(label);
      touched.add(label);
      this.#addNear(label.box, 0, touched);
      if (!isVisible(from)) continue;
      this.#addNear(setBox(new Box(), from), 0, touched);
      this.#departures.push({ id: label.source.id, from, update: this.#updates });
    }
    return this.#publish([...touched]);
  }

  /** Adds the labels that may be within `margin` of `box`. */
  #addNear(box: Box, margin: number, labels: Set<Label>): void {
    const reach = margin * Math.SQRT2;
    for (const label of this.#drawing.grid.search(box, reach)) {
      if (overlapsBox(label.box, box, reach)) labels.add(label);
    }
  }

  #shunRecentPlaces(): Label[] {
    this.#updates++;
    this.#departures = this.#departures.filter(({ update }) => update >= this.#updates - SHUN_FOR);
    return this.#departures.flatMap(({ id, from }) => {
      const label = this.scene.labels.get(id);
      if (label) label.shunned = [...(label.shunned ?? []), from];
      return label ?? [];
    });
  }

  #publish(labels: Label[]): LayoutChanges {
    const removed = [...this.#left].filter((id) => !this.scene.labels.has(id) && this.#published.delete(id));
    this.#left.clear();
    const changed = resultsOf(this.#drawing, labels).filter((result, i) => {
      const json = JSON.stringify(result);
      const isNew = json !== this.#published.get(result.id)?.json;
      this.#published.set(result.id, {
        json,
        flaws: labels[i].position?.flaws ?? 0,
        collisions: [...result.collisions],
      });
      return isNew;
    });
    return { changed, removed };
  }
}

/** Boxes that together hold the obstacle. A long slanted segment gets a thin one of its own. */
function boxesOf(obstacle: Obstacle): Box[] {
  const { segments } = obstacle;
  if (segments?.length !== 1) return [boxOf(toOrientedRect(rectOfExtent(obstacle)))];
  const [{ x1, y1, x2, y2, ux, uy, length }] = segments;
  return [new Box().set((x1 + x2) / 2, (y1 + y2) / 2, length, 0, Math.atan2(uy, ux))];
}
