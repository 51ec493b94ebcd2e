import type { Diagram } from './diagram';
import { element, html } from './dom';
import { Editor } from './editing/editor';
import { showCode } from './panels/code-panel';
import { showMessage, showNotes, showWarnings } from './panels/notes';
import { showSettings } from './panels/settings-panel';
import { Stage } from './view/stage';

/** A diagram to offer. It is opened when it is first chosen. */
export type Entry = { title: string; about: string; open(): Diagram | Promise<Diagram> };

type Tab = { entry: Entry; button: HTMLButtonElement; editor?: Editor };

/** The open diagrams, each with its own edits, and the page round the one that is shown. */
export class App {
  editor = new Editor({ name: 'empty', scene: { nodes: [], edges: [] } });
  readonly stage = new Stage(this.editor, (change) => this.edit(change));
  readonly #tabs: Tab[] = [];
  /** The tab that was chosen last. One that is slow to open does not take its place. */
  #wanted?: Tab;

  /** Adds a tab for each entry, and shows the first. */
  async offer(entries: Entry[]): Promise<void> {
    const tabs = entries.map((entry) => this.#tabFor(entry));
    for (const tab of tabs) this.#add(tab);
    await this.#choose(tabs[0], showMessage);
  }

  /** Shows a diagram, in place of any other with its title. It gets a tab only if it opens. */
  open(entry: Entry, onError: (message: string) => void = showMessage): Promise<boolean> {
    return this.#choose(this.#tabFor(entry), onError);
  }

  /** Runs a change to the editor, and brings the page up to date. */
  edit(change: () => void): void {
    try {
      change();
      showMessage();
    } catch (error) {
      showMessage(`That could not be done: ${(error as Error).message}.`);
    }
    this.stage.update();
    this.#showState();
  }

  /** As `edit`, for a change that brings other settings with it. */
  restore(change: () => void): void {
    if (this.stage.isDragging) return;
    this.edit(change);
    this.#showSettings();
  }

  #tabFor(entry: Entry): Tab {
    const onclick = (): void => void this.#choose(tab, showMessage);
    const tab: Tab = { entry, button: html('button', { type: 'button', onclick }, entry.title) };
    return tab;
  }

  #add(tab: Tab): void {
    const index = this.#tabs.findIndex(({ entry }) => entry.title === tab.entry.title);
    if (index >= 0) this.#tabs[index] = tab;
    else this.#tabs.push(tab);
    element('gallery').replaceChildren(...this.#tabs.map(({ button }) => button));
  }

  async #choose(tab: Tab, onError: (message: string) => void): Promise<boolean> {
    this.#wanted = tab;
    document.body.ariaBusy = 'true';
    try {
      tab.editor ??= new Editor(await tab.entry.open());
      if (!this.#tabs.includes(tab)) this.#add(tab);
      if (this.#wanted === tab) this.#show(tab, tab.editor);
      return true;
    } catch (error) {
      onError(`“${tab.entry.title}” was not opened: ${(error as Error).message}`);
      return false;
    } finally {
      if (this.#wanted === tab) document.body.ariaBusy = 'false';
    }
  }

  #show(tab: Tab, editor: Editor): void {
    this.editor = editor;
    for (const { button } of this.#tabs) button.ariaPressed = String(button === tab.button);
    element('gallery').scrollLeft = tab.button.offsetLeft - tab.button.offsetWidth;
    element('about').textContent = tab.entry.about;
    showWarnings(editor.diagram.warnings);
    showMessage();
    this.stage.show(editor);
    this.#showSettings();
    this.#showState();
  }

  #showSettings(): void {
    showSettings(this.editor, (change, kind) => this.edit(() => this.editor.configure(change, kind)));
  }

  #showState(): void {
    const { history, isAsOpened, state } = this.editor;
    showNotes(this.editor);
    element<HTMLButtonElement>('undo').disabled = !history.canUndo;
    element<HTMLButtonElement>('redo').disabled = !history.canRedo;
    element<HTMLButtonElement>('reset').disabled = isAsOpened;
    const { size } = state.pins;
    Object.assign(element('release'), { hidden: size === 0, textContent: `Release ${size} pinned` });
    showCode(this.editor);
  }
}
