import { readObject, readString } from '../fields';
import type { OrientedRect, Point } from '../geometry/types';
import { allModels } from '../models/json';
import { copyOf } from '../plain-data';
import { readEdge } from '../scene/read-edge';
import { readLabelBox } from '../scene/read-layout';
import { readNode, readObstacle } from '../scene/read-node';
import { readScene } from '../scene/read-scene';
import { readId, readPoint } from '../scene/read-values';
import type { ResolvedNode } from '../scene/resolved';
import type { PlacedLabel, PlacedLayout, Scene, SceneEdge, SceneLabel, SceneNode, SceneObstacle } from '../scene/types';
import { draggedRoute } from './live/drag-edge';
import { Editor } from './live/editor';
import { type LayoutChanges, LiveLabeling } from './live/live-labeling';
import { lookUp } from './live/live-scene';
import { unfixed } from './live/pins';
import { replaceScene } from './live/replace-scene';
import { readMeasuredOptions } from './measured-options';
import type { PlaceOptions } from './options';
import { solveScene } from './place';
import { layoutOf } from './report/results';
import { PLANS } from './solver/effort';

/**
 * A layout that follows edits to its scene. Make any number of edits, then call `update` for the labels that changed.
 * An edit that throws has changed nothing.
 */
export class LiveLayout {
  readonly #options: Pick<PlaceOptions, 'effort' | 'preferences'>;
  readonly #editor: Editor;
  /** The labels that the caller knows of, and what `update` has yet to report: a result, or nothing for a removal. */
  readonly #reported: Set<string>;
  readonly #unreported = new Map<string, PlacedLabel | undefined>();

  constructor(scene: Scene, options?: PlaceOptions) {
    const read = readMeasuredOptions(options);
    const { effort = 'balanced', preferences, models, cost } = read;
    const resolved = readScene(scene, allModels(models), preferences);
    const live = new LiveLabeling(solveScene(resolved, read), PLANS[effort], cost);
    this.#options = { effort, preferences };
    this.#editor = new Editor(live, scene, resolved);
    this.#reported = new Set(live.states.keys());
  }

