// The vertices of a page, as the nodes, groups and obstacles of a scene.
import RBush from 'rbush';
import { rectContains } from '../../geometry/cut';
import { extentHolds, extentOfPoints, extentOfRect, growRect } from '../../geometry/extent';
import { getBounds, getCorners } from '../../geometry/oriented-rect';
import type { Extent, Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import type { SceneNode } from '../../scene/types';
import { centreOf, rectAbout } from '../figures';
import type { SceneBuilder } from '../scene-builder';
import { type Caption, titleAreaOf, vertexCaption } from './caption';
import { type Cell, ENDS } from './cells';
import type { Drawing } from './drawing';
import { drawnFigure, quarterTurnsOf } from './outlines';

type Builder = Pick<SceneBuilder<unknown>, 'addNode' | 'addObstacle' | 'addPolygon'>;
type Vertex = { cell: Cell; box: Rect };

/** A smaller shape, in square pixels, that has another on it is a node with an icon. A larger one is a panel. */
const LEAST_PANEL = 160 * 160;

/** Text may pass the box of its node by this much, in pixels, and still count as inside. */
const OVERHANG = 2;

/** Adds all but the `labels`. Returns the id in the scene of each cell that became a node. */
export function addVertices(
  builder: Builder,
  drawing: Drawing,
  labels: Set<Cell>,
  measurer?: TextMeasurer,
): Map<Cell | undefined, string> {
  const vertices = drawing.cellsOf('vertex').flatMap((cell) => {
    const box = labels.has(cell) ? undefined : drawing.boxOf(cell);
    return box ? [{ cell, box }] : [];
  });
  const painted = new Set(vertices.filter(isPainted));
  const groups = findGroups([...painted], drawing);
  const ids = new Map<Cell | undefined, string>();
  for (const vertex of vertices) {
    const { cell, box } = vertex;
    const caption = vertexCaption(cell, box, measurer);
    const isLifeline = cell.style.text('shape') === 'umlLifeline';
    const group = groups.has(cell) && !isLifeline;
    const head = titleAreaOf(box, cell.style);
    const body = isLifeline && head ? head : box;
    const isInside = caption && painted.has(vertex) && !group && isWithin(caption, body, cell);
    if (caption && !isInside) addCaption(builder, `${cell.id}:label`, caption);
    if (!painted.has(vertex)) continue;
    if (cell.style.text('shape') === 'line') {
      builder.addNode(lineThrough(cell.id, box, quarterTurnsOf(cell.style) % 2 === 1, cell.style.rotation));
      continue;
    }
    const node = { id: cell.id, ...drawnFigure(body, cell.style), ...(group && { group }) };
    ids.set(cell, builder.addNode({ ...node, ...(isInside && { text: caption.text, style: caption.style }) }).id);

    if (group && head && cell.style.rotation === 0) builder.addNode({ id: `${cell.id}:title`, ...head, group });
    if (isLifeline) builder.addNode(lineThrough(`${cell.id}:line`, box, true, 0));
  }
  return ids;
}

/** A line through the middle of a box, as a thin group. Labels keep off it as they do off a border. */
function lineThrough(id: string, box: Rect, isUpright: boolean, angle: number): SceneNode {
  const size = isUpright ? { width: 1, height: box.height } : { width: box.width, height: 1 };
  return { id, ...rectAbout(centreOf(box), size), group: true, outline: { angle } };
}

/** Adds text that stays where it is. */
export function addCaption(builder: Builder, id: string, { box, text, style }: Caption): void {
  if (Math.abs(Math.sin(2 * box.angle)) > 1e-6) builder.addPolygon(id, getCorners(box));
  else builder.addObstacle(id, { ...getBounds(box), text, style, ...(box.angle !== 0 && { textAngle: box.angle }) });
}

/** Text and plain groups have neither a fill nor a stroke. The rows of a table are drawn by their cells. */
export function isPainted({ cell: { style }, box }: Vertex): boolean {
  const isColoured = style.has('fillColor') || style.has('strokeColor') || style.has('image');
  return isColoured && style.text('shape') !== 'tableRow' && box.width + box.height > 0;
}

function isWithin({ box }: Caption, body: Rect, { style }: Cell): boolean {
  if (style.text('overflow') === 'hidden' || style.text('overflow') === 'fill') return true;
  const corners = style.rotation === 0 ? getCorners(box) : [{ x: box.cx, y: box.cy }];
  return corners.every((corner) => rectContains(growRect(body, OVERHANG), corner));
}

/** The shapes that labels may lie in: lanes, frames, and whatever has the rest of the diagram drawn on it. */
function findGroups(painted: Vertex[], drawing: Drawing): Set<Cell> {
  const edges = drawing.cellsOf('edge');
  const connected = new Set(edges.flatMap((edge) => ENDS.map((end) => drawing.endOf(edge, end))));
  const contents = new RBush<Extent & { isMajor: boolean }>().load([
    ...painted.flatMap(({ cell, box }) => (isPart(cell) ? [] : { ...extentOfRect(box), isMajor: connected.has(cell) })),
    ...edges.flatMap((edge) => {
      const route = drawing.routeOf(edge);
      // As in a legend, which may be small.
      const isMajor = edge.value !== '' || edge.children.length > 0;
      return typeof route === 'string' ? [] : { ...extentOfPoints(route.points), isMajor };
    }),
  ]);
  const holdsContent = ({ cell, box }: Vertex): boolean => {
    const outer = extentOfRect(box);
    const isLarge = box.width * box.height >= LEAST_PANEL || cell.style.flag('container');
    const isHeld = (inner: Extent): boolean =>
      extentHolds(outer, inner) && (inner.maxX - inner.minX) * (inner.maxY - inner.minY) < 0.9 * box.width * box.height;
    return contents.search(outer).some((inner) => (isLarge || inner.isMajor) && isHeld(inner));
  };
  return new Set(painted.filter((vertex) => isFrame(vertex) || holdsContent(vertex)).map(({ cell }) => cell));
}

/** A lane that lays out rows is a class or a list, and a small shape with no fill is a node all the same. */
function isFrame({ cell: { style, collapsed, value }, box }: Vertex): boolean {
  const shape = style.text('shape');
  if (shape === 'swimlane' && !style.has('childLayout')) return !collapsed;
  const isHollow = !style.has('fillColor') && !style.has('image') && !style.has('childLayout') && shape !== 'table';
  return shape === 'umlFrame' || (isHollow && (box.width * box.height >= LEAST_PANEL || (!value && !shape)));
}

/** A row of a class or a table, a port, or a decoration. */
function isPart({ parent, style, geometry }: Cell): boolean {
  const isRow = parent?.style.has('childLayout') || parent?.style.text('shape') === 'tableRow';
  return (isRow && style.text('shape') !== 'swimlane') || style.flag('part') || geometry?.relative === true;
}
