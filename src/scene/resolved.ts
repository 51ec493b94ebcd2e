// A scene after reading: checked, with defaults filled in, paths flattened and inherited settings merged.
import type { Fields } from '../fields';
import type { Figure } from '../geometry/outline';
import type { Point, Rect } from '../geometry/types';
import type { Content, RunOptions } from '../measure/runs/read-runs';
import type { TextOptions, TextStyle } from '../measure/types';
import type { KnownModels, LabelModel, ModelTypes } from '../models/read-model';
import type { ArrowheadSize, Near, Preferences } from './types';

export type ResolvedObstacle = Figure & { id: string; text?: string; style?: TextStyle; textAngle?: number };

export type ResolvedNode = ResolvedObstacle & { group: boolean; titleBox?: Rect; text?: string; style?: TextStyle };

/** How the parts of a scene are read that `edgelabel/core` leaves out. */
export type SceneReaders = KnownModels & {
  readPath(data: string, field: string): Point[];
  readTextOptions(value: unknown, path: string, inherited?: TextOptions): TextOptions;
  readStyledText?(label: Fields, path: string, style?: TextStyle): Content | undefined;
};

/** What passes from the scene to its edges, and on to their labels. */
export type Inheritance = {
  model?: LabelModel;
  preferences: Preferences;
  textOptions: TextOptions;
  /** The models that may be named here. */
  models: ModelTypes;
  readers: SceneReaders;
};

export type ResolvedLabel = {
  id: string;
  text?: string;
  width?: number;
  height?: number;
  near: Near;
  model?: LabelModel;
  parameter?: unknown;
  preferences: Preferences;
  textOptions: RunOptions;
};

export type ResolvedNodeLabel = ResolvedLabel & { node: string };

export type ResolvedEdge = {
  id: string;
  /** The id of a node, or of the edge at which this one ends. */
  source?: string;
  target?: string;
  /** At least one. */
  points: Point[];
  /** Absent at an end that has no arrowhead. */
  sourceArrow?: ArrowheadSize;
  targetArrow?: ArrowheadSize;
  strokeWidth?: number;
  labels: ResolvedLabel[];
  /** No label is in two of them. */
  stacks?: ResolvedLabel[][];
};

export type ResolvedScene = {
  nodes: ResolvedNode[];
  edges: ResolvedEdge[];
  nodeLabels: ResolvedNodeLabel[];
  obstacles: ResolvedObstacle[];
  bounds?: Rect;
  /** For its edges, and for the labels of its nodes. */
  inheritance: Record<keyof KnownModels, Inheritance>;
};
