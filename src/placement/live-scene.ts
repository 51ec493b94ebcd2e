import { fail } from '../errors';
import { readString } from '../fields';
import { claimIds } from '../scene/read-values';
import { readEdge, readNode } from '../scene/resolve-scene';
import type { ResolvedEdge } from '../scene/resolved';
import type { Scene, SceneEdge, SceneNode } from '../scene/types';
import type { Drawing } from './drawing';
import type { Label } from './label';
import { type Obstacle, obstaclesOfNode, obstaclesOfRoute } from './obstacles';
import type { Route } from './route';

export type NodeEntry = { given: SceneNode; obstacles: Obstacle[]; edges: Set<string> };
export type EdgeEntry = { given: SceneEdge; route: Route; obstacles: Obstacle[] };

/** Keeps a drawing's obstacles in step with edits to its nodes and edges. It moves no label. */
export class LiveScene {
  readonly nodes = new Map<string, NodeEntry>();
  readonly edges = new Map<string, EdgeEntry>();
  readonly labels = new Map<string, Label>();
  /** The obstacles that came and went since these lists were last emptied. */
  readonly added = new Set<Obstacle>();
  readonly removed: Obstacle[] = [];
  readonly #rest: Scene;

  constructor(
    readonly drawing: Drawing,
    scene: Scene,
  ) {
    this.#rest = { ...scene, nodes: [], edges: [] };
    drawing.scene.nodes.forEach(({ id }, i) => {
      this.nodes.set(id, { given: { ...scene.nodes[i], id }, obstacles: [], edges: new Set() });
    });
    drawing.routes.forEach((route, i) => {
      this.#enter({ given: copyOf(scene.edges[i], route.edge), route, obstacles: [] });
    });
    for (const obstacle of drawing.obstacles.tree.all()) {
      if (obstacle.kind !== 'obstacle')
        (obstacle.route ? this.edges : this.nodes).get(obstacle.id)?.obstacles.push(obstacle);
    }
  }

  setNode(given: SceneNode): NodeEntry {
    const node = readNode(given, 'node');
    const old = this.nodes.get(node.id);
    const entry = {
      given: { ...given, id: node.id },
      obstacles: obstaclesOfNode(node),
      edges: old?.edges ?? new Set(),
    };
    this.#replace(old?.obstacles ?? [], entry.obstacles);
    this.nodes.set(node.id, entry);
    this.drawing.nodes.set(node.id, node);
    return entry;
  }

  /** The node's edges must have been removed. */
  removeNode({ given, obstacles }: NodeEntry): void {
    this.#replace(obstacles, []);
    this.nodes.delete(given.id);
    this.drawing.nodes.delete(given.id);
  }

  /** Checks and measures an edge, and changes nothing. */
  prepareEdge(given: SceneEdge): EdgeEntry {
    const edge = readEdge(given, 'edge', this.drawing.scene.inheritance, this.nodes);
    claimIds(edge.labels, 'edge.labels');
    edge.labels.forEach(({ id }, i) => {
      const owner = this.labels.get(id)?.route.edge.id ?? edge.id;
      if (owner !== edge.id) fail(`edge.labels[${i}].id`, id, 'an id that no other edge has; remove that label first');
    });
    const route = this.drawing.createRoute(edge);
    return { given: copyOf(given, edge), route, obstacles: obstaclesOfRoute(route) };
  }

  setEdge(entry: EdgeEntry): void {
    const old = this.edges.get(entry.given.id);
    if (old) this.#leave(old);
    this.#replace(old?.obstacles ?? [], entry.obstacles);
    this.#enter(entry);
  }

  removeEdge(entry: EdgeEntry): void {
    this.#leave(entry);
    this.#replace(entry.obstacles, []);
    this.edges.delete(entry.given.id);
  }

  toScene(): Scene {
    const nodes = [...this.nodes.values()].map(({ given }) => ({ ...given }));
    return {
      ...this.#rest,
      nodes,
      edges: [...this.edges.values()].map(({ given, route }) => copyOf(given, route.edge)),
    };
  }

  #enter(entry: EdgeEntry): void {
    const { edge, labels } = entry.route;
    this.edges.set(edge.id, entry);
    for (const end of [edge.source, edge.target]) if (end !== undefined) this.nodes.get(end)?.edges.add(edge.id);
    for (const label of labels) this.labels.set(label.source.id, label);
  }

  #leave({ route: { edge } }: EdgeEntry): void {
    for (const end of [edge.source, edge.target]) if (end !== undefined) this.nodes.get(end)?.edges.delete(edge.id);
    for (const { id } of edge.labels) this.labels.delete(id);
  }

  #replace(old: Obstacle[], fresh: Obstacle[]): void {
    this.drawing.obstacles.forget();
    for (const obstacle of old) {
      this.drawing.obstacles.tree.remove(obstacle);
      if (!this.added.delete(obstacle)) this.removed.push(obstacle);
    }
    for (const obstacle of fresh) {
      this.drawing.obstacles.tree.insert(obstacle);
      this.added.add(obstacle);
    }
  }
}

/** The entry for an id that a caller gave. */
export function lookUp<T>(entries: Map<string, T>, id: unknown, thing: string): T {
  return entries.get(readString(id, 'id')) ?? fail('id', id, `the id of ${thing}`);
}

/** The caller may go on to change its own edge. Ids are the strings that they were read as. */
function copyOf(given: SceneEdge, { id, points, labels }: ResolvedEdge): SceneEdge {
  const route = given.path == null ? { points: points.map(({ x, y }) => ({ x, y })) } : {};
  return { ...given, ...route, id, labels: labels.map((label, i) => ({ ...given.labels?.[i], id: label.id })) };
}
