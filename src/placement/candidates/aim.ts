import { mostGap, wantedGap } from '../rules/gaps';
import { alongCost, distanceCost, hostMovementCost } from '../rules/wish-cost';
import type { Label } from '../world/label';

/** Where the search for a label's position starts, and the least that it costs to stray from there. */
export interface Aim {
  /** The length along the edge or the bearing from the node, and the gap for a position beside that. */
  readonly along: number;
  readonly gap: number;
  /** Every pixel counts near the start, so the stations are close together there. */
  readonly isExact: boolean;
  costAlong(away: number): number;
  costAcross(away: number): number;
}

/** At the place that the label's preferences ask for. */
export class WantedAim implements Aim {
  readonly along: number;
  readonly gap: number;
  readonly isExact: boolean;

  constructor(readonly label: Label) {
    this.along = label.wanted;
    this.gap = wantedGap(label);
    this.isExact = label.end !== undefined;
  }

  costAlong(away: number): number {
    return alongCost(this.label, away);
  }

  costAcross(away: number): number {
    return distanceCost(this.label, away);
  }
}

/** At the place that a host chose, which is level with the length `along` and `hostGap` from the edge. */
export class HostAim implements Aim {
  readonly gap: number;
  readonly isExact = true;
  /** How far the label moves at least for a step of 1 from station to station. */
  readonly #leastPixels: number;

  constructor(
    readonly label: Label,
    readonly along: number,
    hostGap: number,
  ) {
    this.gap = hostGap > wantedGap(label) && hostGap <= mostGap(label) ? hostGap : wantedGap(label);
    const [{ width, height }] = label.forms;
    // Half a turn round a node is no shorter than across the label.
    this.#leastPixels = label.owner.kind === 'edge' ? 1 : Math.min(width, height) / Math.PI;
  }

  costAlong(away: number): number {
    return hostMovementCost(this.label, away * this.#leastPixels);
  }

  costAcross(): number {
    return 0;
  }
}
