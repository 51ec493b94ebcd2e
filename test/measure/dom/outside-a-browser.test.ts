import { expect, test } from 'vitest';
import { CanvasTextMeasurer, SvgTextMeasurer } from '../../../src/measure/dom';

test.each([CanvasTextMeasurer, SvgTextMeasurer])(
  '%o can be made on a server, and says what to use there',
  (Measurer) => {
    const measurer = new Measurer();
    expect(() => measurer.measure('a')).toThrow('use MetricsTextMeasurer');
  },
);

test('a parent must be an element', () => {
  expect(() => new SvgTextMeasurer({ parent: '#chart' })).toThrow('options.parent is "#chart"; expected an element');
});
