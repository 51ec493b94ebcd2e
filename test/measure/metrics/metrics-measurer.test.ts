import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MetricsTextMeasurer } from '../../../src/measure';
import { FontTextMeasurer } from '../../../src/measure/font';
import { dejaVuFont } from '../package-fonts';
import { hasLiberation, liberationFonts } from '../system-fonts';

const measurer = new MetricsTextMeasurer();
/** At this size a pixel is a font unit. */
const units = (text, style) => measurer.measure(text, { fontSize: 2048, ...style }).width;

test('advances and kerning are those of Arial, Times New Roman and Courier New', () => {
  expect(units('0')).toBe(1139);
  expect(units('0', { fontFamily: 'Times' })).toBe(1024);
  expect(units('AVi', { fontFamily: 'Courier' })).toBe(3 * 1229);
  expect(units('AV')).toBe(2 * 1366 - 152);
  expect(units('11')).toBe(2 * 1139 - 152);
});

test('weights above 500 are bold', () => {
  expect([400, 500, 600, 'bold'].map((fontWeight) => units('b', { fontWeight }))).toEqual([1139, 1139, 1251, 1251]);
});

test.each([
  ['Helvetica, serif', 'Arial', false],
  ["'times new roman'", 'serif', false],
  ['monospace', 'Courier', false],
  ['Inter, system-ui', 'Arial', true],
  ['Lora, serif', 'serif', true],
  ['Microsoft Sans Serif', 'Arial', true],
  ['Fira Code', 'Courier', true],
  ['', 'Arial', true],
])('the list %j is measured as %s (estimated: %s)', (fontFamily, like, estimated) => {
  expect(units('Wiry', { fontFamily })).toBe(units('Wiry', { fontFamily: like }));
  expect(measurer.measure('Wiry', { fontFamily }).estimated).toBe(estimated);
});

test('the height comes from the font and the number of lines', () => {
  const { height } = measurer.measure('_');
  expect(height).toBeCloseTo(12 * 1.15, 1);
  expect(measurer.measure('I').height).toBe(height);
  expect(measurer.measure('a\nlonger')).toMatchObject({
    width: measurer.measureAdvance('longer'),
    height: 2 * height,
    lineCount: 2,
  });
  expect(measurer.measureBox('_').height).toBeCloseTo(12 * 1.117, 1);
});

test('white space collapses, and marks and joiners take no room', () => {
  expect(units('  a \t b ')).toBe(units('a b'));
  expect(units('e\u0301 q\u0307 A\xadV\u200b')).toBe(units('é q AV'));
  expect(units(`q${'\u0301\u0323'.repeat(50_000)}`)).toBe(units('q'));
  expect(measurer.measure('q\u0307 שָׁלוֹם Ωж').estimated).toBe(false);
});

test('kerning stops where the script changes', () => {
  expect(units('b A')).toBeLessThan(units('b') + units('\xa0A'));
  expect(units('ж A')).toBe(units('ж') + units('\xa0A'));
});

test.each([
  ['日本語', 3],
  ['ｱｲ', 1],
  ['𠮷', 1],
  ['😀', 1.25],
  ['👩🏽\u200d🔬', 1.25],
  ['🇫🇷🇮🇹', 2.5],
  ['1\ufe0f\u20e3', 1.25],
  ['♥\ufe0f', 1.25],
  ['\ud800', 0.6],
])('%s is estimated at %d em', (text, ems) => {
  expect(measurer.measure(text, { fontSize: 100 })).toMatchObject({
    width: expect.closeTo(100 * ems),
    estimated: true,
  });
});

test('extents count overhang, of ASCII too unless told not to', () => {
  const style = { fontFamily: 'serif', fontStyle: 'italic', fontSize: 100 };
  const half = measurer.measureAdvance('jf', style) / 2;
  const { left, right } = measurer.measureExtents('jf', style);
  expect(Math.min(left, right) - half).toBeGreaterThan(5);
  expect(measurer.measureBox('jf', style).width).toBe(left + right);
  expect(measurer.measureExtents('jf', style, { asciiOverhang: false })).toEqual({ left: half, right: half });
  expect(measurer.measureExtents('ï', style, { asciiOverhang: false })).toEqual(measurer.measureExtents('ï', style));
  expect(measurer.measureExtents('A A', { fontSize: 2048 }, { splitAtSpaces: true }).left).toBe(1366 + 569 / 2);
});

test('a style that is changed between calls is read again', () => {
  const style = { fontSize: 10 };
  const { width } = measurer.measure('a', style);
  style.fontSize = 20;
  expect(measurer.measure('a', style).width).toBe(2 * width);
  expect(() => measurer.measure('a', { fontSise: 20 })).toThrow('did you mean "fontSize"');
  expect(() => measurer.measure('a', { fontSize: -1 })).toThrow('style.fontSize is -1');
  expect(() => measurer.measure(undefined)).toThrow('text is missing');
});

test('any string has a finite width that grows with the font size', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(units(text)).toBeGreaterThanOrEqual(0);
      expect(units(text, { fontSize: 4096 })).toBeCloseTo(2 * units(text));
    }),
  );
});

describe.skipIf(!hasLiberation)('against the fonts that the tables came from', () => {
  test('every face gives the widths and overhangs that HarfBuzz gives', async () => {
    const shaper = await FontTextMeasurer.load(liberationFonts());
    const texts = fc.string({ unit: fc.constantFrom(...'AVTYLPfrwy.,1 -(éłệ€→ΑΤλόГУтьדלי\u202f'), maxLength: 12 });
    const styles = fc.record({
      fontFamily: fc.constantFrom('Liberation Sans', 'Liberation Serif', 'Liberation Mono'),
      fontWeight: fc.constantFrom(400, 700),
      fontStyle: fc.constantFrom('normal', 'italic'),
    });
    fc.assert(
      fc.property(texts, styles, (text, style) => {
        expect(measurer.measure(text, style).width).toBeCloseTo(shaper.measure(text, style).width, 2);
        const [letter = ''] = text.match(/[A-Za-z]/) ?? [];
        const [ours, theirs] = [measurer, shaper].map((each) => each.measureExtents(letter, style));
        expect(ours).toEqual({ left: expect.closeTo(theirs.left, 0), right: expect.closeTo(theirs.right, 0) });
      }),
    );
  });
});

test.each([
  ['DejaVu Sans', 'Sans', 400],
  ['DejaVu Sans', 'Sans-Bold', 700],
])('the guess for %s in the face %s is right on average', async (fontFamily, file, fontWeight) => {
  const text = 'The driver signs for each parcel before it leaves the depot, and again on delivery.';
  const exact = (await FontTextMeasurer.load([dejaVuFont(file)])).measure(text).width;
  const guess = new MetricsTextMeasurer().measure(text, { fontFamily, fontWeight });
  expect(guess.estimated).toBe(true);
  expect(Math.abs(guess.width / exact - 1)).toBeLessThan(0.02);
});
