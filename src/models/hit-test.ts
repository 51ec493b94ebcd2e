import { readArray, readEach, readObject, readOptions } from '../fields';
import { boxOf } from '../geometry/box';
import { distanceToPoint } from '../geometry/distance';
import type { OrientedRect, Point } from '../geometry/types';
import { readBox, readLength, readPoint } from './options';

export type HitTestOptions = {
  /** How far outside a label the point may lie, in pixels. Default 0. */
  tolerance?: number;
};

/** The label under `point`, else the nearest within the tolerance. Of several, the last. Hidden ones are never hit. */
export function findLabelAt<Label extends OrientedRect & { hidden?: boolean }>(
  labels: readonly Label[],
  point: Point,
  options?: HitTestOptions,
): Label | undefined {
  const { x, y } = readPoint(point, 'point');
  let { tolerance: least = 0 } = readOptions<HitTestOptions>(options, 'options', { tolerance: readLength });
  let hit: Label | undefined;
  readArray(labels, 'labels').forEach((label, i) => {
    const distance = Math.min(...boxesOf(label, `labels[${i}]`).map((box) => distanceToPoint(boxOf(box), x, y)));
    if (distance <= least && !labels[i].hidden) {
      least = distance;
      hit = labels[i];
    }
  });
  return hit;
}

/** A label whose text bends has `glyphs`, and covers its `pieces`. */
function boxesOf(label: unknown, path: string): OrientedRect[] {
  const { glyphs, pieces } = readObject(label, path);
  const isBent = Array.isArray(glyphs) && Array.isArray(pieces) && pieces.length > 0;
  return isBent ? readEach(pieces, `${path}.pieces`, readBox) : [readBox(label, path)];
}
