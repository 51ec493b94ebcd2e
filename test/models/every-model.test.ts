import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EdgeLabelError } from '../../src/errors';
import { modelFromJSON } from '../../src/models';
import { between, centerOf, cornersOf, plain, polygonDistance, turned } from '../geometry/oracle';
import {
  anyBox,
  anyEdge,
  anyLabel,
  anyModel,
  anyPoint,
  anySize,
  boxAt,
  CORNER,
  centersApart,
  expectAt,
  route,
  SIZE,
  TYPES,
  withNodes,
} from './support';

const viaJSON = (value) => JSON.parse(JSON.stringify(value));
function deepFreeze(value) {
  if (typeof value === 'object') Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** Irrational steps, so that no label sits exactly where one of yEd's rules switches. */
const anyGeneralRoute = fc
  .array(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: 40, max: 200 })), { minLength: 1, maxLength: 4 })
  .chain((steps) =>
    fc.integer({ min: 0, max: 20 }).map((start) => {
      const points = [{ x: 0, y: 0 }];
      let direction = start + Math.SQRT1_2;
      steps.forEach(([turn, length], i) => {
        direction += 0.61 * turn + 0.13;
        points.push(turned({ x: length + Math.sqrt(i + 5), y: 0 }, direction, points.at(-1)));
      });
      return { points };
    }),
  );

const ratios = Array.from({ length: 101 }, (_, i) => i / 100);

/** Positions that the model holds, made without its search. */
function denseParameters(type, model, edge) {
  const { sides, mode, positions, minimumDistance, maximumDistance } = model.options;
  if (type === 'discrete') return positions.map((position) => model.createParameter(position));
  if (type === 'path') return sides.flatMap((side) => ratios.map((ratio) => model.createRatioParameter(ratio, side)));
  const distances = [0, 0.3, 0.7, 1].map((share) =>
    Math.min(minimumDistance + share * (maximumDistance - minimumDistance), maximumDistance),
  );
  const rows = {
    segment: () => sides.map((side) => ({ side })),
    'rotated-slider': () => [{}, { opposite: mode === 'side' }],
    slider: () =>
      (mode === 'center' ? ['center'] : ['head', 'tail']).flatMap((position) =>
        distances.map((distance) => ({ position, distance })),
      ),
  }[type]();
  return edge.points.flatMap((_, segment) =>
    rows.flatMap((row) => ratios.filter((_, i) => i % 4 === 0).map((ratio) => ({ segment, ratio, ...row }))),
  );
}

