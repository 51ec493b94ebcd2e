import { fail } from '../../errors';
import { readBoolean } from '../../fields';
import { type EditorOptions, readEditorOptions } from '../editor/options';
import { type Move, MoveFinder } from './moves';
import { isPinned, labelsMovedBy, setPinned } from './pins';
import type { CommandEvent, DiagramElement, Injector, Services } from './types';

export type BpmnJsOptions = EditorOptions & {
  /** Moves the labels of events, gateways and data too. With false, they are only kept clear of. Default true. */
  nodeLabels?: boolean;
};

const PIN = 'edgelabel.pin';

/** After every other listener, so that bpmn-js has made its own moves. */
const LAST = -1000;

/** A move is rounded to whole pixels, which may call for another. That is made now, and not with some later command. */
const MOST_ROUNDS = 3;

type PinContext = { label: DiagramElement; pinned: boolean };

/** The service `edgeLabels`. It places the labels of a diagram when that is opened, and at the end of each command. */
export class BpmnJsLabels {
  static readonly $inject: string[] = ['injector', 'config.edgeLabels'];

  readonly #injector: Injector;
  readonly #commands: Services['commandStack'] | null;
  readonly #finder: MoveFinder;
  /** The commands that replace a shape whose label is the user's. By their end, the old label and its mark are gone. */
  readonly #pinnedReplacements = new WeakSet<object>();
  readonly #listeners: Record<string, (event: CommandEvent) => void> = {
    'import.render.complete': () => this.#placeAll(),
    'commandStack.shape.replace.preExecute': ({ context }) => {
      if (context.oldShape && isPinned(context.oldShape)) this.#pinnedReplacements.add(context);
    },
    'commandStack.postExecuted': (event) => this.#finish(event),
  };

  /** bpmn-js calls this. */
  constructor(injector: unknown, options?: BpmnJsOptions) {
    const settings = readEditorOptions<{ nodeLabels: boolean }>(options, 'bpmn-js', { nodeLabels: readBoolean });
    this.#injector = injector as Injector;
    this.#finder = new MoveFinder(this.#injector.get('textRenderer'), settings);
    this.#commands = this.#injector.get('commandStack', false);
    this.#commands?.register(PIN, {
      execute: ({ label, pinned }: PinContext) => this.#mark(label, pinned),
      revert: ({ label, pinned }: PinContext) => this.#mark(label, !pinned),
    });
    const eventBus = this.#injector.get('eventBus');
    for (const [event, listener] of Object.entries(this.#listeners)) eventBus.on(event, LAST, listener);
  }

  /** Lets a label that the user has placed be moved again, as one step to undo. Give the label, or its element. */
  unpinLabel(element: { id: string }): void {
    const label = element as DiagramElement;
    if (!label?.di) fail('element', element, 'an element of the diagram, as elementRegistry.get gives it');
    this.#pin(label, false);
  }

  /** Stops. The labels stay where they are, since their places are part of the diagram. */
  destroy(): void {
    const eventBus = this.#injector.get('eventBus');
    for (const [event, listener] of Object.entries(this.#listeners)) eventBus.off(event, listener);
  }

  /** Not by a command, so that a diagram that was just opened has nothing to undo. A viewer has no commands anyway. */
  #placeAll(): void {
    const roots = this.#injector.get('canvas').getRootElements();
    for (const root of roots) {
      this.#mend(root, (moves) => {
        for (const { label, by } of moves) Object.assign(label, { x: label.x + by.x, y: label.y + by.y });
        this.#injector.get('eventBus').fire('elements.changed', { elements: moves.map(({ label }) => label) });
      });
    }
  }

  /** A command that runs inside another is undone with it. Undo and redo fire no `postExecuted`, and need nothing. */
  #finish(event: CommandEvent): void {
    const { command, context } = event;
    const { shape, newShape } = context;
    // A new label must not have the mark of an earlier one, but a shape that changes its type keeps its label.
    if (command === 'label.create' && shape) this.#pin(shape, false);
    if (this.#pinnedReplacements.has(context) && newShape?.label) this.#pin(newShape, true);
    // No event tells which command is the outermost, and only at its end is the diagram whole.
    if (this.#commands?._currentExecution.actions[0]?.context !== context) return;
    for (const label of labelsMovedBy(event)) this.#pin(label, true);
    this.#mend(this.#injector.get('canvas').getRootElement(), (moves) => this.#move(moves));
  }

  #mend(root: DiagramElement, move: (moves: Move[]) => void): void {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const moves = this.#finder.find(root);
      if (moves.length === 0) return;
      move(moves);
    }
  }

  #move(moves: Move[]): void {
    for (const { label, by } of moves) this.#injector.get('modeling').moveShape(label, by);
  }

  #pin(label: DiagramElement, pinned: boolean): void {
    if (isPinned(label) !== pinned) this.#commands?.execute(PIN, { label, pinned });
  }

  #mark({ di }: DiagramElement, pinned: boolean): void {
    if (!di) return;
    di.label ??= this.#injector.get('bpmnFactory').createDiLabel();
    setPinned(di.label, pinned);
  }
}

/** For `additionalModules`, of a modeler or a viewer. Its options go under `edgeLabels` in theirs. */
export const bpmnLabelsModule: { __init__: string[]; edgeLabels: ['type', typeof BpmnJsLabels] } = {
  __init__: ['edgeLabels'],
  edgeLabels: ['type', BpmnJsLabels],
};
