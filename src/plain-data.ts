import { isObject } from './fields';

function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/** A deep copy of arrays and plain objects. Anything else in them is shared. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (!isPlain(value)) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const name in copy) if (typeof copy[name] === 'object') copy[name] = copyOf(copy[name]);
  return copy as T;
}

/** Whether the two hold the same data. An object of a class, such as a model, is compared by its `toJSON`. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isSameData(item, b[i]));
  if (!isObject(a) || !isObject(b)) return false;
  if (isPlain(a) && isPlain(b)) {
    for (const name in a) if (!isSameData(a[name], b[name])) return false;
    for (const name in b) if (b[name] !== undefined && !(name in a)) return false;
    return true;
  }
  return typeof a.toJSON === 'function' && typeof b.toJSON === 'function' && isSameData(a.toJSON(), b.toJSON());
}
