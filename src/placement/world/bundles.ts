import { clamp } from '../../geometry/scalar';
import type { Extent } from '../../geometry/types';
import type { Line } from './obstacles';

/** A result lists at most 32 crossing edges, and one more of a bundle may be the label's own. */
const MOST_ALIKE = 33;

/**
 * Of edges that are one and the same line within `extent`, as on the bus of a hub, it leaves only the first few in `lines`.
 * The others would change no verdict, and looking at them would make the time grow with the square of their number.
 */
export function thinOutBundles(lines: Line[], { minX, minY, maxX, maxY }: Extent, cellsAcross: number): void {
  // It pays only where the lines are dense.
  if (lines.length <= 2 * MOST_ALIKE * Math.max(cellsAcross, 1) ** 1.5) return;
  const counts = new Map<string, number>();
  let kept = 0;
  for (const line of lines) {
    const { x1, y1, x2, y2 } = line.segment;
    // Clamping cuts a level or upright line to the extent. A slanted one is alike only to its exact copies.
    const ends =
      x1 === x2 || y1 === y2
        ? [clamp(x1, minX, maxX), clamp(y1, minY, maxY), clamp(x2, minX, maxX), clamp(y2, minY, maxY)]
        : [x1, y1, x2, y2];
    const key = `${ends} ${x1 === x2 ? x1 : y1} ${line.edge?.halfStroke}`;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    if (count < MOST_ALIKE) lines[kept++] = line;
  }
  lines.length = kept;
}
