import type { TextMeasurer } from '../../measure/types';

export type GraphvizOptions = {
  /** The xlabels of nodes are labels that can move, and not obstacles. Default false. */
  nodeLabels?: boolean;
  /** Measures the text of `-Tjson0` output, which gives no label sizes. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};
