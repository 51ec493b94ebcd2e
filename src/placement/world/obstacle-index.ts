import RBush from 'rbush';
import { Box } from '../../geometry/box';
import { extentsMeet, growExtent } from '../../geometry/extent';
import { overlapsSegment } from '../../geometry/overlap';
import type { Extent } from '../../geometry/types';
import { thinOutBundles } from './bundles';
import type { Area, Line, Obstacle } from './obstacles';

/** What passes through one square of the plane. */
export type Cell = {
  readonly lines: Line[];
  /**
   * Four numbers for each line, as if it were endless: its unit normal x and y, its distance from the origin along that,
   * and its half stroke. Most lines of a cell miss a box by far, and these rule them out without a look at the object.
   */
  readonly normals: number[];
  readonly areas: Area[];
  children: (Cell | undefined)[] | undefined;
};

/** A cell splits into 4 by 4 smaller ones, this many times over. Edits drop the cells, so they make only small ones. */
const SPLITS = 3;
const SPLITS_WHILE_EDITING = 1;

/** A query that covers more of the smallest cells asks the tree directly. */
const MOST_CELLS = 64;

/** For rounding, in pixels. */
const SLACK = 0.001;

/**
 * The obstacles, in an R-tree. The bounds of long slanted edges overlap so much that asking the tree for each candidate
 * would take most of the time. So it is asked once for each large square that a label comes near, smaller squares sift
 * the answer of the one that holds them, and all labels share the result.
 */
export class ObstacleIndex {
  /** The result of `select` is the first so many of these. One line or area may be in several. */
  readonly selected: Cell[] = [];
  /** The result of `selectLines` is the first so many of these, each of them once. */
  readonly selectedLines: Line[] = [];
  #visit = 0;
  #splits = SPLITS;
  readonly #tree = new RBush<Obstacle>();
  /** The largest cells, by row and then by column. */
  readonly #roots = new Map<number, Map<number, Cell>>();
  #lastRoot: { column: number; row: number; cell: Cell } | undefined;
  readonly #frame = new Box();

  constructor(
    obstacles: Obstacle[],
    readonly cellSize: number,
  ) {
    this.#tree.load(obstacles);
  }

  replace(old: readonly Obstacle[], fresh: readonly Obstacle[]): void {
    for (const obstacle of old) this.#tree.remove(obstacle);
    for (const obstacle of fresh) this.#tree.insert(obstacle);
    this.#splits = SPLITS_WHILE_EDITING;
    this.#roots.clear();
    this.#lastRoot = undefined;
  }

  /** Puts into `selected` cells that hold everything within `margin` of `extent`, and returns their number. */
  select(extent: Extent, margin: number): number {
    const size = this.cellSize;
    const left = Math.floor((extent.minX - margin) / size) | 0;
    const right = Math.floor((extent.maxX + margin) / size) | 0;
    const top = Math.floor((extent.minY - margin) / size) | 0;
    const bottom = Math.floor((extent.maxY + margin) / size) | 0;
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) {
      const grown = growExtent(extent, margin);
      this.selected[0] = this.#sift(this.#tree.search(grown), grown);
      return 1;
    }
    let count = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) this.selected[count++] = this.#cellAt(column, row);
    }
    return count;
  }

  /**
   * Puts into `selectedLines` the lines that may meet `box` once its sides have moved outwards by `grow`, and returns their
   * number. `cells` is what `select` has just returned for a region that holds all that.
   */
  selectLines(cells: number, box: Box, grow: number): number {
    const { cx, cy, cos, sin } = box;
    const w = box.halfWidth + grow + SLACK;
    const h = box.halfHeight + grow + SLACK;
    const visit = ++this.#visit;
    let count = 0;
    for (let c = 0; c < cells; c++) {
      const { lines, normals } = this.selected[c];
      for (let i = 0; i < normals.length; i += 4) {
        const nx = normals[i];
        const ny = normals[i + 1];
        const reach = w * Math.abs(nx * cos + ny * sin) + h * Math.abs(ny * cos - nx * sin) + normals[i + 3];
        if (Math.abs(nx * cx + ny * cy - normals[i + 2]) > reach) continue;
        const line = lines[i >> 2];
        if (line.visit === visit) continue;
        line.visit = visit;
        this.selectedLines[count++] = line;
      }
    }
    return count;
  }

  #cellAt(column: number, row: number): Cell {
    let cell = this.#rootAt(column >> (2 * this.#splits), row >> (2 * this.#splits));
    for (let shift = 2 * this.#splits - 2; shift >= 0; shift -= 2) {
      const index = ((row >> shift) & 3) * 4 + ((column >> shift) & 3);
      cell.children ??= new Array(16).fill(undefined);
      cell.children[index] ??= this.#sift([cell], this.#square(column >> shift, row >> shift, shift));
      cell = cell.children[index];
    }
    return cell;
  }

  #rootAt(column: number, row: number): Cell {
    if (this.#lastRoot?.column === column && this.#lastRoot.row === row) return this.#lastRoot.cell;
    const columns = this.#roots.get(row) ?? new Map<number, Cell>();
    let cell = columns.get(column);
    if (!cell) {
      const square = this.#square(column, row, 2 * this.#splits);
      cell = this.#sift(this.#tree.search(square), square);
      this.#roots.set(row, columns.set(column, cell));
    }
    this.#lastRoot = { column, row, cell };
    return cell;
  }

  /** In a grid whose cells are 2 to the power of `shift` times as wide as the smallest. */
  #square(column: number, row: number, shift: number): Extent {
    const size = this.cellSize * (1 << shift);
    return { minX: column * size, minY: row * size, maxX: (column + 1) * size, maxY: (row + 1) * size };
  }

  #sift(sources: Pick<Obstacle, 'lines' | 'areas'>[], extent: Extent): Cell {
    const { minX, minY, maxX, maxY } = extent;
    // The extra pixel is for rounding.
    const frame = this.#frame.set((minX + maxX) / 2, (minY + maxY) / 2, maxX - minX + 1, maxY - minY + 1, 0);
    const cell: Cell = { lines: [], normals: [], areas: [], children: undefined };
    for (const { lines, areas } of sources) {
      for (const line of lines) if (overlapsSegment(frame, line.segment, halfStrokeOf(line))) cell.lines.push(line);
      for (const area of areas) if (extentsMeet(frame, area.shape.bounds)) cell.areas.push(area);
    }
    thinOutBundles(cell.lines, frame, (maxX - minX) / this.cellSize);
    for (const line of cell.lines) {
      const { x1, y1, ux, uy } = line.segment;
      cell.normals.push(-uy, ux, y1 * ux - x1 * uy, halfStrokeOf(line) * Math.SQRT2);
    }
    return cell;
  }
}

function halfStrokeOf({ edge }: Line): number {
  return edge ? edge.halfStroke : 0;
}
