import { MetricsTextMeasurer } from './metrics/metrics-measurer';

let shared: MetricsTextMeasurer | undefined;

/** The one measurer that is used where none is given. */
export function defaultMeasurer(): MetricsTextMeasurer {
  shared ??= new MetricsTextMeasurer();
  return shared;
}
