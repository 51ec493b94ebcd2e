import { expect, test, vi } from 'vitest';
import { completeMeasurer } from '../../src/measure';
import { grid } from './grid-measurer';

test('an object with only measure gets every capability', () => {
  const measurer = completeMeasurer(grid);
  expect(measurer.measure('abc\nd', {})).toEqual({
    width: 30,
    height: 40,
    lineCount: 2,
    baseline: 16,
    estimated: false,
  });
  expect(measurer.measureAdvance('abc', {})).toBe(30);
  expect(measurer.measureExtents('abc', {})).toEqual({ left: 15, right: 15 });
  expect(measurer.measureBox('abc', {})).toEqual({ width: 30, height: 20 });
  expect(measurer.findBreaks('a b')).toEqual([2]);
});

test('its own methods win, keep their this, and feed the defaults', () => {
  class Slanted {
    slant = 2;
    measure = grid.measure;
    measureExtents() {
      return { left: 5, right: 5 + this.slant };
    }
  }
  expect(completeMeasurer(new Slanted()).measureBox('f', {})).toEqual({ width: 12, height: 20 });
});

/** Gives a function that measures, and says whether the cache had the answer. */
function cached(options) {
  const measure = vi.fn(grid.measure);
  const measurer = completeMeasurer({ measure }, options);
  const isHit = (text, style = {}) => {
    measure.mockClear();
    measurer.measure(text, style);
    return measure.mock.calls.length === 0;
  };
  return { measurer, isHit };
}

test('a text is measured once for each style, and a caller cannot spoil the kept size', () => {
  const { measurer, isHit } = cached();
  expect([isHit('a'), isHit('a'), isHit('a', { fontSize: 9 })]).toEqual([false, true, false]);
  measurer.measure('a', {}).width = 0;
  expect(measurer.measure('a', {}).width).toBe(10);
});

test('the cache is bounded, keeps what is in use, and refuses a text larger than itself', () => {
  const { isHit } = cached({ cacheSize: 10 });
  isHit('often');
  for (let i = 0; i < 100; i++) expect([isHit(`text ${i}`), isHit('often')]).toEqual([false, true]);
  expect(isHit('text 89')).toBe(false);
  expect([isHit('x'.repeat(1000)), isHit('x'.repeat(1000))]).toEqual([false, false]);
});

test('the cache is cleared for one font or for all', () => {
  const { measurer, isHit } = cached();
  const styles = [{ fontFamily: '"Open Sans", serif' }, { fontFamily: 'Open' }];
  const hits = () => styles.map((style) => isHit('a', style));
  hits();
  measurer.clearCache('open sans');
  expect(hits()).toEqual([false, true]);
  measurer.clearCache();
  expect(hits()).toEqual([false, false]);
});
