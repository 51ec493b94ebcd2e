import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointAtRoutePosition, routePositionOf, withRemainder } from '../../src/adapters/route-position';
import { Path } from '../../src/geometry/path';

const routeThrough = (...points: number[][]) => new Path(points.map(([x, y]) => ({ x, y })));
const eastThenSouth = routeThrough([0, 0], [100, 0], [100, 100]);
const NONE = { x: 0, y: 0 };

test('the offset is positive on the right of the way of travel', () => {
  expect(routePositionOf(eastThenSouth, { x: 50, y: 10 })).toEqual({ share: 0.25, offset: 10, remainder: NONE });
  expect(routePositionOf(eastThenSouth, { x: 110, y: 50 })).toEqual({ share: 0.75, offset: -10, remainder: NONE });
});

test('a point past an end, or round the outside of a bend, leaves a remainder', () => {
  expect(routePositionOf(eastThenSouth, { x: -30, y: 5 })).toEqual({
    share: 0,
    offset: 5,
    remainder: { x: -30, y: 0 },
  });
  expect(routePositionOf(eastThenSouth, { x: 108, y: -6 })).toEqual({
    share: 0.5,
    offset: -8,
    remainder: { x: 0, y: -6 },
  });
});

test('a route of no length points east', () => {
  const position = routePositionOf(routeThrough([5, 5], [5, 5]), { x: 8, y: 9 });
  expect(position).toEqual({ share: 0, offset: 4, remainder: { x: 3, y: 0 } });
});

test('the remainder makes up for a rounded share and offset', () => {
  const { remainder } = withRemainder(eastThenSouth, { share: 0.25, offset: 10 }, { x: 50.5, y: 9.75 });
  expect(remainder).toEqual({ x: 0.5, y: -0.25 });
});

test('any point comes back from its position on any route', () => {
  const coordinate = fc.integer({ min: -3000, max: 3000 }).map((tenths) => tenths / 10);
  const points = fc.record({ x: coordinate, y: coordinate });
  fc.assert(
    fc.property(fc.array(points, { minLength: 1, maxLength: 12 }), points, (bends, point) => {
      const route = new Path(bends);
      const position = routePositionOf(route, point);
      const back = pointAtRoutePosition(route, position);
      expect(position.share).toBeGreaterThanOrEqual(0);
      expect(position.share).toBeLessThanOrEqual(1);
      expect(Math.hypot(back.x - point.x, back.y - point.y)).toBeLessThan(1e-9);
    }),
  );
});
