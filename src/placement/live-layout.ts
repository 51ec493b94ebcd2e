import { readObject } from '../fields';
import type { OrientedRect, Point } from '../geometry/types';
import { readLabelBox } from '../scene/read-layout';
import { readId, readPoint, readPoints } from '../scene/read-values';
import type { PlacedLabel, PlacedLayout, Scene, SceneEdge, SceneLabel, SceneNode } from '../scene/types';
import { dragEdge } from './drag-edge';
import { followEdge } from './follow-edge';
import { FULL } from './full-edition';
import type { Anchor, Label, Position } from './label';
import { type LayoutChanges, LivePlacement } from './live-placement';
import { type EdgeEntry, LiveScene, lookUp } from './live-scene';
import type { PlaceOptions } from './options';
import { anchorOf } from './path-position';
import { layoutOf } from './results';
import { solveScene } from './solve-scene';
import { positionAtBox } from './start';

/**
 * A layout that follows edits to its scene. Make any number of edits, then call `update` for the labels that changed.
 * An edit that throws has changed nothing.
 */
export class LiveLayout {
  readonly #scene: LiveScene;
  readonly #placement: LivePlacement;
  readonly #pins = new Map<string, Anchor>();
  /** The labels that the caller knows of, and what `update` has yet to report: a result, or nothing for a removal. */
  readonly #reported: Set<string>;
  readonly #unreported = new Map<string, PlacedLabel | undefined>();

  constructor(scene: Scene, options?: PlaceOptions) {
    this.#scene = new LiveScene(solveScene(scene, options, FULL), scene);
    this.#placement = new LivePlacement(this.#scene);
    this.#reported = new Set(this.#scene.labels.keys());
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
    for (const edge of dragged) readPoints(edge.points, 'the dragged edge');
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
    const positions = labels.map((label) => {
      const old = this.#scene.labels.get(label.source.id);
      const pin = this.#pins.get(label.source.id);
      const position = followEdge(label, old, pin);
      if (!pin && old?.kept && old.kept === old.position) label.kept = position;
      return position;
    });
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
    const changes: LayoutChanges = { changed: [], removed: [] };
    for (const [id, label] of this.#unreported) {
      if (label) {
        changes.changed.push(label);
        this.#reported.add(id);
      } else if (this.#reported.delete(id)) {
        changes.removed.push(id);
      }
    }
    this.#unreported.clear();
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
    for (const id of removed) this.#unreported.set(id, undefined);
    for (const label of changed) this.#unreported.set(label.id, label);
  }

  #edge(id: string): EdgeEntry {
    return lookUp(this.#scene.edges, id, 'an edge');
  }

  #label(id: string): Label {
    return lookUp(this.#scene.labels, id, 'a label');
  }
}
