import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUNDLED_FONTS, readPackageFile } from '../../../scripts/font-table/bundled-fonts';
import { makeFontTable } from '../../../scripts/font-table/make-table';
import { MetricsTextMeasurer } from '../../../src/measure';
import { FontTextMeasurer } from '../../../src/measure/font';
import { dejaVuSans, inter, notoSans, roboto, TableTextMeasurer } from '../../../src/measure/tables';
import { tinyFont } from '../font/tiny-font';

const measurer = new TableTextMeasurer([dejaVuSans, inter, notoSans, roboto]);
const builtIn = new MetricsTextMeasurer();

describe.each(BUNDLED_FONTS)('$family', ({ family: fontFamily, files }) => {
  test('measures words as its files do, with and without letter spacing', async () => {
    const exact = await FontTextMeasurer.load(files.map(readPackageFile));
    const words = [
      'AVATAR',
      'To',
      'office',
      'fly',
      'a->b',
      '0..*',
      '(A-1)',
      '2x4',
      '12:30',
      'Größe',
      'żółć',
      'Заказ',
      'λόγος',
      '“ok”,',
    ];
    const anyText = fc.array(fc.constantFrom(...words), { maxLength: 4 }).map((some) => some.join(' '));
    fc.assert(
      fc.property(anyText, fc.constantFrom(400, 700), fc.constantFrom(0, 1), (text, fontWeight, letterSpacing) => {
        const style = { fontFamily, fontWeight, letterSpacing, fontSize: 14 };
        const { width, height, baseline } = exact.measure(text, style);
        const size = measurer.measure(text, style);
        expect(size).toMatchObject({
          height: expect.closeTo(height),
          baseline: expect.closeTo(baseline),
          estimated: false,
        });
        expect(Math.abs(size.width - width), text).toBeLessThan(0.1);
      }),
    );
  });
});

test.each([
  ['a', { fontFamily: '"inter", serif' }, false],
  ['e\u0301\xad', { fontFamily: 'Inter' }, false],
  ['a中😀', { fontFamily: 'Inter' }, true],
  ['a', { fontFamily: 'Missing, Inter' }, true],
  ['a', { fontFamily: 'Inter', fontWeight: 600 }, true],
  ['a', { fontFamily: 'Inter', fontStyle: 'italic' }, true],
])('%j in %j is a guess: %s', (text, style, estimated) => {
  expect(measurer.measure(text, style).estimated).toBe(estimated);
});

test('other families, and characters that a table lacks, are measured as by default', () => {
  for (const style of [{}, { fontFamily: 'Times, Inter' }, { fontFamily: 'Missing' }]) {
    expect(measurer.measure('AVATAR', style)).toEqual(builtIn.measure('AVATAR', style));
  }
  expect(measurer.measure('中文', { fontFamily: 'Inter' }).width).toBe(24);
});

describe("a table of one's own font", () => {
  const file = (font) => ({ name: 'tiny.ttf', data: tinyFont(font) });

  test('has its faces, advances, kerning and ink, also as JSON', async () => {
    const table = await makeFontTable([
      file({ kern: { ab: -80, ' a': -10 } }),
      file({ weight: 700, italic: true, advance: 600 }),
    ]);
    const own = new TableTextMeasurer([JSON.parse(JSON.stringify(table))]);
    const style = { fontFamily: 'Tiny', fontSize: 1000 };
    expect(own.measure('ab ab', style)).toEqual({
      width: 2330,
      height: 1000,
      lineCount: 1,
      baseline: 800,
      estimated: false,
    });
    expect(own.measureExtents('a', style)).toEqual({ left: 300, right: 350 });
    expect(own.measure('ab', { ...style, fontWeight: 'bold', fontStyle: 'italic' })).toMatchObject({
      width: 1200,
      estimated: false,
    });
  });

  test.each([
    [300, 100],
    [400, 400],
    [500, 400],
    [520, 700],
    [750, 900],
  ])('stands in for the weight %d with %d, as CSS and the files do', async (fontWeight, expected) => {
    const files = [100, 400, 700, 900].map((weight) => file({ weight, advance: weight }));
    const style = { fontFamily: 'Tiny', fontSize: 1000, fontWeight };
    const exact = await FontTextMeasurer.load(files.map(({ data }) => data));
    expect(exact.measure('a', style).width).toBe(expected);
    expect(new TableTextMeasurer([await makeFontTable(files)]).measure('a', style).width).toBe(expected);
  });

  test('is of one family', async () => {
    await expect(makeFontTable([file(), file({ family: 'Other' })])).rejects.toThrow('give those of one family');
  });
});

const withFace = (fields) => [{ ...roboto, faces: [{ ...roboto.faces[0], ...fields }] }];

test.each([
  [roboto, 'tables is an object; expected an array'],
  [[{ ...roboto, version: 2 }], 'tables[0].version is 2'],
  [[{ ...roboto, faces: [] }], 'at least one face'],
  [withFace({ advances: '1 2' }), 'tables[0].faces[0].advances is "1 2"'],
  [withFace({ unitsPerEm: 0 }), 'tables[0].faces[0].unitsPerEm is 0'],
  [withFace({ kerning: { firsts: ['a'], seconds: ['b'], amounts: ['x'] } }), 'kerning.amounts[0] is "x"'],
  [withFace({ triples: [['a', 'b']] }), 'triples[0][2] is missing'],
])('a damaged table is refused: %#', (tables, message) => {
  expect(() => new TableTextMeasurer(tables)).toThrow(message);
});
