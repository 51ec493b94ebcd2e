import { fail } from '../../errors';
import { readInteger, readObject, readString } from '../../fields';
import { type Item, readItems, textOf } from '../host-fields';
import { isSet } from './attributes';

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
  const edges = readItems(root, 'edges').map((item) => ({
    ...item,
    tail: findObject(nodes, item.fields.tail, `${item.path}.tail`, 'node'),
    head: findObject(nodes, item.fields.head, `${item.path}.head`, 'node'),
  }));
  return { root, subgraphs, nodes, edges };
}

export function findObject(
  objects: Map<number, GraphvizObject>,
  id: unknown,
  path: string,
  kind: string,
): GraphvizObject {
  return objects.get(readInteger(id, path)) ?? fail(path, id, `the _gvid of a ${kind}`);
}
