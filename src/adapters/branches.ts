// A scene's edge is one line. A host's edge that branches, or is drawn in pieces, becomes as few lines as it can.
import { Path } from '../geometry/path';
import type { Point } from '../geometry/types';
import type { Arrows } from '../scene/types';
import { distanceBetween } from './figures';
import type { RoutedEdge } from './scene-builder';

/** Of one edge. Joining them takes quadratic time. */
export const MOST_PIECES = 1000;

/** Graphviz leaves 2 pt between the pieces of concentrated edges. */
const WIDEST_JOINT = 3;

/** Part of a route, of at least one point, and whether it has an arrowhead at its start and at its end. */
export type Piece = { points: Point[]; startArrow: boolean; endArrow: boolean };

export function arrowsOf({ startArrow, endArrow }: Omit<Piece, 'points'>): Arrows {
  if (startArrow) return endArrow ? 'both' : 'source';
  return endArrow ? 'target' : 'none';
}

export function leadsTo({ points }: Piece, next: Piece): boolean {
  return distanceBetween(points[points.length - 1], next.points[0]) <= WIDEST_JOINT;
}

/** Joins pieces, given in any order, end to start. At a fork the first branch continues the line. */
export function joinPieces(pieces: Piece[]): Piece[] {
  if (pieces.length < 2) return pieces;
  const isFirst = (piece: Piece): boolean => !pieces.some((other) => other !== piece && leadsTo(other, piece));
  const left = new Set([...pieces.filter(isFirst), ...pieces]);
  const lines: Piece[] = [];
  for (const first of left) {
    const chain: Piece[] = [];
    for (let next: Piece | undefined = first; next; ) {
      const piece: Piece = next;
      chain.push(piece);
      left.delete(piece);
      next = pieces.find((other) => left.has(other) && leadsTo(piece, other));
    }
    const points = chain.flatMap((piece) => piece.points);
    lines.push({ points, startArrow: first.startArrow, endArrow: chain[chain.length - 1].endArrow });
  }
  return lines;
}

/** Returns a function that finds which of one or more lines is nearest to a point. */
export function lineFinder(lines: RoutedEdge[]): (point: Point | undefined) => RoutedEdge {
  const paths = lines.length > 1 ? lines.map(({ points }) => new Path(points)) : [];
  return (point) => {
    if (!point || paths.length === 0) return lines[0];
    const distances = paths.map((path) => path.nearestPoint(point.x, point.y).distance);
    return lines[distances.indexOf(Math.min(...distances))];
  };
}
