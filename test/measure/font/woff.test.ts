import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { EdgeLabelError } from '../../../src/errors';
import { FontTextMeasurer } from '../../../src/measure/font';
import { webFont } from '../package-fonts';

const inter = (format) => webFont('inter', 'latin', 700, format);

test('the WOFF and the WOFF2 of a font give the same widths and outlines', async () => {
  const [one, two] = await Promise.all(['woff', 'woff2'].map((format) => FontTextMeasurer.load([inter(format)])));
  expect(one.measure('To AVOID', { fontFamily: 'Inter', fontWeight: 700 }).estimated).toBe(false);
  expect(one.measure('To AVOID')).toEqual(two.measure('To AVOID'));
  expect(one.getOutlines('To')).toEqual(two.getOutlines('To'));
});

test.each(['woff', 'woff2'])('a %s file that is cut off is refused', async (format) => {
  for (const length of [4, 50, 5000]) {
    await expect(FontTextMeasurer.load([inter(format).subarray(0, length)])).rejects.toThrow('is damaged or cut off');
  }
});

test.each(['woff', 'woff2'])('a damaged %s file is refused or gives finite sizes', async (format) => {
  await fc.assert(
    fc.asyncProperty(fc.nat(600), fc.nat(255), async (at, byte) => {
      const measurer = await FontTextMeasurer.load([inter(format).fill(byte, at, at + 1)]).catch((error) => error);
      return measurer instanceof Error ? measurer instanceof EdgeLabelError : measurer.measure('ab').width >= 0;
    }),
    { numRuns: 40 },
  );
});

test('says how to install the decoder of WOFF2 when it is missing', async () => {
  vi.doMock('woff2-encoder/decompress', () => Promise.reject(new Error('not found')));
  await expect(FontTextMeasurer.load([inter('woff2')])).rejects.toThrow('npm install woff2-encoder');
  vi.doUnmock('woff2-encoder/decompress');
});
