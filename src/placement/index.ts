export { type CheckOptions, checkLayout, type LayoutReport } from './check';
export type { LayoutChanges } from './live/live-labeling';
export { LiveLayout } from './live-layout';
export type { PlaceOptions } from './options';
export { placeLabels } from './place-labels';
export type { Blemish, Defect, LabelReport } from './report/verdicts';
export type { CostFunction } from './solver/rater';
export { listCandidates, midpointLayout } from './unsolved';
