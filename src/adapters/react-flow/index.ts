export { fromReactFlow } from './from-react-flow';
export { ReactFlowLabels, type ReactFlowLabelsOptions } from './labels';
export type { EdgeEnds, ReactFlowData, ReactFlowEdge, ReactFlowNode, ReactFlowOptions } from './types';
