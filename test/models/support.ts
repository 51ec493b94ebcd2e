import fc from 'fast-check';
import { expect } from 'vitest';
import { modelFromJSON } from '../../src/models';
import { anyAngle, apart, between, centerOf, plain } from '../geometry/oracle';

export const SIZE = { width: 40, height: 10 };

export const route = (...values) => ({
  points: values.filter((_, i) => i % 2 === 0).map((x, i) => ({ x, y: values[2 * i + 1] })),
});
export const nodeAt = ({ x, y }, width = 40, height = 40) => ({ x: x - width / 2, y: y - height / 2, width, height });
export const withNodes = ({ points }, width, height) => ({
  points,
  source: nodeAt(points[0], width, height),
  target: nodeAt(points.at(-1), width, height),
});
export const boxAt = (cx, cy, angle = 0) => ({ cx, cy, ...SIZE, angle });

/** East for 200 px, then south for 100. */
export const CORNER = route(0, 0, 200, 0, 200, 100);

export function expectAt(box, cx, cy, angle = 0) {
  expect([box.cx, box.cy, Math.cos(box.angle), Math.sin(box.angle)]).toEqual(
    [cx, cy, Math.cos(angle), Math.sin(angle)].map((value) => expect.closeTo(value, 6)),
  );
}

export const centersApart = (a, b) => apart(centerOf(a), centerOf(b));

export const anyPoint = plain({ x: between(-200, 200), y: between(-200, 200) });
export const anySize = plain({ width: between(0, 90), height: between(0, 40) });
export const anyBox = fc
  .tuple(anyPoint, anySize, anyAngle)
  .map(([{ x, y }, size, angle]) => ({ cx: x, cy: y, ...size, angle }));

/** Slanted and orthogonal steps, repeated points, loops, and a single point. */
export const anyRoute = fc
  .array(fc.tuple(anyPoint, fc.constantFrom('free', 'free', 'free', 'x', 'y', 'same', 'first')), {
    minLength: 1,
    maxLength: 5,
  })
  .map((steps) => {
    const points = [];
    for (const [point, kind] of steps) {
      const last = points.at(-1) ?? point;
      points.push(
        { free: point, x: { ...last, x: point.x }, y: { ...last, y: point.y }, same: last, first: points[0] ?? point }[
          kind
        ],
      );
    }
    return { points };
  });
export const anyEdge = fc.oneof(
  anyRoute,
  fc.tuple(anyRoute, between(0, 80), between(0, 80)).map((args) => withNodes(...args)),
);

const angle = fc.oneof(fc.constant(0), anyAngle);
const autoRotation = fc.boolean();
const density = fc.constantFrom(1, 0.5, 0);
const sides = fc.shuffledSubarray(['on', 'left', 'right', 'above', 'below'], { minLength: 1, maxLength: 3 });
const sideOptions = { distance: between(0, 20), offset: between(0, 5), angle, autoRotation, sides };

const OPTIONS = {
  path: sideOptions,
  segment: sideOptions,
  smart: { angle, autoRotation },
  'rotated-slider': {
    mode: fc.constantFrom('center', 'side', 'single-side'),
    distance: between(-20, 20),
    distanceRelativeToEdge: fc.boolean(),
    autoFlipping: fc.boolean(),
    angle,
    autoRotation,
    density,
  },
  slider: {
    mode: fc.constantFrom('center', 'side'),
    minimumDistance: between(0, 5),
    maximumDistance: between(5, 30),
    nodeBorderDistance: between(0, 20),
    density,
  },
  discrete: { distance: between(0, 20), angle, autoRotation },
  free: { angle },
};

export const TYPES = Object.keys(OPTIONS);
export const anyModel = (type, fixed = {}) =>
  plain(OPTIONS[type]).map((options) => modelFromJSON({ type, ...options, ...fixed }));

/** A label at one of its model's candidates. */
export const anyLabel = (models, edges = anyEdge) =>
  fc.tuple(models, anySize, edges, fc.nat()).map(([model, size, edge, pick]) => {
    const candidates = model.getCandidates(size, edge);
    return { model, size, edge, ...candidates[pick % candidates.length] };
  });
