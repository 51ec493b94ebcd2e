import { extentOfPoints } from '../geometry/extent';
import { Path } from '../geometry/path';
import { norm } from '../geometry/scalar';
import type { Point } from '../geometry/types';
import type { ResolvedEdge } from '../scene/resolved';
import type { ArrowheadSize } from '../scene/types';
import type { Sheet } from './sheet';
import { type Attributes, pointList, type SvgNode, svgNode } from './svg-node';

const STROKE_WIDTH = 1.3;

export function drawRoute(sheet: Sheet, points: Point[], stroke: string, width: number, more?: Attributes): SvgNode {
  sheet.cover(extentOfPoints(points), width);
  return svgNode('polyline', { points: pointList(points), fill: 'none', stroke, 'stroke-width': width, ...more });
}

/** The triangle with its tip at `tip` that points away from `behind`. */
function arrowhead(tip: Point, behind: Point, size: ArrowheadSize | undefined, scale: number): Point[] {
  const distance = norm(tip.x - behind.x, tip.y - behind.y);
  if (!size || distance === 0) return [];
  const [dx, dy] = [(scale * (tip.x - behind.x)) / distance, (scale * (tip.y - behind.y)) / distance];
  const corner = (across: number): Point => ({
    x: tip.x - size.length * dx - across * dy,
    y: tip.y - size.length * dy + across * dx,
  });
  return [tip, corner(size.width / 2), corner(-size.width / 2)];
}

function stretchOf(path: Path, from: number, to: number): Point[] {
  const bends = path.segments.filter(({ start }) => start > from && start < to).map(({ x1, y1 }) => ({ x: x1, y: y1 }));
  return [path.pointAt(from), ...bends, path.pointAt(to)];
}

export function drawEdge(sheet: Sheet, edge: ResolvedEdge): SvgNode {
  const { id, points, sourceArrow, targetArrow, strokeWidth = STROKE_WIDTH } = edge;
  const color = sheet.settings.colors.edge;
  const path = new Path(points);
  // Arrowheads shrink to fit a short edge. The line stops at their base, so that it does not blunt their tips.
  const [atSource, atTarget] = [sourceArrow?.length ?? 0, targetArrow?.length ?? 0];
  const scale = atSource + atTarget > path.length ? path.length / (atSource + atTarget) : 1;
  const [from, to] = [scale * atSource, path.length - scale * atTarget];
  const heads = [
    arrowhead(path.pointAt(0), path.pointAt(from), sourceArrow, scale),
    arrowhead(path.pointAt(path.length), path.pointAt(to), targetArrow, scale),
  ];
  const content = [drawRoute(sheet, stretchOf(path, from, to), color, strokeWidth)];
  for (const head of heads.filter((corners) => corners.length > 0)) {
    sheet.cover(extentOfPoints(head));
    content.push(svgNode('polygon', { points: pointList(head), fill: color }));
  }
  return svgNode('g', { class: 'edgelabel-edge', 'data-id': id }, content);
}
