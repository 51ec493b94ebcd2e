import { fail } from '../../errors';
import { readInteger, readObject, readString } from '../../fields';
import { distanceBetween } from '../figures';
import { type Item, readItems, textOf } from '../host-fields';
import { isSet, readPoint, readSplines } from './attributes';

/** A node or subgraph. */
export type GraphvizObject = Item & { name: string };

/** The lists of Graphviz's JSON. Nodes and subgraphs are by `_gvid`. */
export type GraphvizParts = {
  root: Item;
  subgraphs: Map<number, GraphvizObject>;
  nodes: Map<number, GraphvizObject>;
  edges: (Item & { tail: GraphvizObject; head: GraphvizObject })[];
};

export function readParts(graph: unknown): GraphvizParts {
  const root = { fields: readObject(graph, 'graph'), path: 'graph' };
  // The formats dot_json and xdot_json hold no drawing, and have no `bb` or one without commas.
  if (!textOf(root.fields.bb).includes(',')) {
    fail('graph.bb', root.fields.bb, '"x0,y0,x1,y1"; lay the graph out with dot -Tjson');
  }
  const [subgraphs, nodes] = [new Map<number, GraphvizObject>(), new Map<number, GraphvizObject>()];
  const count = root.fields._subgraph_cnt;
  const subgraphCount = count == null ? undefined : readInteger(count, 'graph._subgraph_cnt', 0);
  readItems(root, 'objects').forEach((item, i) => {
    const id = readInteger(item.fields._gvid ?? i, `${item.path}._gvid`);
    if (subgraphs.has(id) || nodes.has(id)) fail(`${item.path}._gvid`, id, 'a number that no other object has');
    const isSubgraph = subgraphCount === undefined ? !isSet(item, 'pos') : id < subgraphCount;
    (isSubgraph ? subgraphs : nodes).set(id, { ...item, name: readString(item.fields.name, `${item.path}.name`) });
  });
  // With fdp, an edge may end at a cluster.
  const objects = new Map([...subgraphs, ...nodes]);
  const endOf = (edge: Item, end: 'tail' | 'head'): GraphvizObject =>
    endByRoute(edge, end, nodes) ?? findObject(objects, edge.fields[end], `${edge.path}.${end}`, 'node or cluster');
  const edges = readItems(root, 'edges').map((item) => ({
    ...item,
    tail: endOf(item, 'tail'),
    head: endOf(item, 'head'),
  }));
  return { root, subgraphs, nodes, edges };
}

/** An edge's own attribute `head` or `tail` takes the place of the node's number when the JSON is parsed. */
function endByRoute(edge: Item, end: 'tail' | 'head', nodes: Map<number, GraphvizObject>): GraphvizObject | undefined {
  const value = edge.fields[end];
  if (typeof value !== 'string' || /^\s*\d+\s*$/.test(value) || !isSet(edge, 'pos')) return undefined;
  const controls = readSplines(edge).flatMap((spline) => spline.controls);
  const point = controls[end === 'tail' ? 0 : controls.length - 1];
  let [nearest, least]: [GraphvizObject | undefined, number] = [undefined, Infinity];
  for (const node of nodes.values()) {
    const distance = distanceBetween(point, readPoint(node, 'pos'));
    if (distance < least) [nearest, least] = [node, distance];
  }
  return nearest;
}

export function findObject(
  objects: Map<number, GraphvizObject>,
  id: unknown,
  path: string,
  kind: string,
): GraphvizObject {
  return objects.get(readInteger(id, path)) ?? fail(path, id, `the _gvid of a ${kind}`);
}