describe.each(TYPES)('the %s model', (type) => {
  test('gives each candidate the finite box of its parameter, and changes no input', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type), anyEdge.map(deepFreeze)), ({ model, size, edge, box, parameter }) => {
        expect(model.getGeometry(Object.freeze(size), edge, Object.freeze(parameter))).toEqual(box);
        for (const result of [box, model.getGeometry(size, edge, model.createDefaultParameter())]) {
          expect(result).toMatchObject(size);
          expect(Number.isFinite(result.cx + result.cy + result.angle)).toBe(true);
        }
      }),
    );
  });

  test('survives JSON, with its parameters', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type)), anyBox, ({ model, size, edge, box, parameter }, other) => {
        const copy = modelFromJSON(viaJSON(model));
        expect(copy.toJSON()).toEqual({ ...model.toJSON(), type, version: 1 });
        expect(copy.getGeometry(size, edge, viaJSON(parameter))).toEqual(box);
        const found = model.findBestParameter(other, edge);
        expect(viaJSON(found)).toStrictEqual(found);
      }),
    );
  });

  test('returns from box to parameter to box', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type)), ({ model, size, edge, box }) => {
        expect(centersApart(model.getGeometry(size, edge, model.findBestParameter(box, edge)), box)).toBeLessThan(1e-5);
      }),
    );
  });

  if (type === 'smart' || type === 'free') {
    test('holds any box exactly', () => {
      fc.assert(
        fc.property(anyModel(type), anyEdge, anyBox, (model, edge, box) => {
          expectAt(model.getGeometry(box, edge, model.findBestParameter(box, edge)), box.cx, box.cy, box.angle);
        }),
      );
    });
  } else {
    test('finds a position no worse than dense sampling', () => {
      fc.assert(
        fc.property(anyModel(type), anyEdge, anyBox, (model, edge, box) => {
          const miss = (parameter) => centersApart(model.getGeometry(box, edge, parameter), box);
          const sampled = Math.min(...denseParameters(type, model, edge).map(miss));
          expect(miss(model.findBestParameter(box, edge))).toBeLessThan(sampled + 1e-5);
        }),
      );
    });
  }

  test('moves its label with the whole edge', () => {
    const edges = fc
      .tuple(anyGeneralRoute, fc.boolean())
      .map(([edge, nodes]) => (nodes ? withNodes(edge, 31.7, 23.9) : edge));
    fc.assert(
      fc.property(anyLabel(anyModel(type), edges), anyPoint, ({ model, size, edge, box, parameter }, by) => {
        const move = (thing) => thing && { ...thing, x: thing.x + by.x, y: thing.y + by.y };
        const moved = { points: edge.points.map(move), source: move(edge.source), target: move(edge.target) };
        expectAt(model.getGeometry(size, moved, parameter), box.cx + by.x, box.cy + by.y, box.angle);
      }),
    );
  });

  test('turns its label with the whole edge', () => {
    // Upright labels and the discrete model's rules go by the screen's axes, which only a half turn keeps.
    const {
      fixed,
      turns = between(-7, 7),
      keeps = () => true,
    } = {
      path: { fixed: { autoRotation: true, sides: ['on', 'left', 'right'] } },
      segment: { fixed: { autoRotation: true, sides: ['on', 'left', 'right'] } },
      smart: { fixed: { autoRotation: true } },
      'rotated-slider': { fixed: { autoRotation: true, distanceRelativeToEdge: true, autoFlipping: false } },
      slider: { turns: fc.constant(Math.PI) },
      discrete: { fixed: { positions: ['source-on', 'middle-on', 'target-on'] }, turns: fc.constant(Math.PI) },
      free: { keeps: (parameter) => !parameter.axes },
    }[type];
    fc.assert(
      fc.property(
        anyLabel(anyModel(type, fixed), anyGeneralRoute),
        turns,
        ({ model, size, edge, box, parameter }, turn) => {
          fc.pre(keeps(parameter));
          const { x, y } = turned(centerOf(box), turn);
          const result = model.getGeometry(
            size,
            { points: edge.points.map((point) => turned(point, turn)) },
            parameter,
          );
          expectAt(result, x, y, box.angle + (model.options.autoRotation ? turn : 0));
        },
      ),
    );
  });

  test('follows a small move of a node or bend without a jump', () => {
    const nudge = plain({ x: between(-1, 1), y: between(-1, 1) });
    const edges = anyGeneralRoute.map((edge) => withNodes(edge, 31.7, 23.9));
    fc.assert(
      fc.property(
        anyLabel(anyModel(type), edges),
        fc.nat(),
        nudge,
        ({ model, size, edge, box, parameter }, pick, by) => {
          const points = edge.points.map((point, i) =>
            i === pick % edge.points.length ? { x: point.x + by.x / 1e4, y: point.y + by.y / 1e4 } : point,
          );
          expect(centersApart(model.getGeometry(size, withNodes({ points }, 31.7, 23.9), parameter), box)).toBeLessThan(
            0.05,
          );
        },
      ),
    );
  });

  test.each([
    ['10 million px long', () => route(0, 0, 1e7, 0)],
    [
      'of 100,000 points',
      () => ({ points: Array.from({ length: 100_000 }, (_, i) => ({ x: (i * 1e7) / 99_999, y: i % 2 })) }),
    ],
  ])('offers a few hundred candidates on an edge %s, with its middle and ends', (_, makeEdge) => {
    const widest = { path: { sides: ['on', 'left', 'right', 'above', 'below'] }, slider: { maximumDistance: 9 } };
    const model = modelFromJSON({ type, ...widest[type === 'segment' ? 'path' : type] });
    const places = model.getCandidates({ width: 1, height: 1 }, makeEdge()).map(({ box }) => box.cx);
    expect(places.length).toBeLessThan(500);
    // The discrete model's middle is that of the longest segment.
    for (const x of type === 'discrete' ? [0, 1e7] : [0, 5e6, 1e7]) {
      expect(Math.min(...places.map((place) => Math.abs(place - x)))).toBeLessThan(10);
    }
  });

  describe('refuses', () => {
    const model = modelFromJSON(type);
    const parameter = model.createDefaultParameter();
    const [field] = Object.keys(parameter);
    test.each(
      [
        [() => model.getGeometry({ width: -1, height: 1 }, CORNER, parameter), /^size\.width is -1/],
        [() => model.getCandidates({ width: 1 }, CORNER), /^size\.height is missing/],
        [() => model.getCandidates(SIZE, { points: [] }), /^edge\.points .* at least one point/],
        [() => model.getCandidates(SIZE, route(0, 0, 1e200, 0)), /^edge\.points\[1\]\.x is 1e\+200/],
        [() => model.getGeometry(SIZE, { points: new Array(2) }, parameter), /^edge\.points\[0\] is missing/],
        [() => model.findBestParameter(boxAt(0, 0), { ...CORNER, source: { x: 0, y: 0 } }), /^edge\.source\.width/],
        [() => model.findBestParameter(boxAt(Number.NaN, 0), CORNER), /^box\.cx is NaN/],
        [() => model.getGeometry(SIZE, CORNER, undefined), /^parameter is missing/],
        [() => model.getGeometry(SIZE, CORNER, { ...parameter, [field]: null }), /^parameter/],
        [() => model.getGeometry(SIZE, CORNER, { ...parameter, [field]: Infinity }), /^parameter\.\w+ is Infinity/],
        [
          () => model.getGeometry(SIZE, CORNER, { ...parameter, colour: 1 }),
          /^parameter has the unknown field "colour"/,
        ],
        [() => new model.constructor({ colour: 1 }), /^options has the unknown field "colour"/],
      ].map(([call, message]) => [message, call]),
    )('%s', (message, call) => {
      expect(call).toThrow(EdgeLabelError);
      expect(call).toThrow(message);
    });

    test('a change of its options', () => {
      expect(() => Object.assign(model.options, { angle: 1 })).toThrow(TypeError);
    });
  });
});

