// A scene after reading: checked, with defaults filled in, paths flattened and inherited settings merged.
import type { NodeShape } from '../geometry/shapes';
import type { Point, Rect } from '../geometry/types';
import type { TextOptions, TextStyle } from '../measure/types';
import type { EdgeLabelModel } from '../models/types';
import type { Arrows, Near, Preferences } from './types';

export type ResolvedNode = Rect & { id: string; shape: NodeShape; group: boolean; text?: string; style?: TextStyle };

/** With `points` it is that convex polygon, and the rectangle is its bounds. */
export type ResolvedObstacle = Rect & { id: string; shape: NodeShape; points?: Point[] };

/** The parts of reading a scene that bring much code with them, so that an entry can do without. */
export type SceneReaders = {
  readModel(json: unknown, path: string): EdgeLabelModel;
  readPath(data: string, field: string): Point[];
};

/** What passes from the scene to its edges, and on to their labels. */
export type Inheritance = {
  model?: EdgeLabelModel;
  preferences: Preferences;
  textOptions: TextOptions;
  readers: SceneReaders;
};

export type ResolvedLabel = {
  id: string;
  text?: string;
  width?: number;
  height?: number;
  near: Near;
  model?: EdgeLabelModel;
  parameter?: unknown;
  preferences: Preferences;
  textOptions: TextOptions;
};

export type ResolvedEdge = {
  id: string;
  source?: string;
  target?: string;
  /** At least one. */
  points: Point[];
  arrows: Arrows;
  labels: ResolvedLabel[];
};

export type ResolvedScene = {
  nodes: ResolvedNode[];
  edges: ResolvedEdge[];
  obstacles: ResolvedObstacle[];
  bounds?: Rect;
  inheritance: Inheritance;
};