  /** Takes the whole scene as it is now, and edits only what differs. Labels keep their pins. */
  setScene(scene: Scene): void {
    replaceScene(this.#editor, scene, this.#options.preferences);
  }

  /** Adds a node, or replaces the one with its id. Its edges keep their routes. */
  setNode(node: SceneNode): void {
    const resolved = readNode(node, 'node');
    this.#setNode(node, resolved, this.#editor.scene.edgesAt(resolved.id));
  }

  /** Puts a node's top-left corner at `to`, and drags the ends of its edges along. */
  moveNode(id: string, to: Point): void {
    const { scene, world } = this.#editor;
    const { node: from } = lookUp(world.nodes, id, 'a node');
    const { x, y } = readPoint(to, 'to');
    const by = { x: x - from.x, y: y - from.y };
    const shifted = <T extends Point>(point: T): T => ({ ...point, x: point.x + by.x, y: point.y + by.y });
    const { outline, titleBox } = from;
    const node = {
      ...(scene.nodes.get(from.id) as SceneNode),
      x,
      y,
      ...(outline?.points && { outline: { ...outline, points: outline.points.map(shifted) } }),
      ...(titleBox && { titleBox: shifted(titleBox) }),
    };
    const edges = scene.edgesAt(from.id).map(({ path: _, ...edge }) => {
      return { ...edge, points: draggedRoute(lookUp(world.edges, edge.id, 'an edge').edge, from.id, by) };
    });
    this.#setNode(node, readNode(node, 'node'), edges);
  }

  /** Removes the node's edges too, with their labels. */
  removeNode(id: string): void {
    const { scene } = this.#editor;
    const node = lookUp(scene.nodes, id, 'a node');
    for (const edge of scene.edgesAt(node.id)) this.removeEdge(edge.id);
    this.#editor.removeArea('nodes', node.id);
    scene.nodes.delete(node.id);
  }

  /** Adds an obstacle, or replaces the one with its id. */
  setObstacle(obstacle: SceneObstacle): void {
    this.#editor.setFigure(readObstacle(obstacle, 'obstacle'));
    this.#editor.scene.setObstacle(obstacle);
  }

  removeObstacle(id: string): void {
    const { obstacles } = this.#editor.scene;
    const obstacle = lookUp(obstacles, id, 'an obstacle');
    this.#editor.removeArea('figures', obstacle.id);
    obstacles.delete(obstacle.id);
  }

  /** Adds an edge with its labels, or replaces the one with its id. Labels that it already had follow the new route. */
  setEdge(edge: SceneEdge): void {
    this.#editor.setEdge(this.#editor.prepareGiven(edge));
  }

  /** An edge that ended at this one stays, with a free end. */
  removeEdge(id: string): void {
    const { scene } = this.#editor;
    const gone = this.#edge(id).id;
    const freed = (end: string | undefined): string | undefined => (String(end) === gone ? undefined : end);
    for (const edge of scene.nodes.has(gone) ? [] : scene.edgesAt(gone)) {
      this.setEdge({ ...edge, source: freed(edge.source), target: freed(edge.target) });
    }
    this.#editor.removeEdge(gone);
  }

  /** Adds a label to an edge, or replaces the one there with its id. */
  setLabel(edgeId: string, label: SceneLabel): void {
    const edge = this.#edge(edgeId);
    const id = readId(readObject(label, 'label').id, 'label');
    const labels = (edge.labels ?? []).map((other) => (other.id === id ? label : other));
    this.setEdge({ ...edge, labels: labels.includes(label) ? labels : [...labels, label] });
  }

  removeLabel(id: string): void {
    const { edge, label } = this.#label(id);
    const labels = edge.labels?.filter((other) => other !== label);
    const labelStacks = edge.labelStacks?.map((stack) => stack.filter((member) => String(member) !== label.id));
    this.setEdge({ ...edge, labels, ...(labelStacks && { labelStacks }) });
  }

  /** Fixes a label where it is, or as near to `box` as its model allows. It still follows its edge. */
  pinLabel(id: string, box?: OrientedRect): void {
    const { edge, label } = this.#label(id);
    const wanted = box === undefined ? undefined : readLabelBox(box, 'box');
    if (!this.#editor.partOf(label.id)) this.#catchUp();
    this.#editor.pins.set(label.id, this.#editor.preparePin(label.id, wanted));
    this.setLabel(edge.id, unfixed(label));
  }

  /** Lets the solver move a label again, whether `pinLabel` or its `parameter` fixed it. */
  unpinLabel(id: string): void {
    const { edge, label } = this.#label(id);
    this.#editor.pins.delete(label.id);
    this.setLabel(edge.id, unfixed(label));
  }

  /** Places the labels that the edits call for, and returns what differs since the last call. */
  update(): LayoutChanges {
    this.#catchUp();
    const changes: LayoutChanges = { changed: [], removed: [] };
    for (const [id, label] of this.#unreported) {
      if (label) {
        changes.changed.push(copyOf(label));
        this.#reported.add(id);
      } else if (this.#reported.delete(id)) {
        changes.removed.push(id);
      }
    }
    this.#unreported.clear();
    return changes;
  }

  /** One label, with every edit applied. Nothing if the scene has no label with this id. */
  getLabel(id: string): PlacedLabel | undefined {
    const { live } = this.#editor;
    if (live.hasEdits) this.#catchUp();
    return copyOf(live.published.get(readString(id, 'id'))?.result);
  }

  /** The whole layout, with every edit applied. It takes time in proportion to the scene. */
  getLayout(): PlacedLayout {
    const { live } = this.#editor;
    if (live.hasEdits) this.#catchUp();
    return layoutOf(live.labeling, this.#options.effort);
  }

  /** The scene with every edit applied. A pinned label has its `model` and `parameter`. */
  getScene(): Scene {
    const { scene, pins } = this.#editor;
    const saved = scene.toScene();
    for (const edge of saved.edges) edge.labels = edge.labels?.map((label) => pins.saved(label));
    return saved;
  }

  /** `edges` are those that end at the node, as they are to be. */
  #setNode(given: SceneNode, node: ResolvedNode, edges: SceneEdge[]): void {
    const editor = this.#editor;
    const nodes = (id: string): ResolvedNode | undefined => (id === node.id ? node : editor.world.nodeLookup(id));
    const prepared = edges.map((edge) => editor.prepare(edge, readEdge(edge, 'edge', editor.inheritance), nodes));
    editor.setNode(node);
    editor.scene.setNode(given);
    for (const edge of prepared) editor.setEdge(edge);
  }

  #catchUp(): void {
    const { changed, removed } = this.#editor.live.update();
    for (const id of removed) this.#unreported.set(id, undefined);
    for (const label of changed) this.#unreported.set(label.id, label);
  }

  #edge(id: string): SceneEdge {
    return lookUp(this.#editor.scene.edges, id, 'an edge');
  }

  #label(id: string): { edge: SceneEdge; label: SceneLabel } {
    const edge = this.#edge(lookUp(this.#editor.live.states, id, 'a label').label.owner.id);
    return { edge, label: edge.labels?.find((label) => label.id === String(id)) as SceneLabel };
  }
}
