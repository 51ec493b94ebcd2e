import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitText, MetricsTextMeasurer } from '../../../src/measure';
import { visualOrder } from '../../../src/measure/runs/visual-order';
import { textsOf } from '../grid-measurer';

/** Only `measure`, and it drops outer spaces. A character is as wide as the font size, and a line twice as high. */
const cells = {
  measure: (text, { fontSize = 10 }) => ({
    width: fontSize * text.trim().length,
    height: 2 * fontSize,
    baseline: 1.5 * fontSize,
  }),
};
const inCells = (runs, options) => fitText(runs, { measurer: cells, style: { fontSize: 10 }, ...options });
const big = (text) => ({ text, fontSize: 20 });
const runTexts = ({ lines }) => lines.map(({ runs }) => runs.map(({ text }) => text));

test('a line is as wide as its runs, spaces included, and as tall as the tallest', () => {
  const { width, height, lines } = inCells([
    { text: 'ab ' },
    big('c d'),
    { text: ' e', color: 'red', underline: true },
  ]);
  expect([width, height]).toEqual([110, 40]);
  const font = { fontFamily: 'Arial, Helvetica, sans-serif', fontWeight: 'normal', fontStyle: 'normal', y: 10 };
  expect(lines[0].runs).toEqual([
    { ...font, text: 'ab ', x: -55, width: 30, fontSize: 10 },
    { ...font, text: 'c d', x: -25, width: 60, fontSize: 20 },
    { ...font, text: ' e', x: 35, width: 20, fontSize: 10, color: 'red', underline: true },
  ]);
});

test('each line has the height of its own runs, and an empty one that of its newline', () => {
  const { height, lines } = inCells([big('a\n\n'), { text: 'b' }]);
  expect([height, ...lines.map(({ y }) => y + height / 2)]).toEqual([100, 30, 70, 95]);
});

test('the end of a run is no place to break', () => {
  expect(runTexts(inCells([{ text: 'aa b' }, big('b'), { text: ' c' }], { maxWidth: 55 }))).toEqual([
    ['aa'],
    ['b', 'b', ' c'],
  ]);
});

test('spaces collapse across runs, and the first one stays', () => {
  expect(runTexts(inCells([{ text: ' a  ' }, big('  '), { text: '\tb' }, big('  ')]))).toEqual([['a ', 'b']]);
});

test('an ellipsis and a hyphen take the style before them, and count with it', () => {
  const cut = inCells([{ text: 'a ' }, big('bcdef')], { maxWidth: 85, wrap: 'none' });
  expect([runTexts(cut), cut.truncated, cut.width]).toEqual([[['a ', 'bc…']], true, 80]);
  expect(runTexts(inCells([big('ab\xad'), { text: 'cdef' }], { maxWidth: 60 }))).toEqual([['ab-'], ['cdef']]);
});

test.each([
  [39, []],
  [59, ['a…']],
  [60, ['a', 'b…']],
  [80, ['a', 'b', 'c']],
])('a maxHeight of %d counts each line with its own height', (maxHeight, texts) => {
  const fitted = inCells([big('a'), { text: '\nb\nc' }], { maxHeight });
  expect([textsOf(fitted), fitted.truncated]).toEqual([texts, maxHeight < 80]);
});

test('scripts are smaller, shifted as in HTML, and make the line taller', () => {
  const runs = [{ text: 'x' }, { text: 'a', script: 'sub' }, { text: 'b', script: 'super' }];
  const { height, lines } = inCells(runs, { style: { fontSize: 30 } });
  expect(lines[0].runs.map(({ fontSize, y }) => [fontSize, y - lines[0].y])).toEqual([
    [30, 0],
    [25, 7],
    [25, -11],
  ]);
  expect(height).toBe(37.5 + 11 + 12.5 + 7);
});

test("a run's em is the label's size", () => {
  expect(
    inCells([
      { text: 'a', fontSize: '1.5em' },
      { text: 'b', fontSize: '50%' },
      { text: 'c', fontSize: '9pt' },
    ]).width,
  ).toBe(32);
});

test('kerning goes on across an underline or a colour, and stops at another font', () => {
  const widthOf = (second) => fitText([{ text: 'A' }, { text: 'V', ...second }]).lines[0].width;
  expect(widthOf({ underline: true, color: 'red', fontWeight: 400 })).toBe(fitText('AV').lines[0].width);
  expect(widthOf({ fontSize: 12.0001 })).toBeCloseTo(fitText('A').lines[0].width + fitText('V').lines[0].width, 3);
});

