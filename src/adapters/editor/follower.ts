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
    if (!this.isPlacing) this.place(true);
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
    if (this.isPlacing || this.stopping.signal.aborted) return;
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      const { hasNews, isHeld } = this;
      this.hasNews = false;
      if (isHeld || !hasNews || !this.isLayoutRunning) this.place(!hasNews && !isHeld);
      if (hasNews) this.requestFrame();
    });
  }

  private place(isAtRest: boolean): void {
    this.isPlacing = true;
    try {
      if (this.isAllDue) {
        this.editor.forgetSizes?.();
        this.due = this.placer.allCells();
        this.isAllDue = false;
      }
      this.followDue();
      if (isAtRest) this.placer.rest(() => this.followDue());
    } finally {
      this.isPlacing = false;
      this.hasNews = false;
    }
  }

  /** What is still due after the last round waits for the next edit, so our own moves cannot keep this going. */
  private followDue(): void {
    for (let round = 0; round < MOST_ROUNDS && this.due.size > 0; round++) {
      const cells = this.due;
      this.due = new Set();
      this.placer.follow(cells);
    }
  }
}
