import { fail } from '../errors';
import { readObject, readString } from '../fields';
import type { OrientedRect, Point, Size } from '../geometry/types';
import { readPoint } from '../models/options';
import { copyOf } from '../plain-data';
import { allReaders } from '../scene/all-readers';
import { LIMITS } from '../scene/limits';
import { checkEnds, readEdge } from '../scene/read-edge';
import { readNodeLabel } from '../scene/read-label';
import { readLabelBox } from '../scene/read-layout';
import { readNode, readObstacle } from '../scene/read-node';
import { readScene } from '../scene/read-scene';
import { claimIds, readId } from '../scene/read-values';
import type { ResolvedNode } from '../scene/resolved';
import type {
  PlacedLabel,
  PlacedLayout,
  PlacedNodeLabel,
  Scene,
  SceneEdge,
  SceneLabel,
  SceneNode,
  SceneNodeLabel,
  SceneObstacle,
} from '../scene/types';
import { draggedRoute } from './live/drag-edge';
import { Editor, type PreparedNode } from './live/editor';
import { type LayoutChanges, LiveLabeling } from './live/live-labeling';
import { lookUp } from './live/live-scene';
import { unfixed } from './live/pins';
import { replaceScene } from './live/replace-scene';
import { readMeasuredOptions } from './measured-options';
import type { PlaceOptions } from './options';
import { solveScene } from './place';
import { layoutOf, type Result } from './report/results';
import { PLANS } from './solver/effort';
import type { Owner } from './world/label';

/**
 * A layout that follows edits to its scene. Make any number of edits, then call `update` for the labels that changed.
 * An edit that throws has changed nothing.
 */
export class LiveLayout {
  readonly #options: Pick<PlaceOptions, 'effort' | 'preferences' | 'measurer'>;
  readonly #editor: Editor;
  /** The labels that the caller knows of, and what `update` has yet to report: a result, or nothing for a removal. */
  readonly #reported: Set<string>;
  readonly #unreported = new Map<string, Result | undefined>();

  constructor(scene: Scene, options?: PlaceOptions) {
    const read = readMeasuredOptions(options);
    const { effort = 'balanced', preferences, models, nodeModels, cost } = read;
    const resolved = readScene(scene, allReaders(models, nodeModels), preferences);
    const live = new LiveLabeling(solveScene(resolved, read), PLANS[effort], cost);
    this.#options = { effort, preferences, measurer: read.measurer };
    this.#editor = new Editor(live, scene, resolved);
    this.#reported = new Set(live.states.keys());
  }

