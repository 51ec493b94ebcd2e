import { readNumber } from '../fields';
import { collapseSpaces, graphemeEnds, MAY_JOIN, NEWLINE } from './characters';
import { DEFAULT_FONT_SIZE } from './text-options';
import type { FontResolver, LineOptions, TextMeasurer, TextSize, TextStyle, WrappedLine, WrappedText } from './types';

/** Chromium lays text out in 64ths of a pixel, and lets a line be one of them too wide. */
export const FIT_TOLERANCE = 1 / 64;

/** After spaces and dashes, and before an ideograph or kana that follows a letter or a CJK stop. */
const SIMPLE_BREAK = /[ \t\xad\u200b\u2010\u2013\u2014]|\S-(?=[\p{L}\d])|[\p{L}、。，](?=[ぁ-ヺ㐀-鿿])/gu;

function simpleBreaks(paragraph: string): number[] {
  return [...paragraph.matchAll(SIMPLE_BREAK)].map((match) => match.index + match[0].length);
}

/** Where a line may end by the measurer's rules without cutting a grapheme, and the paragraph's end. */
function wordEnds(paragraph: string, measurer: TextMeasurer): number[] {
  const ends = [...(measurer.findBreaks?.(paragraph) ?? simpleBreaks(paragraph)), paragraph.length];
  if (!MAY_JOIN.test(paragraph)) return ends;
  const graphemes = new Set(graphemeEnds(paragraph));
  return ends.filter((at) => graphemes.has(at));
}

/** In pixels. Where the style has none, the measurer may take it from a page. */
export function fontSizeOf(style: TextStyle, measurer: TextMeasurer & FontResolver): number {
  return style.fontSize ?? measurer.resolveFont?.(style)?.fontSize ?? DEFAULT_FONT_SIZE;
}

/** A line's height, and the distance from its top to its baseline. */
export function lineMetrics(style: TextStyle, { lineHeight }: LineOptions, measurer: TextMeasurer): [number, number] {
  const size = measurer.measure('x', style);
  const own = readNumber(size.height, 'the measured height', 0);
  const height = lineHeight ? lineHeight * fontSizeOf(style, measurer) : own;
  return [height, (size.baseline ?? 0.8 * own) + (height - own) / 2];
}

/** The last index from `first` on whose offset passes, or `first - 1`. It gallops, so the cost follows the answer. */
function lastPassing(offsets: number[], first: number, passes: (offset: number) => boolean): number {
  let last = first - 1;
  let step = 1;
  for (; last + step < offsets.length && passes(offsets[last + step]); step *= 2) last += step;
  for (step >>= 1; step > 0; step >>= 1) {
    if (last + step < offsets.length && passes(offsets[last + step])) last += step;
  }
  return last;
}

const firstAfter = (offsets: number[], start: number): number => lastPassing(offsets, 0, (at) => at <= start) + 1;

/** For text that has more than one style: measures what is shown of it between two offsets, followed by `suffix`. */
type PartMeasurer = { measurePart?: (start: number, end: number, suffix: string) => Omit<TextSize, 'height'> };

