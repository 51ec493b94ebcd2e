import type { TextMeasurer } from '../../measure/types';

export type GraphvizOptions = {
  /** Measures the text of `-Tjson0` output, which gives no label sizes. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};
