import type { Scene } from '../../scene/types';
import { FlowReading } from './flow-reading';
import { readSettings } from './settings';
import type { ReactFlowData, ReactFlowEdge, ReactFlowNode, ReactFlowOptions } from './types';

/**
 * What React Flow draws, as a scene in flow coordinates. Hidden and unmeasured nodes are left out, and so are their
 * edges. Labels prefer to sit on their edge, as React Flow's do.
 */
export function fromReactFlow<N extends ReactFlowNode, E extends ReactFlowEdge>(
  flow: ReactFlowData<N, E>,
  options?: ReactFlowOptions<N, E>,
): Scene {
  return new FlowReading(flow, readSettings(options)).toScene();
}
