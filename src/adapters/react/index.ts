// The entry edgelabel/react. No other entry imports React or React Flow.
export type { LabelPin } from '../react-flow/live-labels';
export { PlacedLabels, type PlacedLabelsProps } from './placed-labels';
