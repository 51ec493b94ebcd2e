import { fail } from '../errors';
import {
  choiceOf,
  numberIn,
  type Reader,
  readBoolean,
  readEach,
  readInteger,
  readNumber,
  readOptions,
  readString,
} from '../fields';
import type { Font, LineOptions, TextOptions, TextStyle } from './types';

export type Readers<T> = { [K in keyof T]-?: Reader<T[K]> };

export const DEFAULT_FONT_SIZE = 12;

/** The fonts are named because a bare `sans-serif` is a much wider face on many Linux systems. */
export const DEFAULT_STYLE: Required<Omit<Font, 'letterSpacing'>> = {
  fontFamily: 'Arial, Helvetica, sans-serif',
  fontSize: DEFAULT_FONT_SIZE,
  fontWeight: 'normal',
  fontStyle: 'normal',
};

const readLength: Reader<number> = /* @__PURE__ */ numberIn(0, 1e9);

/** `Infinity` is a natural way to say "no limit"; it becomes a number that JSON can hold. */
const readLimit: Reader<number> = (value, path) => (value === Infinity ? 1e9 : readLength(value, path));

export const STYLE_READERS: Readers<TextStyle> = {
  fontFamily: readString,
  fontSize: /* @__PURE__ */ numberIn(0, 1e4),
  fontWeight: (value, path) => {
    if (value === 'normal' || value === 'bold') return value;
    return Number(value) ? readNumber(value, path, 1, 1000) : fail(path, value, '"normal", "bold" or 1 to 1000');
  },
  fontStyle: /* @__PURE__ */ choiceOf(['normal', 'italic'] as const),
  letterSpacing: /* @__PURE__ */ numberIn(-1e4, 1e4),
  color: readString,
  underline: readBoolean,
  halo: /* @__PURE__ */ numberIn(0, 1e4),
  haloColor: readString,
  background: readString,
  className: readString,
};

export function readTextStyle(value: unknown, path: string): TextStyle {
  return readOptions<TextStyle>(value, path, STYLE_READERS);
}

/** Reads one to four lengths. */
export function readSides(value: unknown, path: string): number | number[] {
  return Array.isArray(value) ? readEach(value, path, readLength, 4) : readLength(value, path);
}

/** Top, right, bottom and left from one to four lengths, as in CSS. */
export function expandSides(sides: number | number[] = 0): [number, number, number, number] {
  const [top = 0, right = top, bottom = top, left = right] = Array.isArray(sides) ? sides : [sides];
  return [top, right, bottom, left];
}

export const LINE_OPTION_READERS: Readers<LineOptions> = {
  maxWidth: readLimit,
  maxHeight: readLimit,
  maxLines: (value, path) => readInteger(readLimit(value, path), path, 1),
  wrap: /* @__PURE__ */ choiceOf(['word', 'whole-word', 'character', 'none'] as const),
  ellipsis: readString,
  lineHeight: /* @__PURE__ */ numberIn(0.1, 10),
};

// A spread at the top level would keep this object in bundles that never use it.
export const TEXT_OPTION_READERS: Readers<TextOptions> = /* @__PURE__ */ Object.assign(
  {
    style: readTextStyle,
    padding: readSides,
    minWidth: readLength,
    minHeight: readLength,
    align: /* @__PURE__ */ choiceOf(['left', 'center', 'right'] as const),
    verticalAlign: /* @__PURE__ */ choiceOf(['top', 'middle', 'bottom'] as const),
    direction: /* @__PURE__ */ choiceOf(['auto', 'ltr', 'rtl'] as const),
  },
  LINE_OPTION_READERS,
);

export function readTextOptions(value: unknown, path: string): TextOptions {
  return readOptions<TextOptions>(value, path, TEXT_OPTION_READERS);
}
