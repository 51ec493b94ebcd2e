import { expect, test } from 'vitest';
import { fitText } from '../../../src/measure';
import { FontTextMeasurer } from '../../../src/measure/font';
import { dejaVuFont } from '../package-fonts';
import { tinyFont } from './tiny-font';

const load = (...fonts) => FontTextMeasurer.load(fonts.map(tinyFont));
const units = (measurer, text, style) => measurer.measure(text, { fontSize: 1000, ...style }).width;

test('the weight is chosen among the files of each script, in any order of the files', async () => {
  const files = [400, 700].flatMap((weight) => [
    { weight, characters: ' a', advance: weight },
    { weight, characters: ' б', advance: weight + 1 },
  ]);
  for (const measurer of [await load(...files), await load(...files.toReversed())]) {
    expect([400, 700].map((fontWeight) => units(measurer, 'б б', { fontFamily: 'Tiny', fontWeight }))).toEqual([
      1202, 2102,
    ]);
  }
});

test('a script that lacks the weight takes its nearest', async () => {
  const measurer = await load(
    { weight: 700 },
    ...[100, 500].map((weight) => ({ weight, characters: 'б', advance: weight })),
  );
  expect(units(measurer, 'б', { fontWeight: 700 })).toBe(500);
});

test('what a style leaves open is painted as it was measured', async () => {
  const measurer = await load({ weight: 700, italic: true }, { family: 'Second' });
  const font = { fontFamily: "'Tiny', 'Second', sans-serif", fontWeight: 700, fontStyle: 'italic' };
  expect(fitText('a', { measurer })).toMatchObject({ font, estimated: false });
  expect(measurer.resolveFont({ fontFamily: 'Missing, second' }).fontFamily).toBe("'Second', 'Tiny', sans-serif");
});

test.each([
  { fontFamily: 'Missing, sans-serif' },
  { fontFamily: 'monospace' },
  { fontFamily: 'cursive' },
  { fontWeight: 700 },
  { fontStyle: 'italic' },
])('%j, which no file has, is painted as it was asked for, and is a guess', async (style) => {
  const { font, estimated } = fitText('a', { style, measurer: await load({}) });
  expect({ ...style, ...font, estimated }).toMatchObject({ ...style, estimated: true });
});

test.each([
  ['sans-serif', 'DejaVu Sans'],
  ['serif', 'DejaVu Serif'],
  ['monospace', 'DejaVu Sans Mono'],
])('%s is the first file of that kind', async (fontFamily, name) => {
  const measurer = await FontTextMeasurer.load(['SansMono', 'Serif', 'Sans'].map(dejaVuFont));
  expect(measurer.measure('fill', { fontFamily })).toEqual(measurer.measure('fill', { fontFamily: name }));
  expect(measurer.resolveFont({ fontFamily }).fontFamily).toMatch(new RegExp(`^'${name}', .*, ${fontFamily}$`));
});

test('a font is painted by the name that it was given, in quotes', async () => {
  const measurer = await FontTextMeasurer.load([{ data: tinyFont(), fontFamily: 'Parcel Sans 3' }]);
  expect(measurer.resolveFont().fontFamily).toBe("'Parcel Sans 3', sans-serif");
});
