// React Flow's data by its shape, so that the adapter needs neither React nor React Flow.
import type { NodeShape } from '../../geometry/outline';
import type { Point } from '../../geometry/types';
import type { TextOptions } from '../../measure/types';
import type { SceneLabel, SceneObstacle } from '../../scene/types';

/** A `Node`, or better an `InternalNode`, which knows where its handles are. */
export type ReactFlowNode = { id: string; position: Point };

/** An `Edge`. `path` is ours: the SVG path data that the edge is drawn with, for callers who have it. */
export type ReactFlowEdge = { id: string; source: string; target: string; path?: string };

export type ReactFlowData<N = ReactFlowNode, E = ReactFlowEdge> = {
  nodes: readonly N[];
  edges: readonly E[];
  /** More for labels to keep off, in flow coordinates. */
  obstacles?: readonly SceneObstacle[];
};

/** Where an edge starts and ends: what React Flow gives an edge component, and what its path functions take. */
export type EdgeEnds = {
  sourceX: number;
  sourceY: number;
  targetX: number;
  targetY: number;
  // React Flow's `Position` is an enum of 'top', 'right', 'bottom' and 'left'. Only `never` passes for it unimported.
  sourcePosition: never;
  targetPosition: never;
};

export type ReactFlowOptions<N = ReactFlowNode, E = ReactFlowEdge> = {
  /**
   * Gives the path of an edge that has no `path`. React Flow's own functions, such as `getBezierPath`, fit.
   * Floating edges need the `nodes` at the edge's ends.
   */
  getPath?: (
    ends: EdgeEnds,
    edge: E,
    nodes: { source: N; target: N },
  ) => string | readonly [path: string, ...rest: unknown[]];
  /** Gives an edge's labels. Default, also where it gives undefined: the edge's `label`, with the edge's id. */
  getLabels?: (edge: E) => SceneLabel[] | undefined;
  /** Default: `'rect'` for every node. */
  getShape?: (node: N) => NodeShape | undefined;
  /** How text is set. Default: as in React Flow's built-in label, 10 px with padding `[4, 2]`. */
  labelDefaults?: TextOptions;
  /** The `nodeOrigin` of the flow. Internal nodes do not need it. Default `[0, 0]`. */
  nodeOrigin?: readonly [number, number];
  /** The `connectionMode` of the flow. With `'strict'`, no edge ends at a source handle. Default `'loose'`. */
  connectionMode?: 'strict' | 'loose';
  /** Is told of what had to be guessed or left out. Default: `console.warn`. */
  onWarning?: (message: string) => void;
};
