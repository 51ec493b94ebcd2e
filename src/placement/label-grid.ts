import { extentsMeet } from '../geometry/extent';
import type { Extent } from '../geometry/types';
import type { Label } from './label';

/** A label that covers more cells is kept in a list of its own. */
const MOST_CELLS = 64;

/**
 * The labels that are in the drawing now, by place. They move far too often for a tree, so this is a hashed grid.
 * A label's box must not change while it is in the grid.
 */
export class LabelGrid {
  /** Changes whenever the content does. */
  version = 0;
  readonly #cells = new Map<number, Label[]>();
  readonly #large: Label[] = [];
  readonly #scale: number;
  #visit = 0;

  constructor(cellSize: number) {
    this.#scale = 1 / cellSize;
  }

  add(label: Label): void {
    this.#update(label, true);
  }

  remove(label: Label): void {
    this.#update(label, false);
  }

  /** Fills `found` with the labels whose bounds come within `margin` of `extent`, and stops at `most` of them. */
  search(extent: Extent, margin: number, found: Label[] = [], most = Infinity): Label[] {
    const visit = ++this.#visit;
    let count = 0;
    const collect = (cell: Label[]): void => {
      for (let i = 0; i < cell.length && count < most; i++) {
        const label = cell[i];
        if (label.visit === visit) continue;
        label.visit = visit;
        if (extentsMeet(extent, label.box, margin)) found[count++] = label;
      }
    };
    const left = Math.floor((extent.minX - margin) * this.#scale);
    const right = Math.floor((extent.maxX + margin) * this.#scale);
    const top = Math.floor((extent.minY - margin) * this.#scale);
    const bottom = Math.floor((extent.maxY + margin) * this.#scale);
    collect(this.#large);
    if ((right - left + 1) * (bottom - top + 1) > this.#cells.size) {
      for (const cell of this.#cells.values()) collect(cell);
    } else {
      for (let x = left; x <= right; x++) {
        for (let y = top; y <= bottom; y++) {
          const cell = this.#cells.get(keyOf(x, y));
          if (cell) collect(cell);
        }
      }
    }
    if (found.length > count) found.length = count;
    return found;
  }

  #update(label: Label, present: boolean): void {
    const { minX, minY, maxX, maxY } = label.box;
    const left = Math.floor(minX * this.#scale);
    const right = Math.floor(maxX * this.#scale);
    const top = Math.floor(minY * this.#scale);
    const bottom = Math.floor(maxY * this.#scale);
    this.version++;
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) {
      updateCell(this.#large, label, present);
      return;
    }
    for (let x = left; x <= right; x++) {
      for (let y = top; y <= bottom; y++) {
        const cell = this.#cells.get(keyOf(x, y));
        if (cell) updateCell(cell, label, present);
        else this.#cells.set(keyOf(x, y), [label]);
      }
    }
  }
}

/** A small integer. Cells 32,768 apart share one, which costs time but no correctness. */
function keyOf(x: number, y: number): number {
  return ((x & 0x7fff) << 15) | (y & 0x7fff);
}

function updateCell(cell: Label[], label: Label, present: boolean): void {
  if (present) {
    cell.push(label);
  } else {
    cell[cell.lastIndexOf(label)] = cell[cell.length - 1];
    cell.pop();
  }
}
