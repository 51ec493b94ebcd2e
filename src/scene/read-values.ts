// The small values of scenes and layouts. Sound ones take a short cut that builds no path for a message.
import { EdgeLabelError, fail } from '../errors';
import {
  type Fields,
  isMisspelling,
  readArray,
  readChoice,
  readInteger,
  readNumber,
  readObject,
  readString,
  refuseMisspelling,
} from '../fields';
import type { Point, Rect } from '../geometry/types';
import { readPoint } from '../models/options';
import { LIMITS } from './limits';

/** The version of the scene and layout formats. */
export const FORMAT_VERSION = 1;

export function checkVersion(value: unknown, path: string): void {
  if (value != null && readInteger(value, path, 1) > FORMAT_VERSION) {
    fail(path, value, `${FORMAT_VERSION}; update edgelabel to open this file`);
  }
}

/** For each field that a misspelling is looked for, whether a value could have been meant for it. */
export type KnownFields = Record<string, (value: unknown) => boolean>;

/**
 * Hosts may keep their own fields on a scene's objects. But a near miss of an absent field, with a value that would suit
 * that field, is a mistake. Fields that are added later stay out of `known`, or they would refuse scenes that open today.
 */
export function readFields(value: unknown, path: string, known: KnownFields): Fields {
  const fields = readObject(value, path);
  for (const name in fields) {
    if (Object.hasOwn(known, name) || fields[name] == null) continue;
    for (const other in known) {
      const isMeant = fields[other] == null && isMisspelling(name, other) && known[other](fields[name]);
      if (isMeant) refuseMisspelling(name, path, [other]);
    }
  }
  return fields;
}

/** Fields that any value could have been meant for. */
export function anyValueFor(names: string[]): KnownFields {
  return Object.fromEntries(names.map((name) => [name, () => true]));
}

export function isAmong(choices: readonly unknown[]): (value: unknown) => boolean {
  return (value) => choices.includes(value);
}

/** Whether the value can be read as a text or an id. */
export function isText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

export function readCoordinate(value: unknown, path: string, name: string, min: number = -LIMITS.coordinate): number {
  const isSound = typeof value === 'number' && value >= min && value <= LIMITS.coordinate;
  return isSound ? value : readNumber(value, `${path}.${name}`, min, LIMITS.coordinate);
}

export function readId(value: unknown, path: string, name = 'id'): string {
  return typeof value === 'string' ? value : readString(value, `${path}.${name}`);
}

export function readText(value: unknown, path: string): string | undefined {
  if (value == null) return undefined;
  const text = readId(value, path, 'text');
  return text.length <= LIMITS.textLength
    ? text
    : fail(`${path}.text`, text, `at most ${LIMITS.textLength} characters`);
}

export function readRect(fields: Fields, path: string): Rect {
  return {
    x: readCoordinate(fields.x, path, 'x'),
    y: readCoordinate(fields.y, path, 'y'),
    width: readCoordinate(fields.width, path, 'width', 0),
    height: readCoordinate(fields.height, path, 'height', 0),
  };
}

const isCoordinate = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= LIMITS.coordinate;

/** The field `points` of the object at `path`. */
export function readPoints(value: unknown, path: string): Point[] {
  const given = readArray(value, `${path}.points`, LIMITS.pointsPerEdge) as Point[];
  if (given.length === 0) fail(`${path}.points`, value, 'at least one point');
  return mapAll(given, (point, i) => {
    const isSound = isCoordinate(point?.x) && isCoordinate(point.y);
    return isSound ? { x: point.x, y: point.y } : readPoint(point, `${path}.points[${i}]`, LIMITS.coordinate);
  });
}

/** Reads each item of a list. An absent list is empty. */
export function readList<T>(value: unknown, path: string, read: (item: unknown, path: string) => T): T[] {
  return mapAll(readArray(value ?? [], path, LIMITS.items), (item, i) => read(item, `${path}[${i}]`));
}

/** Unlike `map` it visits holes, and unlike pushing it leaves no spare room, which would add up in a large scene. */
function mapAll<T, U>(items: T[], change: (item: T, i: number) => U): U[] {
  const results = new Array<U>(items.length);
  for (let i = 0; i < items.length; i++) results[i] = change(items[i], i);
  return results;
}

/** Adds the id of each item of the list at `path` to `seen`, where it must not be yet. */
export function claimIds(items: { id: string }[], path: string, seen = new Set<string>()): Set<string> {
  for (let i = 0; i < items.length; i++) {
    const { size } = seen;
    if (seen.add(items[i].id).size === size) fail(`${path}[${i}].id`, items[i].id, 'an id that is not already in use');
  }
  return seen;
}

/** The first of `choices` is the default. */
export function readKeyword<T extends string>(value: unknown, path: string, name: string, choices: readonly T[]): T {
  return value == null ? choices[0] : readChoice(value, `${path}.${name}`, choices);
}

export function refusePast(count: number, limit: number, things: string): void {
  if (count > limit)
    throw new EdgeLabelError(`the scene has more than ${limit} ${things}; split it into smaller scenes`);
}
