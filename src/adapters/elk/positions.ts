import { extentHolds, extentOfRect } from '../../geometry/extent';
import type { Point, Rect } from '../../geometry/types';
import { type Item, readCoordinate } from '../host-fields';

export const SCENE_ORIGIN: Point = { x: 0, y: 0 };

/** The `x` and `y` of an element, which are 0 if absent, counted from `origin`. */
export function cornerOf({ fields, path }: Item, origin: Point): Point {
  return {
    x: origin.x + readCoordinate(fields.x ?? 0, `${path}.x`),
    y: origin.y + readCoordinate(fields.y ?? 0, `${path}.y`),
  };
}

/** By a label's own `x` and `y`. ELK leaves a label that it has skipped at 0, 0. */
export function isPlaced({ x, y }: Point): boolean {
  return x !== 0 || y !== 0;
}

export function holds(outer: Rect, inner: Rect): boolean {
  return extentHolds(extentOfRect(outer), extentOfRect(inner));
}
