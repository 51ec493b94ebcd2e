import type { Box } from '../../geometry/box';
import type { Extent } from '../../geometry/types';
import type { Form } from '../world/forms';
import type { Position } from './position';

/** The box of a label or of a part of its leader, and the position that puts it there. */
export type Occupant = { readonly box: Box; readonly position: Position | undefined };

/** Whoever is looking for a label's best position. Costs here are before priority. */
export interface CandidateSink {
  /** Only a candidate that costs less is of interest. It falls as good ones are found. */
  readonly limit: number;
  /** A candidate with any of these flaws is of no interest. */
  readonly refused: number;
  /** It may push other labels aside, so that a station that they close is still of interest. */
  readonly canEject: boolean;
  /** It wants only every so many of the usual stations. At more than 1 it gets just those, however many are closed. */
  readonly stride: number;
  /** Finds up to `most` labels, and as many leaders, whose bounds meet `extent`, and returns their number. */
  selectLabels(extent: Extent, most: number): number;
  /** One of those, unless a candidate may overlap it. */
  labelInTheWay(index: number): Occupant | undefined;
  /** `bound` is the least that the candidate can cost. The sink copies what it keeps. Returns the flaws that it found. */
  offer(box: Box, form: Form, origin: Position['origin'], bound: number): number;
}