/** Fills each line in turn, as a browser does. `widthOfLine` gives each line a limit of its own. */
export function wrapText(
  text: string,
  style: TextStyle,
  options: LineOptions,
  measurer: TextMeasurer & PartMeasurer,
  widthOfLine = (_index: number): number => options.maxWidth ?? Infinity,
): WrappedText {
  const { maxHeight = Infinity, maxLines = Infinity, wrap = 'word', ellipsis = '…' } = options;
  const [lineHeight] = lineMetrics(style, options, measurer);
  const mostLines = Math.min(maxLines, Math.floor((maxHeight + 1e-6) / lineHeight));
  const { measurePart } = measurer;
  const visibleLength = text.trimEnd().length;
  const lines: WrappedLine[] = [];
  const result = { width: 0, height: 0, lines, unwrappedWidth: 0, truncated: false, estimated: false };

  function addParagraph(paragraph: string, offset: number): void {
    let start = 0;
    let limit = 0;
    let graphemes: number[] | undefined;
    let breaks: number[] | undefined;
    const hasHyphens = paragraph.includes('\xad');
    const hyphenAt = (end: number): string =>
      hasHyphens && paragraph[end - 1] === '\xad' && paragraph[end] ? '-' : '';
    const shown = (end: number, suffix: string): string =>
      collapseSpaces(hasHyphens ? paragraph.slice(start, end).replace(/\xad/g, '') : paragraph.slice(start, end)) +
      suffix;
    const widthTo = (end: number, suffix = hyphenAt(end)): number => {
      const size = measurePart?.(offset + start, offset + end, suffix) ?? measurer.measure(shown(end, suffix), style);
      if (size.estimated) result.estimated = true;
      return readNumber(size.width, 'the measured width', 0);
    };
    const fits = (end: number, suffix?: string): boolean => {
      // Short beginnings are tried first, or each line of a very long word would measure all the rest of it.
      for (let length = 32; start + 2 * length < end; length *= 2) {
        if (widthTo(start + length) > limit) return false;
      }
      return widthTo(end, suffix) <= limit;
    };
    const lastFit = (offsets: number[], passes: (end: number) => boolean): number =>
      Math.max(start, offsets[lastPassing(offsets, firstAfter(offsets, start), passes)] ?? 0);
    // A space or a soft hyphen stays with what is before it.
    const cutsAmong = (offsets: number[]): number[] => offsets.filter((at) => !/[ \t\xad]/.test(paragraph[at]));
    const findEnd = (): number => {
      if (wrap !== 'character') {
        breaks ??= cutsAmong(wordEnds(paragraph, measurer));
        const end = lastFit(breaks, fits);
        if (end > start) return end;
        if (wrap === 'whole-word') return breaks[firstAfter(breaks, start)];
      }
      graphemes ??= cutsAmong(graphemeEnds(paragraph));
      return Math.max(lastFit(graphemes, fits), graphemes[firstAfter(graphemes, start)]);
    };
    const skipSpaces = (): void => {
      while (/[ \t]/.test(paragraph[start])) start++;
    };

    const wholeWidth = widthTo(paragraph.length);
    result.unwrappedWidth = Math.max(result.unwrappedWidth, wholeWidth);
    skipSpaces();
    const first = start;
    while (lines.length < mostLines) {
      limit = widthOfLine(lines.length) + FIT_TOLERANCE;
      const isWhole = wholeWidth <= limit || start === paragraph.length;
      let end = isWhole || wrap === 'none' ? paragraph.length : findEnd();
      let suffix = hyphenAt(end);
      const isCutOff = lines.length + 1 === mostLines && offset + end < visibleLength;
      if (isCutOff || (wrap === 'none' && !isWhole)) {
        const lineEnd = end;
        if (wrap !== 'none') limit = Math.max(limit, widthTo(end));
        end = lastFit(graphemeEnds(paragraph), (at) => at <= lineEnd && fits(at, ellipsis));
        suffix = fits(end, ellipsis) ? ellipsis : '';
        result.truncated = true;
      }
      const width = start === first && end === paragraph.length && !suffix ? wholeWidth : widthTo(end, suffix);
      while (end > start && /[ \t]/.test(paragraph[end - 1])) end--;
      lines.push({ text: shown(end, suffix), width, start: offset + start, end: offset + end });
      result.width = Math.max(result.width, width);
      start = end;
      skipSpaces();
      if (wrap === 'none' || start === paragraph.length) break;
    }
  }

  let offset = 0;
  (NEWLINE.test(text) ? text.split(NEWLINE) : [text]).forEach((part, i) => {
    if (i % 2 === 0) addParagraph(part, offset);
    offset += part.length;
  });
  result.height = lines.length * lineHeight;
  result.truncated ||= mostLines < 1 && visibleLength > 0;
  return result;
}
