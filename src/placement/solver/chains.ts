import type { Position } from '../candidates/position';
import { BLEMISHES, COVERED, FORBIDDEN, HIDDEN, LED } from '../rules/flaws';
import { resultList } from '../world/result-list';
import { type Costs, tollOf } from './costs';
import { homeOf } from './freedom';
import type { LabelState } from './labeling';
import type { Ejection, Move, Search } from './search';

/** A change must save at least this, so that rounding cannot make two positions take turns. */
const LEAST_GAIN = 0.01;

/** No chain leaves a label in one of these states. */
const UNREADABLE = COVERED | FORBIDDEN;

/**
 * Changes to a labeling that are kept only if it costs less after them. In an ejection chain a label takes a better
 * place, and the one that was in its way moves on in turn.
 */
export class Chains {
  /** Each move so far, with the position that the label left. */
  readonly journal = resultList<{ state: LabelState; from: Position | undefined }>();

  constructor(
    readonly costs: Costs,
    readonly search: Search,
    readonly breadth: number,
  ) {}

  /** Gives a label that is out of the drawing a place that costs under `allowance`. It moves no other. */
  insert(state: LabelState, allowance: number, refused: number): boolean {
    return this.#insert(state, allowance, 0, refused) < Infinity;
  }

  /** Returns whether a chain of up to `depth` ejections, which starts with this label, saved something. */
  improve(state: LabelState, depth: number, refused: number): boolean {
    const mark = this.journal.length;
    const allowance = this.#lift(state) - LEAST_GAIN;
    const isFine = !(this.costs.flaws & ~BLEMISHES);
    if (this.#insert(state, allowance, depth, isFine ? refused | LED : refused) < Infinity) return true;
    this.undo(mark);
    return false;
  }

  /** Takes the labels out and puts them back in the order given. Returns whether that saved something. */
  reorder(states: LabelState[], depth: number): boolean {
    const mark = this.journal.length;
    let saved = states.reduce((sum, state) => sum + this.#lift(state), 0);
    for (let i = 0; i < states.length && saved > -Infinity; i++) {
      saved -= this.#insert(states[i], saved + LEAST_GAIN, depth, 0);
    }
    // A change that saves nothing is kept too, as it may lead on to one that does.
    if (saved === -Infinity) this.undo(mark);
    return saved > LEAST_GAIN;
  }

  put(state: LabelState, position: Position | undefined): void {
    this.journal.push({ state, from: state.position });
    this.costs.labeling.move(state, position);
  }

  /** Returns what the cost rose by, or Infinity, with nothing changed, if it cannot stay under `allowance`. */
  #insert(state: LabelState, allowance: number, depth: number, refused: number): number {
    const direct = this.#bestMove(state, allowance, refused);
    const bound = (direct?.cost ?? allowance) - LEAST_GAIN;
    if (depth > 0) {
      const toll = tollFor(state, undefined);
      const ejections = this.search.bestEjections(state, bound - toll, refused | UNREADABLE | HIDDEN);
      for (const ejection of ejections.sort((a, b) => a.cost - b.cost).slice(0, this.breadth)) {
        const cost = toll + this.#eject(state, ejection, bound - toll, depth);
        if (cost < Infinity) return cost;
      }
    }
    if (!direct) return Infinity;
    this.put(state, direct.position);
    return direct.cost;
  }

  /** The cheaper of the label's home and its best other position, with the toll for that. */
  #bestMove(state: LabelState, allowance: number, refused: number): Move | undefined {
    const home = homeOf(state.freedom);
    const atHome = home ? this.costs.costAt(state, home) : Infinity;
    const toll = tollFor(state, undefined);
    const move = this.search.bestMove(state, Math.min(allowance, atHome) - toll, refused);
    if (move) return { position: move.position, cost: move.cost + toll };
    return home && atHome < allowance ? { position: home, cost: atHome } : undefined;
  }

  #eject(state: LabelState, { position, cost, victim }: Ejection, allowance: number, depth: number): number {
    const mark = this.journal.length;
    const spent = cost - this.#lift(victim);
    this.put(state, position);
    this.search.inChain.add(state);
    const rest = this.#insert(victim, allowance - spent, depth - 1, UNREADABLE);
    this.search.inChain.delete(state);
    if (rest === Infinity) this.undo(mark);
    return spent + rest;
  }

  /** Takes the label out, and returns what that saves. */
  #lift(state: LabelState): number {
    const position = state.position as Position;
    const cost = this.costs.costAt(state, position) + tollFor(state, position);
    this.put(state, undefined);
    return cost;
  }

  /** Takes back the moves made since the journal had this length. */
  undo(mark: number): void {
    while (this.journal.length > mark) {
      const { state, from } = this.journal.pop() as Chains['journal'][number];
      this.costs.labeling.move(state, from);
    }
  }
}

/** What the label pays for being at `position` and not at a home of ours. For a host's, that is part of the rating. */
function tollFor({ freedom, label }: LabelState, position: Position | undefined): number {
  const home = freedom.kind === 'kept' ? undefined : homeOf(freedom);
  return home && home !== position ? tollOf(label) : 0;
}
