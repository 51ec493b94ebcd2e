import { type Fields, readOptions } from '../../fields';
import { extentOfPoints, rectOfExtent } from '../../geometry/extent';
import type { NodeShape } from '../../geometry/outline';
import type { Point, Rect, Size } from '../../geometry/types';
import { readMeasurer } from '../../measure/read-measurer';
import type { Near } from '../../scene/types';
import { arrowsOf, joinPieces, lineFinder } from '../branches';
import { type Item, isTrue, readLength, textOf } from '../host-fields';
import { askedGap, gapBetween } from '../host-preferences';
import { type HostReading, SceneBuilder } from '../scene-builder';
import { type Flip, isInvisible, isSet, POINTS_PER_INCH, readBoundingBox, readPoint, readSplines } from './attributes';
import { type GraphvizObject, type GraphvizParts, readParts } from './objects';
import {
  EXTERNAL_LABEL,
  type GraphvizLabel,
  HEAD_LABEL,
  LABEL,
  type LabelContext,
  NODE_LABEL,
  readLabels,
  TAIL_LABEL,
} from './read-labels';
import type { GraphvizOptions } from './types';

/** A label, its edge's attributes, and that edge's route in the scene. */
export type GraphvizSlot = GraphvizLabel & { edge: Fields; route: Point[] };

export type GraphvizReading = HostReading<GraphvizSlot> & { root: Item; flip: Flip };

type Context = LabelContext & {
  builder: SceneBuilder<GraphvizSlot>;
  graphName: string;
  /** The ids of the nodes in the scene. Invisible nodes are not in it. */
  ids: Map<GraphvizObject, string>;
};

export function readGraphviz(graph: unknown, options: unknown): GraphvizReading {
  const { measurer } = readOptions<GraphvizOptions>(options, 'options', { measurer: readMeasurer });
  const { root, subgraphs, nodes, edges } = readParts(graph);
  const { maxY, isYDown } = readBoundingBox(root);
  const flip: Flip = isYDown ? (point) => point : ({ x, y }) => ({ x, y: maxY - y });
  const context: Context = {
    flip,
    builder: new SceneBuilder(measurer),
    hasOperations: [root, ...nodes.values(), ...edges].some(({ fields }) => (fields._draw_ ?? fields._ldraw_) != null),
    graphName: textOf(root.fields.name),
    ids: new Map(),
  };
  // Nodes go first, so that they keep their names as ids.
  for (const node of nodes.values()) if (!isInvisible(node)) addNode(context, node);
  for (const subgraph of subgraphs.values()) addCluster(context, subgraph);
  addTitle(context, root, context.graphName);
  const operator = root.fields.directed === false ? '--' : '->';
  // An edge that `concentrate` has merged into another has no route, and is not drawn.
  for (const edge of edges) if (isSet(edge, 'pos') && !isInvisible(edge)) addEdge(context, edge, operator);
  return { ...context.builder.finish(), root, flip };
}

function rectAbout({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function shapeOf(name: string): NodeShape {
  if (/^(|ellipse|oval|circle|doublecircle|Mcircle|point)$/.test(name)) return 'ellipse';
  return name === 'diamond' || name === 'Mdiamond' ? 'diamond' : 'rect';
}

function addNode(context: Context, node: GraphvizObject): void {
  const { fields, path, name } = node;
  const length = (side: string): number => POINTS_PER_INCH * readLength(fields[side], `${path}.${side}`);
  const rect = rectAbout(context.flip(readPoint(node, 'pos')), { width: length('width'), height: length('height') });
  const labels = readLabels(context, node, [NODE_LABEL, EXTERNAL_LABEL], { N: name, G: context.graphName });
  const { text, style } = labels.find(({ kind }) => kind === NODE_LABEL)?.content ?? {};
  const shape = shapeOf(textOf(fields.shape));
  const { id } = context.builder.addNode({ id: name, ...rect, shape, ...(text && { text, style }) });
  context.ids.set(node, id);
  for (const { kind, centre, content } of labels) {
    if (kind === EXTERNAL_LABEL) context.builder.addObstacle(`${id}:xlabel`, rectAbout(centre, content));
  }
}

function addCluster(context: Context, subgraph: GraphvizObject): void {
  const { fields, name } = subgraph;
  const isCluster = /^cluster/i.test(name) || isTrue(fields.cluster);
  if (!isCluster || !isSet(subgraph, 'bb') || isInvisible(subgraph)) return;
  const title = addTitle(context, subgraph, name);
  const { minX, minY, maxX, maxY } = readBoundingBox(subgraph);
  const corners = [context.flip({ x: minX, y: minY }), context.flip({ x: maxX, y: maxY })];
  const hasOutline = textOf(fields.peripheries) !== '0' || textOf(fields.style).includes('filled');
  if (!hasOutline) return;
  const { text, style } = title?.content ?? {};
  context.builder.addNode({
    id: name,
    ...rectOfExtent(extentOfPoints(corners)),
    group: true,
    ...(text && { text, style }),
  });
}

function addTitle(context: Context, graph: Item, name: string): GraphvizLabel | undefined {
  const [title] = readLabels(context, graph, [LABEL], { G: name });
  if (title) context.builder.addObstacle(`${name}:label`, rectAbout(title.centre, title.content));
  return title;
}

/** How far from its end `labeldistance` asks for an end label to be, in points. */
function askedReach({ fields }: Item): number {
  return 10 * (Number(textOf(fields.labeldistance)) || 0);
}

function addEdge(context: Context, edge: GraphvizParts['edges'][number], operator: string): void {
  const { builder, flip, ids } = context;
  const { tail, head } = edge;
  const pieces = readSplines(edge).map(({ controls, startTip, endTip }) => {
    const curve = builder.route(controls.map(flip), true, `${edge.path}.pos`);
    const points = [...(startTip ? [flip(startTip)] : []), ...curve, ...(endTip ? [flip(endTip)] : [])];
    return { points, startArrow: !!startTip, endArrow: !!endTip };
  });
  const id = `${tail.name}${operator}${head.name}`;
  const ends = { ...(ids.has(tail) && { source: ids.get(tail) }), ...(ids.has(head) && { target: ids.get(head) }) };
  const lines = joinPieces(pieces).map((line) =>
    builder.addEdge({ id, ...ends, points: line.points, arrows: arrowsOf(line) }),
  );
  const lineNear = lineFinder(lines);
  const names = { E: id, T: tail.name, H: head.name, G: context.graphName };
  for (const kinds of [[LABEL, EXTERNAL_LABEL], [TAIL_LABEL], [HEAD_LABEL]]) {
    for (const label of readLabels(context, edge, kinds, names)) {
      const { kind, centre, content } = label;
      const line = lineNear(centre);
      const near: Near | undefined = kind === TAIL_LABEL ? 'source' : kind === HEAD_LABEL ? 'target' : undefined;
      const slot = { ...label, edge: edge.fields, route: line.points };
      const box = { cx: centre.x, cy: centre.y, ...content, angle: 0 };
      const preferences = near && askedGap(Math.min(gapBetween(box, line.points), askedReach(edge)));
      const wishes = { ...(near && { near }), ...(preferences && { preferences }) };
      builder.addLabel(line, { id: `${lines[0].id}:${kind.text}`, ...content, ...wishes }, slot, centre);
    }
  }
}
