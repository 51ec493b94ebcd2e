import RBush from 'rbush';
import { growExtent } from '../geometry/extent';
import type { Segment } from '../geometry/shapes';
import type { Extent } from '../geometry/types';
import type { Obstacle } from './obstacles';

/** A segment of an edge or a border, or the axis of an arrowhead. */
export type Line = Segment & { owner: Obstacle; isArrowhead: boolean };

/** What passes through one square of the plane. */
export type Cell = { lines: Line[]; areas: Obstacle[] };

type Tile = { column: number; row: number; cells: (Cell | undefined)[] };

/** A tile has 2 to this power cells each way. */
const TILE_BITS = 2;
const TILE_SIDE = 1 << TILE_BITS;

/** A box that covers more cells goes to the tree directly. */
const MOST_CELLS = 256;

/** In cells. It keeps a segment that runs along a cell's side in both cells, whatever the rounding. */
const SEAM = 1e-6;

/**
 * The obstacles, in an R-tree. The bounds of long slanted edges overlap so much that a query for each candidate would
 * take most of the time, so the tree is asked once for each tile that a label comes near, and the answer is sorted
 * into small cells that all labels share.
 */
export class ObstacleIndex {
  /** The result of `select` is the first so many of these. One line or area may be in several. */
  readonly selected: Cell[] = [];
  readonly #tree = new RBush<Obstacle>();
  readonly #tiles = new Map<number, Tile>();
  readonly #cellSize: number;
  #lastTile: Tile | undefined;

  constructor(obstacles: Obstacle[], cellSize: number) {
    this.#tree.load(obstacles);
    this.#cellSize = cellSize;
  }

  all(): Obstacle[] {
    return this.#tree.all();
  }

  search(extent: Extent): Obstacle[] {
    return this.#tree.search(extent);
  }

  insert(obstacle: Obstacle): void {
    this.#tree.insert(obstacle);
    this.forget();
  }

  remove(obstacle: Obstacle): void {
    this.#tree.remove(obstacle);
    this.forget();
  }

  /** Frees the cells. They are filled again as needed. */
  forget(): void {
    if (this.#lastTile) this.#tiles.clear();
    this.#lastTile = undefined;
  }

  /** Puts into `selected` the cells that hold everything within `margin` of `extent`, and returns their number. */
  select(extent: Extent, margin: number): number {
    const scale = 1 / this.#cellSize;
    const left = Math.floor((extent.minX - margin) * scale);
    const right = Math.floor((extent.maxX + margin) * scale);
    const top = Math.floor((extent.minY - margin) * scale);
    const bottom = Math.floor((extent.maxY + margin) * scale);
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) {
      const found = this.search(growExtent(extent, margin));
      this.selected[0] = { lines: found.flatMap(linesOf), areas: found.filter(({ area }) => area) };
      return 1;
    }
    let count = 0;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const { cells } = this.#tileAt(x >> TILE_BITS, y >> TILE_BITS);
        const cell = cells[((y & (TILE_SIDE - 1)) << TILE_BITS) | (x & (TILE_SIDE - 1))];
        if (cell) this.selected[count++] = cell;
      }
    }
    return count;
  }

  #tileAt(column: number, row: number): Tile {
    let tile = this.#lastTile;
    if (tile?.column === column && tile.row === row) return tile;
    // A small integer makes the fastest key. Far-apart tiles that share one take turns.
    const key = ((column & 0x7fff) << 15) | (row & 0x7fff);
    tile = this.#tiles.get(key);
    if (tile?.column !== column || tile.row !== row) {
      tile = this.#fill(column, row);
      this.#tiles.set(key, tile);
    }
    this.#lastTile = tile;
    return tile;
  }

  #fill(column: number, row: number): Tile {
    const size = this.#cellSize;
    const minX = column * TILE_SIDE * size;
    const minY = row * TILE_SIDE * size;
    const cells: (Cell | undefined)[] = new Array(TILE_SIDE * TILE_SIDE);
    const cellAt = (x: number, y: number): Cell => {
      cells[y * TILE_SIDE + x] ??= { lines: [], areas: [] };
      return cells[y * TILE_SIDE + x] as Cell;
    };
    for (const obstacle of this.search({ minX, minY, maxX: minX + TILE_SIDE * size, maxY: minY + TILE_SIDE * size })) {
      if (obstacle.area) {
        for (let y = firstCell((obstacle.minY - minY) / size); y <= lastCell((obstacle.maxY - minY) / size); y++) {
          for (let x = firstCell((obstacle.minX - minX) / size); x <= lastCell((obstacle.maxX - minX) / size); x++) {
            cellAt(x, y).areas.push(obstacle);
          }
        }
      }
      for (const line of linesOf(obstacle)) {
        // In cells from the tile's corner. Row by row, the segment spans the columns between two crossings.
        const x1 = (line.x1 - minX) / size;
        const y1 = (line.y1 - minY) / size;
        const dx = (line.x2 - line.x1) / size;
        const dy = (line.y2 - line.y1) / size;
        const last = lastCell(Math.max(y1, y1 + dy));
        for (let y = firstCell(Math.min(y1, y1 + dy)); y <= last; y++) {
          const from = dy === 0 ? x1 : x1 + dx * Math.min(Math.max((y - SEAM - y1) / dy, 0), 1);
          const to = dy === 0 ? x1 + dx : x1 + dx * Math.min(Math.max((y + 1 + SEAM - y1) / dy, 0), 1);
          const right = lastCell(Math.max(from, to));
          for (let x = firstCell(Math.min(from, to)); x <= right; x++) cellAt(x, y).lines.push(line);
        }
      }
    }
    return { column, row, cells };
  }
}

function firstCell(at: number): number {
  return Math.min(Math.max(Math.floor(at - SEAM), 0), TILE_SIDE) | 0;
}

function lastCell(at: number): number {
  return Math.max(Math.min(Math.floor(at + SEAM), TILE_SIDE - 1), -1) | 0;
}

function linesOf(owner: Obstacle): Line[] {
  if (!owner.lines) {
    owner.lines = [];
    for (const { x1, y1, x2, y2 } of owner.segments ?? [])
      owner.lines.push({ x1, y1, x2, y2, owner, isArrowhead: false });
    for (const { x1, y1, x2, y2 } of owner.arrowheads ?? [])
      owner.lines.push({ x1, y1, x2, y2, owner, isArrowhead: true });
  }
  return owner.lines;
}
