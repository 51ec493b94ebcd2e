/** The one error that edgelabel throws for wrong input. Its message names the field and the remedy. */
export class EdgeLabelError extends Error {
  override name = 'EdgeLabelError';
}

const LONGEST_QUOTE = 60;

/** A short form of a value for a message. Control characters are escaped, so it is safe in a terminal. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const quoted = JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
    return quoted.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value ? 'an object' : String(value);
}

/** Throws "`path` is `value`; expected `expected`". */
export function fail(path: string, value: unknown, expected: string): never {
  throw new EdgeLabelError(`${path} is ${describe(value)}; expected ${expected}`);
}
