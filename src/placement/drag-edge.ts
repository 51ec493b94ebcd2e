import { norm } from '../geometry/scalar';
import type { Point } from '../geometry/types';
import type { SceneEdge } from '../scene/types';
import type { EdgeEntry } from './live-scene';

/**
 * The edge after the node `nodeId` has moved by `by`. A loop moves whole, a polyline keeps its bends, and a curve
 * stretches evenly.
 */
export function dragEdge({ given, route }: EdgeEntry, nodeId: string, by: Point): SceneEdge {
  const { source, target, points } = route.edge;
  const [atSource, atTarget] = [Number(source === nodeId), Number(target === nodeId)];
  let along = 0;
  const moved = points.map(({ x, y }, i) => {
    if (i > 0) along += norm(x - points[i - 1].x, y - points[i - 1].y);
    const isLast = i === points.length - 1;
    const share = isLast ? 1 : route.path.length > 0 ? along / route.path.length : 0;
    const follows = i === 0 || isLast || route.isCurve || source === target;
    const pull = follows ? atSource * (1 - share) + atTarget * share : 0;
    return { x: x + pull * by.x, y: y + pull * by.y };
  });
  const { path: _, ...rest } = given;
  return { ...rest, points: moved };
}
