// These hosts store a position for each label and nothing else. What they cannot store is refused, never dropped.
import { fail } from '../errors';
import type { Fields } from '../fields';
import { emptyExtent, extend, extentOfRect } from '../geometry/extent';
import { getBounds } from '../geometry/oriented-rect';
import type { Extent, Point, Size } from '../geometry/types';
import { readLayout } from '../scene/read-layout';
import type { LabelBox } from '../scene/types';
import { textOf } from './host-fields';
import { POSITION_ONLY, refuseUnstorableBox } from './storage';

/** Positions are written in steps of this many to a pixel, and a label that moves less than one step is not written. */
const STEPS = 1000;

export function rounded(value: number): number {
  return Math.round(value * STEPS) / STEPS + 0;
}

export function isSamePoint(a: Point, b: Point | undefined): boolean {
  return b !== undefined && Math.abs(a.x - b.x) < 1 / STEPS && Math.abs(a.y - b.y) < 1 / STEPS;
}

/** Pairs each box of `layout` with its label's slot. It throws before anything is written. */
export function matchBoxes<Slot>(
  slots: Map<string, Slot>,
  layout: unknown,
  host: string,
  stores = POSITION_ONLY,
): [Slot, LabelBox][] {
  const read = readLayout(layout, 'layout');
  return (['labels', 'nodeLabels'] as const).flatMap((list) =>
    read[list].map((box, i): [Slot, LabelBox] => {
      const slot =
        slots.get(box.id) ?? fail(`layout.${list}[${i}].id`, box.id, `the id of a label in this ${host} graph`);
      refuseUnstorableBox(stores, box, host);
      return [slot, box];
    }),
  );
}

/** Those of the pairs whose box is not at the slot's centre. */
export function movedBoxes<Slot extends { centre?: Point }>(pairs: [Slot, LabelBox][]): [Slot, LabelBox][] {
  return pairs.filter(([{ centre }, { cx, cy }]) => !isSamePoint({ x: cx, y: cy }, centre));
}

export function extentOfBoxes(boxes: LabelBox[]): Extent {
  const extent = emptyExtent();
  for (const box of boxes) extend(extent, extentOfRect(getBounds(box)));
  return extent;
}

/** The new `width` and `height` of a canvas that has to reach `corner`. One that is absent, or enough, is left out. */
export function grownSize(size: Fields, corner: Point): Partial<Size> {
  const isShort = (length: unknown, needed: number): boolean => Number.parseFloat(textOf(length)) < needed;
  return {
    ...(isShort(size.width, corner.x) && { width: Math.ceil(corner.x) }),
    ...(isShort(size.height, corner.y) && { height: Math.ceil(corner.y) }),
  };
}
