import { readCssStyle } from './css-lengths';
import { spacingOf } from './letter-spacing';
import { findLineBreaks } from './line-breaks';
import { linesOf, RunMeasurer } from './run-measurer';
import type { FontResolver, TextMeasurer, TextSize, TextStyle } from './types';
import { wrapInMode } from './wrap-modes';

/** Whether the library has to add the style's letter spacing. A user's measurer may not know of it, and never gets it. */
export function lacksSpacing(measurer: TextMeasurer, style: TextStyle | undefined): boolean {
  return Boolean(style?.letterSpacing) && !(measurer instanceof RunMeasurer);
}

export function measureSpaced(measurer: TextMeasurer, text: string, style: TextStyle): TextSize {
  if (!lacksSpacing(measurer, style)) return measurer.measure(text, style);
  const { letterSpacing = 0, ...unspaced } = readCssStyle(style, 'style');
  const { height, lineCount, baseline, estimated } = measurer.measure(text, unspaced);
  const widthOf = (line: string): number => measurer.measure(line, unspaced).width + spacingOf(line, letterSpacing);
  const width = linesOf(text).reduce((most, line) => Math.max(most, widthOf(line)), 0);
  return { width, height, lineCount, baseline, estimated };
}

/** The measurer as text is set with it: with letter spacing, and with Chromium's line breaks unless it has its own. */
export function adaptMeasurer(measurer: TextMeasurer & FontResolver): TextMeasurer & FontResolver {
  if (measurer instanceof RunMeasurer) return measurer;
  const measureExtents = measurer.measureExtents?.bind(measurer);
  const measureWrapped = measurer.measureWrapped?.bind(measurer);
  const adapted: TextMeasurer & FontResolver = {
    measure: (text, style) => measureSpaced(measurer, text, style),
    measureExtents:
      measureExtents &&
      ((text, style) => {
        if (!style.letterSpacing) return measureExtents(text, style);
        const half = adapted.measure(text, style).width / 2;
        return { left: half, right: half };
      }),
    measureWrapped:
      measureWrapped &&
      ((text, style, options) =>
        style.letterSpacing ? wrapInMode(text, style, options, adapted) : measureWrapped(text, style, options)),
    findBreaks: measurer.findBreaks?.bind(measurer) ?? findLineBreaks,
    resolveFont: measurer.resolveFont?.bind(measurer),
  };
  return adapted;
}
