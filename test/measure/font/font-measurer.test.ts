import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { EdgeLabelError } from '../../../src/errors';
import { FontTextMeasurer } from '../../../src/measure/font';
import { itemize } from '../../../src/measure/font/itemize';
import { tinyCollection, tinyFont } from './tiny-font';

const load = (...fonts) => FontTextMeasurer.load(fonts);
const units = (measurer, text, style) => measurer.measure(text, { fontSize: 1000, ...style }).width;

test('sizes, extents and ink come from the file', async () => {
  const measurer = await load(tinyFont());
  const style = { fontSize: 1000 };
  expect(measurer.measure('ab', style)).toEqual({
    width: 1000,
    height: 1000,
    lineCount: 1,
    baseline: 800,
    estimated: false,
  });
  expect(measurer.measureExtents('ab', style)).toEqual({ left: 550, right: 600 });
  expect(measurer.measureInk('ab\na', style)).toEqual({ x: -50, y: -700, width: 1150, height: 1700 });
  expect(measurer.measureInk('', style)).toEqual({ x: 0, y: 0, width: 0, height: 0 });
});

test('a font that has only an old kern table is kerned', async () => {
  expect(units(await load(tinyFont({ kern: { ab: -80 } })), 'abab')).toBe(2000 - 160);
});

test('named families come first, and the other fonts follow in order', async () => {
  const measurer = await load(tinyFont(), tinyFont({ family: 'Wide', characters: 'a中', advance: 900 }), {
    data: tinyFont({ characters: '中😀', advance: 700 }),
    fontFamily: 'Renamed',
  });
  expect(units(measurer, 'a中😀')).toBe(500 + 900 + 700);
  expect(units(measurer, 'ab中', { fontFamily: 'Missing, "wide"' })).toBe(900 + 500 + 900);
  expect(units(measurer, '中', { fontFamily: 'Renamed' })).toBe(700);
});

test('a missing character or family is an estimate', async () => {
  const measurer = await load(tinyFont());
  expect(measurer.measure('a中文', { fontSize: 10 })).toMatchObject({ width: 25, estimated: true });
  expect(measurer.measure('a', { fontFamily: 'Missing' }).estimated).toBe(true);
  expect(measurer.measure('a\u200d\xa0b', { fontFamily: 'sans-serif' }).estimated).toBe(false);
});

test('weight and slant are matched as in CSS', async () => {
  const upright = [300, 500, 800].map((weight) => tinyFont({ weight, advance: weight }));
  const measurer = await load(...upright, tinyFont({ italic: true, advance: 123 }));
  expect([350, 400, 501, 900].map((fontWeight) => units(measurer, 'a', { fontWeight }))).toEqual([300, 500, 800, 800]);
  expect(units(measurer, 'a', { fontStyle: 'italic', fontWeight: 800 })).toBe(123);
});

test('a font may be one of a collection, an ArrayBuffer or a view into a larger one', async () => {
  const data = tinyCollection({ advance: 100 }, { advance: 200 });
  expect(units(await load({ data, index: 1 }), 'a')).toBe(200);
  expect(units(await load(new Uint8Array(data).buffer), 'a')).toBe(100);
  expect(units(await load(Buffer.concat([Buffer.alloc(7), data]).subarray(7)), 'a')).toBe(100);
});

test.each([
  ['latin ελλάδα 11', ['latin :Latn:0', 'ελλάδα 11:Grek:0']],
  ['11', ['11:Latn:0']],
  ['a אב 1.5 גד b', ['a :Latn:0', ' גד:Hebr:1', '1.5:Hebr:2', 'אב :Hebr:1', ' :Hebr:0', 'b:Latn:0']],
  ['عربي हिंदी', ['عربي:Arab:1', ' :Arab:0', 'हिंदी:Deva:0']],
])('%s is shaped by script and direction, from left to right', (line, items) => {
  const found = itemize(line, () => 'font');
  expect(found.map(({ start, end, script, level }) => `${line.slice(start, end)}:${script}:${level}`)).toEqual(items);
});

test.each([
  ['no fonts', [], 'at least one font'],
  ['a path', ['font.ttf'], 'read the file first'],
  ['a false WOFF', [Buffer.from('wOFF and more')], 'is a WOFF file that is damaged'],
  ['a false WOFF2', [tinyFont(), Buffer.from('wOF2 and more')], 'fonts[1] is a WOFF2 file that is damaged'],
  ['an error page', [Buffer.from('<html>Not found</html>')], 'is not a font'],
  ['an empty file', [new Uint8Array()], 'is not a font'],
  ['a cut file', [tinyFont().subarray(0, -1)], 'ends early'],
  ['a font with no characters', [tinyFont({ characters: '' })], 'no Unicode characters'],
  ['an index past the end', [{ data: tinyFont(), index: 1 }], 'fonts[0].index is 1'],
  ['a misspelt field', [{ data: tinyFont(), fontfamily: 'A' }], 'did you mean "fontFamily"'],
])('refuses %s', async (_, fonts, message) => {
  await expect(load(...fonts)).rejects.toThrow(message);
});

test('a damaged file is refused or gives finite sizes', async () => {
  const font = tinyFont({ kern: { ab: -80 } });
  await fc.assert(
    fc.asyncProperty(fc.nat(font.length - 1), fc.nat(255), async (at, byte) => {
      const measurer = await load(Buffer.from(font).fill(byte, at, at + 1)).catch((error) => error);
      if (measurer instanceof Error) return measurer instanceof EdgeLabelError;
      const { width, height } = measurer.measure('ab');
      return Number.isFinite(width + height) && width >= 0;
    }),
  );
});

test('says how to install harfbuzzjs when it is missing', async () => {
  vi.doMock('harfbuzzjs', () => Promise.reject(new Error('not found')));
  await expect(load(tinyFont())).rejects.toThrow('npm install harfbuzzjs');
  vi.doUnmock('harfbuzzjs');
});
