import type { EditorSettings } from './options';
import { Placer } from './placer';
import type { Editor } from './types';

/** Keeps the labels of an editor placed, until it is destroyed. */
export type EditorLabels = {
  /** Reads the whole diagram and places its labels now, and not in the next frame. Call it before you export a picture. */
  update(): void;
  /** Stops, and puts the labels back where the editor had them. Those that the user has placed stay. */
  destroy(): void;
};

/** Moving a label may resize its group, which may move labels in turn. This bounds that. */
const MOST_ROUNDS = 4;

/** By the element that an editor draws in. Two followers would undo each other's moves without end. */
const followers = /* @__PURE__ */ new WeakMap<Element, EditorLabels>();

/**
 * Collects what has changed in an editor, and has it placed once a frame. The first frame without a change, and with
 * no button held down, is the end of the edits. After that nothing runs until the next one.
 */
export class Follower<Cell extends object> implements EditorLabels {
  /** While it is set, labels wait for the cells to stand still, unless the user is dragging one. */
  isLayoutRunning = false;
  private readonly placer: Placer<Cell>;
  private readonly stopping = new AbortController();
  private due = new Set<Cell>();
  private isAllDue = false;
  /** Something has been noticed since the last frame. */
  private hasNews = false;
  private isHeld = false;
  private isPlacing = false;
  private frame: number | undefined;

  constructor(
    private readonly editor: Editor<Cell>,
    settings: EditorSettings,
  ) {
    const { container } = editor;
    followers.get(container)?.destroy();
    followers.set(container, this);
    this.placer = new Placer(editor, settings);

    const page = container.ownerDocument;
    const listening = { signal: this.stopping.signal, capture: true };
    container.addEventListener('pointerdown', () => this.hold(true), listening);
    for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, () => this.hold(false), listening);
    page.fonts?.addEventListener('loadingdone', () => this.noticeAll(), listening);
  }

  /** Calls `stop` when this is destroyed, before the labels are handed back. */
  onDestroy(stop: () => void): void {
    this.stopping.signal.addEventListener('abort', stop);
  }

  /** These cells have come, gone or changed. */
  notice(cells: Iterable<Cell>): void {
    for (const cell of cells) this.due.add(cell);
    if (this.isPlacing) return;
    this.hasNews = true;
    this.requestFrame();
  }

  noticeAll(): void {
    this.isAllDue = true;
    this.notice([]);
  }

  update(): void {
    if (this.stopping.signal.aborted) return;
    this.noticeAll();
    if (!this.isPlacing) this.place(() => true);
  }

  destroy(): void {
    if (this.stopping.signal.aborted) return;
    this.stopping.abort();
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    followers.delete(this.editor.container);
    this.editor.release();
  }

  private hold(isHeld: boolean): void {
    if (this.isHeld && !isHeld) this.requestFrame();
    this.isHeld = isHeld;
  }

  private requestFrame(): void {
    if (this.stopping.signal.aborted) return;
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      const waitsForLayout = this.isLayoutRunning && this.hasNews && !this.isHeld;
      this.hasNews = false;
      if (waitsForLayout || this.place((hasChanged) => !hasChanged && !this.isHeld)) this.requestFrame();
    });
  }

  /** Returns whether any cell has changed. One whose dashes are animated is due in each frame, but has not. */
  private place(isAtRest: (hasChanged: boolean) => boolean): boolean {
    this.isPlacing = true;
    try {
      if (this.isAllDue) {
        this.editor.forgetSizes?.();
        this.due = this.placer.allCells();
        this.isAllDue = false;
      }
      const hasChanged = this.followDue();
      if (isAtRest(hasChanged)) this.placer.rest(() => this.followDue());
      return hasChanged;
    } finally {
      this.isPlacing = false;
    }
  }

  /** What is still due after the last round is dropped, so our own moves cannot keep this going. */
  private followDue(): boolean {
    let hasChanged = false;
    for (let round = 0; round < MOST_ROUNDS && this.due.size > 0; round++) {
      const cells = this.due;
      this.due = new Set();
      if (this.placer.follow(cells)) hasChanged = true;
    }
    this.due.clear();
    return hasChanged;
  }
}
