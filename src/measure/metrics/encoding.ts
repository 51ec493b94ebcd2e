// How tables.ts writes numbers. The script that makes it shares this file.

export const UNITS_PER_EM = 2048;

/** Overhangs are counted in these many font units. */
export const OVERHANG_UNIT = 64;

/** Base 64, most significant digit first. */
export const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The number at `index` in a table whose numbers have `digits` digits each. */
export function numberAt(table: string, index: number, digits: number): number {
  let value = 0;
  for (let i = 0; i < digits; i++) value = value * DIGITS.length + DIGITS.indexOf(table[index * digits + i]);
  return value;
}

/** Every number of `[first, last, first, last, …]`. */
export function expandRanges(ranges: number[]): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < ranges.length; i += 2) {
    for (let number = ranges[i]; number <= ranges[i + 1]; number++) numbers.push(number);
  }
  return numbers;
}