test.each([
  ['path', (distance) => ({ distance: distance - 1, offset: 1, sides: ['left', 'right', 'above'] })],
  ['segment', (distance) => ({ distance: distance - 1, offset: 1, sides: ['left', 'right', 'above'] })],
  ['rotated-slider', (distance) => ({ distance, mode: 'side' })],
  ['discrete', (distance) => ({ distance, autoRotation: true, positions: ['middle-head', 'middle-tail'] })],
  ['smart', () => ({})],
])('the distance asked of the %s model is the distance measured', (type, optionsFor) => {
  const labels = fc
    .tuple(between(1, 30), between(-7, 7), anySize)
    .chain((rest) => fc.tuple(anyModel(type, optionsFor(rest[0])), fc.constant(rest)));
  fc.assert(
    fc.property(labels, ([model, [distance, direction, size]]) => {
      const points = [-300, 300].map((x) => turned({ x, y: 0 }, direction));
      const parameter =
        type === 'smart'
          ? model.createParameterFromSource(0, distance)
          : model.getCandidates(size, { points }).find(({ box }) => Math.hypot(box.cx, box.cy) < 100).parameter;
      expect(polygonDistance(cornersOf(model.getGeometry(size, { points }, parameter)), points)).toBeCloseTo(
        distance,
        6,
      );
    }),
  );
});
