// JointJS and X6 draw and store their cells alike. A dialect says what differs between them.
import type { Point } from '../../geometry/types';

/**
 * A distance in (0, 1] is a share of the route. Any other is in pixels: from the source, or if negative from the target.
 * A number as offset is along the normal, positive on the right. The angle is in degrees.
 */
export type Position = { distance?: number; offset?: number | Partial<Point> | null; angle?: number };

/** A number is a distance. */
export type StoredPosition = Position | number;

/** What we keep in a label, so that it is saved, copied and undone with it. */
export type LabelRecord = {
  /** The position that the label had before we moved it. Absent if it had none. */
  home?: StoredPosition;
  /** The position that we gave it. If the label has another, the user has placed it. */
  placed?: StoredPosition;
  /** The user has placed it. */
  pinned?: boolean;
};

export type StoredLabel = { position?: StoredPosition; edgelabel?: LabelRecord };

/** With the defaults of the label's edge filled in. `keepGradient` turns the label along the edge. */
export type FullPosition = Position & { distance: number; keepGradient: boolean; ensureLegibility: boolean };

export type EdgeView = {
  getConnectionLength(): number | undefined;
  getTangentAtLength(length: number): { start: Point; end: Point } | null | undefined;
};

/** The labels in an edge's model. */
export type EdgeLabels = {
  /** The same object for as long as the edge is there. */
  model: object;
  labels(): StoredLabel[];
  /** Replaces the label, in a way that the editor's history does not record. */
  setLabel(index: number, label: StoredLabel): void;
};

export type ShownEdge = EdgeLabels & {
  view: EdgeView;
  pathData: string | null | undefined;
  /** The elements of the cells at its ends. */
  source: Element | undefined;
  target: Element | undefined;
  /** What a label's position is merged into. */
  defaultPosition: StoredPosition | undefined;
  labelElement(index: number): Element | null | undefined;
};

export type Dialect = {
  /** The element that the editor draws in, and the one in it that has the diagram's coordinates. */
  container: Element;
  viewport: Element;
  /** Holds the id of a cell, on the cell's element and on others that belong to it. */
  idAttribute: string;
  /** Selectors: for the parts of a cell's element that are not its body, and for the ports among them. */
  extras: string;
  ports: string;
  /** The field of a position that holds its flags. */
  flagsField: 'args' | 'options';
  /** The position that a bare distance stands for. */
  positionAt(distance: number): Position;
  elementOf(id: string): Element | undefined;
  /** Nothing if the cell is a node. */
  edgeOf(id: string): ShownEdge | undefined;
  hasChildren(id: string): boolean;
  /** Of the whole model, whether they are drawn or not. */
  allEdges(): EdgeLabels[];
};
