// Edges that are one and the same line within a cell, as on the bus of a hub. Past the first few they would change no
// verdict, and looking at them would make the time grow with the square of their number.
import { clamp } from '../../geometry/scalar';
import type { Extent } from '../../geometry/types';
import type { Area, Line } from './obstacles';

/** The rules count three crossing edges and a result lists 32. One more of a bundle may be the label's own. */
export const ALIKE_FOR_RULES = 4;
export const ALIKE_FOR_RESULTS = 33;

/** Further bundles with one hash are left whole, which costs only time. */
const MOST_IN_A_SLOT = 8;

/** Leaves in `lines` the first `most` of each bundle within `extent`, and returns the others. */
export function thinOutLines(lines: Line[], extent: Extent, most: number): Line[] {
  const { minX, minY, maxX, maxY } = extent;
  return thinOut(lines, most, ({ segment: { x1, y1, x2, y2 }, edge }, key) => {
    // Clamping cuts a level or upright line to the extent. A slanted one is alike only to its exact copies.
    key[0] = y1 === y2 ? clamp(x1, minX, maxX) : x1;
    key[1] = x1 === x2 ? clamp(y1, minY, maxY) : y1;
    key[2] = y1 === y2 ? clamp(x2, minX, maxX) : x2;
    key[3] = x1 === x2 ? clamp(y2, minY, maxY) : y2;
    key[4] = edge ? edge.halfStroke : -1;
    return true;
  });
}

/** Leaves one of the arrowheads in which a bundle ends. No result names an arrowhead. */
export function thinOutArrowheads(areas: Area[]): void {
  thinOut(areas, 1, ({ kind, shape: { bounds } }, key) => {
    key[0] = bounds.minX;
    key[1] = bounds.minY;
    key[2] = bounds.maxX;
    key[3] = bounds.maxY;
    return kind === 'arrowhead';
  });
}

/** `describe` writes into `key` the numbers that alike items share, and returns whether the item may be left out at all. */
function thinOut<T>(items: T[], most: number, describe: (item: T, key: Float64Array) => boolean): T[] {
  const key = new Float64Array(5);
  // Counting by a hash first spares the slow keys for all but the likely bundles.
  const mask = 2 ** Math.ceil(Math.log2(4 * items.length)) - 1;
  const inSlot = new Array<number>(mask + 1).fill(0);
  const slots = items.map((item) => {
    if (!describe(item, key)) return -1;
    let hash = 0;
    for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ (1024 * key[i]), 0x9e3779b1) >>> 2;
    const slot = (hash >> 6) & mask;
    inSlot[slot]++;
    return slot;
  });
  const bundles = new Map<number, { key: Float64Array; count: number }[]>();
  const isOneTooMany = (item: T, slot: number): boolean => {
    describe(item, key);
    const known = bundles.get(slot) ?? [];
    const bundle = known.find((one) => isSame(one.key, key));
    if (bundle) return ++bundle.count > most;
    if (known.length < MOST_IN_A_SLOT) bundles.set(slot, [...known, { key: key.slice(), count: 1 }]);
    return false;
  };
  const others: T[] = [];
  let kept = 0;
  for (let i = 0; i < items.length; i++) {
    if (slots[i] >= 0 && inSlot[slots[i]] > most && isOneTooMany(items[i], slots[i])) others.push(items[i]);
    else items[kept++] = items[i];
  }
  items.length = kept;
  return others;
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
