import { describe, EdgeLabelError } from '../../errors';
import { Path } from '../../geometry/path';
import { flattenPathData } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { readPoints } from '../../scene/read-values';
import type { Near, SceneLabel } from '../../scene/types';
import { type EdgeLooks, looksOf } from '../editor/edge-looks';
import { nearAt } from '../editor/near';
import type { DrawnLabel } from './drawn-label';
import { EDGE_PATH } from './selectors';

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
  return path ? looksOf(path) : {};
}

/** The part of the edge that the app drew the label at. React Flow's stepped edges choose a segment, wherever it is. */
export function nearOf({ home }: DrawnLabel, element: Element, points: Point[]): Near {
  if (element.matches('.react-flow__edge-step, .react-flow__edge-smoothstep')) return 'center';
  const path = new Path(points);
  return nearAt(path.nearestPoint(home.x, home.y).along / path.length);
}

/** `hasSide` says that the user has chosen a side for all labels. */
export function toSceneLabel(id: string, label: DrawnLabel, near: Near, hasSide: boolean): SceneLabel {
  const { width, height, hasBackground: background } = label;
  const isBeside = !hasSide && (!background || near !== 'center');
  return { id, width, height, near, preferences: { background, ...(isBeside && { side: 'beside' }) } };
}
