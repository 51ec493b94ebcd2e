import type { Point } from '../geometry/types';

/** Only the labels of one batch have their candidates in memory, which keeps a large scene linear in time and space. */
const BATCH_SIZE = 256;

/** Up to this many items make one batch all the same, which spares most diagrams any seam. */
const MOST_UNSPLIT = 2048;

/** Splits items into batches that are each compact in the plane, and that follow each other across it. */
export function batchesOf<T>(items: T[], pointOf: (item: T) => Point): T[][] {
  if (items.length <= MOST_UNSPLIT) return [items];
  const points = items.map((item) => ({ item, at: pointOf(item) })).sort((a, b) => a.at.x - b.at.x);
  return split(points, Math.sqrt(items.length * BATCH_SIZE)).flatMap((strip) => {
    const column = strip.sort((a, b) => a.at.y - b.at.y).map(({ item }) => item);
    return split(column, BATCH_SIZE);
  });
}

/** Into equal parts of at most about `size`. */
function split<T>(items: T[], size: number): T[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, i) => items.slice((i * items.length) / length, ((i + 1) * items.length) / length));
}

/** `items.map(make)`, but neighbours in the plane are made one after another. In a large scene that spares the cache. */
export function mapByPlace<T, U>(items: T[], pointOf: (item: T) => Point, make: (item: T) => U): U[] {
  const results = new Array<U>(items.length);
  for (const batch of batchesOf([...items.keys()], (i) => pointOf(items[i]))) {
    for (const i of batch) results[i] = make(items[i]);
  }
  return results;
}
