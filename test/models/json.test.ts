import { expect, test } from 'vitest';
import { EdgeLabelError } from '../../src/errors';
import { modelFromJSON, SliderEdgeLabelModel, SmartEdgeLabelModel } from '../../src/models';
import { CORNER, expectAt, SIZE } from './support';

test('a bare type gives the model with its defaults', () => {
  expect(modelFromJSON('slider').toJSON()).toEqual(new SliderEdgeLabelModel().toJSON());
});

test.each([
  [{ type: 'path', distance: 3 }, { fromTarget: 150, side: 'left' }, [150, -8]],
  [{ type: 'segment', sides: ['left'] }, { segment: 'center', ratio: 1, overshoot: 4, side: 'above' }, [204, -7]],
  [{ type: 'smart' }, { segment: -2, ratio: 0.25, side: 'right', distance: 30, distanceToCenter: true }, [50, 30]],
  [{ type: 'rotated-slider', mode: 'side' }, { segment: 0, ratio: 0.5, opposite: true }, [100, -10]],
  [{ type: 'slider', maximumDistance: 9 }, { segment: -1, ratio: 0.5, position: 'tail', distance: 8 }, [228, 50]],
  [{ type: 'discrete' }, { position: 'middle-head' }, [100, -7]],
  [{ type: 'free' }, { ratio: 0.5, dx: 3, dy: 4, axes: 'screen' }, [103, 54]],
])('version 1 of %j stays readable', (json, parameter, center) => {
  expectAt(modelFromJSON({ ...json, version: 1 }).getGeometry(SIZE, CORNER, parameter), ...center);
});

test.each([
  ['bezier', /^edges\[0\]\.model is "bezier"; expected one of "path", "segment"/],
  [{ type: 'constructor' }, /^edges\[0\]\.model\.type is "constructor"/],
  [{ type: '__proto__' }, /^edges\[0\]\.model\.type is "__proto__"/],
  [{}, /^edges\[0\]\.model\.type is missing/],
  [null, /^edges\[0\]\.model is null/],
  [{ type: 'smart', version: 2, novelty: 1 }, /^edges\[0\]\.model\.version is 2; expected at most 1; update edgelabel/],
  [{ type: 'smart', version: 0 }, /^edges\[0\]\.model\.version is 0/],
  [{ type: 'path', distnce: 1 }, /^edges\[0\]\.model has the unknown field "distnce"; did you mean "distance"/],
  [{ type: 'segment', sides: ['up'] }, /^edges\[0\]\.model\.sides\[0\] is "up"/],
])('refuses %j', (json, message) => {
  expect(() => modelFromJSON(json, undefined, 'edges[0].model')).toThrow(EdgeLabelError);
  expect(() => modelFromJSON(json, undefined, 'edges[0].model')).toThrow(message);
});

test("a factory gets its type's JSON, of any version, and wins over a built-in type", () => {
  const seen = [];
  const own = new SmartEdgeLabelModel();
  const factory = (json) => seen.push(json) && own;
  expect(modelFromJSON({ type: 'pin', version: 3, gap: 2 }, { pin: factory })).toBe(own);
  expect(modelFromJSON('free', { free: factory })).toBe(own);
  expect(seen).toEqual([
    { type: 'pin', version: 3, gap: 2 },
    { type: 'free', version: 1 },
  ]);
});

test.each([() => ({}), 5])('refuses the factory %s', (pin) => {
  expect(() => modelFromJSON('pin', { pin })).toThrow(/^the factory for "pin" .* returns a model/);
});
