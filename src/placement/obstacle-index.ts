import RBush from 'rbush';
import { Box } from '../geometry/box';
import { growExtent } from '../geometry/extent';
import { overlapsSegment } from '../geometry/overlap';
import type { Extent } from '../geometry/types';
import { type Line, linesOf, type Obstacle } from './obstacles';

/** What passes through one square of the plane. */
type Cell = { column: number; row: number; lines: Line[]; areas: Obstacle[] };

/** A box that covers more cells goes to the tree directly. */
const MOST_CELLS = 64;

const frame = /* @__PURE__ */ new Box();

/**
 * The obstacles, in an R-tree. The bounds of long slanted edges overlap so much that a query for each candidate would
 * take most of the time. So the tree is asked once for each cell of a grid that a label comes near, and all labels
 * share the answer.
 */
export class ObstacleIndex {
  readonly tree = new RBush<Obstacle>();
  /** The result of `select` is the first so many of these. One line or area may be in several. */
  readonly selected: Cell[] = [];
  /** The lines of all the cells selected since this was last reset: a measure of work. */
  linesSelected = 0;
  readonly #cells = new Map<number, Cell>();

  constructor(
    obstacles: Obstacle[],
    readonly cellSize: number,
  ) {
    this.tree.load(obstacles);
  }

  /** Frees the cells, which are stale once the tree has changed. They are filled again as needed. */
  forget(): void {
    this.#cells.clear();
  }

  /** Puts into `selected` the cells that hold everything within `margin` of `extent`, and returns their number. */
  select(extent: Extent, margin: number): number {
    const size = this.cellSize;
    const left = Math.floor((extent.minX - margin) / size) | 0;
    const right = Math.floor((extent.maxX + margin) / size) | 0;
    const top = Math.floor((extent.minY - margin) / size) | 0;
    const bottom = Math.floor((extent.maxY + margin) / size) | 0;
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) {
      this.selected[0] = this.#gather(0, 0, growExtent(extent, margin));
      return 1;
    }
    let count = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        // A small integer makes the fastest key. Far-apart cells that share one take turns.
        const key = ((column & 0x7fff) << 15) | (row & 0x7fff);
        let cell = this.#cells.get(key);
        if (cell?.column !== column || cell.row !== row) {
          const [minX, minY] = [column * size, row * size];
          cell = this.#gather(column, row, { minX, minY, maxX: minX + size, maxY: minY + size });
          this.#cells.set(key, cell);
        }
        this.selected[count++] = cell;
        this.linesSelected += cell.lines.length;
      }
    }
    return count;
  }

  #gather(column: number, row: number, extent: Extent): Cell {
    const { minX, minY, maxX, maxY } = extent;
    const cell: Cell = { column, row, lines: [], areas: [] };
    frame.set((minX + maxX) / 2, (minY + maxY) / 2, maxX - minX + 1, maxY - minY + 1, 0);
    for (const obstacle of this.tree.search(extent)) {
      if (obstacle.area) cell.areas.push(obstacle);
      else for (const line of linesOf(obstacle)) if (overlapsSegment(frame, line)) cell.lines.push(line);
    }
    return cell;
  }
}
