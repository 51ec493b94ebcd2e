import { expect, test } from 'vitest';
import { completeMeasurer, fitText, MetricsTextMeasurer } from '../../src/measure';
import { FontTextMeasurer } from '../../src/measure/font';
import { grid, textsOf } from './grid-measurer';
import { dejaVuFont } from './package-fonts';

const tables = new MetricsTextMeasurer();
const files = await FontTextMeasurer.load([dejaVuFont('Sans')]);

test.each([
  ['', 0],
  ['a b', 3],
  ['e\u0301a', 2],
  ['a\xadb\u200bc', 3],
  ['سلام', 0],
])('%j gets spacing %d times from every measurer', (text, count) => {
  for (const measurer of [tables, files, completeMeasurer(grid), completeMeasurer(tables)]) {
    const [plain, spaced] = [0, 2].map((letterSpacing) => measurer.measure(text, { letterSpacing }).width);
    expect(spaced - plain).toBeCloseTo(2 * count, 9);
  }
});

test('it parts ligatures, as browsers do', () => {
  const widthOf = (text) => files.measure(text, { letterSpacing: 1 }).width;
  expect(widthOf('fi')).toBeCloseTo(widthOf('f') + widthOf('i'), 9);
});

test("a measurer of one's own never sees it, also where it wraps and finds extents itself", () => {
  const refusing = (method) => (text, style, options) => {
    expect(style.letterSpacing).toBeUndefined();
    return completeMeasurer(grid)[method](text, style, options);
  };
  const own = Object.fromEntries(['measure', 'measureWrapped', 'measureExtents'].map((name) => [name, refusing(name)]));
  for (const measurer of [own, completeMeasurer(own)]) {
    const fitted = fitText('ab cd', { measurer, style: { letterSpacing: 5 }, maxWidth: 60 });
    expect([textsOf(fitted), fitted.width]).toEqual([['ab', 'cd'], 30]);
  }
});

test('negative spacing leaves room for the last letter, and gives no negative width', () => {
  const { width, lines } = fitText('mm', { style: { letterSpacing: -2 } });
  expect(width - lines[0].width).toBeCloseTo(2, 9);
  for (const measurer of [tables, files, grid]) {
    expect(fitText('mm', { measurer, style: { letterSpacing: -99 } }).lines[0].width).toBe(0);
  }
});
