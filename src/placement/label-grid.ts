import { extentsMeet } from '../geometry/extent';
import type { Extent } from '../geometry/types';
import type { Label } from './label';

/** A label that covers more cells is kept in a list of its own. */
const MOST_CELLS = 64;

/** The table has at least this many cells for each label. */
const CELLS_PER_LABEL = 2;

/**
 * The labels that are in the drawing now, by place. They move far too often for a tree, so this is a grid that wraps
 * round at its sides: far-apart labels may share a cell, which costs time but no correctness.
 * A label's box must not change while it is in the grid.
 */
export class LabelGrid {
  /** The result of `select` is the first so many of these. */
  readonly selected: Label[] = [];
  #cells: (Label[] | undefined)[] = [];
  #large: Label[] = [];
  /** Cells each way: a power of two. */
  #side = 0;
  #count = 0;
  #visit = 0;
  readonly #scale: number;

  constructor(cellSize: number, expected: number) {
    this.#scale = 1 / cellSize;
    this.#resize(expected);
  }

  add(label: Label): void {
    if (++this.#count * CELLS_PER_LABEL > this.#cells.length) this.#resize(this.#count);
    this.#update(label, true);
  }

  remove(label: Label): void {
    this.#count--;
    this.#update(label, false);
  }

  /** The labels whose bounds come within `margin` of `extent`, but no more than `most`. */
  search(extent: Extent, margin: number, most = this.#count): Label[] {
    return this.selected.slice(0, this.select(extent, margin, most));
  }

  /** As `search`, but it allocates nothing: the labels go into `selected`, and their number is returned. */
  select(extent: Extent, margin: number, most: number): number {
    const side = this.#side;
    const left = Math.floor((extent.minX - margin) * this.#scale);
    const top = Math.floor((extent.minY - margin) * this.#scale);
    const right = Math.min(Math.floor((extent.maxX + margin) * this.#scale), left + side - 1);
    const bottom = Math.min(Math.floor((extent.maxY + margin) * this.#scale), top + side - 1);
    this.#visit++;
    let count = this.#collect(this.#large, extent, margin, 0, most);
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const cell = this.#cells[(y & (side - 1)) * side + (x & (side - 1))];
        if (cell) count = this.#collect(cell, extent, margin, count, most);
      }
    }
    return count;
  }

  #collect(cell: Label[], extent: Extent, margin: number, before: number, most: number): number {
    let count = before;
    for (let i = 0; i < cell.length && count < most; i++) {
      const label = cell[i];
      if (!extentsMeet(extent, label.box, margin) || label.visit === this.#visit) continue;
      label.visit = this.#visit;
      this.selected[count++] = label;
    }
    return count;
  }

  #resize(count: number): void {
    const labels = new Set([...this.#large, ...this.#cells.flatMap((cell) => cell ?? [])]);
    this.#side = (2 ** Math.max(Math.ceil(Math.log2(count * CELLS_PER_LABEL + 1) / 2), 4)) | 0;
    this.#cells = new Array(this.#side * this.#side).fill(undefined);
    this.#large = [];
    for (const label of labels) this.#update(label, true);
  }

  #update(label: Label, present: boolean): void {
    const { minX, minY, maxX, maxY } = label.box;
    const side = this.#side;
    const left = Math.floor(minX * this.#scale);
    const right = Math.floor(maxX * this.#scale);
    const top = Math.floor(minY * this.#scale);
    const bottom = Math.floor(maxY * this.#scale);
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) {
      updateCell(this.#large, label, present);
      return;
    }
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const index = (y & (side - 1)) * side + (x & (side - 1));
        const cell = this.#cells[index];
        if (cell) updateCell(cell, label, present);
        else this.#cells[index] = [label];
      }
    }
  }
}

function updateCell(cell: Label[], label: Label, present: boolean): void {
  if (present) {
    cell.push(label);
    return;
  }
  let i = cell.length - 1;
  while (cell[i] !== label) i--;
  cell[i] = cell[cell.length - 1];
  cell.pop();
}
