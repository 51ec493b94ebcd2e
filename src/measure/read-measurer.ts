import { fail } from '../errors';
import { isObject } from '../fields';
import type { TextMeasurer } from './types';

export function readMeasurer(value: unknown, path: string): TextMeasurer {
  if (isObject(value) && typeof value.measure === 'function') return value as unknown as TextMeasurer;
  return fail(path, value, 'an object with a measure(text, style) method');
}
