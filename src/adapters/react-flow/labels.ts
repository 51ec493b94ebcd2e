import { EdgeLabelError, fail } from '../../errors';
import { readObject, readString, refuseMisspelling } from '../../fields';
import { LiveLayout, type PlaceOptions } from '../../placement';
import type { PlacedLabel, Scene } from '../../scene/types';
import { fromReactFlow } from './from-react-flow';
import type { ReactFlowData, ReactFlowEdge, ReactFlowNode, ReactFlowOptions } from './types';

export type ReactFlowLabelsOptions<N = ReactFlowNode, E = ReactFlowEdge> = ReactFlowOptions<N, E> & PlaceOptions;

/** The JSON of each node and edge by its id. It tells what has changed, as React Flow hands over whole lists. */
type Snapshot = Record<'nodes' | 'edges', Map<string, string>>;

function snapshotOf(scene: Scene): Snapshot {
  const byId = (items: { id: string }[]): Map<string, string> =>
    new Map(items.map((item) => [item.id, JSON.stringify(item)]));
  return { nodes: byId(scene.nodes), edges: byId(scene.edges) };
}

/**
 * Edits `live` until it holds `scene`. False if an edit was refused: the scene is then wrong, or a label has gone to
 * another edge, and a fresh start tells which.
 */
function applyEdits(live: LiveLayout, scene: Scene, before: Snapshot, now: Snapshot): boolean {
  try {
    for (const id of before.edges.keys()) if (!now.edges.has(id)) live.removeEdge(id);
    for (const node of scene.nodes) if (now.nodes.get(node.id) !== before.nodes.get(node.id)) live.setNode(node);
    for (const edge of scene.edges) if (now.edges.get(edge.id) !== before.edges.get(edge.id)) live.setEdge(edge);
    for (const id of before.nodes.keys()) if (!now.nodes.has(id)) live.removeNode(id);
    return true;
  } catch (error) {
    if (error instanceof EdgeLabelError) return false;
    throw error;
  }
}

/** Keeps the labels of one flow placed while it is edited. It is a store for `useSyncExternalStore`. */
export class ReactFlowLabels<N extends ReactFlowNode = ReactFlowNode, E extends ReactFlowEdge = ReactFlowEdge> {
  readonly #flowOptions: ReactFlowOptions<N, E>;
  readonly #placeOptions: PlaceOptions;
  readonly #listeners = new Set<() => void>();
  #labels = new Map<string, PlacedLabel>();
  #state?: { live: LiveLayout; snapshot: Snapshot };

  constructor(options?: ReactFlowLabelsOptions<N, E>) {
    const given = readObject(options ?? {}, 'options') as ReactFlowLabelsOptions<N, E>;
    const { getPath, getLabels, getShape, labelDefaults, nodeOrigin, ...placeOptions } = given;
    this.#flowOptions = { getPath, getLabels, getShape, labelDefaults, nodeOrigin };
    for (const name in placeOptions) refuseMisspelling(name, 'options', Object.keys(this.#flowOptions));
    this.#placeOptions = placeOptions;
    // A wrong option then throws here, and not in the first effect.
    this.update({ nodes: [], edges: [] });
  }

  /** Takes the flow as it is now, and moves the labels that have to move. */
  update(flow: ReactFlowData<N, E>): void {
    const scene = fromReactFlow(flow, this.#flowOptions);
    const snapshot = snapshotOf(scene);
    const before = this.#state;
    // If this update throws, the live layout may be half changed, so the next one starts afresh.
    this.#state = undefined;
    // Repeated ids would pass for edits; a fresh start refuses them.
    const canEdit = before && before.snapshot.edges.size > 0 && snapshot.edges.size === scene.edges.length;
    if (canEdit && applyEdits(before.live, scene, before.snapshot, snapshot)) {
      const { changed, removed } = before.live.update();
      for (const id of removed) this.#labels.delete(id);
      for (const label of changed) this.#labels.set(label.id, label);
      this.#state = { live: before.live, snapshot };
      if (changed.length + removed.length === 0) return;
    } else {
      const live = new LiveLayout(scene, this.#placeOptions);
      const hadLabels = this.#labels.size > 0;
      this.#labels = new Map(live.getLayout().labels.map((label) => [label.id, label]));
      this.#state = { live, snapshot };
      if (!hadLabels && this.#labels.size === 0) return;
    }
    for (const listener of [...this.#listeners]) listener();
  }

  /** The label with this id, in flow coordinates. It is the same object until the label changes. */
  get(id: string): PlacedLabel | undefined {
    return this.#labels.get(readString(id, 'id'));
  }

  /** Calls `listener` after an update that changes a label, until the returned function is called. Needs no `this`. */
  readonly subscribe = (listener: () => void): (() => void) => {
    if (typeof listener !== 'function') fail('listener', listener, 'a function');
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };
}
