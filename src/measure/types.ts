import type { Size } from '../geometry/types';

/** The part of a style that decides how wide text is. */
export type Font = {
  /** A CSS family list. Default `'Arial, Helvetica, sans-serif'`. */
  fontFamily?: string;
  /** In pixels. Default 12. */
  fontSize?: number;
  /** Default `'normal'`. */
  fontWeight?: number | 'normal' | 'bold';
  /** Default `'normal'`. */
  fontStyle?: 'normal' | 'italic';
  /** Pixels added after each letter. It may be negative. Default 0. */
  letterSpacing?: number;
};

export type TextStyle = Font & {
  /** A CSS colour. Default: the theme's. */
  color?: string;
  /** Default false. */
  underline?: boolean;
  /** The width of a border round the letters, in pixels. It takes no room. Default 0. */
  halo?: number;
  /** A CSS colour. Default: that of the label's background. */
  haloColor?: string;
  /** A CSS colour that fills the label's box, or `'none'`. Default: the theme's, for a label on its edge. */
  background?: string;
  /** Added to the class of the label's group in SVG. */
  className?: string;
};

/** The font that a measurer chose for a style. `className` is that of the `<text>` that it measured in a page. */
export type MeasuredFont = Font & { className?: string };

/** A part of a text. What it leaves out is as in the label's style. */
export type TextRun = Pick<TextStyle, 'fontFamily' | 'fontWeight' | 'fontStyle' | 'color' | 'underline'> & {
  text: string;
  /** Pixels, or a CSS length such as `'1.5em'`. Default: the label's size, and for a `script` 1/1.2 of that. */
  fontSize?: number | string;
  /** Pixels, or a CSS length. */
  letterSpacing?: number | string;
  /** Lowers or raises the run. Default: on the baseline. */
  script?: 'sub' | 'super';
};

/** A part of a line, with all of its font. `x` and `y` count as the line's do, and `y` includes the shift of a script. */
export type PlacedRun = Required<Omit<Font, 'letterSpacing'>> &
  Pick<TextStyle, 'letterSpacing' | 'color' | 'underline'> & { text: string; x: number; y: number; width: number };

/** All that decides how the letters of a run look. */
export type Look = Omit<PlacedRun, 'text' | 'x' | 'y' | 'width'>;

export type TextSize = {
  /** The advance of the widest line. */
  width: number;
  /** Of all lines. A line's height comes from the font, not from the text. */
  height: number;
  /** Default: one more than the number of newlines. */
  lineCount?: number;
  /** From the top to the first baseline. Default: 0.8 of a line's height. */
  baseline?: number;
  /** The measurer lacks the font or one of the characters, and has guessed. Default false. */
  estimated?: boolean;
};

/** How far a line reaches either side of the middle of its advance. Both are positive. */
export type TextExtents = { left: number; right: number };

export type ExtentOptions = {
  /** Counts ink past the advance also where the outermost character is ASCII. Default true. */
  asciiOverhang?: boolean;
  /** Measures each word as a run of its own, so nothing is kerned against the next space. Default false. */
  splitAtSpaces?: boolean;
};

/** How text is broken into lines, and where it is cut off. */
export type LineOptions = {
  /** Default: no limit. */
  maxWidth?: number;
  /** A height too small for one line gives no text. Default: no limit. */
  maxHeight?: number;
  /** Default: no limit. */
  maxLines?: number;
  /**
   * - `'word'` breaks between words, and inside one that is too wide for a line of its own.
   * - `'whole-word'` never breaks inside a word: one that is too wide makes the result wider than `maxWidth`.
   * - `'character'` breaks between any two graphemes.
   * - `'none'` breaks only at newlines, and cuts off a line that is too wide.
   *
   * Default `'word'`.
   */
  wrap?: 'word' | 'whole-word' | 'character' | 'none';
  /** Ends a line after which text was cut off; `''` just clips. Default `'…'`. */
  ellipsis?: string;
  /** From one baseline to the next, as a multiple of the font size. Default: the font's own. */
  lineHeight?: number;
};

