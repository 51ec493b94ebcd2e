import { findLineBreaks } from './line-breaks';
import { MetricsTextMeasurer } from './metrics/metrics-measurer';
import type { TextMeasurer } from './types';

let shared: MetricsTextMeasurer | undefined;

/** The one measurer that is used where none is given. */
export function defaultMeasurer(): MetricsTextMeasurer {
  shared ??= new MetricsTextMeasurer();
  return shared;
}

/** The measurer as `layoutText` uses it, breaking lines where Chromium does unless it has `findBreaks` of its own. */
export function withLineBreaks(measurer: TextMeasurer): TextMeasurer {
  if (measurer.findBreaks) return measurer;
  return {
    measure: (text, style) => measurer.measure(text, style),
    measureExtents: measurer.measureExtents?.bind(measurer),
    measureWrapped: measurer.measureWrapped?.bind(measurer),
    findBreaks: findLineBreaks,
  };
}
