// Fits lines into a convex polygon.
import { extentOfPoints } from '../geometry/extent';
import { sidesOf } from '../geometry/outline';
import { clamp } from '../geometry/scalar';
import type { Point } from '../geometry/types';
import type { RunOptions } from './runs/read-runs';
import { StyledText } from './runs/styled-text';
import { ALIGN_SHARE, directionField, withFont } from './text-block';
import { expandSides } from './text-options';
import type { LineOptions, TextBlock, TextMeasurer, WrappedText } from './types';
import { FIT_TOLERANCE, lineMetrics, wrapText } from './wrap';

type Span = { left: number; right: number };

/** Of the search for the height at which the lines still fit. */
const BISECTIONS = 24;

/** Text that is cut off anyway breaks its words only if that shows much more of it. */
const BROKEN_WORTH = 0.7;

/** Where the polygon is at height `y`. Above and below it, `left` is greater than `right`. */
function spanAt(polygon: Point[], y: number): Span {
  const span = { left: Infinity, right: -Infinity };
  for (const { x1, y1, x2, y2 } of sidesOf(polygon)) {
    if (y1 === y2 || y < Math.min(y1, y2) - 1e-6 || y > Math.max(y1, y2) + 1e-6) continue;
    const x = x1 + (x2 - x1) * clamp((y - y1) / (y2 - y1), 0, 1);
    span.left = Math.min(span.left, x);
    span.right = Math.max(span.right, x);
  }
  return span;
}

/** The height of the centre of area, where a triangle has more room than at half its height. */
function centroidY(polygon: Point[]): number {
  let [area, moment] = [0, 0];
  for (const { x1, y1, x2, y2 } of sidesOf(polygon)) {
    const cross = x1 * y2 - x2 * y1;
    area += cross;
    moment += cross * (y1 + y2);
  }
  return area ? moment / (3 * area) : 0;
}

/**
 * `polygon` is convex, and its bounds are centred on the origin. Each line keeps the padding from its outline, and has
 * room for the tallest of all the runs.
 */
export function layoutInShape(text: string, polygon: Point[], options: RunOptions, measurer: TextMeasurer): TextBlock {
  const { style = {}, wrap = 'word', ellipsis, lineHeight, align = 'center', verticalAlign = 'middle' } = options;
  const [above, after, below, before] = expandSides(options.padding);
  const { minX, minY, maxX, maxY } = extentOfPoints(polygon);
  const styled = options.runs && new StyledText(text, options.runs, style, measurer);
  const reach = styled?.reachOf(options);
  const [pitch, baseline] = reach ? [reach.above + reach.below, reach.above] : lineMetrics(style, options, measurer);
  const breakLines = (limits: LineOptions, widthOfRow?: (row: number) => number): WrappedText =>
    styled?.wrap(limits, widthOfRow) ?? wrapText(text, style, limits, measurer, widthOfRow);
  const mostRows = Math.min(
    options.maxLines ?? Infinity,
    text.length + 1,
    Math.floor((maxY - minY - above - below + 1e-6) / pitch) || 0,
  );
  const middle = centroidY(polygon) + (above - below) / 2;

  // A convex shape is narrowest at the top or the bottom of a row.
  const rowSpan = (top: number, row: number): Span => {
    const upper = spanAt(polygon, top + row * pitch - above);
    const lower = spanAt(polygon, top + (row + 1) * pitch + below);
    return { left: Math.max(upper.left, lower.left) + before, right: Math.min(upper.right, lower.right) - after };
  };
  const rowWidth = (top: number, row: number): number => {
    const { left, right } = rowSpan(top, row);
    return right - left;
  };
  const fits = ({ lines }: WrappedText, top: number): boolean =>
    lines.every((line, row) => line.width <= rowWidth(top, row) + FIT_TOLERANCE);
  const topAt = (y: number, rows: number): number =>
    Math.max(minY + above, Math.min(y - (rows * pitch) / 2, maxY - below - rows * pitch));

  // The fewest centred rows that hold all the text, with words kept whole if they can be; or else the most text.
  let best = { wrapped: breakLines({ maxLines: 0 }), top: 0, worth: -1 };
  // Fewer rows than this neither hold a long text nor make good use of the shape.
  const leastRows =
    wrap === 'none' ? 1 : Math.floor(Math.min(best.wrapped.unwrappedWidth / (maxX - minX), mostRows) / 4) || 1;
  for (const mode of wrap === 'word' ? (['whole-word', 'word'] as const) : [wrap]) {
    for (let rows = leastRows; rows <= mostRows && best.worth < Infinity; rows = nextRowCount(rows, mostRows)) {
      const top = topAt(middle, rows);
      const limits = { wrap: mode, ellipsis, lineHeight, maxLines: rows };
      const wrapped = breakLines(limits, (row) => Math.max(0, rowWidth(top, row)));
      const shown = wrapped.truncated ? wrapped.lines.reduce((sum, line) => sum + line.end - line.start, 0) : Infinity;
      const worth = mode === 'word' ? BROKEN_WORTH * shown : shown;
      if (worth > best.worth && fits(wrapped, top)) best = { wrapped, top, worth };
    }
  }

  // The lines then slide towards the wanted height, as far as they fit.
  const { wrapped } = best;
  let { top } = best;
  let wanted = topAt({ top: minY, middle, bottom: maxY }[verticalAlign], wrapped.lines.length);
  for (let i = 0; i < BISECTIONS && !fits(wrapped, wanted); i++) {
    const halfway = (top + wanted) / 2;
    if (fits(wrapped, halfway)) top = halfway;
    else wanted = halfway;
  }
  if (fits(wrapped, wanted)) top = wanted;

  const direction = directionField(text, options);
  const lines = wrapped.lines.map((line, row) => {
    const { left, right } = rowSpan(top, row);
    const x = left + ALIGN_SHARE[align] * (right - left - line.width);
    const placed = { text: line.text, x, y: top + row * pitch + baseline, width: line.width, ...direction };
    return styled?.withRuns(placed, line) ?? placed;
  });
  const { truncated, estimated } = wrapped;
  return withFont({ width: maxX - minX, height: maxY - minY, lines, truncated, estimated }, style, measurer);
}

/** Every count up to 16, then ever larger steps, so that a long text is not wrapped thousands of times. */
function nextRowCount(rows: number, most: number): number {
  return rows === most ? Infinity : Math.min(most, rows + Math.max(1, rows >> 3));
}