export type WrapOptions = LineOptions & {
  /**
   * `'html'` sizes the text as an HTML label: `wrap` defaults to `'whole-word'`, `lineHeight` to 1.5, and text that
   * had to wrap fills `maxWidth`. Default `'svg'`.
   */
  mode?: 'svg' | 'html';
  /** Gives the width of the widest line also in `'html'` mode. Default false. */
  raw?: boolean;
};

/** `text` is ready to draw. `start` and `end` are the UTF-16 offsets of the part of the input that it shows. */
export type WrappedLine = { text: string; width: number; start: number; end: number };

export type WrappedText = Size & {
  lines: WrappedLine[];
  /** The width with no limit: that of the widest paragraph. */
  unwrappedWidth: number;
  /** Some of the text was cut off. */
  truncated: boolean;
  estimated: boolean;
};

/** Only `measure` is required. Every other method has a default built on it. */
export interface TextMeasurer {
  /** The size of the text, unwrapped. A newline starts a line; other white space collapses as in SVG. */
  measure(text: string, style: TextStyle): TextSize;
  /** The advance along the baseline, as `getComputedTextLength()`. Default: the measured width. */
  measureAdvance?(text: string, style: TextStyle): number;
  /** The extents about a middle anchor, as `getBBox()`. Default: half the measured width each. */
  measureExtents?(text: string, style: TextStyle, options?: ExtentOptions): TextExtents;
  /** The size of `getBBox()` of a plain `<text>`. Default: the sum of the extents, and the measured height. */
  measureBox?(text: string, style: TextStyle): Size;
  /** Breaks the text into lines. Default: wraps with `measure` and `findBreaks`. */
  measureWrapped?(text: string, style: TextStyle, options?: WrapOptions): WrappedText;
  /** The ascending UTF-16 offsets inside a paragraph at which a line may start. Default: Chromium's. */
  findBreaks?(paragraph: string): number[];
  /** Forgets what was measured with a family list that names `fontFamily`, or everything. */
  clearCache?(fontFamily?: string): void;
}

/** A measurer may choose what a style leaves open, from its font files or from a page's CSS. */
export type FontResolver = { resolveFont?(style: TextStyle): MeasuredFont | undefined };

/** How a label's text is set. Every width and height here is the box's, padding included. */
export type TextOptions = LineOptions & {
  style?: TextStyle;
  /** One to four lengths, as in CSS. Default 0. */
  padding?: number | number[];
  /** Default 0. */
  minWidth?: number;
  /** Default 0. */
  minHeight?: number;
  /** Default `'center'`. */
  align?: 'left' | 'center' | 'right';
  /** Shows when `minHeight` leaves room. Default `'middle'`. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** The base direction. Default `'auto'`: that of the first letter. */
  direction?: 'auto' | 'ltr' | 'rtl';
};

/** One line to draw. `x` and `y` are the left end of its baseline, from the box's centre, before the box is turned. */
export type PlacedLine = {
  text: string;
  x: number;
  y: number;
  width: number;
  /** Present when the base direction is right to left. `x` is still the left end. */
  direction?: 'rtl';
  /** Present if the text has styled runs: the parts of this line, in reading order. */
  runs?: PlacedRun[];
};

/** Text set in a box. The size includes the padding, and any ink that reaches sideways past it. */
export type TextBlock = {
  width: number;
  height: number;
  lines: PlacedLine[];
  /** Some of the text was cut off. */
  truncated: boolean;
  /** The measurer has guessed. */
  estimated: boolean;
  /** Present if the measurer chose the font. Paint with these fields in place of the style's. */
  font?: MeasuredFont;
};

/** Text as shapes. `texts` are the parts that have no outline: colour emoji, and characters that no font has. */
export type TextOutlines = {
  /** One for each glyph and each underline: SVG path data, to be filled by the non-zero rule. */
  paths: { data: string; color?: string }[];
  texts: PlacedRun[];
};
