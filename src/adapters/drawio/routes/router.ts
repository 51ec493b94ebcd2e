// The bends that a file does not store, from the routing functions of maxGraph, the successor of draw.io's engine.
// They are called with no graph, so they need no DOM and register nothing.
import type * as MaxGraph from '@maxgraph/core';
import type { Point } from '../../../geometry/types';
import type { Router } from './compute';
import type { Terminal } from './ends';

type Library = Pick<typeof MaxGraph, 'Cell' | 'CellState' | 'EdgeStyle' | 'Geometry' | 'Point'>;

/** Of draw.io's grid, in pixels. It sizes a loop. */
const GRID = 10;

/** The functions divide by the sides of a terminal, after rounding them to this many pixels. */
const LEAST_SIDE = 0.1;

export function routerOf({ Cell, CellState, EdgeStyle, Geometry, Point: MaxPoint }: Library): Router {
  const toMaxPoint = ({ x, y }: Point): MaxGraph.Point => new MaxPoint(x, y);
  // All that the functions ask of a view. Points are absolute already.
  const view = {
    scale: 1,
    graph: { gridSize: GRID },
    transformControlPoint: (_: unknown, point: Point) => toMaxPoint(point),
    getRoutingCenterX: (at: MaxGraph.CellState) => at.getCenterX() + (Number(at.style?.routingCenterX) || 0) * at.width,
    getRoutingCenterY: (at: MaxGraph.CellState) =>
      at.getCenterY() + (Number(at.style?.routingCenterY) || 0) * at.height,
  } as unknown as MaxGraph.GraphView;

  const stateOf = (terminal: Terminal | undefined): MaxGraph.CellState | null => {
    if (!terminal) return null;
    const { cell, box } = terminal;
    const geometry = Object.assign(new Geometry(cell.geometry?.x), { relative: cell.geometry?.relative });
    const own = Object.assign(new Cell(null, geometry), { edge: cell.kind === 'edge' });
    const state = new CellState(view, own, cell.style.toObject());
    state.setRect(box.x, box.y, Math.max(box.width, LEAST_SIDE), Math.max(box.height, LEAST_SIDE));
    return state;
  };

  const bendsOf: Router['bendsOf'] = (routing, { style, terminals, points, waypoints }) => {
    const edge = new CellState(view, new Cell(), style.toObject());
    edge.absolutePoints = [points.source, points.target].map((point) => (point ? toMaxPoint(point) : null));
    const route = [edge.absolutePoints[0]] as MaxGraph.Point[];
    const source = stateOf(terminals.source) as MaxGraph.CellState;
    // They know a loop by its having one state at both ends.
    const target = terminals.target?.cell === terminals.source?.cell ? source : stateOf(terminals.target);
    try {
      EdgeStyle[routing](edge, source, target, waypoints.map(toMaxPoint), route);
      return route.slice(1).map(({ x, y }) => ({ x, y }));
    } catch {
      // They throw for a style that has text where a number belongs.
      return undefined;
    }
  };
  return { library: '@maxgraph/core', bendsOf };
}
