import { readObject } from '../fields';
import type { OrientedRect, Point } from '../geometry/types';
import { carryOverParameter } from '../models/carry-over';
import { EdgePathLabelModel } from '../models/path';
import { readLabelBox } from '../scene/read-layout';
import { readId, readPoint } from '../scene/read-values';
import type { PlacedLabel, PlacedLayout, Scene, SceneEdge, SceneLabel, SceneNode } from '../scene/types';
import { dragEdge } from './drag-edge';
import { FULL } from './full-edition';
import { type Anchor, isVisible, type Label, type Position } from './label';
import { type LayoutChanges, LivePlacement } from './live-placement';
import { type EdgeEntry, LiveScene, lookUp } from './live-scene';
import { positionFor } from './model-tier';
import type { PlaceOptions } from './options';
import { anchorOf } from './path-position';
import { layoutOf } from './results';
import { solveScene } from './solve-scene';
import { fixedPosition, formLike, positionAtBox, suits } from './start';

/**
 * A layout that follows edits to its scene. Make any number of edits, then call `update` for the labels that changed.
 * An edit that throws has changed nothing.
 */
export class LiveLayout {
  readonly #scene: LiveScene;
  readonly #placement: LivePlacement;
  readonly #pins = new Map<string, Anchor>();
  /** Changes that `getLayout` made and `update` has yet to report. */
  readonly #unreported = { changed: new Map<string, PlacedLabel>(), removed: new Set<string>() };

  constructor(scene: Scene, options?: PlaceOptions) {
    this.#scene = new LiveScene(solveScene(scene, options, FULL), scene);
    this.#placement = new LivePlacement(this.#scene);
  }

