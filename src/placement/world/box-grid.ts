import type { Box } from '../../geometry/box';
import { emptyExtent } from '../../geometry/extent';
import type { Extent, Size } from '../../geometry/types';
import { resultList } from './result-list';

export type GridItem = { readonly box: Box };

/** Items with the very same box. A pile has few different boxes, so this keeps its cells short. */
type Heap<T> = { first: T; others: Set<T> | undefined; visit: number };

/** `bounds` has minX, minY, maxX and maxY for each heap, so that a search rules most out without a look at the object. */
type Cell<T> = { heaps: Heap<T>[]; bounds: number[] };

/** A box that covers more cells is kept in a list of its own. */
const MOST_CELLS = 64;

/** The table has at least this many cells for each item. */
const CELLS_PER_ITEM = 2;

/**
 * Boxes that move far too often for a tree. The grid wraps round at its sides: far-apart items may share a cell, which
 * costs time but no correctness. An item's box must not change while it is in the grid.
 */
export class BoxGrid<T extends GridItem> {
  /** The result of `select` is the first so many of these. */
  readonly selected = resultList<T>();
  #cells: (Cell<T> | undefined)[] = [];
  #large: Cell<T> = { heaps: [], bounds: [] };
  /** Cells each way: a power of two. */
  #side = 0;
  #count = 0;
  #visit = 0;
  readonly #scaleX: number;
  readonly #scaleY: number;
  readonly #query = emptyExtent();
  readonly #covered = resultList<Cell<T>>();

  constructor(cell: Size, expected: number) {
    this.#scaleX = 1 / cell.width;
    this.#scaleY = 1 / cell.height;
    this.#resize(expected);
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  add(item: T): void {
    if (++this.#count * CELLS_PER_ITEM > this.#cells.length) this.#resize(this.#count);
    const cells = this.#cover(item.box);
    const heap = heapAt(this.#covered[0], item.box);
    if (heap) {
      heap.others ??= new Set();
      heap.others.add(item);
    } else {
      this.#enter({ first: item, others: undefined, visit: 0 }, cells);
    }
  }

  remove(item: T): void {
    this.#count--;
    const cells = this.#cover(item.box);
    const heap = heapAt(this.#covered[0], item.box) as Heap<T>;
    if (heap.others?.size) {
      if (heap.first === item) [heap.first] = heap.others;
      heap.others.delete(heap.others.has(item) ? item : heap.first);
      return;
    }
    for (let c = 0; c < cells; c++) {
      const { heaps, bounds } = this.#covered[c];
      const i = heaps.lastIndexOf(heap);
      const last = heaps.length - 1;
      heaps[i] = heaps[last];
      heaps.pop();
      for (let k = 3; k >= 0; k--) {
        bounds[4 * i + k] = bounds[4 * last + k];
        bounds.pop();
      }
    }
  }

  /** The items whose bounds come within `margin` of `extent`, but no more than `most`. */
  search(extent: Extent, margin: number, most = this.#count): T[] {
    return this.selected.slice(0, this.select(extent, margin, most, most));
  }

  /**
   * As `search`, but it allocates nothing: the items go into `selected`, and their number is returned. Of items with the
   * same box it gives `mostAlike`. Two tell a caller that there is one besides any given item.
   */
  select(extent: Extent, margin: number, most: number, mostAlike = 2): number {
    const query = this.#query;
    query.minX = extent.minX - margin;
    query.minY = extent.minY - margin;
    query.maxX = extent.maxX + margin;
    query.maxY = extent.maxY + margin;
    const { minX, minY, maxX, maxY } = query;
    const side = this.#side;
    const mask = side - 1;
    const left = Math.floor(minX * this.#scaleX) | 0;
    const top = Math.floor(minY * this.#scaleY) | 0;
    const right = Math.min(Math.floor(maxX * this.#scaleX) | 0, left + mask);
    const bottom = Math.min(Math.floor(maxY * this.#scaleY) | 0, top + mask);
    this.#visit++;
    let count = this.#large.heaps.length > 0 ? this.#selectFrom(this.#large, 0, most, mostAlike) : 0;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right && count < most; x++) {
        const cell = this.#cells[(y & mask) * side + (x & mask)];
        if (cell !== undefined) count = this.#selectFrom(cell, count, most, mostAlike);
      }
    }
    return count;
  }

  #selectFrom({ heaps, bounds }: Cell<T>, start: number, most: number, mostAlike: number): number {
    const { minX, minY, maxX, maxY } = this.#query;
    let count = start;
    for (let i = 0; i < bounds.length && count < most; i += 4) {
      // One branch in place of four, which no processor could predict.
      const meets =
        +(bounds[i] <= maxX) & +(bounds[i + 1] <= maxY) & +(bounds[i + 2] >= minX) & +(bounds[i + 3] >= minY);
      if (meets === 0) continue;
      const heap = heaps[i >> 2];
      if (heap.visit === this.#visit) continue;
      heap.visit = this.#visit;
      this.selected[count++] = heap.first;
      if (heap.others) count = this.#selectOthers(heap.others, count, Math.min(count + mostAlike - 1, most));
    }
    return count;
  }

  #selectOthers(others: Set<T>, start: number, end: number): number {
    let count = start;
    for (const other of others) {
      if (count >= end) break;
      this.selected[count++] = other;
    }
    return count;
  }

  /** Puts the cells that hold a box into `#covered`, and returns their number. */
  #cover({ minX, minY, maxX, maxY }: Extent): number {
    const mask = this.#side - 1;
    const left = Math.floor(minX * this.#scaleX) | 0;
    const top = Math.floor(minY * this.#scaleY) | 0;
    const right = Math.min(Math.floor(maxX * this.#scaleX) | 0, left + mask);
    const bottom = Math.min(Math.floor(maxY * this.#scaleY) | 0, top + mask);
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) {
      this.#covered[0] = this.#large;
      return 1;
    }
    let count = 0;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const index = (y & mask) * this.#side + (x & mask);
        this.#cells[index] ??= { heaps: [], bounds: [] };
        this.#covered[count++] = this.#cells[index];
      }
    }
    return count;
  }

  #enter(heap: Heap<T>, cells: number): void {
    const { minX, minY, maxX, maxY } = heap.first.box;
    for (let c = 0; c < cells; c++) {
      const cell = this.#covered[c];
      if (cell.heaps.length > 0) {
        cell.heaps.push(heap);
        cell.bounds.push(minX, minY, maxX, maxY);
      } else {
        // A push would reserve room for many, and most cells of a large scene hold one.
        cell.heaps = [heap];
        cell.bounds = [minX, minY, maxX, maxY];
      }
    }
  }

  #resize(count: number): void {
    const heaps = new Set(this.#large.heaps);
    for (const cell of this.#cells) for (const heap of cell?.heaps ?? []) heaps.add(heap);
    this.#side = 1 << Math.max(Math.ceil(Math.log2(count * CELLS_PER_ITEM + 1) / 2), 4);
    this.#cells = new Array(this.#side * this.#side).fill(undefined);
    this.#large = { heaps: [], bounds: [] };
    for (const heap of heaps) this.#enter(heap, this.#cover(heap.first.box));
  }
}

function heapAt<T extends GridItem>({ heaps, bounds }: Cell<T>, box: Box): Heap<T> | undefined {
  for (let i = 0; i < bounds.length; i += 4) {
    if (bounds[i] !== box.minX || bounds[i + 1] !== box.minY) continue;
    const other = heaps[i >> 2].first.box;
    if (other.maxX === box.maxX && other.maxY === box.maxY && other.angle === box.angle) return heaps[i >> 2];
  }
  return undefined;
}
