import { fail } from '../errors';
import { readChoice, readEach, readNumber, readObject, readOptions, readString } from '../fields';
import { extentOfPoints, rectOfExtent } from '../geometry/extent';
import { isConvex, type NodeShape, outlineOf } from '../geometry/outline';
import type { Point, Rect } from '../geometry/types';
import { adaptMeasurer } from './adapt-measurer';
import { optionsFromCss } from './css-lengths';
import { defaultMeasurer } from './default-measurer';
import { fontOf } from './font-family';
import { readMeasurer } from './read-measurer';
import { layoutRuns } from './runs/layout-runs';
import { type Content, readRuns } from './runs/read-runs';
import { layoutInShape } from './shape-fit';
import { expandSides, readSides, TEXT_OPTION_READERS } from './text-options';
import type { TextBlock, TextMeasurer, TextOptions, TextRun } from './types';
import { lineMetrics } from './wrap';

export type FitOptions = TextOptions & {
  /**
   * Keeps every line inside a shape of `maxWidth` by `maxHeight`, or inside a convex polygon, whose bounds are then
   * the box. Default: no shape, and the box shrinks to the text.
   */
  shape?: NodeShape | Point[];
  /** One to four lengths, as in CSS, added round the box. Default 0. */
  margin?: number | number[];
  /** Default: a `MetricsTextMeasurer`. */
  measurer?: TextMeasurer;
};

/** The size includes the margin, and every position is from the centre of that size. */
export type FittedText = TextBlock & {
  /** What was really placed: the lines, joined by newlines. */
  text: string;
  /** Of the lines. */
  bounds: Rect;
  /** The box without its margin. */
  background: Rect;
};

const MOST_CORNERS = 1000;

function readCorner(value: unknown, path: string): Point {
  const { x, y } = readObject(value, path);
  return { x: readNumber(x, `${path}.x`, -1e9, 1e9), y: readNumber(y, `${path}.y`, -1e9, 1e9) };
}

function readShape(value: unknown, path: string): NodeShape | Point[] {
  if (!Array.isArray(value)) return readChoice(value, path, ['rect', 'ellipse', 'diamond'] as const);
  const points = readEach(value, path, readCorner, MOST_CORNERS);
  return points.length >= 3 && isConvex(points) ? points : fail(path, value, 'a convex polygon of 3 or more points');
}

/** The shape's outline, with its bounds centred on the origin. */
function centredOutline(shape: NodeShape | Point[], { maxWidth: width, maxHeight: height }: TextOptions): Point[] {
  if (typeof shape !== 'string') {
    const { minX, minY, maxX, maxY } = extentOfPoints(shape);
    return shape.map(({ x, y }) => ({ x: x - (minX + maxX) / 2, y: y - (minY + maxY) / 2 }));
  }
  if (width === undefined) fail('options.maxWidth', width, `the width of the ${shape}`);
  if (height === undefined) fail('options.maxHeight', height, `the height of the ${shape}`);
  return outlineOf({ x: -width / 2, y: -height / 2, width, height }, shape);
}

/** The top left and the bottom right of a line or a run. */
function cornersOf({ x, y, width }: Point & { width: number }, [pitch, baseline]: [number, number]): Point[] {
  return [
    { x, y: y - baseline },
    { x: x + width, y: y - baseline + pitch },
  ];
}

/** Wraps, cuts and aligns text, or styled runs, in a box or a convex shape, and gives the lines to draw. */
export function fitText(text: string | TextRun[], options?: FitOptions): FittedText {
  const readers = { ...TEXT_OPTION_READERS, shape: readShape, margin: readSides, measurer: readMeasurer };
  const {
    shape,
    margin,
    measurer: given,
    ...textOptions
  } = readOptions<FitOptions>(optionsFromCss(options), 'options', readers);
  const measurer = adaptMeasurer(given ?? defaultMeasurer());
  const { style = {} } = textOptions;
  const content: Content = Array.isArray(text) ? readRuns(text, 'text', style) : { text: readString(text, 'text') };
  const runOptions = content.runs ? { ...textOptions, runs: content.runs } : textOptions;
  const block = shape
    ? layoutInShape(content.text, centredOutline(shape, textOptions), runOptions, measurer)
    : layoutRuns(content.text, runOptions, measurer);

  const [top, right, bottom, left] = expandSides(margin);
  const [dx, dy] = [(left - right) / 2, (top - bottom) / 2];
  const moved = <T extends Point>(part: T): T => ({ ...part, x: part.x + dx, y: part.y + dy });
  const lines = block.lines.map((line) => moved(line.runs ? { ...line, runs: line.runs.map(moved) } : line));
  const metrics = lineMetrics(style, textOptions, measurer);
  const corners = lines.flatMap((line) =>
    line.runs?.length
      ? line.runs.flatMap((run) => cornersOf(run, lineMetrics(fontOf(run), textOptions, measurer)))
      : cornersOf(line, metrics),
  );
  return {
    ...block,
    width: left + block.width + right,
    height: top + block.height + bottom,
    lines,
    text: lines.map((line) => line.text).join('\n'),
    bounds: rectOfExtent(extentOfPoints(corners.length > 0 ? corners : [{ x: dx, y: dy }])),
    background: { x: dx - block.width / 2, y: dy - block.height / 2, width: block.width, height: block.height },
  };
}
