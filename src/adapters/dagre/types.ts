import type { TextMeasurer, TextStyle } from '../../measure/types';

export type DagreEdgeKey = { v: string; w: string; name?: string };

/** A graphlib `Graph` after `dagre.layout`. */
export interface DagreGraph {
  graph(): unknown;
  isDirected(): boolean;
  nodes(): string[];
  node(id: string): unknown;
  parent(id: string): unknown;
  edges(): DagreEdgeKey[];
  edge(edge: DagreEdgeKey): unknown;
}

/** Such a graph as `graphlib.json.write` gives it. */
export type DagreJSON = {
  options?: unknown;
  value?: unknown;
  nodes: readonly { v: string | number; value?: unknown; parent?: string | number | null }[];
  edges: readonly { v: string | number; w: string | number; name?: string | number | null; value?: unknown }[];
};

export type DagreOptions = {
  /** The font of cluster titles, and of labels that have text but no size. Default: 12 px sans-serif. */
  style?: TextStyle;
  /** Measures that text. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};
