import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Box, boxOf, copyBox } from '../../src/geometry/box';
import {
  emptyExtent,
  extend,
  extentOfPoints,
  extentOfRect,
  extentsMeet,
  growExtent,
  growRect,
  rectOfExtent,
} from '../../src/geometry/extent';
import { containsPoint, getBounds, getCorners, toOrientedRect, turnUpright } from '../../src/geometry/oriented-rect';
import { isConvex, outlineOf } from '../../src/geometry/outline';
import { normalizeAngle } from '../../src/geometry/scalar';
import { anyAngle, anyBox, anyPoint, anyRect, apart, cornersOf, polygonDistance } from './oracle';

test('a quarter turn clockwise takes the top-left corner to the top right', () => {
  const [corner] = getCorners({ cx: 0, cy: 0, width: 20, height: 10, angle: Math.PI / 2 });
  expect(apart(corner, { x: 5, y: -10 })).toBeLessThan(1e-12);
});

test('bounds and reach are those of the corners', () => {
  fc.assert(
    fc.property(anyBox, anyAngle, (rect, angle) => {
      const corners = cornersOf(rect);
      for (const [name, value] of Object.entries(extentOfPoints(corners))) {
        expect(extentOfRect(getBounds(rect))[name]).toBeCloseTo(value, 9);
        expect(boxOf(rect)[name]).toBeCloseTo(value, 9);
      }
      const [x, y] = [Math.cos(angle), Math.sin(angle)];
      const farthest = Math.max(...corners.map((p) => (p.x - rect.cx) * x + (p.y - rect.cy) * y));
      expect(boxOf(rect).reach(x, y)).toBeCloseTo(farthest, 9);
    }),
  );
});

test('a reused box keeps nothing of what it held', () => {
  fc.assert(
    fc.property(anyBox, anyBox, (before, rect) => {
      expect(copyBox(boxOf(before), boxOf(rect))).toEqual(boxOf(rect));
      expect(copyBox(new Box(), boxOf(rect)).toRect()).toEqual(rect);
    }),
  );
});

test('a rectangle contains the points that brute force finds in it', () => {
  fc.assert(
    fc.property(anyBox, anyPoint, (rect, point) => {
      expect(containsPoint(rect, point, 1e-7)).toBe(polygonDistance(cornersOf(rect), [point]) < 1e-7);
    }),
  );
});

test('an upright box has the same corners, and says whether it was flipped', () => {
  fc.assert(
    fc.property(anyBox, (rect) => {
      const upright = turnUpright(rect);
      expect(Math.abs(upright.angle)).toBeLessThan(Math.PI / 2 + 1e-8);
      expect(apart(getCorners(upright)[upright.flipped ? 2 : 0], getCorners(rect)[0])).toBeLessThan(1e-9);
      expect(turnUpright(upright)).toEqual(upright);
    }),
  );
});

test('vertical text is not flipped', () => {
  const flipped = (angle) => turnUpright({ cx: 0, cy: 0, width: 4, height: 2, angle }).flipped;
  expect([Math.PI / 2, -Math.PI / 2, 1.5 * Math.PI, Math.PI].map(flipped)).toEqual([false, false, false, true]);
});

test('angles are brought into (-π, π]', () => {
  expect([-Math.PI, Math.PI, 2 * Math.PI, -0, 1].map(normalizeAngle)).toEqual([Math.PI, Math.PI, 0, 0, 1]);
});

test('extents grow, join and meet', () => {
  const rect = { x: 0, y: 0, width: 10, height: 4 };
  const [near, far] = [extentOfRect(rect), extentOfRect({ ...rect, x: 12 })];
  expect([0, 1.9, 2].map((margin) => extentsMeet(near, far, margin))).toEqual([false, false, true]);
  expect(rectOfExtent(growExtent(near, 1))).toEqual(growRect(rect, 1));
  const both = emptyExtent();
  expect(rectOfExtent(both)).toEqual({ x: 0, y: 0, width: 0, height: 0 });
  extend(both, near);
  extend(both, far);
  expect(toOrientedRect(rectOfExtent(both))).toEqual({ cx: 11, cy: 2, width: 22, height: 4, angle: 0 });
});

test('every outline is convex in either order, also one without area', () => {
  fc.assert(
    fc.property(anyRect, fc.constantFrom('rect', 'diamond', 'ellipse'), (rect, shape) => {
      expect(isConvex(outlineOf(rect, shape))).toBe(true);
      expect(isConvex(outlineOf(rect, shape).reverse())).toBe(true);
    }),
  );
});

test.each([
  ['a dent', '0,0 10,0 5,2 5,10'],
  ['a bow tie', '0,0 10,10 10,0 0,10'],
  ['a star', '0,-10 6,8 -9,-3 9,-3 -6,8'],
])('%s is not convex', (_, corners) => {
  const polygon = corners
    .split(' ')
    .map((pair) => pair.split(',').map(Number))
    .map(([x, y]) => ({ x, y }));
  expect(isConvex(polygon)).toBe(false);
});
