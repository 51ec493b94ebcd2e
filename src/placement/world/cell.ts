import type { Extent } from '../../geometry/types';
import { ALIKE_FOR_RESULTS, ALIKE_FOR_RULES, thinOutArrowheads, thinOutLines } from './bundles';
import type { Area, Line } from './obstacles';

/** For rounding, a cell also holds what is within this many pixels of it. */
const OVERHANG = 0.5;

/** A cell has 4 by 4 parts, so that its column and row are those of a part without this many bits. */
export const PART_BITS = 2;

const NONE: readonly never[] = [];

/** What passes through one square of the plane. */
export class Cell {
  // These let a search rule most things out without a look at the object. `prepare` fills them in.
  /** Four for each line, as if it were endless: its unit normal x and y, its distance from the origin, and its half stroke. */
  normals: readonly number[] = NONE;
  /** Four for each area: its minX, minY, maxX and maxY. */
  bounds: readonly number[] = NONE;
  /** The areas that are no arrowheads come first, and are this many. */
  solids = 0;
  /** Of large bundles: the lines that matter only to a list of all collisions. */
  readonly spareLines: readonly Line[] = NONE;
  /** Row by row, as far as they are kept. */
  parts: (Cell | undefined)[] | undefined = undefined;
  /** For each line and then each area, the parts that it meets, as bits. */
  #partsMet: number[] | undefined;

  /** `column` and `row` count squares of this `size` from the origin. `span` is that size in the smallest cells. */
  constructor(
    readonly column: number,
    readonly row: number,
    readonly size: number,
    readonly span: number,
    readonly lines: Line[],
    readonly areas: Area[],
  ) {
    // Thinning out pays only where things are dense.
    const dense = ALIKE_FOR_RESULTS * span ** 1.5;
    if (areas.length > dense) thinOutArrowheads(areas);
    if (lines.length < dense) return;
    const square = squareAt(column, row, size);
    thinOutLines(lines, square, ALIKE_FOR_RESULTS);
    if (span === 1) this.spareLines = thinOutLines(lines, square, ALIKE_FOR_RULES);
  }

  prepare(): this {
    const { lines, areas } = this;
    if (this.normals.length < lines.length) {
      const normals = new Array<number>(4 * lines.length);
      for (let i = 0; i < lines.length; i++) {
        const { x1, y1, ux, uy } = lines[i].segment;
        normals[4 * i] = -uy;
        normals[4 * i + 1] = ux;
        normals[4 * i + 2] = y1 * ux - x1 * uy;
        normals[4 * i + 3] = reachOf(lines[i]);
      }
      this.normals = normals;
    }
    if (this.bounds.length < areas.length) {
      const bounds = new Array<number>(4 * areas.length);
      for (let i = 0; i < areas.length; i++) {
        const { minX, minY, maxX, maxY } = areas[i].shape.bounds;
        bounds[4 * i] = minX;
        bounds[4 * i + 1] = minY;
        bounds[4 * i + 2] = maxX;
        bounds[4 * i + 3] = maxY;
        if (areas[i].kind !== 'arrowhead') this.solids++;
      }
      this.bounds = bounds;
    }
    return this;
  }

  /** Makes the part with this index, from 0 to 15. */
  part(index: number): Cell {
    const { lines, areas } = this;
    this.#partsMet ??= this.#findPartsMet();
    const met = this.#partsMet;
    return new Cell(
      4 * this.column + (index & 3),
      4 * this.row + (index >> 2),
      this.size / 4,
      this.span / 4,
      pick(lines, met, 0, 1 << index),
      pick(areas, met, lines.length, 1 << index),
    );
  }

  #findPartsMet(): number[] {
    const { lines, areas } = this;
    const met = new Array<number>(lines.length + areas.length);
    for (let i = 0; i < lines.length; i++) met[i] = this.#partsMetBy(lines[i]);
    for (let i = 0; i < areas.length; i++) {
      const { minX, minY, maxX, maxY } = areas[i].shape.bounds;
      met[lines.length + i] = this.#partsWithin(minX, minY, maxX, maxY, OVERHANG);
    }
    return met;
  }

  #partsMetBy(line: Line): number {
    const { x1, y1, x2, y2, ux, uy } = line.segment;
    const margin = OVERHANG + reachOf(line);
    let met = this.#partsWithin(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2), margin);
    if (ux * uy === 0 || (met & (met - 1)) === 0) return met;
    // A slanted line misses some of the parts that its bounds meet.
    const size = this.size / 4;
    const reach = (size / 2 + margin) * (Math.abs(ux) + Math.abs(uy));
    const first = ((4 * this.row + 0.5) * size - y1) * ux - ((4 * this.column + 0.5) * size - x1) * uy;
    for (let index = 0; index < 16; index++) {
      met &= ~(+(Math.abs(first + size * ((index >> 2) * ux - (index & 3) * uy)) > reach) << index);
    }
    return met;
  }

  #partsWithin(minX: number, minY: number, maxX: number, maxY: number, margin: number): number {
    const perPixel = 4 / this.size;
    const left = Math.max(Math.floor((minX - margin) * perPixel) - 4 * this.column, 0);
    const right = Math.min(Math.floor((maxX + margin) * perPixel) - 4 * this.column, 3);
    const top = Math.max(Math.floor((minY - margin) * perPixel) - 4 * this.row, 0);
    const bottom = Math.min(Math.floor((maxY + margin) * perPixel) - 4 * this.row, 3);
    if (left > right || top > bottom) return 0;
    const columns = ((2 << right) - (1 << left)) * 0x1111;
    return columns & ((16 << (4 * bottom)) - (1 << (4 * top)));
  }
}

export function squareAt(column: number, row: number, size: number): Extent {
  const minX = column * size - OVERHANG;
  const minY = row * size - OVERHANG;
  return { minX, minY, maxX: minX + size + 2 * OVERHANG, maxY: minY + size + 2 * OVERHANG };
}

/** How far the corner of a box can be from a line whose stroke it touches. */
function reachOf({ edge }: Line): number {
  return edge ? edge.halfStroke * Math.SQRT2 : 0;
}

/** The items whose numbers, which begin at `start`, have the bit. The list has no room to spare, as there are many. */
function pick<T>(items: T[], numbers: number[], start: number, bit: number): T[] {
  let count = 0;
  for (let i = 0; i < items.length; i++) count += +((numbers[start + i] & bit) !== 0);
  const picked = new Array<T>(count);
  for (let i = 0, at = 0; at < count; i++) if (numbers[start + i] & bit) picked[at++] = items[i];
  return picked;
}
