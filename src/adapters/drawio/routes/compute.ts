// An edge's route from its ends, its waypoints and its style, as draw.io works it out each time it draws.
import type { Point } from '../../../geometry/types';
import { centreOf } from '../../figures';
import { ENDS, type End } from '../cells';
import type { Style } from '../style';
import { doubtAbout, floatingEnd, type Terminal } from './ends';

/** All that decides a route. Each end has a terminal, or a point, or both if it is tied to a point of its terminal. */
export type EdgeEnds = {
  style: Style;
  terminals: Partial<Record<End, Terminal>>;
  points: Partial<Record<End, Point>>;
  waypoints: Point[];
};

/** `points` are the corners, also of a curve, from tip to tip. `doubt` says why draw.io may draw others. */
export type Route = { points: Point[]; doubt?: string };

/** By draw.io's name, the function of maxGraph. */
const ROUTINGS = {
  orthogonalEdgeStyle: 'OrthConnector',
  segmentEdgeStyle: 'SegmentConnector',
  elbowEdgeStyle: 'ElbowConnector',
  sideToSideEdgeStyle: 'SideToSide',
  topToBottomEdgeStyle: 'TopToBottom',
  entityRelationEdgeStyle: 'EntityRelation',
  loopEdgeStyle: 'Loop',
} as const;

type Routing = (typeof ROUTINGS)[keyof typeof ROUTINGS];

/** `bendsOf` gives nothing for an edge that it cannot route. */
export type Router = { library: '@maxgraph/core'; bendsOf(routing: Routing, edge: EdgeEnds): Point[] | undefined };

export const INSTALL_ROUTER = 'run npm install @maxgraph/core@0.24.0';

/** Nothing if the route needs a router, and there is none. */
export function computeRoute(edge: EdgeEnds, router: Router | undefined): Route | undefined {
  const { style, terminals, points, waypoints } = edge;
  const name = style.flag('noEdgeStyle') ? undefined : style.text('edgeStyle');
  const named = name && Object.hasOwn(ROUTINGS, name) ? ROUTINGS[name as keyof typeof ROUTINGS] : undefined;
  const routing = isPlainLoop(edge) ? 'Loop' : named;
  if (routing && !router) return undefined;
  const routed = routing && router?.bendsOf(routing, edge);
  const bends = routed ?? waypoints;

  const isSquare = style.flag('orthogonal', named !== undefined && named !== 'Loop');
  const float = (end: End, next: Point): Point => floatingEnd(style, end, terminals[end] as Terminal, next, isSquare);
  // The target comes first, and the source then aims at it.
  const target =
    points.target ?? float('target', bends.at(-1) ?? points.source ?? centreOf((terminals.source as Terminal).box));
  const source = points.source ?? float('source', bends[0] ?? target);
  // draw.io draws an edge straight if it does not know its style. The isometric one it knows, and maxGraph does not.
  const isUnroutable = routing ? !routed : name === 'isometricEdgeStyle';
  const doubts = isUnroutable ? ['maxGraph cannot route its style'] : ENDS.map((end) => doubtAboutEnd(edge, end));
  return { points: [source, ...bends, target], doubt: doubts.find(Boolean) };
}

/** A loop with two waypoints, or with `orthogonalLoop` and a tied end, is routed like any other edge. */
function isPlainLoop({ style, terminals: { source, target }, points, waypoints }: EdgeEnds): boolean {
  const isTied = style.flag('orthogonalLoop') && (points.source ?? points.target) !== undefined;
  return source !== undefined && source.cell === target?.cell && waypoints.length < 2 && !isTied;
}

function doubtAboutEnd({ style, terminals, points }: EdgeEnds, end: End): string | undefined {
  const terminal = terminals[end];
  if (!terminal) return undefined;
  const snaps = !points[end] && (style.flag('snapToPoint') || terminal.cell.style.flag('snapToPoint'));
  if (snaps || style.has(`${end}Port`)) return 'it ends at a connection point that the file does not give';
  return doubtAbout(terminal);
}
