import { expect, test } from 'vitest';
import { MetricsTextMeasurer } from '../../src/measure';
import { adaptMeasurer } from '../../src/measure/adapt-measurer';
import { layoutText } from '../../src/measure/text-block';
import { grid, textsOf } from './grid-measurer';

const positions = (text, options) => layoutText(text, options, grid).lines.map(({ x, y }) => [x, y]);

test('lines are centred in the smallest box', () => {
  expect(layoutText('abcd\nab', {}, grid)).toEqual({
    width: 40,
    height: 40,
    truncated: false,
    estimated: false,
    lines: [
      { text: 'abcd', x: -20, y: -4, width: 40 },
      { text: 'ab', x: -10, y: 16, width: 20 },
    ],
  });
});

test.each([
  [3, 26, 26, -10, 6],
  [[1, 2], 24, 22, -10, 6],
  [[1, 2, 5], 24, 26, -10, 4],
  [[1, 2, 5, 8], 30, 26, -7, 4],
])('padding %j is read as in CSS', (padding, width, height, x, y) => {
  expect(layoutText('ab', { padding }, grid)).toMatchObject({ width, height, lines: [{ x, y }] });
});

test('the limits include the padding', () => {
  expect(textsOf(layoutText('aa bb', { maxWidth: 55, padding: 3 }, grid))).toEqual(['aa', 'bb']);
  expect(layoutText('aa', { maxHeight: 25, padding: 3 }, grid)).toMatchObject({ lines: [], truncated: true });
});

test('text is aligned within a least size', () => {
  const box = { minWidth: 100, minHeight: 60, padding: 5 };
  expect(positions('ab', { ...box, align: 'left', verticalAlign: 'top' })).toEqual([[-45, -9]]);
  expect(positions('ab', { ...box, align: 'right', verticalAlign: 'bottom' })).toEqual([[25, 21]]);
  expect(positions('ab', box)).toEqual([[-10, 6]]);
});

test('extra line height is shared above and below', () => {
  expect(positions('a\nb', { lineHeight: 3, style: { fontSize: 10 } }).map(([, y]) => y)).toEqual([-9, 21]);
});

test('a whole word widens the box past its limit', () => {
  expect(layoutText('a bcd', { maxWidth: 0, wrap: 'whole-word', padding: 1 }, grid).width).toBe(32);
});

test.each([
  ['12 שלום abc', {}, 'rtl'],
  ['(مرحبا)', {}, 'rtl'],
  ['abc שלום', {}, undefined],
  ['٣ abc', {}, undefined],
  ['abc', { direction: 'rtl' }, 'rtl'],
  ['שלום', { direction: 'ltr' }, undefined],
])('%s with %j has the direction %s', (text, options, direction) => {
  expect(layoutText(text, options, grid).lines[0].direction).toBe(direction);
});

test('ink past the advance goes into the padding, or widens the box', () => {
  const slanted = { ...grid, measureExtents: (text) => ({ left: 5 * text.length + 1, right: 5 * text.length + 3 }) };
  expect(layoutText('ab', {}, slanted)).toMatchObject({ width: 24, lines: [{ x: -11 }] });
  expect(layoutText('ab', { padding: 4 }, slanted)).toMatchObject({ width: 28, lines: [{ x: -10 }] });
  expect(layoutText('ab', { maxWidth: 22 }, slanted).width).toBe(22);
});

test("a measurer's own wrapping and breaks are used, and Chromium's breaks are lent to one without", () => {
  const own = { ...grid, measureWrapped: () => new MetricsTextMeasurer().measureWrapped('own') };
  const narrow = { maxWidth: 0, wrap: 'whole-word' };
  expect(textsOf(layoutText('abc', {}, adaptMeasurer(own)))).toEqual(['own']);
  expect(textsOf(layoutText('abc', narrow, adaptMeasurer({ ...grid, findBreaks: () => [2] })))).toEqual(['ab', 'c']);
  expect(textsOf(layoutText('a?b', narrow, adaptMeasurer(grid)))).toEqual(['a?', 'b']);
});

test('empty text is one empty line, and a font size of 0 gives no NaN', () => {
  expect(layoutText('', {}, grid)).toMatchObject({ width: 0, height: 20, lines: [{ text: '' }] });
  const block = layoutText('a b', { style: { fontSize: 0 }, maxHeight: 0 }, new MetricsTextMeasurer());
  expect(block).toMatchObject({ width: 0, height: 0, lines: [{ x: 0, y: 0 }] });
});
