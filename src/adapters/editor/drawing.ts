import { EdgeLabelError } from '../../errors';
import { getCorners } from '../../geometry/oriented-rect';
import type { Point } from '../../geometry/types';
import { isSameData } from '../../plain-data';
import { readPoints, readRect } from '../../scene/read-values';
import type { Preferences, Scene, SceneNode, SceneNodeLabel } from '../../scene/types';
import type { RoutedEdge } from '../scene-builder';
import { findGroups } from './groups';
import type { EditorSettings } from './options';
import type { DrawnCell, DrawnLabel, Editor } from './types';

/** What one cell adds to a scene. */
export type Piece = {
  node?: SceneNode;
  edge?: RoutedEdge;
  nodeLabels: SceneNodeLabel[];
  obstacles: { id: string; points: Point[] }[];
};

/** `before` is absent for a cell that has come, and `after` for one that has gone. */
export type Change = { before?: Piece; after?: Piece };

/** What an editor draws, as the pieces of a scene. */
export class Drawing<Cell extends object> {
  /** By their id in the scene. */
  readonly labels = new Map<string, DrawnLabel>();
  private readonly pieces = new Map<Cell, Piece>();
  /** Ours, since an editor may give the id of a removed cell to a new one. */
  private readonly ids = new WeakMap<Cell, string>();
  private idCount = 0;
  private looseGroups = new Set<string>();

  constructor(
    private readonly editor: Editor<Cell>,
    private readonly settings: EditorSettings,
  ) {}

  /** Those that were shown when they were last read. */
  get cells(): Iterable<Cell> {
    return this.pieces.keys();
  }

  /** Reads these cells again. Returns how they differ, and the ids of all their labels. */
  read(cells: Iterable<Cell>): { changes: Change[]; labelIds: string[] } {
    const changes: Change[] = [];
    const labelIds: string[] = [];
    for (const cell of cells) {
      const before = this.pieces.get(cell);
      for (const id of labelIdsOf(before)) this.labels.delete(id);
      const drawn = this.readCell(cell);
      const after = drawn && this.pieceOf(cell, drawn);
      if (after) this.pieces.set(cell, after);
      else this.pieces.delete(cell);
      labelIdsOf(after).forEach((id, i) => {
        this.labels.set(id, drawn?.labels[i] as DrawnLabel);
        labelIds.push(id);
      });
      if (!isSameData(before, after)) changes.push({ before, after });
    }
    return { changes, labelIds };
  }

  toScene(): Scene {
    const pieces = [...this.pieces.values()];
    const nodes = pieces.flatMap(({ node }) => node ?? []);
    const edges = pieces.flatMap(({ edge }) => edge ?? []);
    if (this.editor.hasLooseGroups) this.looseGroups = findGroups(nodes);
    const shown = new Set([...nodes, ...edges].map(({ id }) => id));
    const ifShown = (end: string | undefined): string | undefined => (shown.has(end ?? '') ? end : undefined);
    return {
      nodes: nodes.map((node) => this.grouped(node)),
      edges: edges.map((edge) => ({ ...edge, source: ifShown(edge.source), target: ifShown(edge.target) })),
      nodeLabels: pieces.flatMap(({ nodeLabels }) => nodeLabels),
      obstacles: pieces.flatMap(({ obstacles }) => obstacles),
    };
  }

  /** The node, as a group if it was one in the last whole scene. */
  grouped(node: SceneNode): SceneNode {
    return this.looseGroups.has(node.id) ? { ...node, group: true } : node;
  }

  /** One cell that cannot be read does not keep the others from being placed. */
  private readCell(cell: Cell): DrawnCell<Cell> | undefined {
    try {
      const drawn = this.editor.read(cell);
      if (drawn?.node) readRect(drawn.node, 'box');
      if (drawn?.edge) readPoints(drawn.edge.points, 'route');
      return drawn;
    } catch (error) {
      if (!(error instanceof EdgeLabelError)) throw error;
      this.settings.warn(`${this.editor.nameOf(cell)} is left as it is: ${error.message}`);
      return undefined;
    }
  }

  private pieceOf(cell: Cell, { node, edge, labels, fixtures }: DrawnCell<Cell>): Piece {
    const id = this.idOf(cell);
    const obstacles = fixtures.map((box, i) => ({ id: `${id}/${i}`, points: getCorners(box) }));
    const sceneLabels = labels.map((label) => ({
      id: `${id}/${label.key}`,
      width: label.home.width,
      height: label.home.height,
      ...(node ? { node: id } : { near: label.near }),
      preferences: preferencesOf(label, node !== undefined, this.settings.preferences),
    }));
    if (!edge) return { node: node && { ...node, id }, nodeLabels: sceneLabels as SceneNodeLabel[], obstacles };
    const [source, target] = [edge.source, edge.target].map((end) => end && this.idOf(end));
    return { edge: { ...edge, id, source, target, labels: sceneLabels }, nodeLabels: [], obstacles };
  }

  private idOf(cell: Cell): string {
    const id = this.ids.get(cell) ?? String(this.idCount++);
    this.ids.set(cell, id);
    return id;
  }
}

export function labelIdsOf(piece: Piece | undefined): string[] {
  return (piece?.edge?.labels ?? piece?.nodeLabels ?? []).map(({ id }) => id);
}

/** The user's preferences go before a label's own wishes. But `side` is meant for edges, and `along` for their middles. */
function preferencesOf({ wishes, near }: DrawnLabel, isOfNode: boolean, chosen: Preferences): Preferences {
  const { side, strictSide, along, ...rest } = chosen;
  if (isOfNode) return { ...wishes, ...rest };
  return { ...wishes, ...chosen, ...((near === 'source' || near === 'target') && { along: undefined }) };
}
