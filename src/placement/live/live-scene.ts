import { fail } from '../../errors';
import { readString } from '../../fields';
import { copyOf } from '../../plain-data';
import type { ResolvedEdge } from '../../scene/resolved';
import type { Scene, SceneEdge, SceneNode, SceneNodeLabel, SceneObstacle } from '../../scene/types';

/** The scene as the caller gave it, with every edit applied. It keeps the caller's own fields, and checks nothing. */
export class LiveScene {
  readonly nodes = new Map<string, SceneNode>();
  readonly edges = new Map<string, SceneEdge>();
  readonly obstacles = new Map<string, SceneObstacle>();
  readonly nodeLabels = new Map<string, SceneNodeLabel>();
  /** The scene's other fields. */
  rest: Scene = { nodes: [], edges: [] };
  /** By the id of a node or an edge, the ids of the edges that end at it. */
  readonly #endingAt = new Map<string, Set<string>>();

  /** In place of all that it holds. `specs` are the scene's edges as they were read. */
  reset(scene: Scene, specs: ResolvedEdge[]): void {
    for (const items of [this.nodes, this.edges, this.obstacles, this.nodeLabels, this.#endingAt]) items.clear();
    this.rest = {
      ...scene,
      nodes: [],
      edges: [],
      ...(scene.obstacles && { obstacles: [] }),
      ...(scene.nodeLabels && { nodeLabels: [] }),
    };
    for (const label of scene.nodeLabels ?? []) this.setNodeLabel(label);
    for (const node of scene.nodes ?? []) this.setNode(node);
    for (const obstacle of scene.obstacles ?? []) this.setObstacle(obstacle);
    specs.forEach((spec, i) => void this.setEdge(scene.edges[i], spec));
  }

  // The caller may go on to change its own objects, so these are copied. Ids are the strings that they are read as.

  setNode(node: SceneNode): void {
    this.nodes.set(String(node.id), { ...node, id: String(node.id) });
  }

  setObstacle(obstacle: SceneObstacle): void {
    this.obstacles.set(String(obstacle.id), { ...obstacle, id: String(obstacle.id) });
  }

  setNodeLabel(label: SceneNodeLabel): void {
    this.nodeLabels.set(String(label.id), { ...label, id: String(label.id) });
  }

  /** Returns the copy. */
  setEdge(given: SceneEdge, { id, points, labels, source, target }: ResolvedEdge): SceneEdge {
    this.#forgetEnds(id);
    const route = given.path == null ? { points: copyOf(points) } : {};
    const copy = { ...given, ...route, id, labels: labels.map(({ id }, i) => ({ ...given.labels?.[i], id })) };
    this.edges.set(id, copy);
    for (const end of [source, target]) {
      if (end !== undefined) this.#endingAt.set(end, (this.#endingAt.get(end) ?? new Set<string>()).add(id));
    }
    return copy;
  }

  removeEdge(id: string): void {
    this.#forgetEnds(id);
    this.edges.delete(id);
  }

  /** The edges that end at the node or edge with this id. */
  edgesAt(id: string): SceneEdge[] {
    return Array.from(this.#endingAt.get(id) ?? [], (edge) => this.edges.get(edge) as SceneEdge);
  }

  toScene(): Scene {
    const edges = Array.from(this.edges.values(), (edge) => ({
      ...edge,
      ...(edge.points && { points: copyOf(edge.points) }),
      labels: edge.labels?.map((label) => ({ ...label })),
    }));
    const scene = { ...this.rest, nodes: Array.from(this.nodes.values(), (node) => ({ ...node })), edges };
    if (this.obstacles.size > 0) scene.obstacles = Array.from(this.obstacles.values(), (item) => ({ ...item }));
    if (this.nodeLabels.size > 0) scene.nodeLabels = Array.from(this.nodeLabels.values(), (label) => ({ ...label }));
    return scene;
  }

  #forgetEnds(id: string): void {
    const { source, target } = this.edges.get(id) ?? {};
    for (const end of [source, target]) {
      const edges = end == null ? undefined : this.#endingAt.get(String(end));
      if (edges?.delete(id) && edges.size === 0) this.#endingAt.delete(String(end));
    }
  }
}

/** The entry for an id that a caller gave. */
export function lookUp<T>(entries: ReadonlyMap<string, T>, id: unknown, thing: string): T {
  return entries.get(readString(id, 'id')) ?? fail('id', id, `the id of ${thing}`);
}
