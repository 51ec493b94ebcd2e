import { Box } from '../geometry/box';
import { extentsMeet } from '../geometry/extent';
import { overlapsBox, overlapsEllipse, overlapsPolygon, SLIVER } from '../geometry/overlap';
import { Path, type PathSegment } from '../geometry/path';
import { outlineOf, type Segment } from '../geometry/shapes';
import type { Extent, Point } from '../geometry/types';
import type { ResolvedNode, ResolvedObstacle } from '../scene/resolved';
import type { Route } from './route';
import { ARROW_LENGTH, hasArrowhead } from './rules';

/** A segment of an edge or a border, or the axis of an arrowhead. */
export type Line = Segment & { owner: Obstacle; isArrowhead: boolean };

/** Something that stands still while labels are placed: a filled area, or a short run of an edge or a group's border. */
export class Obstacle implements Extent {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;
  /** Of a run. `lines` are its segments and arrowheads, made when they are first needed. */
  segments: PathSegment[] | undefined;
  route: Route | undefined;
  lines: Line[] | undefined;
  /** Of an area. */
  area: ResolvedNode | ResolvedObstacle | undefined;
  polygon: Point[] | undefined;
  /** The last rating that counted the obstacle. */
  visit = 0;

  constructor(
    readonly kind: 'node' | 'obstacle' | 'edge' | 'border',
    readonly id: string,
  ) {}

  include(x: number, y: number): void {
    this.minX = Math.min(this.minX, x);
    this.minY = Math.min(this.minY, y);
    this.maxX = Math.max(this.maxX, x);
    this.maxY = Math.max(this.maxY, y);
  }
}

export function obstaclesOfNode(node: ResolvedNode): Obstacle[] {
  if (!node.group) return [obstacleOfArea('node', node)];
  const outline = outlineOf(node, node.shape);
  return runsOf('border', node.id, new Path([...outline, outline[0]]));
}

export function obstacleOfArea(kind: 'node' | 'obstacle', area: ResolvedNode | ResolvedObstacle): Obstacle {
  const obstacle = new Obstacle(kind, area.id);
  obstacle.area = area;
  obstacle.polygon = 'points' in area ? area.points : area.shape === 'diamond' ? outlineOf(area, 'diamond') : undefined;
  obstacle.include(area.x, area.y);
  obstacle.include(area.x + area.width, area.y + area.height);
  return obstacle;
}

export function obstaclesOfRoute(route: Route): Obstacle[] {
  const runs = runsOf('edge', route.edge.id, route.path);
  for (const run of runs) run.route = route;
  return runs;
}

export function linesOf(owner: Obstacle): Line[] {
  if (owner.lines) return owner.lines;
  const { segments = [], route } = owner;
  const lines = segments.map(({ x1, y1, x2, y2 }): Line => ({ x1, y1, x2, y2, owner, isArrowhead: false }));
  owner.lines = lines;
  if (!route) return lines;
  const { path, edge } = route;
  const addArrowhead = (tip: number, base: number): void => {
    const [a, b] = [path.pointAt(base), path.pointAt(tip)];
    lines.push({ x1: a.x, y1: a.y, x2: b.x, y2: b.y, owner, isArrowhead: true });
  };
  const length = Math.min(ARROW_LENGTH, path.length);
  if (hasArrowhead(edge, 'source') && segments[0] === path.segments[0]) addArrowhead(0, length);
  if (hasArrowhead(edge, 'target') && segments.at(-1) === path.segments.at(-1)) {
    addArrowhead(path.length, path.length - length);
  }
  return lines;
}

/** Short segments share an entry of the index, up to this length in pixels, so that curves do not swell it. */
const RUN_LENGTH = 120;

function runsOf(kind: 'edge' | 'border', id: string, { segments }: Path): Obstacle[] {
  const runs: Obstacle[] = [];
  for (let first = 0, next = 0; first < segments.length; first = next) {
    const run = new Obstacle(kind, id);
    const limit = segments[first].start + RUN_LENGTH;
    run.include(segments[first].x1, segments[first].y1);
    do {
      run.include(segments[next].x2, segments[next].y2);
      next++;
    } while (next < segments.length && segments[next].start + segments[next].length <= limit);
    run.segments = next - first === segments.length ? segments : segments.slice(first, next);
    runs.push(run);
  }
  return runs;
}

const scratch = /* @__PURE__ */ new Box();

/** Whether `box`, grown by `grow` on each side, overlaps an obstacle that is an area. */
export function overlapsArea(box: Box, obstacle: Obstacle, grow: number): boolean {
  if (!extentsMeet(box, obstacle, grow > 0 ? grow * Math.SQRT2 : SLIVER)) return false;
  if (obstacle.polygon) return overlapsPolygon(box, obstacle.polygon, grow);
  const area = obstacle.area as ResolvedObstacle;
  if (area.shape === 'ellipse') return overlapsEllipse(box, area, grow);
  const { x, y, width, height } = area;
  return overlapsBox(box, scratch.set(x + width / 2, y + height / 2, width, height, 0), grow);
}
