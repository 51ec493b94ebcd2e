// Tests of a box that stands for a chain of pieces. They take the test's other arguments, since a closure in their
// callers would cost an allocation on every call, also for a plain box.
import type { Box } from './box';

export function somePiece<A extends unknown[]>(
  pieces: readonly Box[],
  test: (piece: Box, ...rest: A) => boolean,
  ...rest: A
): boolean {
  return pieces.some((piece) => test(piece, ...rest));
}

export function leastOfPieces<A extends unknown[]>(
  pieces: readonly Box[],
  measure: (piece: Box, ...rest: A) => number,
  ...rest: A
): number {
  return Math.min(...pieces.map((piece) => measure(piece, ...rest)));
}
