import { clamp } from '../geometry/scalar';
import type { Label } from './label';

/** Only the labels of one batch have their candidates in memory, which keeps a large scene linear in time and space. */
const BATCH_SIZE = 256;

/** Up to this many labels make one batch all the same, which spares most diagrams any seam. */
const MOST_UNSPLIT = 2048;

/** Splits labels into batches that are each compact in the plane, and that follow each other across it. */
export function batchesOf(labels: Label[]): Label[][] {
  if (labels.length <= MOST_UNSPLIT) return labels.length > 0 ? [labels] : [];
  const items = labels.map((label) => ({ label, ...label.route.path.pointAt(label.wanted) }));
  const count = Math.ceil(labels.length / BATCH_SIZE);
  const strips = clamp(Math.round(Math.sqrt(count)), 1, count);
  const split = <T>(all: T[], parts: number): T[][] => {
    const size = Math.ceil(all.length / parts);
    return Array.from({ length: Math.ceil(all.length / size) }, (_, i) => all.slice(i * size, (i + 1) * size));
  };
  items.sort((a, b) => a.x - b.x);
  return split(items, strips).flatMap((strip) => {
    const column = strip.sort((a, b) => a.y - b.y).map(({ label }) => label);
    return split(column, Math.ceil(column.length / BATCH_SIZE));
  });
}