  /** Adds a node, or replaces the one with its id. Its edges keep their routes. */
  setNode(node: SceneNode): void {
    for (const id of [...this.#scene.setNode(node).edges]) this.setEdge(this.#edge(id).given);
  }

  /** Puts a node's top-left corner at `to`, and drags the ends of its edges along. */
  moveNode(id: string, to: Point): void {
    const { given, edges } = lookUp(this.#scene.nodes, id, 'a node');
    const from = lookUp(this.#scene.drawing.nodes, id, 'a node');
    const { x, y } = readPoint(to, 'to');
    const dragged = [...edges].map((edge) => dragEdge(this.#edge(edge), from.id, { x: x - from.x, y: y - from.y }));
    this.#scene.setNode({ ...given, x, y });
    for (const edge of dragged) this.setEdge(edge);
  }

  /** Removes the node's edges too, with their labels. */
  removeNode(id: string): void {
    const node = lookUp(this.#scene.nodes, id, 'a node');
    for (const edge of [...node.edges]) this.removeEdge(edge);
    this.#scene.removeNode(node);
  }

  /** Adds an edge with its labels, or replaces the one with its id. Labels that it already had follow the new route. */
  setEdge(edge: SceneEdge): void {
    const entry = this.#scene.prepareEdge(edge);
    const { labels } = entry.route;
    const positions = labels.map((label) => this.#startOf(label));
    const old = this.#scene.edges.get(entry.given.id)?.route.labels ?? [];
    for (const label of old) this.#placement.leave(label);
    this.#scene.setEdge(entry);
    for (const { source } of old) if (!this.#scene.labels.has(source.id)) this.#pins.delete(source.id);
    labels.forEach((label, i) => {
      const position = positions[i];
      const isPinned = this.#pins.has(label.source.id);
      if (isPinned && position) this.#pins.set(label.source.id, anchorOf(label, position));
      this.#placement.enter(label, position, isPinned || label.source.parameter !== undefined);
    });
  }

  removeEdge(id: string): void {
    const entry = this.#edge(id);
    for (const label of entry.route.labels) {
      this.#placement.leave(label);
      this.#pins.delete(label.source.id);
    }
    this.#scene.removeEdge(entry);
  }

  /** Adds a label to an edge, or replaces the one there with its id. */
  setLabel(edgeId: string, label: SceneLabel): void {
    const { given } = this.#edge(edgeId);
    const id = readId(readObject(label, 'label').id, 'label');
    const labels = (given.labels ?? []).map((other) => (other.id === id ? label : other));
    this.setEdge({ ...given, labels: labels.includes(label) ? labels : [...labels, label] });
  }

  removeLabel(id: string): void {
    const { source, route } = this.#label(id);
    const { given } = this.#edge(route.edge.id);
    this.setEdge({ ...given, labels: given.labels?.filter((label) => label.id !== source.id) });
  }

  /** Fixes a label where it is, or as near to `box` as its model allows. It still follows its edge. */
  pinLabel(id: string, box?: OrientedRect): void {
    const label = this.#label(id);
    const wanted = box === undefined ? undefined : readLabelBox(box, 'box');
    if (!label.position) this.#catchUp();
    const now = label.position as Position;
    this.#pins.set(label.source.id, anchorOf(label, wanted ? positionAtBox(label, now.form, wanted) : now));
    this.setEdge(this.#edge(label.route.edge.id).given);
  }

  /** Lets the solver move a label again, whether `pinLabel` or its `parameter` fixed it. */
  unpinLabel(id: string): void {
    const { source, route } = this.#label(id);
    const { labels = [] } = this.#edge(route.edge.id).given;
    const { parameter: _, ...free } = labels[route.edge.labels.indexOf(source)];
    this.#pins.delete(source.id);
    this.setLabel(route.edge.id, free);
  }

  /** Places the labels that the edits call for, and returns what differs since the last call. */
  update(): LayoutChanges {
    this.#catchUp();
    const { changed, removed } = this.#unreported;
    const changes = { changed: [...changed.values()], removed: [...removed] };
    changed.clear();
    removed.clear();
    return changes;
  }

  /** The whole layout, with every edit applied. It takes time in proportion to the scene. */
  getLayout(): PlacedLayout {
    this.#catchUp();
    const routes = [...this.#scene.edges.values()].map(({ route }) => route);
    return layoutOf(this.#scene.drawing, routes);
  }

  /** The scene with every edit applied. A pinned label has its `model` and `parameter`. */
  getScene(): Scene {
    const scene = this.#scene.toScene();
    for (const label of scene.edges.flatMap(({ labels }) => labels ?? [])) {
      const pin = this.#pins.get(label.id);
      if (pin) label.parameter = pin.parameter;
      if (pin && !this.#label(label.id).source.model) label.model = pin.model.toJSON?.();
    }
    return scene;
  }

  #catchUp(): void {
    const { changed, removed } = this.#placement.update();
    for (const id of removed) {
      this.#unreported.changed.delete(id);
      this.#unreported.removed.add(id);
    }
    for (const label of changed) {
      this.#unreported.removed.delete(label.id);
      this.#unreported.changed.set(label.id, label);
    }
  }

  /** Where a label of a replaced edge starts: at its pin or fixed parameter, or else following its earlier self. */
  #startOf(label: Label): Position | undefined {
    const old = this.#scene.labels.get(label.source.id);
    const pin = this.#pins.get(label.source.id);
    const form = formLike(label, old?.position?.form);
    if (!pin && label.source.parameter !== undefined) return fixedPosition(label, form);
    const earlier =
      pin ?? (isVisible(old?.position) && wantsSamePlace(old, label) ? anchorOf(old, old.position) : undefined);
    if (!old || !earlier) return undefined;
    const { model, parameter } = earlier;
    if (!suits(label, model) && (label.source.model || !pin)) {
      return pin && positionAtBox(label, form, old.box.toRect());
    }
    // A parameter that counts segments means something else once bends have come or gone.
    const [from, to] = [old.route.geometry, label.route.geometry];
    const isRerouted = from.points.length !== to.points.length && !(model instanceof EdgePathLabelModel);
    const size = { width: form.width, height: form.height };
    const carried = isRerouted ? carryOverParameter({ model, size, edge: from, parameter }, to) : parameter;
    return positionFor(label, form, model, carried);
  }

  #edge(id: string): EdgeEntry {
    return lookUp(this.#scene.edges, id, 'an edge');
  }

  #label(id: string): Label {
    return lookUp(this.#scene.labels, id, 'a label');
  }
}

/** A label that is now asked to go elsewhere is placed anew. */
function wantsSamePlace(a: Label, b: Label): boolean {
  return a.end === b.end && (['along', 'side', 'distance'] as const).every((name) => a.wishes[name] === b.wishes[name]);
}
