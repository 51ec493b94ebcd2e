// What stands still while labels are placed.
import { emptyExtent, extend, extendToSegment, growExtent } from '../../geometry/extent';
import { polygonOf } from '../../geometry/outline';
import { Path, type PathSegment } from '../../geometry/path';
import { BoxShape, type Shape, shapeOf } from '../../geometry/shape';
import type { Extent } from '../../geometry/types';
import type { ResolvedObstacle } from '../../scene/resolved';
import type { Edge, End } from './edge';
import type { Node } from './node';

/** A segment of an edge, or with no `edge` of a group's border. `id` is that of the edge or the group. */
export type Line = {
  readonly segment: PathSegment;
  readonly edge: Edge | undefined;
  readonly id: string;
  /** The index's own: the last query that met the line. */
  visit: number;
};

/** A filled shape. A group's title is of the kind `'node'` and has the group's id, but only a plain node has `node`. */
export type Area = {
  readonly kind: 'node' | 'obstacle' | 'arrowhead';
  readonly id: string;
  readonly shape: Shape;
  readonly node: Node | undefined;
  /** As for a line. */
  visit: number;
};

/** An entry of the index: an area, or a few lines of one edge or border with any arrowheads on them. */
export type Obstacle = Extent & { readonly lines: readonly Line[]; readonly areas: readonly Area[] };

/** An obstacle has at most this many lines, so that a long curve neither swells the index nor comes back whole. */
const MOST_LINES = 16;

const NONE: readonly never[] = [];

export function obstaclesOfNode(node: Node): Obstacle[] {
  const { id, group, titleBox } = node.geometry;
  if (!group) return [obstacleOfArea({ kind: 'node', id, shape: node.shape, node, visit: 0 })];
  const corners = polygonOf(node.geometry);
  const obstacles = obstaclesOfPath(new Path([...corners, corners[0]]), id, undefined);
  if (titleBox)
    obstacles.push(
      obstacleOfArea({ kind: 'node', id, shape: shapeOf({ ...titleBox, shape: 'rect' }), node: undefined, visit: 0 }),
    );
  return obstacles;
}

export function obstacleOfFigure(figure: ResolvedObstacle): Obstacle {
  return obstacleOfArea({ kind: 'obstacle', id: figure.id, shape: shapeOf(figure), node: undefined, visit: 0 });
}

export function obstaclesOfEdge(edge: Edge): Obstacle[] {
  return obstaclesOfPath(edge.path, edge.id, edge);
}

function obstacleOfArea(area: Area): Obstacle {
  const { minX, minY, maxX, maxY } = area.shape.bounds;
  return { minX, minY, maxX, maxY, lines: NONE, areas: [area] };
}

function obstaclesOfPath({ segments }: Path, id: string, edge: Edge | undefined): Obstacle[] {
  const obstacles = new Array<Obstacle>(Math.ceil(segments.length / MOST_LINES));
  for (let first = 0; first < segments.length; first += MOST_LINES) {
    const lines = segments.slice(first, first + MOST_LINES).map((segment) => ({ segment, edge, id, visit: 0 }));
    const source = edge && first === 0 ? arrowheadOf(edge, 'source') : undefined;
    const target = edge && first + MOST_LINES >= segments.length ? arrowheadOf(edge, 'target') : undefined;
    const areas = source && target ? [source, target] : source ? [source] : target ? [target] : NONE;
    const extent = emptyExtent();
    for (const { segment } of lines) extendToSegment(extent, segment);
    for (const { shape } of areas) extend(extent, shape.bounds);
    const { minX, minY, maxX, maxY } = growExtent(extent, edge?.halfStroke ?? 0);
    obstacles[first / MOST_LINES] = { minX, minY, maxX, maxY, lines, areas };
  }
  return obstacles;
}

function arrowheadOf(edge: Edge, end: End): Area | undefined {
  const box = edge.arrowheadBox(end);
  return box && { kind: 'arrowhead', id: edge.id, shape: new BoxShape(box), node: undefined, visit: 0 };
}
