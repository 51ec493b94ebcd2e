import { expect, test } from 'vitest';
import { fitText, MetricsTextMeasurer, placeLabels } from '../../src';
import { readCssOptions, readCssStyle } from '../../src/measure/css-lengths';
import { readScene } from '../support/scenes';

test.each([
  ['14px', 14],
  [' 12PT ', 16],
  ['1pc', 16],
  ['0.25in', 24],
  ['2.54cm', 96],
  ['25.4mm', 96],
  ['.5rem', 8],
  ['1.5em', 18],
  ['150%', 18],
  ['14', 14],
])('a font size of %j is %d px', (fontSize, pixels) => {
  expect(readCssStyle({ fontSize }, 'style').fontSize).toBeCloseTo(pixels, 9);
});

test.each(['2vw', 'large', '1.2.3px', 'px', '-3px', '1constructor', '..%'])(
  'a font size of %j is refused',
  (fontSize) => {
    expect(() => readCssStyle({ fontSize }, 'style')).toThrow('style.fontSize is ');
  },
);

test("an em in any other length is the text's own size", () => {
  const style = { fontSize: '2em', letterSpacing: '-0.1em', halo: '1.5pt', fontStyle: 'oblique' };
  expect(
    readCssOptions({ style, padding: '1px 0.5em', maxWidth: '10em' }, 'label', { style: { fontSize: 10 } }),
  ).toEqual({
    style: { fontSize: 20, letterSpacing: -2, halo: 2, fontStyle: 'italic' },
    padding: [1, 10],
    maxWidth: 200,
  });
});

test('a scene takes them in its defaults, its labels and its nodes', () => {
  const scene = {
    labelDefaults: { style: { fontSize: '15pt' } },
    nodes: [{ id: 'n', x: 0, y: 50, width: 9, height: 9, style: { fontSize: '9px' } }],
    edges: [{ id: 'e', path: 'M0 0H200', labels: [{ id: 'l', text: 'half', style: { fontSize: '50%' } }] }],
  };
  expect(readScene(scene).nodes[0].style).toEqual({ fontSize: 9 });
  expect(placeLabels(scene).labels[0].width).toBe(fitText('half', { style: { fontSize: 10 } }).width);
});

test('a measurer takes them, and one of your own gets pixels', () => {
  const tables = new MetricsTextMeasurer();
  expect(tables.measure('a', { fontSize: '12pt' })).toEqual(tables.measure('a', { fontSize: 16 }));
  const measurer = { measure: (_, { fontSize }) => ({ width: fontSize, height: 1 }) };
  expect(fitText('a', { style: { fontSize: '12pt' }, measurer }).width).toBe(16);
});
