/** A station has no room for good, or none while the other labels stay where they are, or some. */
export type Outcome = 'blocked' | 'taken' | 'open';

/** The most stations each way that the bits of a small integer can hold. */
export const MOST_STATIONS = 29;

/** The stations of one pass at which a label is known to have no room. They count from 0, negative towards the source. */
export class ClosedStations {
  // As bits: those that are closed for good, and those that are closed during `#epoch`, which includes the former.
  #blockedAhead = 0;
  #blockedBehind = 0;
  #closedAhead = 0;
  #closedBehind = 0;
  #epoch = 0;

  /** Opens the stations that other labels took in an earlier epoch. */
  at(epoch: number): this {
    if (epoch === this.#epoch) return this;
    this.#epoch = epoch;
    this.#closedAhead = this.#blockedAhead;
    this.#closedBehind = this.#blockedBehind;
    return this;
  }

  has(station: number): boolean {
    return ((station < 0 ? this.#closedBehind >> -station : this.#closedAhead >> station) & 1) === 1;
  }

  record(station: number, outcome: Outcome): void {
    if (outcome === 'open') return;
    const bit = 1 << Math.abs(station);
    if (station < 0) this.#closedBehind |= bit;
    else this.#closedAhead |= bit;
    if (outcome === 'taken') return;
    if (station < 0) this.#blockedBehind |= bit;
    else this.#blockedAhead |= bit;
  }
}
