/**
 * An empty list that a search fills again and again. It has held an object: a plain `[]` starts as a list of integers, and
 * an engine would throw away its compiled code when the first object of each new run went in.
 */
export function resultList<T>(): T[] {
  const list: unknown[] = [null];
  list.pop();
  return list as T[];
}
