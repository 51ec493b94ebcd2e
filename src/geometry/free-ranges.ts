import { clamp } from './scalar';

/** What is left of a range of numbers after other ranges have been taken out of it. */
export class FreeRanges {
  /** The starts and ends of the ranges that are left, in no order. Only the first `#size` numbers count. */
  readonly #ends = [Number.NaN, Number.NaN];
  #size = 0;

  /** The least and the greatest number that is left. */
  min = Number.NaN;
  max = Number.NaN;

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  reset(from: number, to: number): void {
    this.#ends[0] = from;
    this.#ends[1] = to;
    this.#size = 2;
    this.min = from;
    this.max = to;
  }

  /** Takes out the numbers strictly between `from` and `to`. Returns whether any of them were still free. */
  remove(from: number, to: number): boolean {
    const ends = this.#ends;
    let removed = false;
    for (let i = this.#size - 2; i >= 0; i -= 2) {
      const start = ends[i];
      const end = ends[i + 1];
      if (to <= start || from >= end) continue;
      removed = true;
      if (from >= start) {
        ends[i + 1] = from;
        if (to > end) continue;
        ends[this.#size++] = to;
        ends[this.#size++] = end;
      } else if (to <= end) {
        ends[i] = to;
      } else {
        ends[i + 1] = ends[--this.#size];
        ends[i] = ends[--this.#size];
      }
    }
    if (!removed) return false;
    this.min = Infinity;
    this.max = -Infinity;
    for (let i = 0; i < this.#size; i += 2) {
      this.min = Math.min(this.min, ends[i]);
      this.max = Math.max(this.max, ends[i + 1]);
    }
    return true;
  }

  /** Whether any number from `min` to `max` is left. */
  meets(min: number, max: number): boolean {
    const ends = this.#ends;
    for (let i = 0; i < this.#size; i += 2) if (ends[i] <= max && ends[i + 1] >= min) return true;
    return false;
  }

  /**
   * The free number from `min` to `max` that is nearest to `target`, or NaN if there is none. It keeps `margin` from the
   * ends of its range, or else lies in the middle of it.
   */
  nearest(target: number, min: number, max: number, margin: number): number {
    const ends = this.#ends;
    let best = Number.NaN;
    for (let i = 0; i < this.#size; i += 2) {
      if (ends[i] > max || ends[i + 1] < min) continue;
      const inset = Math.min(margin, (ends[i + 1] - ends[i]) / 2);
      const value = clamp(clamp(target, ends[i] + inset, ends[i + 1] - inset), min, max);
      if (!(Math.abs(best - target) <= Math.abs(value - target))) best = value;
    }
    return best;
  }
}
