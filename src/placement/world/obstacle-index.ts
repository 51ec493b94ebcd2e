import { Box } from '../../geometry/box';
import { emptyExtent, extend, extentsMeet } from '../../geometry/extent';
import { clamp } from '../../geometry/scalar';
import type { Extent } from '../../geometry/types';
import { Cell, PART_BITS, squareAt } from './cell';
import type { Area, Line, Obstacle } from './obstacles';
import { resultList } from './result-list';

/** A query that covers more cells than this is given larger ones. */
const MOST_CELLS = 64;

/** Of the smallest cells, those with more lines than this are kept for good. The others are quick to make again. */
const FEW_LINES = 32;

/** For rounding, in pixels. */
const SLACK = 0.001;

/** Gives the obstacles whose bounds meet an extent. */
type ObstacleSource = { search(extent: Extent): Obstacle[] };

/**
 * Finds the obstacles near a place. A few roots hold the whole drawing, and each cell splits into smaller ones when a query
 * first comes near. Unlike the bounds in an R-tree, these never hold a long slanted edge far from its line.
 */
export class ObstacleIndex {
  /** The result of `select` is the first so many of these. One line or area may be in several. */
  readonly selected = resultList<Cell>();
  /** The results of `selectLines` and `selectAreas` are the first so many of these, each of them once. */
  readonly selectedLines = resultList<Line>();
  readonly selectedAreas = resultList<Area>();
  #visit = 0;
  /** What the roots are made from. */
  source: ObstacleSource;
  /** The number of times that a root splits on the way to the smallest cells. */
  #depth: number;
  /** The roots and any larger cells, by their level, column and row. */
  readonly #roots = new Map<string, Cell>();
  #lastRoot: Cell | undefined;
  /** The smallest cells that were used last, in a square of `2 ** #tableBits` each way that wraps round. */
  readonly #table: (Cell | undefined)[];
  readonly #tableBits: number;
  readonly #point = new Box();

