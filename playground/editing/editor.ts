import {
  type LabelBox,
  LiveLayout,
  type OrientedRect,
  type PlacedLayout,
  placeLabels,
  type SceneEdge,
  type SceneNode,
} from 'edgelabel';
import type { Diagram } from '../diagram';
import { Before } from './before';
import { History } from './history';
import { type Draft, place } from './placement';
import { boxesOf, byId, isSmall, labelsOf, partOf, replaced, withBoxes } from './scenes';
import { type Pin, type Settings, setUpEdge, setUpScene } from './settings';

/** It is never changed. An edit makes a new one that shares what stayed, so the drawing can tell what to redraw. */
export type State = Draft & {
  layout: PlacedLayout;
  /** The layout from when all labels were last placed anew. */
  home: PlacedLayout;
};

/** Follows the drags. `unshown` are the labels that it moved as it was made. */
type Live = { layout: LiveLayout; unshown: LabelBox[] };

/** One open diagram, with its edits. */
export class Editor {
  state: State;
  readonly history: History<State>;
  readonly #first: State;
  readonly #before: Before;
  #live?: Live;

  constructor(readonly diagram: Diagram) {
    this.#before = new Before(diagram);
    const settings = { preferences: diagram.preferences ?? {} };
    this.#first = this.#placed({
      scene: diagram.scene,
      settings,
      pins: pinsOfFile(diagram),
      before: this.#before.start,
    });
    this.state = this.#first;
    this.history = new History(this.state);
  }

  get isAsOpened(): boolean {
    return this.state === this.#first;
  }

  /** Places the labels anew. Pinned ones stay. `kind` is that of `History.add`. */
  configure(change: Partial<Settings>, kind?: string): void {
    this.#restore(this.#placed({ ...this.state, settings: { ...this.state.settings, ...change } }));
    this.history.add(this.state, kind);
  }

  /** The first drag calls this. To call it earlier spares that drag the wait. */
  prepareDrags(): LiveLayout {
    this.#live ??= startLive(this.state);
    return this.#live.layout;
  }

  /** One step of a drag of nodes or edges. */
  move(nodes: SceneNode[], edges: SceneEdge[]): void {
    const live = this.prepareDrags();
    for (const node of nodes) live.setNode(node);
    // The live layout keeps its pins by itself.
    for (const edge of edges) live.setEdge(setUpEdge(edge, { ...this.state, pins: new Map() }));
    const { scene: old, before, pins } = this.state;
    const scene = { ...old, nodes: replaced(old.nodes, nodes), edges: replaced(old.edges, edges) };
    this.#update([...pins.keys()], { scene, before: this.#before.follow(before, partOf(scene, nodes, edges)) });
  }

  /** One step of a drag of a label. */
  pin(id: string, box: OrientedRect): void {
    this.prepareDrags().pinLabel(id, box);
    this.#update([...this.state.pins.keys(), id]);
  }

  release(ids: string[]): void {
    for (const id of ids) this.prepareDrags().unpinLabel(id);
    this.#update([...this.state.pins.keys()].filter((id) => !ids.includes(id)));
    // Their homes may be where they were pinned.
    const { layout, home } = this.state;
    const released = boxesOf(layout).filter(({ id }) => ids.includes(id));
    this.state = { ...this.state, home: withBoxes(home, released) };
    this.finish();
  }

  /** Ends a drag, which is then one step to undo. */
  finish(): void {
    const { scene, settings, layout, home } = this.state;
    if (isSmall(scene)) {
      // A label that only made way for a passing node goes home. So a node that is dragged back leaves no trace.
      const options = { preferences: settings.preferences, previous: home };
      this.#restore({ ...this.state, layout: placeLabels(setUpScene(scene, this.state), options) });
    } else {
      this.state = { ...this.state, layout: { ...layout, bounds: this.prepareDrags().getLayout().bounds } };
    }
    this.history.add(this.state);
  }

  /** -1 is undo and 1 is redo. */
  step(by: -1 | 1): void {
    this.#restore(this.history.step(by));
  }

  reset(): void {
    this.#restore(this.#first);
    this.history.add(this.state);
  }

  #placed(draft: Draft): State {
    const layout = place(this.diagram, draft);
    return { ...draft, layout, home: layout };
  }

  #restore(state: State): void {
    this.state = state;
    this.#live = undefined;
  }

  #update(pinned: string[], change?: Partial<Draft>): void {
    const { changed, changedNodeLabels = [] } = this.prepareDrags().update();
    const unshown = this.#live?.unshown.splice(0) ?? [];
    const layout = withBoxes(this.state.layout, [...unshown, ...changed, ...changedNodeLabels]);
    this.state = { ...this.state, ...change, layout, pins: pinsIn(layout, pinned) };
  }
}

function startLive(state: State): Live {
  const { scene, settings, pins, layout: previous } = state;
  const layout = new LiveLayout(setUpScene(scene, state), { preferences: settings.preferences, previous });
  for (const id of pins.keys()) layout.pinLabel(id);
  const shown = byId(boxesOf(previous));
  const hasMoved = ({ id, cx, cy }: LabelBox): boolean => cx !== shown.get(id)?.cx || cy !== shown.get(id)?.cy;
  return { layout, unshown: boxesOf(layout.getLayout()).filter(hasMoved) };
}

function pinsIn(layout: PlacedLayout, ids: string[]): Map<string, Pin> {
  const pinned = new Set(ids);
  const labels = boxesOf(layout).filter(({ id }) => pinned.has(id));
  return new Map(labels.map(({ id, model, parameter }) => [id, { model, parameter }]));
}

/** A label that has a `parameter` in the file opens as a pinned one. */
function pinsOfFile({ scene }: Diagram): Map<string, Pin> {
  const fixed = labelsOf(scene).flatMap(({ id, parameter }) => (parameter == null ? [] : id));
  return fixed.length > 0 ? pinsIn(placeLabels(scene, { effort: 'fast' }), fixed) : new Map();
}
