import { EdgeLabelError } from '../../errors';
import { LiveLayout } from '../../placement';
import { isSameData } from '../../plain-data';
import type { LabelBox, Scene } from '../../scene/types';
import { Disturbance } from './disturbance';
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
  /** Absent if nothing has changed since the last rest. */
  private disturbance: Disturbance | undefined;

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

  /** Reads these cells again, and moves the labels that have to move. Returns whether any cell differed. */
  follow(cells: Iterable<Cell>): boolean {
    const { changes, labelIds } = this.drawing.read(cells);
    if (changes.length > 0) {
      this.note(changes);
      if (!this.edit(changes)) this.search(this.drawing.toScene(), (id, label) => this.startOf(id, label));
    }
    // A label that keeps its place may still need new numbers for that, since the editor's are relative to its cell.
    this.show(labelIds);
    return changes.length > 0;
  }

  /**
   * For when the edits have ended. Labels that were pushed aside go back if they can, and after a new layout all start
   * anew. What `followUp` reads is taken to come of these moves, so it calls for no further rest.
   */
  rest(followUp: () => void): void {
    const { disturbance, drawing } = this;
    if (!disturbance || !this.live) return;
    const scene = drawing.toScene();
    const isNewLayout = 2 * disturbance.movedNodes.size > scene.nodes.length;
    const nearby = [...this.placed.values()].filter(({ id }) =>
      disturbance.isNear((drawing.labels.get(id) as DrawnLabel).home),
    );
    const homebound = findHomebound(scene, isNewLayout ? [] : nearby, drawing.labels);
    this.search(scene, (id, label) => {
      const restarts = isNewLayout || homebound.has(id) || (disturbance.pushed.has(id) && !label.isArranged);
      return restarts ? homeIfArranged(id, label) : this.startOf(id, label);
    });
    followUp();
    this.disturbance = undefined;
  }

  /** A cell that comes makes room for nothing. Nor does a diagram that is loaded, though it may be drawn bit by bit. */
  private note(changes: Change[]): void {
    for (const change of changes.filter(({ before }) => before)) {
      this.disturbance ??= new Disturbance();
      this.disturbance.note(change);
    }
    for (const id of this.placed.keys()) if (this.drawing.labels.has(id)) return;
    this.disturbance = undefined;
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
    for (const { id } of results) if (!carried.has(id)) this.disturbance?.pushed.add(id);
    this.accept(results);
    return true;
  }

  private search(scene: Scene, startOf: StartFinder): void {
    const { effort, warn } = this.settings;
    const starts = [...this.drawing.labels].flatMap(([id, label]) => startOf(id, label) ?? []);
    // With the effort, our own results are not taken for rough ones that are to be refined.
    const previous = { labels: starts, effort };
    this.placed.clear();
    this.live = undefined;
    try {
      this.live = new LiveLayout(scene, { effort, previous });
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
