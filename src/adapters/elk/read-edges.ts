import { describe, fail } from '../../errors';
import { readEach, readString } from '../../fields';
import { boxOf } from '../../geometry/box';
import { cutAtBoxes } from '../../geometry/cut';
import { distanceToPoint } from '../../geometry/distance';
import { toOrientedRect } from '../../geometry/oriented-rect';
import { outlineOf } from '../../geometry/outline';
import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { arrowsOf, joinPieces, leadsTo, MOST_PIECES, type Piece } from '../branches';
import { centreOf } from '../figures';
import { type Item, isTrue, readItems, readPolyline, readXY } from '../host-fields';
import type { ElkContext } from './context';
import { SCENE_ORIGIN } from './positions';
import { addLabels } from './read-labels';
import { coordsOf, type ElkEnd, type ElkNode, type ElkTree } from './read-nodes';

/** Adds an edge of `holder`'s `edges` to the scene, with its labels. */
export function readEdge(context: ElkContext, tree: ElkTree, holder: ElkNode, edge: Item): void {
  const [sources, targets] = [readEnds(tree, edge, 'source'), readEnds(tree, edge, 'target')];
  const sections = readSections(edge);
  const labels = readItems(edge, 'labels');
  if (sections.length === 0 && labels.length === 0) return;

  const container = containerOf(tree, edge, [...sources, ...targets]);
  const mode = coordsOf(context, edge, 'edgeCoords', holder) || (edge.fields.container == null ? '' : 'CONTAINER');
  const origin = originOf(mode, container, holder, sections, sources);
  // Routing is not inherited, and an edge through nodes with different routing is no spline as a whole.
  const isSpline = context.option(container, 'edgeRouting') === 'SPLINES';
  const routes = sections.map((section) => {
    const points = section.map(({ x, y }) => ({ x: origin.x + x, y: origin.y + y }));
    return context.builder.route(points, isSpline && points.length % 3 === 1, edge.path);
  });
  if (routes.length === 0) routes.push(straightRoute(sources[0].rect, targets[0].rect));

  const hasArrow = sections.length > 0 && context.option(edge, 'edge.type') !== 'UNDIRECTED';
  const pieces: Piece[] = routes.map((points) => ({ points, startArrow: false, endArrow: hasArrow }));
  for (const piece of pieces) piece.endArrow &&= !pieces.some((other) => other !== piece && leadsTo(piece, other));
  const id = readString(edge.fields.id ?? `${sources[0].node.id}->${targets[0].node.id}`, `${edge.path}.id`);
  if (sections.length === 0) {
    context.builder.warn(`the edge ${describe(id)} has no route; its labels are placed along a straight line`);
  }
  const thickness = Number(context.option(edge, 'thickness'));
  const stroke = thickness > 0 && thickness <= LIMITS.coordinate ? { strokeWidth: thickness } : {};
  const lines = joinPieces(pieces).map((line) => {
    const { points } = line;
    const [source, target] = [nearestEnd(sources, points[0]), nearestEnd(targets, points[points.length - 1])];
    if (source === target && source.drawn && isInsideLoop(context, edge, source)) source.drawn.group = true;
    // The root is not in the scene.
    const ends = { ...(source.parent && { source: source.id }), ...(target.parent && { target: target.id }) };
    return context.builder.addEdge({ id, ...ends, points, arrows: arrowsOf(line), ...stroke });
  });
  addLabels(context, labels, lines, origin, Number(context.option(container, 'spacing.edgeLabel')));
}

/** A node that a loop runs through has room for that loop's labels, as a group has. */
function isInsideLoop(context: ElkContext, edge: Item, node: ElkNode): boolean {
  return isTrue(context.option(edge, 'yo')) && isTrue(context.option(node, 'insideSelfLoops.activate'));
}

/** Takes `sources` and `targets`, or the older `source`, `sourcePort`, `target` and `targetPort`. */
function readEnds(tree: ElkTree, { fields, path }: Item, end: 'source' | 'target'): ElkEnd[] {
  // Of several ports with one id, the route tells which is meant.
  const find = (value: unknown, at: string): ElkEnd[] =>
    tree.ends.get(readString(value, at))?.slice(-MOST_PIECES) ?? fail(at, value, 'the id of a node or port');
  const list = `${end}s`;
  const single = fields[`${end}Port`] == null ? end : `${end}Port`;
  if (fields[list] == null && fields[single] != null) return find(fields[single], `${path}.${single}`);
  const ends = readEach(fields[list], `${path}.${list}`, find, MOST_PIECES).flat();
  return ends.length > 0 ? ends : fail(`${path}.${list}`, fields[list], 'at least one id');
}

function readSections(edge: Item): Point[][] {
  const read = (item: Item, start: string, end: string): Point[] => [
    readXY(item.fields[start], `${item.path}.${start}`),
    ...readPolyline(item, 'bendPoints'),
    readXY(item.fields[end], `${item.path}.${end}`),
  ];
  const sections = readItems(edge, 'sections', MOST_PIECES).map((section) => read(section, 'startPoint', 'endPoint'));
  return sections.length === 0 && edge.fields.sourcePoint != null
    ? [read(edge, 'sourcePoint', 'targetPoint')]
    : sections;
}

/** The node that the edge names, or else the one that ELK would: the lowest that holds all ends, or is one of them. */
function containerOf(tree: ElkTree, { fields, path }: Item, ends: ElkEnd[]): ElkNode {
  if (fields.container != null) {
    const id = readString(fields.container, `${path}.container`);
    if (id === tree.nodes[0].id) return tree.nodes[0];
    return tree.byId.get(id) ?? fail(`${path}.container`, id, 'the id of a node');
  }
  const lowest = ends.map(({ node }) => node).reduce(commonAncestor);
  const isLoop = ends.every(({ node }) => node === lowest);
  return isLoop ? (lowest.parent ?? lowest) : lowest;
}

function commonAncestor(first: ElkNode, second: ElkNode): ElkNode {
  let [a, b] = [first, second];
  while (a !== b) [a, b] = a.depth > b.depth ? [a.parent ?? b, b] : [a, b.parent ?? a];
  return a;
}

/** The point that an edge's coordinates count from. With no mode known, the one that makes it start at a source. */
function originOf(mode: string, container: ElkNode, holder: ElkNode, sections: Point[][], sources: ElkEnd[]): Point {
  if (mode === 'ROOT') return SCENE_ORIGIN;
  if (mode === 'PARENT') return holder.rect;
  if (mode || sections.length === 0) return container.rect;
  const [[start]] = sections;
  const miss = ({ x, y }: Point): number =>
    sources.reduce(
      (least, { rect }) => Math.min(least, distanceFrom(rect, { x: x + start.x, y: y + start.y })),
      Infinity,
    );
  return [holder.rect, SCENE_ORIGIN].reduce(
    (best, other) => (miss(other) < miss(best) - 1 ? other : best),
    container.rect,
  );
}

function distanceFrom(rect: Rect, { x, y }: Point): number {
  return distanceToPoint(boxOf(toOrientedRect(rect)), x, y);
}

function nearestEnd(ends: ElkEnd[], point: Point): ElkNode {
  return ends.reduce((best, end) => (distanceFrom(end.rect, point) < distanceFrom(best.rect, point) ? end : best)).node;
}

/** Stands for the route of an edge that ELK has not routed. For a loop it is the node's top side. */
function straightRoute(source: Rect, target: Rect): Point[] {
  if (source === target) return outlineOf(source, 'rect').slice(0, 2);
  return cutAtBoxes([centreOf(source), centreOf(target)], source, target);
}
