// What an editor tells the core that follows its edits. A cell is the editor's own object for a node or an edge.
import type { OrientedRect, Point } from '../../geometry/types';
import type { Near, Preferences, SceneNode } from '../../scene/types';
import type { EdgeLooks } from './edge-looks';

/** A label that may be moved. */
export type DrawnLabel = {
  /** Tells it from the other labels of its cell. */
  key: string;
  /** Where the editor draws it when we leave it alone. */
  home: OrientedRect;
  /** Someone chose its home, so it leaves that only to mend a flaw. Otherwise its home is just the editor's default. */
  isArranged: boolean;
  /** Where it is, if an earlier run left it away from home. */
  saved?: OrientedRect;
  near?: Near;
  /** What its looks and its home ask for. They must not change while its cell only moves. */
  wishes: Preferences;
  /** Draws it at `box`, or with none at home. It writes nothing if the label is there already. */
  moveTo(box?: OrientedRect): void;
};

export type DrawnEdge<Cell> = EdgeLooks & {
  points: Point[];
  source?: Cell;
  target?: Cell;
};

/** It has a node, an edge, or only fixtures. */
export type DrawnCell<Cell> = {
  node?: Omit<SceneNode, 'id'>;
  edge?: DrawnEdge<Cell>;
  labels: DrawnLabel[];
  /** What stays where it is, for labels to keep off: titles, ports, and the labels that the user has placed. */
  fixtures: OrientedRect[];
};

export type Editor<Cell> = {
  /** The element that the editor draws in. */
  readonly container: Element;
  /** Whether a node that lies round another is a group, even if the editor does not say so. */
  readonly hasLooseGroups: boolean;
  cells(): Iterable<Cell>;
  /** For messages. */
  nameOf(cell: Cell): string;
  /** Nothing for a cell that is gone or not shown. */
  read(cell: Cell): DrawnCell<Cell> | undefined;
  /** For an editor that remembers what it has measured. */
  forgetSizes?(): void;
  /** Hands every label back. */
  release(): void;
};
