import type { TextMeasurer, TextStyle } from '../../measure/types';

/** The root of an ELK JSON graph after layout. Its content is checked when it is read. */
export type ElkGraph = {
  id?: string | number | null;
  children?: readonly object[] | null;
  edges?: readonly object[] | null;
};

export type ElkOptions = {
  /** The `layoutOptions` that were passed to `elk.layout` beside the graph, which the result does not record. */
  layoutOptions?: Record<string, unknown>;
  /** The labels that stand outside their nodes move too. Default false: they are obstacles. */
  nodeLabels?: boolean;
  /** The font of labels that have text but no size. Default: 12 px sans-serif. */
  style?: TextStyle;
  /** Measures that text. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};
