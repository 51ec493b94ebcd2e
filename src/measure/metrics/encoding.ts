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

/** A short number below this is one digit. A digit from here on is the first of two. */
export const ONE_DIGIT = 60;

export function shortNumbers(table: string): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < table.length; i++) {
    const first = numberAt(table, i, 1);
    numbers.push(first < ONE_DIGIT ? first : ONE_DIGIT + (first - ONE_DIGIT) * DIGITS.length + numberAt(table, ++i, 1));
  }
  return numbers;
}

/** Every number of `[first, last, first, last, …]`. */
export function expandRanges(ranges: number[]): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < ranges.length; i += 2) {
    for (let number = ranges[i]; number <= ranges[i + 1]; number++) numbers.push(number);
  }
  return numbers;
}
