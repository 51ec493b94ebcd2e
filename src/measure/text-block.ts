import { isRightToLeft } from './characters';
import { expandSides } from './text-options';
import type {
  FontResolver,
  LineOptions,
  PlacedLine,
  TextBlock,
  TextExtents,
  TextMeasurer,
  TextOptions,
  TextStyle,
  WrappedText,
} from './types';
import { FIT_TOLERANCE, lineMetrics, wrapText } from './wrap';

/** The share of the spare room that goes before the text. */
export const ALIGN_SHARE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 } as const;

/** The `direction` field for the lines of a text: there only if it runs right to left. */
export function directionField(text: string, { direction = 'auto' }: TextOptions): Pick<PlacedLine, 'direction'> {
  return (direction === 'auto' ? isRightToLeft(text) : direction === 'rtl') ? { direction: 'rtl' } : {};
}

/** The `font` field of a block: there only if the measurer chooses fonts. */
export function withFont(block: TextBlock, style: TextStyle, measurer: TextMeasurer & FontResolver): TextBlock {
  const font = measurer.resolveFont?.(style);
  return font ? { ...block, font } : block;
}

/** The limits of the lines, inside the padding. */
export function lineLimits(options: TextOptions): LineOptions {
  const { maxWidth = Infinity, maxHeight = Infinity, maxLines, wrap, ellipsis, lineHeight } = options;
  const [top, right, bottom, left] = expandSides(options.padding);
  return {
    maxWidth: Math.max(0, maxWidth - left - right),
    maxHeight: Math.max(0, maxHeight - top - bottom),
    maxLines,
    wrap,
    ellipsis,
    lineHeight,
  };
}

/**
 * Sets text in the smallest box that the options allow. The options are taken as valid.
 * To try other line breaks without breaking a word, pass `wrap: 'whole-word'`, and see that nothing is `truncated`.
 */
export function layoutText(text: string, options: TextOptions, measurer: TextMeasurer): TextBlock {
  const { style = {} } = options;
  const limits = lineLimits(options);
  const wrapped = measurer.measureWrapped?.(text, style, limits) ?? wrapText(text, style, limits, measurer);
  const [ownPitch, baseline] = lineMetrics(style, options, measurer);
  const pitch = wrapped.height / wrapped.lines.length;
  const block = boxAround(text, wrapped, options, {
    inkOf: (i) => measurer.measureExtents?.(wrapped.lines[i].text, style),
    baselineOf: (i, top) => top + baseline + (pitch - ownPitch) / 2 + i * pitch,
  });
  return withFont(block, style, measurer);
}

/** About each line, by its index. `top` is that of the first line. */
type Rows = { inkOf(index: number): TextExtents | undefined; baselineOf(index: number, top: number): number };

/** Pads and aligns the lines that `text` has been broken into. */
export function boxAround(text: string, wrapped: WrappedText, options: TextOptions, rows: Rows): TextBlock {
  const { maxWidth = Infinity } = options;
  const [top, right, bottom, left] = expandSides(options.padding);
  const share = ALIGN_SHARE[options.align ?? 'center'];

  // Ink past the advance, as of an italic f, goes into the padding, and widens the box where that is too thin.
  let [before, after] = [left, right];
  wrapped.lines.forEach((line, i) => {
    const ink = rows.inkOf(i);
    const middle = share * (wrapped.width - line.width) + line.width / 2;
    if (ink && ink.left - middle > before) before = ink.left - middle;
    if (ink && ink.right + middle - wrapped.width > after) after = ink.right + middle - wrapped.width;
  });
  const needed = before + wrapped.width + after;
  const padded = left + wrapped.width + right;
  const width = Math.max(
    options.minWidth ?? 0,
    Math.min(needed, padded > maxWidth + FIT_TOLERANCE ? needed : maxWidth),
  );
  const height = Math.max(options.minHeight ?? 0, top + wrapped.height + bottom);

  const spare = height - top - wrapped.height - bottom;
  const firstTop = top + ALIGN_SHARE[options.verticalAlign ?? 'middle'] * spare;
  const direction = directionField(text, options);
  const lines = wrapped.lines.map((line, i) => ({
    text: line.text,
    x: before + share * (width - before - after - line.width) - width / 2,
    y: rows.baselineOf(i, firstTop) - height / 2,
    width: line.width,
    ...direction,
  }));
  return { width, height, lines, truncated: wrapped.truncated, estimated: wrapped.estimated };
}
