import { choiceOf, readBoolean, readOptions } from '../fields';
import { LINE_OPTION_READERS } from './text-options';
import type { TextMeasurer, TextStyle, WrapOptions, WrappedText } from './types';
import { wrapText } from './wrap';

const HTML_LINE_HEIGHT = 1.5;

const WRAP_READERS = /* @__PURE__ */ Object.assign(
  { mode: /* @__PURE__ */ choiceOf(['svg', 'html'] as const), raw: readBoolean },
  LINE_OPTION_READERS,
);

/** The default `measureWrapped`: checks the options, and wraps as SVG text or as an HTML label. */
export function wrapInMode(text: string, style: TextStyle, given: unknown, measurer: TextMeasurer): WrappedText {
  const options = readOptions<WrapOptions>(given, 'options', WRAP_READERS);
  if (options.mode !== 'html') return wrapText(text, style, options, measurer);
  const wrapped = wrapText(text, style, { wrap: 'whole-word', lineHeight: HTML_LINE_HEIGHT, ...options }, measurer);
  // A CSS box that shrinks to fit stays at its maximum once its text wraps.
  const boxWidth = Math.min(wrapped.unwrappedWidth, options.maxWidth ?? Infinity);
  return options.raw ? wrapped : { ...wrapped, width: Math.max(wrapped.width, boxWidth) };
}
