// Where an edge meets its vertex. The file stores the bends of a straight edge, but never its connected ends.
import { exitDistance } from '../../../geometry/cut';
import { growRect } from '../../../geometry/extent';
import { sidesOf } from '../../../geometry/outline';
import { clamp } from '../../../geometry/scalar';
import type { Point, Rect } from '../../../geometry/types';
import { boundsOf, centreOf, rectAbout, turnedAbout } from '../../figures';
import type { Cell, End } from '../cells';
import { directed, flipped, perimeterCorners, quarterTurnsOf } from '../outlines';
import type { Style } from '../style';

/** What an edge is connected to. If that is another edge, `box` holds its route and `middle` is halfway along it. */
export type Terminal = { cell: Cell; box: Rect; middle: Point };

/** The point at which a line from `next` ends. `isSquare` asks for a level or upright line, if there is one. */
type Perimeter = (box: Rect, next: Point, isSquare: boolean, style: Style) => Point;

/** Of a lifeline's head and a callout's tail, in pixels. */
export const LIFELINE_HEAD = 40;
const CALLOUT_TAIL = 30;

const PERIMETERS = new Map<string, Perimeter>([
  ['rectanglePerimeter', onRectangle],
  ['orthogonalPerimeter', (box, next) => onRectangle(box, next, true)],
  ['centerPerimeter', centreOf],
  [
    'lifelinePerimeter',
    (box, { y }, _, style) => ({
      x: centreOf(box).x,
      y: Math.min(Math.max(y, box.y + style.number('size', LIFELINE_HEAD)), box.y + box.height),
    }),
  ],
  [
    'calloutPerimeter',
    (box, next, isSquare, style) => {
      const length = quarterTurnsOf(style) % 2 ? box.width : box.height;
      const body = 1 - Math.min(style.number('size', CALLOUT_TAIL, 0) / (length || 1), 1);
      const corners = [directed(0, 0, box, style), directed(1, body, box, style)];
      return onRectangle(boundsOf(corners.map((corner) => flipped(corner, box, style))), next, isSquare);
    },
  ],
]);

function onRectangle(box: Rect, next: Point, isSquare: boolean): Point {
  if (isSquare && !isInside(box, next)) {
    return { x: clamp(next.x, box.x, box.x + box.width), y: clamp(next.y, box.y, box.y + box.height) };
  }
  const centre = centreOf(box);
  const [dx, dy] = [next.x - centre.x, next.y - centre.y];
  const reach = dx === 0 && dy === 0 ? 0 : exitDistance(box, centre, dx, dy);
  return { x: centre.x + reach * dx, y: centre.y + reach * dy };
}

function isInside({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x > x && point.x < x + width && point.y > y && point.y < y + height;
}

/** Where the ray towards `next` last leaves the polygon. */
function onPolygon(corners: Point[], box: Rect, next: Point, isSquare: boolean): Point {
  const from = centreOf(box);
  if (isSquare && Math.abs(next.y - from.y) <= box.height / 2 && next.x !== from.x) from.y = next.y;
  else if (isSquare && Math.abs(next.x - from.x) <= box.width / 2) from.x = next.x;
  const [dx, dy] = [next.x - from.x, next.y - from.y];
  const reaches = sidesOf(corners).flatMap(({ x1, y1, x2, y2 }) => {
    const cross = dx * (y2 - y1) - dy * (x2 - x1);
    const onSide = ((x1 - from.x) * dy - (y1 - from.y) * dx) / cross;
    return Math.abs(onSide - 0.5) <= 0.5 + 1e-9
      ? [((x1 - from.x) * (y2 - y1) - (y1 - from.y) * (x2 - x1)) / cross]
      : [];
  });
  const reach = reaches.length > 0 ? Math.max(...reaches) : 0;
  return { x: from.x + reach * dx, y: from.y + reach * dy };
}

function onPerimeter({ cell, box, middle }: Terminal, next: Point, isSquare: boolean, spacing: number): Point {
  const { style } = cell;
  const name = style.text('perimeter');
  if (name === undefined) return middle;
  const grown = growRect(box, Math.max(spacing + style.number('perimeterSpacing'), -box.width / 2, -box.height / 2));
  const corners = perimeterCorners(name, grown, style);
  if (corners) return onPolygon(corners, grown, next, isSquare);
  return (PERIMETERS.get(name) ?? onRectangle)(grown, next, isSquare, style);
}

/** Why an edge may not end where `fixedEnd` or `floatingEnd` says, if there is a reason. */
export function doubtAbout({ cell: { style }, box }: Terminal): string | undefined {
  const name = style.text('perimeter');
  const isKnown = name === undefined || PERIMETERS.has(name) || perimeterCorners(name, box, style);
  return isKnown ? undefined : 'it ends at a shape whose perimeter is not known';
}

/** The end of an edge whose style ties it to a point of its terminal, as with `exitX` and `exitY`. */
export function fixedEnd(edge: Style, end: End, terminal: Terminal): Point | undefined {
  const key = end === 'source' ? 'exit' : 'entry';
  if (!edge.has(`${key}X`) || !edge.has(`${key}Y`)) return undefined;
  const { style } = terminal.cell;
  const [box, centre] = [growRect(terminal.box, style.number('perimeterSpacing')), centreOf(terminal.box)];
  const turns = style.flag('anchorPointDirection', true) ? quarterTurnsOf(style) : 0;
  const { x, y, width, height } = turns % 2 ? rectAbout(centre, { width: box.height, height: box.width }) : box;
  const named = turnedAbout(centre, (turns * Math.PI) / 2, {
    x: x + edge.number(`${key}X`) * width + edge.number(`${key}Dx`),
    y: y + edge.number(`${key}Y`) * height + edge.number(`${key}Dy`),
  });
  const isProjected = edge.flag(`${key}Perimeter`, true);
  return turnedAbout(
    centre,
    style.rotation,
    isProjected ? onPerimeter(terminal, named, false, 0) : flipped(named, box, style),
  );
}

/** The end of an edge that comes from `next`, and may meet its terminal anywhere. */
export function floatingEnd(edge: Style, end: End, terminal: Terminal, next: Point, isSquare: boolean): Point {
  const [centre, angle] = [centreOf(terminal.box), terminal.cell.style.rotation];
  const spacing = edge.number('perimeterSpacing') + edge.number(`${end}PerimeterSpacing`);
  const point = onPerimeter(terminal, turnedAbout(centre, -angle, next), isSquare && angle === 0, spacing);
  return turnedAbout(centre, angle, point);
}
