import { describe } from '../../errors';
import { type Fields, readBoolean, readOptions } from '../../fields';
import { extentOfPoints, rectOfExtent } from '../../geometry/extent';
import type { NodeShape } from '../../geometry/outline';
import type { Point, Rect } from '../../geometry/types';
import { readMeasurer } from '../../measure/read-measurer';
import type { ArrowheadSize, SceneNode } from '../../scene/types';
import { arrowsOf, joinPieces, lineFinder } from '../branches';
import { arrowheadOf, boundsOf, distanceBetween, figureOf, rectAbout, strokeFields } from '../figures';
import { type Item, isTrue, readLength, textOf } from '../host-fields';
import { askedGap, gapBetween } from '../host-preferences';
import { type HostReading, SceneBuilder } from '../scene-builder';
import { type Flip, isInvisible, isSet, POINTS_PER_INCH, readBoundingBox, readPoint, readSplines } from './attributes';
import { readOperations } from './drawing';
import { type GraphvizObject, type GraphvizParts, readParts } from './objects';
import {
  EXTERNAL_LABEL,
  endOf,
  type GraphvizLabel,
  HEAD_LABEL,
  LABEL,
  type LabelContext,
  NODE_LABEL,
  readLabels,
  TAIL_LABEL,
} from './read-labels';
import { isLatin1 } from './text';
import type { GraphvizOptions } from './types';

/** A label, the attributes of its edge or node, and an edge's route in the scene. */
export type GraphvizSlot = GraphvizLabel & { owner: Fields; route: Point[] };

export type GraphvizReading = HostReading<GraphvizSlot> & { root: Item; flip: Flip; hasOperations: boolean };

type Context = LabelContext & {
  builder: SceneBuilder<GraphvizSlot>;
  graphName: string;
  movesNodeLabels: boolean;
  /** The ids of the nodes in the scene. Invisible nodes are not in it. */
  ids: Map<GraphvizObject, string>;
};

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

/** An edge that `concentrate` has merged into another has no route, and is not drawn. */
function warnOfUnrouted({ builder }: Context, edge: Item, id: string): void {
  for (const { text } of [LABEL, EXTERNAL_LABEL, TAIL_LABEL, HEAD_LABEL].filter((kind) => isSet(edge, kind.text))) {
    builder.warn(`the ${text} of ${describe(id)} is not drawn, since Graphviz gave that edge no route`);
  }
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
  const { text, style } = labels.find(({ kind, centre }) => kind === NODE_LABEL && centre)?.content ?? {};
  const { id } = context.builder.addNode({ id: name, ...figureIn(context, node, rect), ...(text && { text, style }) });
  context.ids.set(node, id);
  for (const label of labels) {
    const { kind, centre, content } = label;
    if (kind === EXTERNAL_LABEL && context.movesNodeLabels) {
      const slot = { ...label, owner: fields, route: [] };
      context.builder.addNodeLabel({ id: `${id}:${kind.text}`, node: id, ...content }, slot, centre);
      continue;
    }
    const isOutside = kind === EXTERNAL_LABEL || fields.fixedsize === 'shape';
    if (centre && isOutside) context.builder.addObstacle(`${id}:${kind.text}`, rectAbout(centre, content));
  }
}

/** `rect` is the size that the JSON gives, which with `fixedsize=shape` includes the text. */
function figureIn({ flip }: Context, node: Item, rect: Rect): Rect & Pick<SceneNode, 'shape' | 'outline'> {
  const shape = shapeOf(textOf(node.fields.shape));
  const points = readOperations(node, '_draw_', flip).flatMap((operation) => operation.points);
  if (points.length === 0) return { ...rect, shape };
  const box = node.fields.fixedsize === 'shape' ? boundsOf(points) : rect;
  return { ...box, ...(shape === 'rect' ? figureOf(points, box) : { shape }) };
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
  const { id } = context.builder.addNode({
    id: name,
    ...rectOfExtent(extentOfPoints(corners)),
    group: true,
    ...(text && { text, style }),
    ...(title && { titleBox: title.box }),
  });
  context.ids.set(subgraph, id);
}