test('a guess in any run is reported', () => {
  expect(fitText([{ text: 'a ' }, { text: 'b', fontFamily: 'Unheard Of' }]).estimated).toBe(true);
  expect(fitText([{ text: 'a ' }, { text: 'b', fontWeight: 700 }]).estimated).toBe(false);
});

test('runs of a right-to-left line go from the right', () => {
  const [{ runs, direction }] = inCells([{ text: 'אב ' }, big('ג')]).lines;
  expect([direction, ...runs.map(({ x }) => x)]).toEqual(['rtl', -5, -25]);
  expect(visualOrder(['a ', 'א', ' ', '12', ' ב', ', ', 'b'], false)).toEqual([0, 4, 3, 2, 1, 5, 6]);
  expect(visualOrder(['א ', 'a', ' ', 'b', '!'], true)).toEqual([4, 1, 2, 3, 0]);
});

test('runs fit a shape, and move with a margin', () => {
  const runs = [{ text: 'Is the ' }, { text: 'order paid', fontWeight: 'bold' }, { text: ' in full?' }];
  const { text, lines } = fitText(runs, { shape: 'diamond', maxWidth: 130, maxHeight: 80, margin: [0, 0, 6, 20] });
  expect(text).toBe('Is the order\npaid in full?');
  for (const {
    x,
    y,
    runs: [first],
  } of lines)
    expect(first).toMatchObject({ x, y });
});

test.each([
  [[], ''],
  [[{ text: '', fontWeight: 700 }], ''],
  [[{ text: 12 }], '12'],
])('%j is plain text', (runs, text) => {
  expect(fitText(runs)).toEqual(fitText(text));
});

test.each([
  [[{}], 'text[0].text is missing'],
  [['a'], 'text[0] is "a"; expected an object'],
  [[{ text: 'a', script: 'sup' }], 'text[0].script is "sup"; expected one of "sub", "super"'],
  [[{ text: 'a', colour: 'red' }], 'did you mean "color"'],
  [[{ text: 'a', fontSize: '2vw' }], 'text[0].fontSize is "2vw"'],
])('refuses %j', (runs, message) => {
  expect(() => fitText(runs)).toThrow(message);
});

describe('for any text', () => {
  const anyText = fc.string({ unit: fc.constantFrom(...'AVTofi1.-  \n\xadé中'), maxLength: 30 });
  const anyOptions = fc.record(
    {
      maxWidth: fc.integer({ min: 0, max: 120 }),
      maxLines: fc.integer({ min: 1, max: 3 }),
      maxHeight: fc.integer({ min: 0, max: 60 }),
      wrap: fc.constantFrom('word', 'whole-word', 'character', 'none'),
      align: fc.constantFrom('left', 'right'),
    },
    { requiredKeys: [] },
  );
  const anyStyle = fc.constantFrom(
    {},
    { fontWeight: 700 },
    { fontSize: 20 },
    { color: 'red' },
    { script: 'sub' },
    { letterSpacing: 2 },
  );

  test('one run is set as its text is in that style, and splitting it by colour changes nothing', () => {
    const style = { fontWeight: 700, fontStyle: 'italic' };
    fc.assert(
      fc.property(anyText, anyOptions, fc.nat(30), (text, options, at) => {
        expect(fitText([{ text }], options)).toEqual(fitText(text, options));
        const plain = fitText(text, { ...options, style });
        const halves = [
          { text: text.slice(0, at), ...style, color: 'red' },
          { text: text.slice(at), ...style },
        ];
        const styled = fitText(halves, options);
        expect([styled.text, styled.truncated]).toEqual([plain.text, plain.truncated]);
        expect(styled.height).toBeCloseTo(plain.height, 9);
        styled.lines.forEach(({ width }, i) => void expect(width).toBe(plain.lines[i].width));
      }),
    );
  });

  test('the runs of a line spell it and fill it, with any measurer', () => {
    const tables = new MetricsTextMeasurer();
    const anyMeasurer = fc.constantFrom(tables, cells, { measure: (text, style) => tables.measure(text, style) });
    const anyRuns = fc.array(
      fc.tuple(anyText, anyStyle).map(([text, style]) => ({ text, ...style })),
      { maxLength: 5 },
    );
    fc.assert(
      fc.property(anyRuns, anyOptions, anyMeasurer, (given, options, measurer) => {
        const { lines, height } = fitText(given, { ...options, measurer });
        expect(height).toBeLessThanOrEqual((options.maxHeight ?? Infinity) + 1e-6);
        for (const { text, x, width, runs } of lines.filter((line) => line.runs)) {
          expect(runs.map((run) => run.text).join('')).toBe(text);
          expect(runs.reduce((end, run) => Math.max(end, run.x + run.width), x)).toBeCloseTo(x + width, 6);
        }
      }),
    );
  });
});
