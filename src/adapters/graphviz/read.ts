import { readBoolean, readOptions } from '../../fields';
import { readMeasurer } from '../../measure/read-measurer';
import { type Item, textOf } from '../host-fields';
import { type HostReading, SceneBuilder } from '../scene-builder';
import { type Flip, isInvisible, isSet, readBoundingBox } from './attributes';
import type { Context, GraphvizSlot } from './context';
import { readParts } from './objects';
import { addEdge, warnOfUnrouted } from './read-edges';
import { addCluster, addNode, addTitle } from './read-nodes';
import { isLatin1 } from './text';
import type { GraphvizOptions } from './types';

export type GraphvizReading = HostReading<GraphvizSlot> & { root: Item; flip: Flip; hasOperations: boolean };

export function readGraphviz(graph: unknown, options: unknown): GraphvizReading {
  const readers = { measurer: readMeasurer, nodeLabels: readBoolean };
  const { measurer, nodeLabels = false } = readOptions<GraphvizOptions>(options, 'options', readers);
  const { root, subgraphs, nodes, edges } = readParts(graph);
  const { maxY, isYDown } = readBoundingBox(root);
  const flip: Flip = isYDown ? (point) => point : ({ x, y }) => ({ x, y: maxY - y });
  const context: Context = {
    flip,
    builder: new SceneBuilder(measurer),
    hasOperations: [root, ...nodes.values(), ...edges].some(({ fields }) => (fields._draw_ ?? fields._ldraw_) != null),
    isLatin1: isLatin1(root.fields.charset),
    graphName: textOf(root.fields.name),
    movesNodeLabels: nodeLabels,
    ids: new Map(),
  };
  // Nodes go first, so that they keep their names as ids.
  for (const node of nodes.values()) if (!isInvisible(node)) addNode(context, node);
  for (const subgraph of subgraphs.values()) addCluster(context, subgraph);
  addTitle(context, root, context.graphName);
  const operator = root.fields.directed === false ? '--' : '->';
  for (const edge of edges.filter((item) => !isInvisible(item))) {
    const id = `${edge.tail.name}${operator}${edge.head.name}`;
    if (isSet(edge, 'pos')) addEdge(context, edge, id);
    else warnOfUnrouted(context, edge, id);
  }
  return { ...context.builder.finish(), root, flip, hasOperations: context.hasOperations };
}
