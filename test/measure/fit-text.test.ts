import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitText } from '../../src/measure';
import { grid, textsOf } from './grid-measurer';

const fitOnGrid = (text, options) => fitText(text, { measurer: grid, ...options });
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

test('gives the placed text, its bounds and the background inside the margin', () => {
  expect(fitOnGrid('aa bb cc', { maxWidth: 34, maxLines: 2, padding: 2, margin: [0, 10, 4, 0] })).toMatchObject({
    width: 44,
    height: 48,
    text: 'aa\nbb…',
    bounds: { x: -20, y: -22, width: 30, height: 40 },
    background: { x: -22, y: -24, width: 34, height: 44 },
  });
});

test('a diamond takes short lines at its tips and long ones in the middle', () => {
  const fitted = fitOnGrid('aa bb cc dd ee', { shape: 'diamond', maxWidth: 100, maxHeight: 100 });
  expect(textsOf(fitted)).toEqual(['aa', 'bb cc dd', 'ee']);
  expect(fitted).toMatchObject({ width: 100, height: 100, truncated: false, bounds: { y: -30, height: 60 } });
});

test('text slides as far up or down as the shape lets it', () => {
  const diamond = { shape: 'diamond', maxWidth: 100, maxHeight: 100 };
  expect(fitOnGrid('ab', { ...diamond, verticalAlign: 'top' }).bounds.y).toBeCloseTo(-40, 1);
  expect(fitOnGrid('ab', { ...diamond, verticalAlign: 'bottom' }).bounds.y).toBeCloseTo(20, 1);
});

test('a polygon may be anywhere, and text goes to its centre of area', () => {
  const triangle = points([560, 100], [620, 220], [500, 220]);
  expect(fitOnGrid('ab', { shape: triangle })).toMatchObject({ width: 120, height: 120, bounds: { x: -10, y: 10 } });
});

test('text that a shape cannot hold ends in an ellipsis, and a flat shape holds none', () => {
  const crowded = fitOnGrid('aa bb cc dd ee ff gg hh ii', { shape: 'ellipse', maxWidth: 80, maxHeight: 60 });
  expect(crowded).toMatchObject({ text: 'aa bb\ncc d…', truncated: true });
  expect(fitOnGrid('a', { shape: 'ellipse', maxWidth: 80, maxHeight: 0 })).toMatchObject({
    lines: [],
    truncated: true,
  });
});

test('no word is broken just to show a little more of a text that is cut off', () => {
  const text = 'abc defgh ijk lmn opq rst uvw xyz';
  expect(fitOnGrid(text, { shape: 'diamond', maxWidth: 100, maxHeight: 100 }).text).toBe('abc\ndefgh\nijk…');
});

test('every line lies inside the shape', () => {
  const norms = { rect: (u, v) => Math.max(u, v), ellipse: Math.hypot, diamond: (u, v) => u + v };
  const options = fc.record({
    shape: fc.constantFrom('rect', 'ellipse', 'diamond'),
    maxWidth: fc.integer({ min: 10, max: 300 }),
    maxHeight: fc.integer({ min: 10, max: 300 }),
    padding: fc.nat(6),
    wrap: fc.constantFrom('word', 'whole-word', 'character', 'none'),
    align: fc.constantFrom('left', 'center', 'right'),
    verticalAlign: fc.constantFrom('top', 'middle', 'bottom'),
  });
  fc.assert(
    fc.property(fc.lorem({ maxCount: 20 }), options, (text, given) => {
      const { lines, truncated, text: placed } = fitOnGrid(text, given);
      if (!truncated) expect(placed.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      for (const { x, y, width } of lines) {
        const reachX = Math.max(-x, x + width) + given.padding;
        const reachY = Math.max(16 - y, y + 4) + given.padding;
        const norm = norms[given.shape]((2 * reachX) / given.maxWidth, (2 * reachY) / given.maxHeight);
        expect(norm).toBeLessThan(1.005);
      }
    }),
  );
});

test.each([
  [{ shape: 'ellipse', maxWidth: 5 }, 'options.maxHeight is missing'],
  [{ shape: points([0, 0], [9, 0], [2, 2], [0, 9]) }, 'a convex polygon'],
  [{ shape: [{ x: 1 }] }, 'options.shape[0].y is missing'],
  [{ padding: [1, 2, 3, 4, 5] }, 'at most 4'],
  [{ margin: [1, -2] }, 'options.margin[1] is -2'],
  [{ style: { fontsize: 3 } }, 'did you mean "fontSize"'],
  [{ style: { fontWeight: 'heavy' } }, '"normal", "bold" or 1 to 1000'],
  [{ measurer: {} }, 'options.measurer is an object'],
])('refuses %j', (options, message) => {
  expect(() => fitText('a', options)).toThrow(message);
});
