// The drawing operations of `-Tjson`, such as `_ldraw_`. They are the only record of a label's size.
import { type Fields, readArray, readEach } from '../../fields';
import { emptyExtent, extend, extentOfPoints } from '../../geometry/extent';
import { outlineOf } from '../../geometry/outline';
import type { Extent, Point, Size } from '../../geometry/types';
import type { TextStyle } from '../../measure/types';
import { rectAbout } from '../figures';
import { type Item, isTrue, readCoordinate, readItems, readLength, textOf } from '../host-fields';
import { rounded } from '../write-back';
import type { Flip } from './attributes';
import { DEFAULT_FONT_SIZE, LINE_HEIGHT, styleOf } from './text';

/** One operation. Extents are in the scene's coordinates. */
export type Operation = {
  fields: Fields;
  /** Empty for one that draws nothing, and for a leader. */
  extent: Extent;
  /** The line from a label to its edge, which `decorate` asks for. */
  isLeader: boolean;
  /** The outline of a shape, or the control points of a curve. */
  points: Point[];
  span?: { text: string; baseline: number; style: TextStyle };
};

/** From the middle of a line of text down to its baseline, in font sizes. */
const BASELINE_DROP = 0.3;

/** The fields that are arrays starting with an x and a y. */
const POINT_FIELDS = ['pt', 'rect', 'p0', 'p1'];

function readPair(value: unknown, path: string): Point {
  const numbers = readArray(value, path);
  const [x, y] = [0, 1].map((i) => readCoordinate(numbers[i], `${path}[${i}]`));
  return { x, y };
}

export function readOperations(owner: Item, name: string, flip: Flip): Operation[] {
  let style = styleOf(undefined, DEFAULT_FONT_SIZE);
  return readItems(owner, name).map(({ fields, path }) => {
    const operation: Operation = { fields, extent: emptyExtent(), isLeader: false, points: [] };
    if (fields.op === 'F') style = styleOf(fields.face, readLength(fields.size, `${path}.size`));
    if (fields.pt != null) {
      const { x, y } = flip(readPair(fields.pt, `${path}.pt`));
      const width = readLength(fields.width, `${path}.width`);
      const minX = x - width * (fields.align === 'l' ? 0 : fields.align === 'r' ? 1 : 0.5);
      const minY = y - style.fontSize * (BASELINE_DROP + LINE_HEIGHT / 2);
      operation.extent = { minX, minY, maxX: minX + width, maxY: minY + style.fontSize * LINE_HEIGHT };
      operation.span = { text: textOf(fields.text), baseline: y, style };
    }
    // An ellipse's `rect` and a gradient's ends lie within other shapes, but are checked because they move too.
    for (const name of POINT_FIELDS) if (fields[name] != null) readPair(fields[name], `${path}.${name}`);
    if (fields.points != null) {
      const points = readEach(fields.points, `${path}.points`, readPair).map(flip);
      operation.isLeader = fields.op === 'L' && points.length === 3 && isTrue(owner.fields.decorate);
      if (!operation.isLeader) operation.extent = extentOfPoints(points);
      operation.points = points;
    } else if (fields.rect != null) {
      const [rx, ry] = [2, 3].map((i) => readLength((fields.rect as unknown[])[i], `${path}.rect[${i}]`));
      const box = rectAbout(flip(readPair(fields.rect, `${path}.rect`)), { width: 2 * rx, height: 2 * ry });
      operation.points = outlineOf(box, 'ellipse');
    }
    return operation;
  });
}

/** The running extents of the first 0, 1, 2, … operations. */
function runningExtents(operations: Operation[]): Extent[] {
  const extent = emptyExtent();
  const extents = [{ ...extent }];
  for (const operation of operations) {
    extend(extent, operation.extent);
    extents.push({ ...extent });
  }
  return extents;
}

/**
 * `label` and `xlabel` are drawn by one list, with no mark between them. Returns where to cut it so that each part
 * lies best about its centre. A part may be empty, since a label may be blank.
 */
export function cutBetween(operations: Operation[], first: Point, second: Point): number {
  const [before, after] = [runningExtents(operations), runningExtents([...operations].reverse()).reverse()];
  const miss = ({ minX, minY, maxX, maxY }: Extent, { x, y }: Point): number =>
    minX > maxX ? BLANK_MISS : Math.abs((minX + maxX) / 2 - x) + Math.abs((minY + maxY) / 2 - y);
  let [cut, least] = [0, Infinity];
  for (let i = 0; i <= operations.length; i++) {
    const total = miss(before[i], first) + miss(after[i], second);
    // Of equal cuts the last is taken, which keeps a leader with its label.
    if (total <= least) [cut, least] = [i, total];
  }
  return cut;
}

/** In points: more than a drawn label misses its centre by, so that a part is left empty only if nothing fits it. */
const BLANK_MISS = 8;

/** The smallest box about `centre` that holds what is drawn, if anything is. */
export function sizeAbout(operations: Operation[], { x, y }: Point): Size | undefined {
  const extent = emptyExtent();
  for (const operation of operations) extend(extent, operation.extent);
  const { minX, minY, maxX, maxY } = extent;
  if (minX > maxX) return undefined;
  const hundredths = (half: number): number => Math.round(200 * half) / 100;
  return { width: hundredths(Math.max(maxX - x, x - minX)), height: hundredths(Math.max(maxY - y, y - minY)) };
}

/** The text that is drawn, and the font that it starts in. */
export function drawnText(operations: Operation[]): { text?: string; style?: TextStyle } {
  const spans = operations.flatMap(({ span }) => span ?? []);
  if (spans.length === 0) return {};
  const isNewLine = (i: number): boolean =>
    i > 0 && Math.abs(spans[i].baseline - spans[i - 1].baseline) > (spans[i].style.fontSize ?? 0) / 2;
  return { text: spans.map(({ text }, i) => (isNewLine(i) ? `\n${text}` : text)).join(''), style: spans[0].style };
}

/** The operations that draw plain text about `centre`, in Graphviz's coordinates. */
export function textOperations(label: PlainLabel, centre: Point, flip: Flip): Fields[] {
  return [
    { op: 'F', size: label.fontSize, face: label.face },
    { op: 'c', grad: 'none', color: label.color },
    ...linesAbout(label, centre).map(({ text, ...point }) => {
      const { x, y } = flip(point);
      return { op: 'T', pt: [rounded(x), rounded(y)], align: 'c', width: rounded(label.width), text };
    }),
  ];
}

/** What it takes to draw a label that Graphviz left out. */
export type PlainLabel = { text: string; width: number; face: string; fontSize: number; color: string };

/** Each line, and the middle of its baseline. */
export function linesAbout({ text, fontSize }: PlainLabel, { x, y }: Point): (Point & { text: string })[] {
  return text.split('\n').map((line, i, { length }) => ({
    text: line,
    x,
    y: y + fontSize * (BASELINE_DROP + LINE_HEIGHT * (i - (length - 1) / 2)),
  }));
}

/** The fields of an operation that has moved by `shift`, in Graphviz's coordinates. */
export function shifted(fields: Fields, shift: Point): Fields {
  const move = (value: unknown): unknown[] => {
    const [x, y, ...rest] = value as unknown[];
    return [rounded(Number(x) + shift.x), rounded(Number(y) + shift.y), ...rest];
  };
  const copy = { ...fields };
  for (const name of POINT_FIELDS) if (fields[name] != null) copy[name] = move(fields[name]);
  if (Array.isArray(fields.points)) copy.points = fields.points.map(move);
  return copy;
}
