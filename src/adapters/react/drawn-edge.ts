import { describe, EdgeLabelError } from '../../errors';
import { Path } from '../../geometry/path';
import { flattenPathData } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { readPoints } from '../../scene/read-values';
import type { ArrowheadSize, Near, SceneEdge, SceneLabel } from '../../scene/types';
import { arrowsOf } from '../branches';
import { lengthOf } from '../react-flow/css';
import type { DrawnLabel } from './drawn-label';
import { EDGE_PATH } from './selectors';

/** How an edge is painted, which a drag does not change. */
export type EdgeLooks = Pick<SceneEdge, 'arrows' | 'arrowheads' | 'strokeWidth'>;

/** A label that the app draws within this share of the edge's length from an end belongs to that end. */
const END_SHARE = 0.25;

function pathIn(element: Element): SVGPathElement | null {
  return element.querySelector<SVGPathElement>(`path${EDGE_PATH}`) ?? element.querySelector('path');
}

/** The route as drawn, or the reason why there is none. */
export function routeOf(element: Element, id: string): Point[] | string {
  const field = `the path of edge ${describe(id)}`;
  const data = pathIn(element)?.getAttribute('d');
  if (!data) return `${field} is missing`;
  try {
    return readPoints(flattenPathData(data, { field, maxPoints: LIMITS.pointsPerEdge }), field);
  } catch (error) {
    if (error instanceof EdgeLabelError) return error.message;
    throw error;
  }
}

export function measureLooks(element: Element): EdgeLooks {
  const path = pathIn(element);
  if (!path) return {};
  const style = getComputedStyle(path);
  const strokeWidth = lengthOf(style.strokeWidth) ?? 1;
  const [source, target] = [style.markerStart, style.markerEnd].map((url) => arrowheadAt(url, path, strokeWidth));
  return {
    strokeWidth,
    arrows: arrowsOf({ startArrow: !!source, endArrow: !!target }),
    arrowheads: { source, target },
  };
}

/** The size of what the marker at `url` draws, with its outline. */
function arrowheadAt(url: string, path: Element, strokeWidth: number): ArrowheadSize | undefined {
  const id = /#(.*)"\)$/.exec(url)?.[1];
  const marker = id ? (path.getRootNode() as Document).getElementById(id) : null;
  const shape = marker?.firstElementChild as SVGGraphicsElement | null | undefined;
  if (marker?.localName !== 'marker' || !shape?.getBBox) return undefined;
  const { viewBox, markerWidth, markerHeight } = marker as Element as SVGMarkerElement;
  const view = viewBox.baseVal;
  const fit =
    view?.width > 0 && view.height > 0
      ? Math.min(markerWidth.baseVal.value / view.width, markerHeight.baseVal.value / view.height)
      : 1;
  const scale = fit * (marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? 1 : strokeWidth);
  const { width, height } = shape.getBBox();
  const outline = lengthOf(getComputedStyle(shape).strokeWidth) ?? 0;
  return { length: (width + outline / 2) * scale, width: (height + outline) * scale };
}

/** The part of the edge that the app drew the label at. React Flow's stepped edges choose a segment, wherever it is. */
export function nearOf({ home }: DrawnLabel, element: Element, points: Point[]): Near {
  if (element.matches('.react-flow__edge-step, .react-flow__edge-smoothstep')) return 'center';
  const path = new Path(points);
  const share = path.nearestPoint(home.x, home.y).along / path.length;
  if (share < END_SHARE) return 'source';
  return share > 1 - END_SHARE ? 'target' : 'center';
}

/** `hasSide` says that the user has chosen a side for all labels. */
export function toSceneLabel(id: string, label: DrawnLabel, near: Near, hasSide: boolean): SceneLabel {
  const { width, height, hasBackground: background } = label;
  const isBeside = !hasSide && (!background || near !== 'center');
  return { id, width, height, near, preferences: { background, ...(isBeside && { side: 'beside' }) } };
}
