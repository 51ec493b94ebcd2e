import type { Position } from './position';

/** A station has no room for good, or none while certain labels stay where they are, or some. */
export type Outcome = 'blocked' | 'taken' | 'open';

/** The most stations each way that the bits of a small integer can hold. */
export const MOST_STATIONS = 29;

/** A position of another label, and as bits the stations that it helps to close. */
type Blocker = { readonly position: Position; ahead: number; behind: number; next: Blocker | undefined };

/** The stations of one pass at which a label is known to have no room. They count from 0, negative towards the source. */
export class ClosedStations {
  // As bits: those that are closed for good, and those that other labels close.
  #blockedAhead = 0;
  #blockedBehind = 0;
  #takenAhead = 0;
  #takenBehind = 0;
  #blockers: Blocker | undefined = undefined;

  /** Comes before each walk, and opens the stations that were closed with the help of a label that has left since. */
  refresh(): void {
    let before: Blocker | undefined;
    for (let blocker = this.#blockers; blocker; blocker = blocker.next) {
      if (blocker.position.isTaken) {
        before = blocker;
        continue;
      }
      this.#takenAhead &= ~blocker.ahead;
      this.#takenBehind &= ~blocker.behind;
      if (before) before.next = blocker.next;
      else this.#blockers = blocker.next;
    }
  }

  /** Other labels close no station to a search that `canEject` them. */
  has(station: number, canEject: boolean): boolean {
    const blocked = station < 0 ? this.#blockedBehind : this.#blockedAhead;
    const taken = station < 0 ? this.#takenBehind : this.#takenAhead;
    return (((canEject ? blocked : blocked | taken) >> Math.abs(station)) & 1) === 1;
  }

  block(station: number): void {
    if (station < 0) this.#blockedBehind |= 1 << -station;
    else this.#blockedAhead |= 1 << station;
  }

  /** The label at `position` is one of those that close the station. */
  take(station: number, position: Position): void {
    let blocker = this.#blockers;
    while (blocker && blocker.position !== position) blocker = blocker.next;
    if (!blocker) {
      blocker = { position, ahead: 0, behind: 0, next: this.#blockers };
      this.#blockers = blocker;
    }
    if (station < 0) {
      blocker.behind |= 1 << -station;
      this.#takenBehind |= 1 << -station;
    } else {
      blocker.ahead |= 1 << station;
      this.#takenAhead |= 1 << station;
    }
  }
}
