import { type Reader, readArray } from '../fields';

/** Reads an array of at most `most` items. A hole is read as a missing item. */
export function readEach<T>(value: unknown, path: string, read: Reader<T>, most?: number): T[] {
  return Array.from(readArray(value, path, most), (item, i) => read(item, `${path}[${i}]`));
}
