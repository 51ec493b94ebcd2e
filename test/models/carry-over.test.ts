import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { carryOverParameter, modelFromJSON } from '../../src/models';
import { anyEdge, anyLabel, anyModel, CORNER, centersApart, expectAt, route, SIZE, TYPES } from './support';

/** CORNER with a detour before it, which changes every index from the source and every ratio of the whole. */
const DETOUR = route(-50, 90, -50, 40, 0, 40, 0, 0, 200, 0, 200, 100);

const carried = (json, parameter, from, to) =>
  carryOverParameter({ model: modelFromJSON(json), size: SIZE, edge: from, parameter }, to);

describe.each(TYPES)('with the %s model', (type) => {
  test('an unchanged edge keeps the parameter', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type)), (label) => {
        expect(carryOverParameter(label, label.edge)).toEqual(label.parameter);
      }),
    );
  });

  test('a label moves no further than its old parameter or the nearest position would take it', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type)), anyEdge, (label, edge) => {
        const { model, size, box } = label;
        const miss = (parameter) => {
          const moved = model.getGeometry(size, edge, parameter);
          return centersApart(moved, box) + (size.width / 2) * Math.abs(Math.sin(moved.angle - box.angle));
        };
        const rivals = [label.parameter, model.findBestParameter(box, edge)];
        expect(miss(carryOverParameter(label, edge))).toBeLessThan(Math.min(...rivals.map(miss)) + 1e-5);
      }),
    );
  });

  test('a label stays put when bends are added and removed again', () => {
    const model = modelFromJSON(type);
    const parameter = model.createDefaultParameter();
    const { cx, cy, angle } = model.getGeometry(SIZE, CORNER, parameter);
    const there = carried(type, parameter, CORNER, DETOUR);
    expectAt(model.getGeometry(SIZE, DETOUR, there), cx, cy, angle);
    expectAt(model.getGeometry(SIZE, CORNER, carried(type, there, DETOUR, CORNER)), cx, cy, angle);
  });
});

test("a side that is not among the model's is kept", () => {
  const split = route(0, 0, 100, 0, 200, 0, 200, 100);
  expect(carried('segment', { segment: 0, ratio: 0.25, side: 'left' }, CORNER, split)).toEqual({
    segment: 0,
    ratio: 0.5,
    side: 'left',
  });
  expect(carried('path', { ratio: 0.5, side: 'below' }, CORNER, DETOUR)).toEqual({
    ratio: expect.closeTo(290 / 440, 6),
    side: 'below',
  });
});

test('a length from one end stays a length from that end', () => {
  expect(carried('path', { fromSource: 60, side: 'on' }, CORNER, DETOUR)).toEqual({
    fromSource: expect.closeTo(200, 5),
    side: 'on',
  });
  expect(carried('path', { fromTarget: 30, side: 'on' }, CORNER, route(0, 0, 200, 0, 200, 150))).toEqual({
    fromTarget: expect.closeTo(80, 5),
    side: 'on',
  });
});

test.each([
  ['segment', { ratio: 1, overshoot: 3, side: 'left' }],
  ['smart', { ratio: 0.5, side: 'left', distance: 30, distanceToCenter: true }],
  ['slider', { ratio: 0.5, position: 'head' }],
])('only the index of a %s parameter changes when its segment does not', (type, rest) => {
  expect(carried(type, { segment: 0, ...rest }, CORNER, DETOUR)).toEqual({ segment: -2, ...rest });
});

test('refuses wrong input by name', () => {
  expect(() => carried('free', { ratio: 0, dx: 0, dy: 0 }, CORNER, {})).toThrow(/^newEdge\.points is missing/);
  expect(() => carryOverParameter({ model: { type: 'free' } }, CORNER)).toThrow(/^label\.model .* modelFromJSON/);
});
