import type { Point } from '../../geometry/types';
import { rounded } from '../write-back';
import { invert, ownMatrix, transformPoint } from './matrix';
import { pointsOf } from './shapes';
import type { Space } from './space';
import { type Change, numberOf, type SvgElement } from './surface';

export function formatPoints(points: Point[]): string {
  return points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');
}

/** Moves an element by the step between two points of the scene: by its own coordinates if it can, else by `transform`. */
export function moveElement(space: Space, element: SvgElement, from: Point, to: Point): Change {
  const toParent = invert(space.matrixOf(element.parentElement ?? element));
  const [start, end] = [transformPoint(toParent, from), transformPoint(toParent, to)];
  const shifted = ({ x, y }: Point): Point => ({ x: rounded(x + end.x - start.x), y: rounded(y + end.y - start.y) });
  if (element.matches('text:not([transform])') && !element.querySelector('[x], [y]')) {
    const { x, y } = shifted({ x: numberOf(element, 'x'), y: numberOf(element, 'y') });
    return { element, attributes: { x: String(x), y: String(y) } };
  }
  // A gradient would stay behind.
  if (element.matches('[points]:not([transform]):not([fill^=url])')) {
    return { element, attributes: { points: formatPoints(pointsOf(element).map(shifted)) } };
  }
  const [a, b, c, d, e, f] = ownMatrix(element);
  const { x, y } = shifted({ x: e, y: f });
  const isPlain = a === 1 && b === 0 && c === 0 && d === 1;
  const transform = isPlain ? `translate(${x}, ${y})` : `matrix(${a}, ${b}, ${c}, ${d}, ${x}, ${y})`;
  return { element, attributes: { transform } };
}