function addTitle(context: Context, graph: Item, name: string): (GraphvizLabel & { box: Rect }) | undefined {
  const [title] = readLabels(context, graph, [LABEL], { G: name });
  if (!title?.centre) return undefined;
  const box = rectAbout(title.centre, title.content);
  context.builder.addObstacle(`${name}:label`, box);
  return { ...title, box };
}

/** How far from its end `labeldistance` asks for an end label to be, in points. */
function askedReach({ fields }: Item): number {
  return 10 * (Number(textOf(fields.labeldistance)) || 0);
}

function strokeWidthOf({ fields }: Item): number {
  const style = textOf(fields.style);
  const width = Number.parseFloat(textOf(fields.penwidth) || (/setlinewidth\(([\d.]+)/.exec(style)?.[1] ?? ''));
  return width >= 0 ? width : /\bbold\b/.test(style) ? 2 : 1;
}

/** Graphviz's plain arrowhead is this wide for each point of its length. */
const ARROW_ASPECT = 0.7;

/** The arrowhead from `base` to `tip`, by what `drawing` draws there. */
function readArrowhead(
  { flip }: Context,
  edge: Item,
  drawing: string,
  [base, tip]: Point[],
): ArrowheadSize | undefined {
  const length = distanceBetween(base, tip);
  const drawn = readOperations(edge, drawing, flip).flatMap(({ points }) => points);
  const points = drawn.filter((point) => distanceBetween(point, tip) < 2 * length);
  return arrowheadOf(points, base, tip) ?? (length > 0 ? { length, width: ARROW_ASPECT * length } : undefined);
}

function addEdge(context: Context, edge: GraphvizParts['edges'][number], id: string): void {
  const { builder, flip, ids } = context;
  const { tail, head } = edge;
  const pieces = readSplines(edge).map(({ controls, startTip, endTip }) => {
    const curve = builder.route(controls.map(flip), true, `${edge.path}.pos`);
    const points = [...(startTip ? [flip(startTip)] : []), ...curve, ...(endTip ? [flip(endTip)] : [])];
    return { points, startArrow: !!startTip, endArrow: !!endTip };
  });
  const ends = { ...(ids.has(tail) && { source: ids.get(tail) }), ...(ids.has(head) && { target: ids.get(head) }) };
  const lines = joinPieces(pieces).map((line) => {
    const { points, startArrow, endArrow } = line;
    const source = startArrow ? readArrowhead(context, edge, '_tdraw_', [points[1], points[0]]) : undefined;
    const target = endArrow ? readArrowhead(context, edge, '_hdraw_', points.slice(-2)) : undefined;
    const stroke = strokeFields(strokeWidthOf(edge), source, target);
    return builder.addEdge({ id, ...ends, points, arrows: arrowsOf(line), ...stroke });
  });
  const lineNear = lineFinder(lines);
  const names = { E: id, T: tail.name, H: head.name, G: context.graphName };
  for (const kinds of [[LABEL, EXTERNAL_LABEL], [TAIL_LABEL], [HEAD_LABEL]]) {
    const labels = readLabels(context, edge, kinds, names);
    for (const { text } of kinds.filter((kind) => !labels.some((label) => label.kind === kind))) {
      if (!/<img\b/i.test(textOf(edge.fields[text]))) continue;
      builder.warn(`the ${text} of ${describe(id)} stays where it is: the JSON gives no size for an image`);
    }
    for (const label of labels) {
      const { kind, centre, content } = label;
      const line = lineNear(centre);
      const near = endOf(kind);
      const slot = { ...label, owner: edge.fields, route: line.points };
      const box = centre && { cx: centre.x, cy: centre.y, ...content, angle: 0 };
      const preferences = near && box && askedGap(Math.min(gapBetween(box, line.points), askedReach(edge)));
      const wishes = { ...(near && { near }), ...(preferences && { preferences }) };
      builder.addLabel(line, { id: `${lines[0].id}:${kind.text}`, ...content, ...wishes }, slot, centre);
    }
  }
}
