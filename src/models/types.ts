import type { OrientedRect, Point, Rect, Size } from '../geometry/types';

/** An edge as the models see it: its route from source to target, and the boxes of its end nodes. */
export type EdgeGeometry = { points: Point[]; source?: Rect; target?: Rect };

/** Left and right go by the direction of travel, source to target. Above and below go by the screen. */
export type Side = 'on' | 'left' | 'right' | 'above' | 'below';

/** A position that a model offers: the label's box, and the parameter that gives it. */
export type Candidate<P> = { box: OrientedRect; parameter: P };

/** A model as plain data: its type, the version of its format and of its parameters' (default 1), and its options. */
export type ModelJSON = { type: string; version?: number; [option: string]: unknown };

/** Says where labels may sit on an edge. A parameter `P` is plain data that picks one position and follows the edge. */
export interface EdgeLabelModel<P = unknown> {
  createDefaultParameter(): P;
  getGeometry(size: Size, edge: EdgeGeometry, parameter: P): OrientedRect;
  getCandidates(size: Size, edge: EdgeGeometry): Candidate<P>[];
  /** The position nearest to `box` that the model can hold. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): P;
  /** The model as plain data. Layouts carry it beside each parameter. */
  toJSON?(): ModelJSON;
}

/** Makes users' own models from their JSON, by its `type`. */
export type ModelFactories = Record<string, (json: ModelJSON) => EdgeLabelModel>;

/** A line to draw while a label is snapped to it. */
export type SnapGuide = {
  /** The path, a parallel to it, a line across a segment's middle or end, or a line through the drag's start. */
  kind: 'path' | 'distance' | 'middle' | 'end' | 'start';
  from: Point;
  to: Point;
};
