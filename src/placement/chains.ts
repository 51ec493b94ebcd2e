import type { Drawing } from './drawing';
import type { Label, Position } from './label';
import type { Ejection, Scanner, Standard } from './scan';

/** A change must save at least this, so that rounding cannot make two positions take turns. */
const LEAST_GAIN = 0.01;

/** What ejecting a second label is expected to cost, when choosing which ejections to try. */
const SECOND_EJECTION = 15;

/**
 * Improves a drawing by ejection chains: a label takes a better place, and those in its way move on in turn.
 * A chain is kept only if the drawing as a whole costs less after it.
 */
export class Chains {
  /** Each move that was kept, with the position that the label left. */
  readonly journal: { label: Label; from: Position | undefined }[] = [];

  constructor(
    readonly drawing: Drawing,
    readonly scanner: Scanner,
  ) {}

  /** Gives a label that is out of the drawing its best place, if that costs under `allowance`. It moves no other. */
  insert(label: Label, allowance: number, standard: Standard): boolean {
    return this.#insert(label, allowance, 0, standard) < Infinity;
  }

  /** Returns whether a chain of at most `depth` ejections, which starts with `label`, saved something. */
  improve(label: Label, depth: number, standard: Standard = 'any', margin = 0): boolean {
    const mark = this.journal.length;
    const allowance = this.#lift(label) - margin - LEAST_GAIN;
    if (this.#insert(label, allowance, depth, standard) < allowance) return true;
    this.#undo(mark);
    return false;
  }

  /** Takes the labels out and puts them back in the order given. Returns whether that saved something. */
  reorder(labels: Label[], depth: number): boolean {
    const mark = this.journal.length;
    const before = labels.reduce((sum, label) => sum + this.#lift(label), 0);
    const after = this.#insertAll(labels, before + LEAST_GAIN, depth, 'any');
    if (after === Infinity) this.#undo(mark);
    return after < before - LEAST_GAIN;
  }

  /** Returns what the drawing's cost rose by, or Infinity, with nothing changed, if it cannot stay under `allowance`. */
  #insert(label: Label, allowance: number, depth: number, standard: Standard): number {
    const ejections: Ejection[] | undefined = depth > 0 ? [] : undefined;
    const direct = this.scanner.scan(label, allowance, standard, ejections);
    const bound = (direct?.cost ?? allowance) - LEAST_GAIN;
    if (ejections) {
      const promise = ({ cost, second }: Ejection): number => (second ? cost + SECOND_EJECTION : cost);
      const hopeful = ejections.filter(({ cost }) => cost < bound - 1).sort((a, b) => promise(a) - promise(b));
      for (const ejection of hopeful.slice(0, this.drawing.plan.breadth)) {
        const cost = this.#eject(label, ejection, bound, depth, standard);
        if (cost < Infinity) return cost;
      }
    }
    if (!direct) return Infinity;
    this.#put(label, direct.position);
    return direct.cost;
  }

  #eject(
    label: Label,
    { position, cost, first, second }: Ejection,
    bound: number,
    depth: number,
    standard: Standard,
  ): number {
    const mark = this.journal.length;
    const victims = second ? [first, second] : [first];
    const spent = victims.reduce((sum, victim) => sum - this.#lift(victim), cost);
    this.#put(label, position);
    label.inChain = true;
    const rest = this.#insertAll(victims, bound - spent, second ? Math.max(depth - 2, 0) : depth - 1, standard);
    label.inChain = false;
    if (rest === Infinity) this.#undo(mark);
    return spent + rest;
  }

  /** Like `#insert`, but after a failure the caller must undo. */
  #insertAll(labels: Label[], allowance: number, depth: number, standard: Standard): number {
    const leastOf = (label: Label): number => (label.tiers ? Math.min(label.least, label.home?.cost ?? Infinity) : 0);
    let spent = 0;
    for (let i = 0; i < labels.length && spent < Infinity; i++) {
      let reserved = 0;
      for (let later = i + 1; later < labels.length; later++) reserved += leastOf(labels[later]);
      spent += this.#insert(labels[i], allowance - spent - reserved, depth, standard);
    }
    return spent;
  }

  /** Takes the label out, and returns what that saves. */
  #lift(label: Label): number {
    const cost = this.scanner.costOf(label, label.position as Position);
    this.#put(label, undefined);
    return cost;
  }

  #put(label: Label, position: Position | undefined): void {
    this.journal.push({ label, from: label.position });
    this.drawing.put(label, position);
  }

  #undo(mark: number): void {
    for (const { label, from } of this.journal.splice(mark).reverse()) this.drawing.put(label, from);
  }
}
