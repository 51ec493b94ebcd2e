// The outlines of draw.io's shapes. A cell's `shape` is what is drawn, and its `perimeter` is where edges end.
import { type Figure, polygonOf } from '../../geometry/outline';
import type { Point, Rect } from '../../geometry/types';
import { centreOf } from '../figures';
import type { Style } from './style';

/** The corners of a shape that points east, as shares of its box. `size` is a share of its width. */
type Polygon = { corners(size: number): number[]; share: number; pixels: number };

const POLYGONS = new Map<string | undefined, Polygon>([
  ['triangle', { corners: () => [0, 0, 1, 0.5, 0, 1], share: 0, pixels: 0 }],
  ['hexagon', { corners: (s) => [s, 0, 1 - s, 0, 1, 0.5, 1 - s, 1, s, 1, 0, 0.5], share: 0.25, pixels: 20 }],
  ['parallelogram', { corners: (s) => [s, 0, 1, 0, 1 - s, 1, 0, 1], share: 0.2, pixels: 20 }],
  ['trapezoid', { corners: (s) => [s, 0, 1 - s, 0, 1, 1, 0, 1], share: 0.2, pixels: 20 }],
  ['step', { corners: (s) => [0, 0, 1 - s, 0, 1, 0.5, 1 - s, 1, 0, 1, s, 0.5], share: 0.2, pixels: 20 }],
]);

const ROUND =
  /^(ellipse|doubleEllipse|startState|endState|cloud|orEllipse|sumEllipse|lineEllipse|mxgraph\.bpmn\.event)$/;

const DIRECTIONS = ['east', 'south', 'west', 'north'];

/** By how many right angles, clockwise, a shape is turned within its box. */
export function quarterTurnsOf(style: Style): number {
  return Math.max(DIRECTIONS.indexOf(style.text('direction') ?? ''), 0);
}

/** A point of a shape that points east, as shares of its box, in the box of one that has the style's direction. */
export function directed(u: number, v: number, box: Rect, style: Style): Point {
  let [across, down] = [u, v];
  for (let turns = quarterTurnsOf(style); turns > 0; turns--) [across, down] = [1 - down, across];
  return { x: box.x + across * box.width, y: box.y + down * box.height };
}

export function flipped({ x, y }: Point, box: Rect, style: Style): Point {
  const centre = centreOf(box);
  return { x: style.flag('flipH') ? 2 * centre.x - x : x, y: style.flag('flipV') ? 2 * centre.y - y : y };
}

/** The figure of this name in `box`, before the style's rotation. Nothing for a name that has no figure of its own. */
export function figureNamed(name: string | undefined, box: Rect, style: Style): Figure | undefined {
  if (ROUND.test(name ?? '')) return { ...box, shape: 'ellipse' };
  if (name === 'rhombus' || name === 'mxgraph.flowchart.decision') return { ...box, shape: 'diamond' };
  const polygon = POLYGONS.get(name);
  const width = quarterTurnsOf(style) % 2 ? box.height : box.width;
  if (!polygon || box.width * box.height === 0) return undefined;
  const size = style.flag('fixedSize')
    ? style.number('size', polygon.pixels, 0) / width
    : style.number('size', polygon.share, 0);
  const shares = polygon.corners(Math.min(size, name === 'hexagon' || name === 'trapezoid' ? 0.5 : 1));
  const points = Array.from({ length: shares.length / 2 }, (_, i) =>
    flipped(directed(shares[2 * i], shares[2 * i + 1], box, style), box, style),
  );
  return { ...box, shape: 'rect', outline: { points } };
}

/** The figure that is drawn. A shape that is not known here counts as its box. */
export function drawnFigure(box: Rect, style: Style): Figure {
  const figure = figureNamed(style.text('shape'), box, style) ?? {
    ...box,
    shape: 'rect',
    outline: { cornerRadius: cornerRadiusOf(box, style) },
  };
  return style.rotation === 0 ? figure : { ...figure, outline: { ...figure.outline, angle: style.rotation } };
}

function cornerRadiusOf({ width, height }: Rect, style: Style): number {
  if (!style.flag('rounded') || style.text('shape') === 'swimlane') return 0;
  if (style.flag('absoluteArcSize')) return style.number('arcSize', 20, 0) / 2;
  return (Math.min(width, height) * style.number('arcSize', 15, 0, 50)) / 100;
}

/** The corners of the perimeter of this name, such as `hexagonPerimeter2`, unless it has none or is not known. */
export function perimeterCorners(name: string, box: Rect, style: Style): Point[] | undefined {
  const figure = figureNamed(name.replace(/Perimeter2?$/, ''), box, style);
  return figure && polygonOf(figure);
}
