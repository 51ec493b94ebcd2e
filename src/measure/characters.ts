// What wrapping and measuring need to know of Unicode, without tables of their own.

/** A forced line break. Each is one code unit, but for CR LF. */
export const NEWLINE = /(\r\n|[\n-\r\x85\u2028\u2029])/;

const FIRST_LETTER_IS_RIGHT_TO_LEFT =
  /^[^\p{L}\u200e]*?(?=[\p{L}\u200f])[\u200f\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1eeff}]/u;

export function isRightToLeft(text: string): boolean {
  return FIRST_LETTER_IS_RIGHT_TO_LEFT.test(text);
}

/** One line as SVG and HTML show it: runs of spaces and tabs become one space, and none at either end. */
export function collapseSpaces(line: string): string {
  if (!/\t|^ | $| {2}/.test(line)) return line;
  return line.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');
}

const segmenters: { grapheme?: Intl.Segmenter; word?: Intl.Segmenter } = {};

/** The offsets at which graphemes or words end. Segments in windows: `Intl.Segmenter` is quadratic in Node 20. */
export function segmentEnds(text: string, granularity: 'grapheme' | 'word'): number[] {
  segmenters[granularity] ??= new Intl.Segmenter('en', { granularity });
  const ends: number[] = [];
  for (let start = 0, size = 256; start < text.length; ) {
    const from = start;
    const isLast = from + size >= text.length;
    for (const { index, segment } of segmenters[granularity].segment(text.slice(from, from + size))) {
      // An end close to the window's may be an effect of the cut.
      if (!isLast && index + segment.length > size - 32) break;
      start = from + index + segment.length;
      ends.push(start);
    }
    size = start > from ? 256 : size * 2;
  }
  return ends;
}

/** Below U+0300 no character joins its neighbour, so the slow segmenter is not needed. */
export const MAY_JOIN = /[\u0300-\uffff]/;

export function graphemeEnds(paragraph: string): number[] {
  if (MAY_JOIN.test(paragraph)) return segmentEnds(paragraph, 'grapheme');
  return new Array(paragraph.length).fill(0).map((_, i) => i + 1);
}

export function graphemesOf(paragraph: string): string[] {
  return graphemeEnds(paragraph).map((end, i, ends) => paragraph.slice(ends[i - 1] ?? 0, end));
}
