import { isObject } from '../../fields';
import { flattenPathData } from '../../geometry/path-data';
import { norm } from '../../geometry/scalar';
import type { Point } from '../../geometry/types';
import type { Piece } from '../branches';
import { markerAt, markerOutline } from './markers';
import { type Space, transformPoint } from './space';

/** An edge as drawn, in the scene's coordinates. */
export type Route = Piece & {
  id: string;
  /** The `path` elements: one, or the three of some loops. */
  paths: Element[];
  /** The layout's own points, from which Mermaid works out where the end labels go. */
  layoutPoints: Point[];
  /** The outlines of the large markers, such as UML's diamonds and ER's crow's feet. */
  markers: Point[][];
};

const LOOP_PART = /-cyclic-special-(1|mid|2)$/;

/** Mermaid stops a line up to about 18 px short of its node, to make room for the marker. */
const LONGEST_MARKER = 20;

/** How far apart the two strokes of a hand-drawn line start at most, in pixels. */
const STROKE_JITTER = 4;

export function idOfPath(path: Element): string {
  return path.getAttribute('data-id') ?? path.id;
}

/** The visible edges among the `path` elements of one `.edgePaths` group. */
export function readRoutes(space: Space, paths: Element[]): Route[] {
  const routes: Route[] = [];
  const loops = new Map<string, Route[]>();
  for (const path of paths) {
    const route = readRoute(space, path);
    if (!route) continue;
    const loopId = route.id.replace(LOOP_PART, '-loop');
    if (loopId === route.id) routes.push(route);
    else loops.set(loopId, [...(loops.get(loopId) ?? []), route]);
  }
  for (const [id, parts] of loops) {
    const rank = (part: Route): number => ['1', 'mid', '2'].indexOf(LOOP_PART.exec(part.id)?.[1] ?? '');
    parts.sort((a, b) => rank(a) - rank(b));
    routes.push({
      id,
      paths: parts.flatMap((part) => part.paths),
      points: parts.flatMap((part) => part.points),
      layoutPoints: parts.flatMap((part) => part.layoutPoints),
      markers: parts.flatMap((part) => part.markers),
      startArrow: parts[0].startArrow,
      endArrow: parts[parts.length - 1].endArrow,
    });
  }
  return routes;
}

function readRoute(space: Space, path: Element): Route | undefined {
  const data = path.getAttribute('d')?.trim();
  if (!data || data.includes('NaN') || path.classList.contains('edge-thickness-invisible')) return undefined;
  const id = idOfPath(path);
  const matrix = space.matrixOf(path);
  const toScene = (point: Point): Point => transformPoint(matrix, point);
  const drawn = singleStroke(data, `the path of the edge ${id}`).map(toScene);
  const layoutPoints = readLayoutPoints(path)?.map(toScene) ?? drawn;
  const [start, end] = [markerAt(space, path, 'start'), markerAt(space, path, 'end')];
  /** The tip of a marker: the layout's end point, unless the line was cut short at a cluster. */
  const tip = (at: 0 | -1): Point[] => {
    const [lineEnd, layoutEnd] = [drawn.at(at) as Point, layoutPoints.at(at) as Point];
    const gap = norm(layoutEnd.x - lineEnd.x, layoutEnd.y - lineEnd.y);
    return gap > 1 && gap <= LONGEST_MARKER ? [layoutEnd] : [];
  };
  const outlines = [start && markerOutline(start, path, drawn, 'start'), end && markerOutline(end, path, drawn, 'end')];
  return {
    id,
    paths: [path],
    points: [...(start ? tip(0) : []), ...drawn, ...(end ? tip(-1) : [])],
    layoutPoints,
    markers: outlines.filter((outline) => outline !== undefined),
    startArrow: !!start,
    endArrow: !!end,
  };
}

/** The hand-drawn look draws each stretch of a line twice. */
function singleStroke(data: string, field: string): Point[] {
  const strokes = data.split(/(?=M)/).map((stroke) => flattenPathData(stroke, { field }));
  const repeats = (i: number): boolean => {
    const [[a], [b]] = [strokes[i - 1], strokes[i]];
    return norm(a.x - b.x, a.y - b.y) <= STROKE_JITTER;
  };
  const isDoubled = strokes.length % 2 === 0 && strokes.every((_, i) => i % 2 === 0 || repeats(i));
  return strokes.filter((_, i) => !isDoubled || i % 2 === 0).flat();
}

/** `data-points` is JSON in base 64. Older versions of Mermaid do not write it, and sanitizers may remove it. */
function readLayoutPoints(path: Element): Point[] | undefined {
  try {
    const points: unknown = JSON.parse(atob(path.getAttribute('data-points') ?? ''));
    const isPoint = (point: unknown): boolean =>
      isObject(point) && Number.isFinite(point.x) && Number.isFinite(point.y);
    return Array.isArray(points) && points.length > 0 && points.every(isPoint) ? points : undefined;
  } catch {
    return undefined;
  }
}
