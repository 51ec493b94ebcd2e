// Questions about a scene or a layout that several parts of the page ask.
import { flattenPath, type Point, type Scene, type SceneEdge, type SceneNode } from 'edgelabel';

/** A layout with any kind of box. */
export type Boxes<Box> = { labels: Box[]; nodeLabels?: Box[] };

/** The nodes at an edge's source and target. A free end has none. */
export type Ends = (SceneNode | undefined)[];

const MOST_IN_SMALL_SCENE = 200;

/** Work on the whole of a small scene is quick enough to do during a drag. */
export function isSmall({ nodes, edges }: Scene): boolean {
  return nodes.length + edges.length <= MOST_IN_SMALL_SCENE;
}

export function byId<T extends { id: string }>(items: T[]): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]));
}

/** Keeps the order, and each item that has no replacement. */
export function replaced<T extends { id: string }>(items: T[], replacements: { id: string }[]): T[] {
  const fresh = byId(replacements);
  return items.map((item) => (fresh.get(item.id) as T | undefined) ?? item);
}

export function withBoxes<L extends Boxes<{ id: string }>>(layout: L, boxes: { id: string }[]): L {
  const { labels, nodeLabels } = layout;
  return { ...layout, labels: replaced(labels, boxes), nodeLabels: nodeLabels && replaced(nodeLabels, boxes) };
}

export function boxesOf<A, B>({ labels, nodeLabels = [] }: { labels: A[]; nodeLabels?: B[] }): (A | B)[] {
  return [...labels, ...nodeLabels];
}

export function labelsOf({ edges, nodeLabels }: Scene): { id: string; parameter?: unknown }[] {
  return boxesOf({ labels: edges.flatMap(({ labels = [] }) => labels), nodeLabels });
}

export function routeOf({ points, path = '' }: SceneEdge): Point[] {
  return points ?? flattenPath(path);
}

export function endsOf({ nodes }: Scene, { source, target }: SceneEdge): Ends {
  return [source, target].map((end) => nodes.find(({ id }) => id === end));
}

/** A small scene of some nodes and edges with their labels, and the nodes at the ends of those edges. */
export function partOf(scene: Scene, nodes: SceneNode[], edges: SceneEdge[]): Scene {
  const owners = byId(nodes);
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const needed = byId(scene.nodes.filter(({ id }) => owners.has(id) || ends.has(id)));
  const atNode = (end: string | undefined): string | undefined => (needed.has(end ?? '') ? end : undefined);
  return {
    ...scene,
    nodes: [...needed.values()],
    edges: edges.map((edge) => ({ ...edge, source: atNode(edge.source), target: atNode(edge.target) })),
    nodeLabels: scene.nodeLabels?.filter(({ node }) => owners.has(node)),
    obstacles: undefined,
  };
}
