import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cutAtBoxes, rectContains } from '../../src/geometry/cut';
import { growRect } from '../../src/geometry/extent';
import { Path } from '../../src/geometry/path';
import { anyPoint, anyRect, apart, pointToPolyline } from './oracle';

const line = (...values) => values.filter((_, i) => i % 2 === 0).map((x, i) => ({ x, y: values[2 * i + 1] }));
const anyPolyline = fc
  .array(fc.tuple(anyPoint, fc.boolean()), { minLength: 1, maxLength: 8 })
  .map((points) => points.flatMap(([point, repeated]) => (repeated ? [point, point] : [point])));

describe('a path', () => {
  const corner = new Path(line(0, 0, 30, 0, 30, 0, 30, 40));

  test('is measured by length, and runs straight on past its ends', () => {
    expect(corner.length).toBe(70);
    expect([-5, 10, 30, 50, 80].map((along) => corner.pointAt(along))).toEqual(
      line(-5, 0, 10, 0, 30, 0, 30, 20, 30, 50),
    );
  });

  test('takes the direction of the following segment at a bend', () => {
    expect([29, 30, 70].map((along) => corner.directionAt(along))).toEqual(line(1, 0, 0, 1, 0, 1));
  });

  test('of one point has no length and points east', () => {
    const path = new Path(line(3, 4, 3, 4));
    expect([path.length, path.pointAt(0), path.directionAt(0)]).toEqual([0, { x: 3, y: 4 }, { x: 1, y: 0 }]);
    expect(path.nearestPoint(0, 0)).toMatchObject({ x: 3, y: 4, along: 0, distance: 5 });
  });

  test('finds the nearest point that brute force finds', () => {
    fc.assert(
      fc.property(anyPolyline, anyPoint, (points, point) => {
        const path = new Path(points);
        const nearest = path.nearestPoint(point.x, point.y);
        expect(nearest.distance).toBeCloseTo(pointToPolyline(point, points), 9);
        expect(apart(nearest, point)).toBeCloseTo(nearest.distance, 9);
        expect(apart(path.pointAt(nearest.along), nearest)).toBeLessThan(1e-9);
      }),
    );
  });
});

describe('cutting at boxes', () => {
  const around = (x, y) => ({ x: x - 10, y: y - 10, width: 20, height: 20 });

  test('drops the bends inside them', () => {
    expect(cutAtBoxes(line(0, 0, 0, 5, 40, 5, 40, 80), around(0, 0), around(40, 80))).toEqual(
      line(10, 5, 40, 5, 40, 70),
    );
  });

  test('keeps the outside of a self-loop', () => {
    expect(cutAtBoxes(line(0, 0, 40, 0, 0, 40, 0, 0), around(0, 0), around(0, 0))).toEqual(
      line(10, 0, 40, 0, 0, 40, 0, 10),
    );
  });

  test('leaves whole a route that starts outside, or never leaves', () => {
    expect(cutAtBoxes(line(-20, 0, 20, 0), around(0, 0))).toEqual(line(-20, 0, 20, 0));
    expect(cutAtBoxes(line(0, 0, 5, 0), around(0, 0), around(0, 0))).toEqual(line(0, 0, 5, 0));
    expect(cutAtBoxes(line(0, 0), around(0, 0))).toEqual(line(0, 0));
  });

  test('keeps the stretch inside both of two that overlap', () => {
    expect(cutAtBoxes(line(0, 0, 16, 0), around(0, 0), around(16, 0))).toEqual(line(6, 0, 10, 0));
  });

  test('gives a part of the route whose ends are its own or lie on an outline', () => {
    const isOnOutline = (rect, point) =>
      rectContains(growRect(rect, 1e-9), point) && !rectContains(growRect(rect, -1e-9), point);
    fc.assert(
      fc.property(anyPolyline, anyRect, anyRect, (points, source, target) => {
        const cut = cutAtBoxes(points, source, target);
        expect(new Path(cut).length).toBeLessThan(new Path(points).length + 1e-9);
        for (const point of cut) {
          expect(pointToPolyline(point, points)).toBeLessThan(1e-9);
          expect(points.includes(point) || isOnOutline(source, point) || isOnOutline(target, point)).toBe(true);
        }
      }),
    );
  });
});
