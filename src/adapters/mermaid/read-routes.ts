import { isObject } from '../../fields';
import { rectContains } from '../../geometry/cut';
import { growRect } from '../../geometry/extent';
import { flattenPathData } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import type { ArrowheadSize, SceneNode } from '../../scene/types';
import type { Piece } from '../branches';
import { distanceBetween } from '../figures';
import { addTo } from '../grouping';
import { transformPoint } from '../svg/matrix';
import { pointsOf } from '../svg/shapes';
import type { Space } from '../svg/space';
import { type SvgElement, strokeWidthOf } from '../svg/surface';
import type { End, Markers } from './markers';

/** An edge as drawn, in the scene's coordinates. */
export type Route = Piece & {
  id: string;
  /** The ids of the nodes at its ends. */
  source?: string;
  target?: string;
  /** The `path` elements: one, or the three of some loops. */
  paths: SvgElement[];
  strokeWidth: number;
  /** The layout's own points, from which Mermaid works out where the end labels go. */
  layoutPoints: Point[];
  arrowheads: Partial<Record<End, ArrowheadSize>>;
  /** The outlines of the large markers, such as UML's diamonds and ER's crow's feet. */
  markers: Point[][];
};

export type RouteContext = { space: Space; markers: Markers; nodes: SceneNode[] };

const LOOP_PART = /-cyclic-special-(1|mid|2)$/;

/** Mermaid stops a line up to about 18 px short of its node, to make room for the marker. */
const LONGEST_MARKER = 20;

/** How far from its node an edge may end, in pixels. */
const END_GAP = 6;

/** How far apart the two strokes of a hand-drawn line start at most, in pixels. */
const STROKE_JITTER = 4;

export function idOfPath(path: SvgElement): string {
  return path.getAttribute('data-id') ?? path.id;
}

/** The visible edges among the `path` elements of one group. */
export function readRoutes(context: RouteContext, paths: SvgElement[]): Route[] {
  const routes: Route[] = [];
  const loops = new Map<string, Route[]>();
  for (const path of paths) {
    const route = readRoute(context, path);
    if (!route) continue;
    const loopId = route.id.replace(LOOP_PART, '-loop');
    if (loopId === route.id) routes.push(route);
    else addTo(loops, loopId, route);
  }
  for (const [id, parts] of loops) {
    const rank = (part: Route): number => ['1', 'mid', '2'].indexOf(LOOP_PART.exec(part.id)?.[1] ?? '');
    parts.sort((a, b) => rank(a) - rank(b));
    const [first, last] = [parts[0], parts[parts.length - 1]];
    routes.push({
      ...first,
      id,
      target: last.target,
      paths: parts.flatMap((part) => part.paths),
      points: parts.flatMap((part) => part.points),
      layoutPoints: parts.flatMap((part) => part.layoutPoints),
      markers: parts.flatMap((part) => part.markers),
      arrowheads: { start: first.arrowheads.start, end: last.arrowheads.end },
      endArrow: last.endArrow,
    });
  }
  return routes;
}

function readRoute({ space, markers, nodes }: RouteContext, path: SvgElement): Route | undefined {
  const id = idOfPath(path) || 'edge';
  const matrix = space.matrixOf(path);
  const toScene = (point: Point): Point => transformPoint(matrix, point);
  const drawn = lineOf(path, id).map(toScene);
  if (drawn.length === 0 || path.matches('.edge-thickness-invisible')) return undefined;
  const layoutPoints = readLayoutPoints(path)?.map(toScene) ?? drawn;
  const [start, end] = [markers.at(path, 'start', drawn), markers.at(path, 'end', drawn)];
  /** The tip of a marker: the layout's end point, unless the line was cut short at a cluster. */
  const tip = (at: 0 | -1): Point[] => {
    const layoutEnd = layoutPoints.at(at) as Point;
    const gap = distanceBetween(layoutEnd, drawn.at(at) as Point);
    return gap > 1 && gap <= LONGEST_MARKER ? [layoutEnd] : [];
  };
  const points = [...(start ? tip(0) : []), ...drawn, ...(end ? tip(-1) : [])];
  const [first, last] = [points[0], points[points.length - 1]];
  const nodeAt = (point: Point): string | undefined =>
    nodes.find((node) => rectContains(growRect(node, END_GAP), point))?.id;
  return {
    id,
    source: nodeAt(first),
    target: nodeAt(last),
    paths: [path],
    strokeWidth: strokeWidthOf(space.surface, path),
    points,
    layoutPoints,
    arrowheads: { start: start?.sizeFrom(first), end: end?.sizeFrom(last) },
    markers: [start?.outline, end?.outline].filter((outline) => outline !== undefined),
    startArrow: !!start,
    endArrow: !!end,
  };
}

function lineOf(path: SvgElement, id: string): Point[] {
  if (path.localName === 'line') return pointsOf(path);
  const data = path.getAttribute('d')?.trim();
  return !data || data.includes('NaN') ? [] : singleStroke(data, `the path of the edge ${id}`);
}

/** The hand-drawn look draws each stretch of a line twice. */
function singleStroke(data: string, field: string): Point[] {
  const strokes = data.split(/(?=M)/).map((stroke) => flattenPathData(stroke, { field }));
  const repeats = (i: number): boolean => distanceBetween(strokes[i - 1][0], strokes[i][0]) <= STROKE_JITTER;
  const isDoubled = strokes.length % 2 === 0 && strokes.every((_, i) => i % 2 === 0 || repeats(i));
  return strokes.filter((_, i) => !isDoubled || i % 2 === 0).flat();
}

/** `data-points` is JSON in base 64. Older versions of Mermaid do not write it, and sanitizers may remove it. */
function readLayoutPoints(path: SvgElement): Point[] | undefined {
  try {
    const points: unknown = JSON.parse(atob(path.getAttribute('data-points') ?? ''));
    const isPoint = (point: unknown): boolean =>
      isObject(point) && Number.isFinite(point.x) && Number.isFinite(point.y);
    return Array.isArray(points) && points.length > 0 && points.every(isPoint) ? points : undefined;
  } catch {
    return undefined;
  }
}
