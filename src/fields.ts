// Readers of untrusted values. Each returns the value with its type, or throws an error that names `path`.
// They take what saved files hold: null for an absent field, a number for an id, a number written as a string.
import { describe, EdgeLabelError, fail } from './errors';

export type Fields = Record<string, unknown>;
export type Reader<T> = (value: unknown, path: string) => T;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function readObject(value: unknown, path: string): Fields {
  return isObject(value) ? value : fail(path, value, 'an object');
}

export function readArray(value: unknown, path: string, most = Infinity): unknown[] {
  if (!Array.isArray(value)) fail(path, value, 'an array');
  return value.length <= most ? value : fail(path, value, `at most ${most} items`);
}

/** Reads an array of at most `most` items. A hole is read as a missing item. */
export function readEach<T>(value: unknown, path: string, read: Reader<T>, most?: number): T[] {
  return Array.from(readArray(value, path, most), (item, i) => read(item, `${path}[${i}]`));
}

export function readNumber(value: unknown, path: string, min = -Infinity, max = Infinity): number {
  const number = typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : value;
  if (typeof number !== 'number' || !Number.isFinite(number)) fail(path, value, 'a finite number');
  if (number >= min && number <= max) return number;
  return fail(path, value, max === Infinity ? `a number of at least ${min}` : `a number from ${min} to ${max}`);
}

export function readInteger(value: unknown, path: string, min = -Infinity, max = Infinity): number {
  const number = readNumber(value, path, min, max);
  return Number.isInteger(number) ? number : fail(path, value, 'a whole number');
}

export function readBoolean(value: unknown, path: string): boolean {
  return typeof value === 'boolean' ? value : fail(path, value, 'true or false');
}

export function readString(value: unknown, path: string): string {
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  return typeof value === 'string' ? value : fail(path, value, 'a string');
}

export function readChoice<T extends string>(value: unknown, path: string, choices: readonly T[]): T {
  return choices.includes(value as T) ? (value as T) : fail(path, value, `one of ${choices.map(describe).join(', ')}`);
}

export const choiceOf =
  <const T extends string>(choices: readonly T[]): Reader<T> =>
  (value, path) =>
    readChoice(value, path, choices);

export const numberIn =
  (min: number, max?: number): Reader<number> =>
  (value, path) =>
    readNumber(value, path, min, max);

/** Reads an object of optional fields, one reader each. Absent fields stay absent; an unknown name is an error. */
export function readOptions<T>(value: unknown, path: string, readers: { [K in keyof T]-?: Reader<T[K]> }): Partial<T> {
  const options: Partial<T> = {};
  for (const [name, field] of Object.entries(readObject(value ?? {}, path))) {
    if (!Object.hasOwn(readers, name)) {
      const known = Object.keys(readers);
      refuseMisspelling(name, path, known);
      throw new EdgeLabelError(`${path} has the unknown field ${describe(name)}; expected one of ${known.join(', ')}`);
    }
    if (field != null) options[name as keyof T] = readers[name as keyof T](field, `${path}.${name}`);
  }
  return options;
}

/** Throws if `name`, which is not one of `known`, is one slip away from one of them. */
export function refuseMisspelling(name: string, path: string, known: readonly string[]): void {
  const meant = known.find((other) => isMisspelling(name, other));
  if (meant) throw new EdgeLabelError(`${path} has the unknown field ${describe(name)}; did you mean "${meant}"?`);
}

export function isMisspelling(name: string, known: string): boolean {
  return isOneSlipFrom(name.toLowerCase(), known.toLowerCase());
}

/** True for equal words, and for one letter after the first that is added, lost, changed or swapped with the next. */
export function isOneSlipFrom(a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] !== b[0] || b.length < 4) return false;
  let i = 1;
  while (a[i] === b[i]) i++;
  const restMatches = (skipA: number, skipB: number): boolean => a.slice(i + skipA) === b.slice(i + skipB);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i] && restMatches(2, 2);
  return swapped || restMatches(1, 0) || restMatches(0, 1) || restMatches(1, 1);
}
