import { norm } from '../../geometry/scalar';
import type { Point } from '../../geometry/types';
import type { Edge } from '../world/edge';

/**
 * The route after the node `nodeId` has moved by `by`. A loop moves whole, a polyline keeps its bends, and a curve
 * stretches evenly.
 */
export function draggedRoute({ spec, path, isCurve }: Edge, nodeId: string, by: Point): Point[] {
  const { source, target, points } = spec;
  const [atSource, atTarget] = [Number(source === nodeId), Number(target === nodeId)];
  let along = 0;
  return points.map(({ x, y }, i) => {
    if (i > 0) along += norm(x - points[i - 1].x, y - points[i - 1].y);
    const isLast = i === points.length - 1;
    const share = isLast ? 1 : path.length > 0 ? along / path.length : 0;
    const follows = i === 0 || isLast || isCurve || source === target;
    const pull = follows ? atSource * (1 - share) + atTarget * share : 0;
    return { x: x + pull * by.x, y: y + pull * by.y };
  });
}
