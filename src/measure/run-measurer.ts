import { isObject, readBoolean, readOptions, readString } from '../fields';
import type { Extent, Size } from '../geometry/types';
import { FontCache, styleKey } from './cache';
import { collapseSpaces, NEWLINE } from './characters';
import { readCssStyle } from './css-lengths';
import { findLineBreaks } from './line-breaks';
import type {
  ExtentOptions,
  MeasuredFont,
  TextExtents,
  TextMeasurer,
  TextSize,
  TextStyle,
  WrapOptions,
  WrappedText,
} from './types';
import { wrapInMode } from './wrap-modes';

/** One line in one style, in pixels. An overhang is how far ink reaches past the advance, and is never negative. */
export type Run = {
  advance: number;
  leftOverhang: number;
  rightOverhang: number;
  estimated: boolean;
  /** From the left end of the baseline, where the engine knows it and something is painted. */
  ink?: Extent;
};

/** A style made ready to measure with. Lengths are pixels, and none is negative. */
export type OpenFont = {
  ascent: number;
  descent: number;
  lineGap: number;
  measureRun(line: string): Run;
  /** What the engine chose where the style left it open. */
  chosen?: MeasuredFont;
};

/** From one baseline to the next. */
export function pitchOf({ ascent, descent, lineGap }: OpenFont): number {
  return ascent + descent + lineGap;
}

const MOST_OPEN_FONTS = 512;
const EXTENT_READERS = { asciiOverhang: readBoolean, splitAtSpaces: readBoolean };
/** A line break, or white space that would collapse. */
const UNTIDY = /[\t-\r\x85\u2028\u2029]|^ | $| {2}/;

/** The lines of a text as they are shown. */
export function linesOf(text: string): string[] {
  const checked = readString(text, 'text');
  if (!UNTIDY.test(checked)) return [checked];
  return checked.split(NEWLINE).flatMap((part, i) => (i % 2 ? [] : collapseSpaces(part)));
}

function isSameStyle(given: TextStyle, known: TextStyle, fieldCount: number): boolean {
  let count = 0;
  for (const name in given) {
    if (given[name as keyof TextStyle] !== known[name as keyof TextStyle]) return false;
    if (!Object.hasOwn(known, name)) return false;
    count++;
  }
  return count === fieldCount;
}

/** Every capability of a measurer, for an engine that can open a font and measure one line with it. */
export abstract class RunMeasurer implements Required<TextMeasurer> {
  private readonly fonts = new FontCache<OpenFont>(MOST_OPEN_FONTS);
  private readonly runs: FontCache<Run> | undefined;
  /** Calls come in long series with one style, which then need not be read again. */
  private last: { style: TextStyle; fieldCount: number; font: OpenFont } | undefined;

  protected constructor(cacheSize?: number) {
    this.runs = cacheSize === 0 ? undefined : new FontCache(cacheSize);
  }

  /** `style` is valid, and has only the fields that the caller gave. */
  protected abstract openFont(style: TextStyle): OpenFont;

  measure(text: string, style: TextStyle = {}): Required<TextSize> {
    const font = this.fontOf(style);
    const lines = linesOf(text);
    let width = 0;
    let estimated = false;
    for (const line of lines) {
      const run = font.measureRun(line);
      width = Math.max(width, run.advance);
      estimated ||= run.estimated;
    }
    const height = lines.length * pitchOf(font);
    return { width, height, lineCount: lines.length, baseline: font.lineGap / 2 + font.ascent, estimated };
  }

  measureAdvance(text: string, style: TextStyle = {}): number {
    return this.measure(text, style).width;
  }

  measureExtents(text: string, style: TextStyle = {}, options?: ExtentOptions): TextExtents {
    const { asciiOverhang = true, splitAtSpaces }: ExtentOptions =
      options === undefined ? {} : readOptions<ExtentOptions>(options, 'options', EXTENT_READERS);
    const font = this.fontOf(style);
    const counts = (character = ''): number => Number(asciiOverhang || character > '~');
    const extents = { left: 0, right: 0 };
    for (const line of linesOf(text)) {
      const run = font.measureRun(line);
      let advance = this.measureAdvance(line, style);
      if (splitAtSpaces) {
        const space = font.measureRun('\xa0').advance;
        advance = line.split(' ').reduce((sum, word) => sum + space + font.measureRun(word).advance, -space);
      }
      extents.left = Math.max(extents.left, advance / 2 + run.leftOverhang * counts(line[0]));
      extents.right = Math.max(extents.right, advance / 2 + run.rightOverhang * counts(line.at(-1)));
    }
    return extents;
  }

  measureBox(text: string, style: TextStyle = {}): Size {
    const { left, right } = this.measureExtents(text, style);
    return { width: left + right, height: this.measure(text, style).height - this.fontOf(style).lineGap };
  }

  measureWrapped(text: string, style: TextStyle = {}, options?: WrapOptions): WrappedText {
    return wrapInMode(readString(text, 'text'), readCssStyle(style, 'style'), options, this);
  }

  findBreaks(paragraph: string): number[] {
    return findLineBreaks(readString(paragraph, 'paragraph'));
  }

  clearCache(fontFamily?: string): void {
    const family = fontFamily === undefined ? undefined : readString(fontFamily, 'fontFamily');
    this.last = undefined;
    this.fonts.clear(family);
    this.runs?.clear(family);
  }

  protected fontOf(given: TextStyle): OpenFont {
    if (this.last && isObject(given) && isSameStyle(given, this.last.style, this.last.fieldCount))
      return this.last.font;
    const style = readCssStyle(given, 'style');
    const key = styleKey(style);
    const font = this.fonts.get(key, style.fontFamily, () => {
      const { runs } = this;
      const opened = this.openFont(style);
      if (!runs) return opened;
      return { ...opened, measureRun: (line) => runs.get(key + line, style.fontFamily, () => opened.measureRun(line)) };
    });
    this.last = { style: { ...given }, fieldCount: Object.keys(given ?? {}).length, font };
    return font;
  }
}
