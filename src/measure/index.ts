export type { CacheOptions } from './cache';
export { completeMeasurer } from './complete-measurer';
export { type FitOptions, type FittedText, fitText } from './fit-text';
export { MetricsTextMeasurer } from './metrics/metrics-measurer';
export type {
  ExtentOptions,
  LineOptions,
  PlacedLine,
  PlacedRun,
  TextBlock,
  TextExtents,
  TextMeasurer,
  TextOptions,
  TextRun,
  TextSize,
  TextStyle,
  WrapOptions,
  WrappedLine,
  WrappedText,
} from './types';