  /** Takes the whole scene as it is now, and edits only what differs. Labels keep their pins. */
  setScene(scene: Scene): void {
    replaceScene(this.#editor, scene, this.#options.preferences);
  }

  /** Adds a node, or replaces the one with its id. Its edges keep their routes. */
  setNode(node: SceneNode): void {
    const resolved = readNode(node, 'node', this.#editor.inheritance.edge.readers);
    this.#setNode(node, resolved, this.#editor.scene.edgesAt(resolved.id));
  }

  /** Puts a node's top-left corner at `to`, and drags the ends of its edges along. */
  moveNode(id: string, to: Point): void {
    const { scene, world } = this.#editor;
    const from = lookUp(world.nodes, id, 'a node').node.geometry;
    const { x, y } = readPoint(to, 'to', LIMITS.coordinate);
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
    this.#setNode(node, readNode(node, 'node', this.#editor.inheritance.edge.readers), edges);
  }

  /** Removes the node's labels too, and its edges with theirs. */
  removeNode(id: string): void {
    const { scene } = this.#editor;
    const node = lookUp(scene.nodes, id, 'a node');
    for (const edge of scene.edgesAt(node.id)) this.removeEdge(edge.id);
    this.#editor.removeNode(node.id);
  }

  /** Adds an obstacle, or replaces the one with its id. */
  setObstacle(obstacle: SceneObstacle): void {
    this.#editor.setFigure(readObstacle(obstacle, 'obstacle', this.#editor.inheritance.edge.readers));
    this.#editor.scene.setObstacle(obstacle);
  }

  removeObstacle(id: string): void {
    this.#editor.removeFigure(lookUp(this.#editor.scene.obstacles, id, 'an obstacle').id);
  }

  /** Adds an edge with its labels, or replaces the one with its id. Labels that it already had follow the new route. */
  setEdge(edge: SceneEdge): void {
    const editor = this.#editor;
    const given = editor.pins.unsavedEdge(edge);
    const spec = readEdge(given, 'edge', editor.inheritance.edge);
    checkEnds(spec, 'edge', editor.world.nodes, editor.world.edges);
    claimIds(spec.labels, 'edge.labels');
    spec.labels.forEach(({ id }, i) => void this.#claimId(id, `edge.labels[${i}].id`, 'edge', spec.id));
    editor.setEdge(editor.prepareEdge(given, spec));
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

  /** Adds a label to a node, or replaces the one there with its id. */
  setNodeLabel(label: SceneNodeLabel): void {
    const editor = this.#editor;
    const given = editor.pins.unsaved(label);
    const { id, node } = readNodeLabel(given, 'label', editor.inheritance.node, editor.world.nodes);
    this.#claimId(id, 'label.id', 'node', node);
    const labels = editor.labelsOfNode(node).map((other) => (other.id === id ? given : other));
    this.#setLabelsOfNode(node, labels.includes(given) ? labels : [...labels, given]);
  }

  /** Of an edge or of a node. */
  removeLabel(id: string): void {
    const ofNode = this.#editor.scene.nodeLabels.get(readString(id, 'id'));
    if (ofNode) {
      const node = String(ofNode.node);
      this.#setLabelsOfNode(
        node,
        this.#editor.labelsOfNode(node).filter((other) => other !== ofNode),
      );
      this.#editor.forgetNodeLabel(ofNode.id);
      return;
    }
    const { edge, label } = this.#label(id);
    const labels = edge.labels?.filter((other) => other !== label);
    const labelStacks = edge.labelStacks?.map((stack) => stack.filter((member) => String(member) !== label.id));
    this.setEdge({ ...edge, labels, ...(labelStacks && { labelStacks }) });
  }

  /** Fixes a label where it is, or as near to `box` as its model allows. It still follows its owner. */
  pinLabel(id: string, box?: OrientedRect): void {
    const key = this.#knownId(id);
    const wanted = box === undefined ? undefined : readLabelBox(box, 'box');
    if (!this.#editor.partOf(key)) this.#catchUp();
    this.#editor.pins.set(key, this.#editor.preparePin(key, wanted));
    this.#dropParameter(key);
  }

  /** Lets the solver move a label again, whether `pinLabel` or its `parameter` fixed it. */
  unpinLabel(id: string): void {
    const key = this.#knownId(id);
    this.#editor.pins.delete(key);
    this.#dropParameter(key);
  }

  /** Clears the measurer's cache and measures every text again, as is needed after a web font has loaded. */
  remeasure(): void {
    const editor = this.#editor;
    this.#options.measurer?.clearCache?.();
    const isMeasured = ({ width, height }: Partial<Size>): boolean => width == null || height == null;
    const edges = [...editor.scene.edges.values()]
      .filter(({ labels }) => labels?.some(isMeasured))
      .map((edge) => editor.prepareEdge(edge, readEdge(edge, 'edge', editor.inheritance.edge)));
    const nodes = [...editor.world.nodes.values()].flatMap(({ node }) => {
      const labels = editor.labelsOfNode(node.id);
      return labels.some(isMeasured)
        ? this.#prepareNode(lookUp(editor.scene.nodes, node.id, 'a node'), node.geometry, labels)
        : [];
    });
    for (const node of nodes) editor.setNode(node);
    for (const edge of edges) editor.setEdge(edge);
  }

  /** Places the labels that the edits call for, and returns what differs since the last call. */
  update(): LayoutChanges {
    this.#catchUp();
    const changes: LayoutChanges = { changed: [], removed: [] };
    const ofNodes: PlacedNodeLabel[] = [];
    for (const [id, label] of this.#unreported) {
      if (label) {
        if ('edge' in label) changes.changed.push(copyOf(label));
        else ofNodes.push(copyOf(label));
        this.#reported.add(id);
      } else if (this.#reported.delete(id)) {
        changes.removed.push(id);
      }
    }
    this.#unreported.clear();
    return ofNodes.length > 0 ? { ...changes, changedNodeLabels: ofNodes } : changes;
  }

  /** One label, with every edit applied. Nothing if the scene has no label with this id. */
  getLabel(id: string): PlacedLabel | PlacedNodeLabel | undefined {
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
    if (saved.nodeLabels) saved.nodeLabels = saved.nodeLabels.map((label) => pins.saved(label));
    return saved;
  }

  /** `edges` are those that end at the node, as they are to be. */
  #setNode(given: SceneNode, node: ResolvedNode, edges: SceneEdge[]): void {
    const editor = this.#editor;
    const nodes = (id: string): ResolvedNode | undefined => (id === node.id ? node : editor.world.nodeLookup(id));
    const prepared = edges.map((edge) =>
      editor.prepareEdge(edge, readEdge(edge, 'edge', editor.inheritance.edge), nodes),
    );
    editor.setNode(this.#prepareNode(given, node, editor.labelsOfNode(node.id)));
    for (const edge of prepared) editor.setEdge(edge);
  }

  #setLabelsOfNode(id: string, labels: SceneNodeLabel[]): void {
    const { scene, world } = this.#editor;
    const { geometry } = lookUp(world.nodes, id, 'a node').node;
    this.#editor.setNode(this.#prepareNode(lookUp(scene.nodes, id, 'a node'), geometry, labels));
  }

  #prepareNode(given: SceneNode, node: ResolvedNode, labels: SceneNodeLabel[]): PreparedNode {
    const { inheritance, world } = this.#editor;
    const specs = labels.map((label) => readNodeLabel(label, 'label', inheritance.node, world.nodes));
    return this.#editor.prepareNode(given, node, labels, specs);
  }

  /** Reads the label again without its parameter, so that only a pin can fix it. */
  #dropParameter(id: string): void {
    const ofNode = this.#editor.scene.nodeLabels.get(id);
    if (ofNode) {
      this.setNodeLabel(unfixed(ofNode));
    } else {
      const { edge, label } = this.#label(id);
      this.setLabel(edge.id, unfixed(label));
    }
  }

  /** Throws if another owner has a label with this id. */
  #claimId(id: string, path: string, kind: Owner['kind'], ownerId: string): void {
    const owner = this.#editor.live.states.get(id)?.label.owner;
    if (!owner || (owner.kind === kind && owner.id === ownerId)) return;
    fail(path, id, `an id that no other ${owner.kind} has; remove that label first`);
  }

  #knownId(id: string): string {
    lookUp(this.#editor.live.states, id, 'a label');
    return String(id);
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
