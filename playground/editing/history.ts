const MOST_STEPS = 200;

/** The states to undo and redo to. */
export class History<State> {
  #states: State[];
  #index = 0;
  #lastKind?: string;

  constructor(first: State) {
    this.#states = [first];
  }

  get canUndo(): boolean {
    return this.#index > 0;
  }

  get canRedo(): boolean {
    return this.#index < this.#states.length - 1;
  }

  /** Steps of one `kind` in a row count as one, as the keystrokes in a field should. */
  add(state: State, kind?: string): void {
    const continues = kind !== undefined && kind === this.#lastKind;
    this.#states = [...this.#states.slice(0, this.#index + (continues ? 0 : 1)), state].slice(-MOST_STEPS);
    this.#index = this.#states.length - 1;
    this.#lastKind = kind;
  }

  /** -1 is undo and 1 is redo. At either end it stays. */
  step(by: -1 | 1): State {
    if (this.#states[this.#index + by]) this.#index += by;
    this.#lastKind = undefined;
    return this.#states[this.#index];
  }
}
