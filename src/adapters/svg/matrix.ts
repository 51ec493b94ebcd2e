import { extentOfPoints, rectOfExtent } from '../../geometry/extent';
import { outlineOf } from '../../geometry/outline';
import type { Point, Rect } from '../../geometry/types';
import { numbersIn, type SvgElement } from './surface';

/** An affine map, in the order of SVG's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The map that applies `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  const origin = transformPoint(outer, { x, y });
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, origin.x, origin.y];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function transformRect(matrix: Matrix, rect: Rect): Rect {
  return rectOfExtent(extentOfPoints(outlineOf(rect, 'rect').map((corner) => transformPoint(matrix, corner))));
}

function matrixOfStep(name: string, values: number[]): Matrix {
  const [first, second, third] = values;
  const angle = (first * Math.PI) / 180;
  if (name === 'translate') return [1, 0, 0, 1, first, second ?? 0];
  if (name === 'scale') return [first, 0, 0, second ?? first, 0, 0];
  if (name === 'skewX') return [1, 0, Math.tan(angle), 1, 0, 0];
  if (name === 'skewY') return [1, Math.tan(angle), 0, 1, 0, 0];
  if (name !== 'rotate') return [first, second, third, values[3], values[4], values[5]];
  const [cos, sin, x, y] = [Math.cos(angle), Math.sin(angle), second ?? 0, third ?? 0];
  return multiply([cos, sin, -sin, cos, x, y], [1, 0, 0, 1, -x, -y]);
}

/** An element's own `transform`. As in a browser, an invalid one does nothing. */
export function ownMatrix(element: SvgElement): Matrix {
  const transform = element.getAttribute('transform');
  if (!transform || /NaN|undefined/.test(transform)) return IDENTITY;
  const matrix = [...transform.matchAll(/(matrix|translate|scale|rotate|skew[XY])\s*\(([^()]*)\)/g)]
    .map(([, name, values]) => matrixOfStep(name, numbersIn(values)))
    .reduce(multiply, IDENTITY);
  return matrix.every(Number.isFinite) ? matrix : IDENTITY;
}

/** From an element's coordinates to an ancestor's. Zoom and CSS transforms outside the ancestor play no part. */
export function matrixWithin(element: SvgElement, ancestor: SvgElement): Matrix {
  let matrix = IDENTITY;
  for (let step: SvgElement | null = element; step && step !== ancestor; step = step.parentElement) {
    matrix = multiply(ownMatrix(step), matrix);
  }
  return matrix;
}
