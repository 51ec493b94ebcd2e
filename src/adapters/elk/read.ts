import { readArray, readObject } from '../../fields';
import type { Point } from '../../geometry/types';
import { readItems } from '../host-fields';
import type { HostReading } from '../scene-builder';
import { ElkContext, type ElkSlot } from './context';
import { addNodeLabel } from './node-labels';
import { readEdge } from './read-edges';
import { readNodes } from './read-nodes';

/** `corner` is the root's top-left corner in the scene. */
export type ElkReading = HostReading<ElkSlot> & { corner: Point };

export function readElk(graph: unknown, options: unknown, withNodeLabels = false): ElkReading {
  const context = new ElkContext(options, withNodeLabels);
  const root = { fields: readObject(graph, 'graph'), path: 'graph' };
  // An object with neither an id nor children is not ELK's.
  if (root.fields.id == null) readArray(root.fields.children, 'graph.children');
  const tree = readNodes(context, root);
  for (const node of tree.nodes) {
    for (const edge of readItems(node, 'edges')) readEdge(context, tree, node, edge);
  }
  // These come last, so that the labels of edges have the same ids with and without them.
  for (const node of tree.nodes) {
    for (const label of node.movable) addNodeLabel(context, label, node);
  }
  const corner = tree.nodes[0].rect;
  const reading = context.builder.finish(corner);
  if (context.style) reading.scene.labelDefaults = { style: context.style };
  return { ...reading, corner };
}
