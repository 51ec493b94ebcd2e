// Readers of the values that the hosts' JSON formats have in common. Null stands for an absent field.
import { fail } from '../errors';
import { type Fields, readEach, readNumber, readObject } from '../fields';
import type { Point, Size } from '../geometry/types';
import { LIMITS } from '../scene/limits';

/** An object and its name in error messages. */
export type Item = { fields: Fields; path: string };

export function readCoordinate(value: unknown, path: string): number {
  return readNumber(value, path, -LIMITS.coordinate, LIMITS.coordinate);
}

export function readLength(value: unknown, path: string): number {
  return readNumber(value, path, 0, LIMITS.coordinate);
}

export function readXY(value: unknown, path: string): Point {
  const { x, y } = readObject(value, path);
  return { x: readCoordinate(x, `${path}.x`), y: readCoordinate(y, `${path}.y`) };
}

/** Like `readXY`, for an element that has no position only if the host's layout has not run. */
export function readPosition({ fields, path }: Item, layoutCall: string): Point {
  if (fields.x == null) fail(`${path}.x`, undefined, `a position; run ${layoutCall} first`);
  return readXY(fields, path);
}

/** An absent width or height is 0. */
export function readSize({ fields, path }: Item): Size {
  return {
    width: readLength(fields.width ?? 0, `${path}.width`),
    height: readLength(fields.height ?? 0, `${path}.height`),
  };
}

/** The objects in the array `name`, which may be absent. */
export function readItems({ fields, path }: Item, name: string, most: number = LIMITS.items): Item[] {
  return readEach(
    fields[name] ?? [],
    `${path}.${name}`,
    (value, at) => ({ fields: readObject(value, at), path: at }),
    most,
  );
}

export function readPolyline(owner: Item, name: string): Point[] {
  return readItems(owner, name, LIMITS.pointsPerEdge).map(({ fields, path }) => readXY(fields, path));
}

/** A string or number as text. Anything else, such as a DOM element that a renderer will draw, is no text. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Whether a flag is set, in any of the ways that ELK and Graphviz write it. */
export function isTrue(value: unknown): boolean {
  return value === true || /^(true|yes|[1-9]\d*)$/i.test(textOf(value));
}
