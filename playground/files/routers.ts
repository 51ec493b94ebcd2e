// A script of its own, with the libraries that work out the routes which some files do not store.
import { Cell, CellState, EdgeStyle, Geometry, Point } from '@maxgraph/core';
import { getBezierPath, getSimpleBezierPath, getSmoothStepPath, getStraightPath } from '@xyflow/react';
import { routerOf } from '../../src/adapters/drawio/routes/router';
import type { ReadSettings } from '../../src/adapters/hosts/host';

export type Routers = Pick<ReadSettings, 'getPath' | 'router'>;

const FLOW_PATHS = new Map([
  ['straight', getStraightPath],
  ['step', getSmoothStepPath],
  ['smoothstep', getSmoothStepPath],
  ['simplebezier', getSimpleBezierPath],
] as [string, typeof getBezierPath][]);

const routers: Routers = {
  getPath: (ends, { type = '' }: { id: string; type?: string }) => (FLOW_PATHS.get(type) ?? getBezierPath)(ends)[0],
  router: routerOf({ Cell, CellState, EdgeStyle, Geometry, Point }),
};

Object.assign(globalThis, { routers });
