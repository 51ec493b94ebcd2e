// SVG's shapes as polygons, from their attributes.
import { outlineOf } from '../../geometry/outline';
import { flattenPathData } from '../../geometry/path-data';
import type { Point, Rect } from '../../geometry/types';
import { numberOf, numbersIn, type SvgElement } from './surface';

export const SHAPES = 'rect, circle, ellipse, line, polygon, polyline, path';

export function rectOf(element: SvgElement): Rect {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numberOf(element, name));
  return { x, y, width, height };
}

/** The outline of one of `SHAPES` before its own `transform`. It is empty for a shape that draws nothing. */
export function pointsOf(element: SvgElement): Point[] {
  const { localName } = element;
  const number = (name: string): number => numberOf(element, name);
  if (localName === 'line') return [1, 2].map((end) => ({ x: number(`x${end}`), y: number(`y${end}`) }));
  if (localName === 'path') {
    const data = element.getAttribute('d')?.trim();
    return data && !data.includes('NaN') ? flattenPathData(data, { field: 'the d of a path' }) : [];
  }
  if (localName.startsWith('poly')) {
    const values = numbersIn(element.getAttribute('points'));
    return Array.from({ length: values.length >> 1 }, (_, i) => ({ x: values[2 * i], y: values[2 * i + 1] }));
  }
  const [rx, ry] = localName === 'circle' ? [number('r'), number('r')] : [number('rx'), number('ry')];
  const isRound = localName === 'circle' || localName === 'ellipse';
  const box = isRound ? { x: number('cx') - rx, y: number('cy') - ry, width: 2 * rx, height: 2 * ry } : rectOf(element);
  return box.width > 0 && box.height > 0 ? outlineOf(box, isRound ? 'ellipse' : 'rect') : [];
}