  constructor(
    obstacles: Obstacle[],
    readonly cellSize: number,
  ) {
    const bounds = emptyExtent();
    for (const obstacle of obstacles) extend(bounds, obstacle);
    const across = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY, cellSize) / cellSize;
    this.source = { search: (extent) => obstacles.filter((obstacle) => extentsMeet(obstacle, extent)) };
    this.#depth = Math.max(Math.ceil(Math.log2(across) / PART_BITS), 1);
    this.#tableBits = clamp(Math.ceil(Math.log2(across + 4)), 3, 7);
    this.#table = new Array(1 << (2 * this.#tableBits)).fill(undefined);
  }

  /** After an edit. The cells are dropped at each one, so from now on the roots are small, and `source` must be quick. */
  restart(source: ObstacleSource): void {
    this.source = source;
    if (this.#roots.size > 0) this.#table.fill(undefined);
    this.#roots.clear();
    this.#lastRoot = undefined;
    this.#depth = 1;
  }

  /** Puts into `selected` cells that hold everything within `margin` of `extent`, and returns their number. */
  select({ minX, minY, maxX, maxY }: Extent, margin: number): number {
    const size = this.cellSize;
    const left = Math.floor((minX - margin) / size) | 0;
    const top = Math.floor((minY - margin) / size) | 0;
    const right = Math.floor((maxX + margin) / size) | 0;
    const bottom = Math.floor((maxY + margin) / size) | 0;
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) return this.#selectLarger(left, top, right, bottom);
    const bits = this.#tableBits;
    const mask = (1 << bits) - 1;
    let count = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const slot = ((row & mask) << bits) | (column & mask);
        let cell = this.#table[slot];
        if (cell === undefined || cell.column !== column || cell.row !== row) {
          cell = this.#cellAt(column, row, 0);
          this.#table[slot] = cell;
        }
        this.selected[count++] = cell;
      }
    }
    return count;
  }

  /** As `select`, for what is within `radius` of a point. */
  selectNear(x: number, y: number, radius: number): number {
    return this.select(this.#point.set(x, y, 0, 0, 0), radius);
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

  /** As `selectLines`, but of a large bundle it gives as many as a result may list, and some perhaps twice. */
  selectAllLines(cells: number, box: Box): number {
    let count = this.selectLines(cells, box, 0);
    for (let c = 0; c < cells; c++) for (const line of this.selected[c].spareLines) this.selectedLines[count++] = line;
    return count;
  }

  /** As `selectLines`, for `selectedAreas` and the areas whose bounds come within `margin` of `extent`. */
  selectAreas(cells: number, extent: Extent, margin: number, withArrowheads = false): number {
    const minX = extent.minX - margin;
    const minY = extent.minY - margin;
    const maxX = extent.maxX + margin;
    const maxY = extent.maxY + margin;
    const visit = ++this.#visit;
    let count = 0;
    for (let c = 0; c < cells; c++) {
      const { areas, bounds, solids } = this.selected[c];
      for (let i = 0, end = withArrowheads ? bounds.length : 4 * solids; i < end; i += 4) {
        // One branch in place of four, which no processor could predict.
        const meets =
          +(bounds[i] <= maxX) & +(bounds[i + 1] <= maxY) & +(bounds[i + 2] >= minX) & +(bounds[i + 3] >= minY);
        if (meets === 0) continue;
        const area = areas[i >> 2];
        if (area.visit === visit) continue;
        area.visit = visit;
        this.selectedAreas[count++] = area;
      }
    }
    return count;
  }

  #selectLarger(left: number, top: number, right: number, bottom: number): number {
    let level = 1;
    const at = (index: number): number => index >> (PART_BITS * level);
    while ((at(right) - at(left) + 1) * (at(bottom) - at(top) + 1) > MOST_CELLS) level++;
    let count = 0;
    for (let row = at(top); row <= at(bottom); row++) {
      for (let column = at(left); column <= at(right); column++)
        this.selected[count++] = this.#cellAt(column, row, level);
    }
    return count;
  }

  /** Among the cells that are `level` splits larger than the smallest. */
  #cellAt(column: number, row: number, level: number): Cell {
    const splits = Math.max(this.#depth - level, 0);
    let cell = this.#rootAt(column >> (PART_BITS * splits), row >> (PART_BITS * splits), level + splits);
    for (let shift = PART_BITS * (splits - 1); shift >= 0; shift -= PART_BITS) {
      const index = ((row >> shift) & 3) * 4 + ((column >> shift) & 3);
      const part: Cell = cell.parts?.[index] ?? cell.part(index);
      if (part.span > 1 || part.lines.length + part.spareLines.length > FEW_LINES) {
        cell.parts ??= new Array(16).fill(undefined);
        cell.parts[index] = part;
      }
      cell = part;
    }
    return cell.prepare();
  }

  #rootAt(column: number, row: number, level: number): Cell {
    const span = 1 << (PART_BITS * level);
    const last = this.#lastRoot;
    if (last?.span === span && last.column === column && last.row === row) return last;
    const key = `${level} ${column} ${row}`;
    this.#lastRoot = this.#roots.get(key) ?? this.#makeRoot(column, row, span);
    this.#roots.set(key, this.#lastRoot);
    return this.#lastRoot;
  }

  #makeRoot(column: number, row: number, span: number): Cell {
    const square = squareAt(column, row, span * this.cellSize);
    const lines: Line[] = [];
    const areas: Area[] = [];
    const arrowheads: Area[] = [];
    for (const obstacle of this.source.search(square)) {
      for (const line of obstacle.lines) lines.push(line);
      for (const area of obstacle.areas) (area.kind === 'arrowhead' ? arrowheads : areas).push(area);
    }
    return new Cell(column, row, span * this.cellSize, span, lines, areas.concat(arrowheads));
  }
}
