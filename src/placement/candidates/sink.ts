import type { Box } from '../../geometry/box';
import type { Extent } from '../../geometry/types';
import type { Form } from '../world/forms';
import type { Position } from './position';

/** Whoever is looking for a label's best position. Costs here are before priority. */
export interface CandidateSink {
  /** Only a candidate that costs less is of interest. It falls as good ones are found. */
  readonly limit: number;
  /** A candidate with any of these flaws is of no interest. */
  readonly refused: number;
  /** It changes whenever another label leaves its place, so that what was blocked may be free again. */
  readonly epoch: number;
  /** Finds up to `most` labels, and as many leaders, whose bounds meet `extent`, and returns their number. */
  selectLabels(extent: Extent, most: number): number;
  /** The box of one of those, unless a candidate may overlap it. */
  labelInTheWay(index: number): Box | undefined;
  /** `bound` is the least that the candidate can cost. The sink copies what it keeps. Returns the flaws that it found. */
  offer(box: Box, form: Form, origin: Position['origin'], bound: number): number;
}
