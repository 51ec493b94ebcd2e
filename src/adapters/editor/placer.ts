import { EdgeLabelError } from '../../errors';
import { LiveLayout } from '../../placement';
import { isSameData } from '../../plain-data';
import type { LabelBox, Scene } from '../../scene/types';
import { type Change, Drawing, labelIdsOf, type Piece } from './drawing';
import { findHomebound, isAt } from './homes';
import type { EditorSettings } from './options';
import type { DrawnLabel, Editor } from './types';

/** Where a label starts in a whole search. Nothing if it is to be placed anew. */
type StartFinder = (id: string, label: DrawnLabel) => LabelBox | undefined;

/**
 * Keeps the labels of an editor placed. While cells only move or change their size, the work depends on what they come
 * near. When any come or go, and when the edits have ended, the whole scene is looked at.
 */
export class Placer<Cell extends object> {
  private readonly drawing: Drawing<Cell>;
  private readonly placed = new Map<string, LabelBox>();
  /** Absent until the first search, and after a scene was refused. */
  private live: LiveLayout | undefined;
  // Since the last rest: whether anything has changed, the nodes that have moved, and the labels that have made way.
  private isDisturbed = false;
  private readonly movedNodes = new Set<string>();
  private readonly pushed = new Set<string>();

  constructor(
    private readonly editor: Editor<Cell>,
    private readonly settings: EditorSettings,
  ) {
    this.drawing = new Drawing(editor, settings);
  }

  /** Every cell that is there, or that was. */
  allCells(): Set<Cell> {
    return new Set([...this.editor.cells(), ...this.drawing.cells]);
  }

  /** Reads these cells again, and moves the labels that have to move. */
  follow(cells: Iterable<Cell>): void {
    const { changes, labelIds } = this.drawing.read(cells);
    if (changes.length > 0) {
      this.isDisturbed ||= this.placed.size > 0;
      for (const { before, after } of changes) if (before?.node && after?.node) this.noteMove(before, after);
      if (!this.edit(changes)) this.search(this.drawing.toScene(), (id, label) => this.startOf(id, label));
    }
    // A label that keeps its place may still need new numbers for that, since the editor's are relative to its cell.
    this.show(labelIds);
  }

  /** For when the edits have ended. Labels that were pushed aside go back if they can. After a layout, all start anew. */
  rest(followUp: () => void): void {
    if (!this.isDisturbed || !this.live) return;
    const scene = this.drawing.toScene();
    const isNewLayout = 2 * this.movedNodes.size > scene.nodes.length;
    const homebound = isNewLayout ? undefined : findHomebound(scene, [...this.placed.values()], this.drawing.labels);
    this.search(scene, (id, label) => {
      const restarts = !homebound || homebound.has(id) || (this.pushed.has(id) && !label.isArranged);
      return restarts ? homeIfArranged(id, label) : this.startOf(id, label);
    });
    followUp();
    this.isDisturbed = false;
    this.movedNodes.clear();
    this.pushed.clear();
  }

  private noteMove({ node: from }: Piece, { node: to }: Piece): void {
    if (from && to && (from.x !== to.x || from.y !== to.y)) this.movedNodes.add(to.id);
  }

  /** False if the changes need a whole search. */
  private edit(changes: Change[]): boolean {
    const { live } = this;
    if (!live || !changes.every(keepsItsMembers)) return false;
    const pieces = changes.map(({ after }) => after as Piece);
    try {
      for (const { node, nodeLabels, obstacles } of pieces) {
        if (node) live.setNode(this.drawing.grouped(node));
        for (const label of nodeLabels) live.setNodeLabel(label);
        for (const obstacle of obstacles) live.setObstacle(obstacle);
      }
      for (const { edge } of pieces) if (edge) live.setEdge(edge);
    } catch (error) {
      // An edge may end at a cell that is not shown, which only the whole scene tells.
      if (error instanceof EdgeLabelError) return false;
      throw error;
    }
    const { changed, changedNodeLabels = [] } = live.update();
    const [results, carried] = [[...changed, ...changedNodeLabels], new Set(pieces.flatMap(labelIdsOf))];
    for (const { id } of results) if (!carried.has(id)) this.pushed.add(id);
    this.accept(results);
    return true;
  }

  private search(scene: Scene, startOf: StartFinder): void {
    const { effort, warn } = this.settings;
    const starts = [...this.drawing.labels].flatMap(([id, label]) => startOf(id, label) ?? []);
    this.placed.clear();
    this.live = undefined;
    try {
      this.live = new LiveLayout(scene, { effort, previous: { labels: starts, effort } as { labels: LabelBox[] } });
    } catch (error) {
      if (!(error instanceof EdgeLabelError)) throw error;
      warn(`the labels stay where they are: ${error.message}`);
      return;
    }
    const { labels, nodeLabels = [] } = this.live.getLayout();
    this.accept([...labels, ...nodeLabels]);
  }

  private startOf(id: string, label: DrawnLabel): LabelBox | undefined {
    return this.placed.get(id) ?? (label.saved ? { ...label.saved, id } : homeIfArranged(id, label));
  }

  private accept(boxes: LabelBox[]): void {
    for (const box of boxes) this.placed.set(box.id, box);
    this.show(boxes.map(({ id }) => id));
  }

  private show(ids: string[]): void {
    for (const id of ids) {
      const [box, label] = [this.placed.get(id), this.drawing.labels.get(id)];
      if (box && label) label.moveTo(isAt(box, label.home) ? undefined : box);
    }
  }
}

function homeIfArranged(id: string, { isArranged, home }: DrawnLabel): LabelBox | undefined {
  return isArranged ? { ...home, id } : undefined;
}

function keepsItsMembers({ before, after }: Change): boolean {
  if (!before || !after || before.obstacles.length !== after.obstacles.length) return false;
  return isSameData(labelIdsOf(before), labelIdsOf(after));
}
