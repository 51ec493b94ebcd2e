import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxOf } from '../../src/geometry/box';
import {
  distanceToBox,
  distanceToEllipse,
  distanceToPoint,
  distanceToPolygon,
  distanceToSegment,
} from '../../src/geometry/distance';
import { overlapsBox, overlapsEllipse, overlapsPolygon, overlapsSegment } from '../../src/geometry/overlap';
import { outlineOf, segmentBetween } from '../../src/geometry/shapes';
import {
  anyAngle,
  anyBox,
  anyPoint,
  anyRect,
  between,
  centerOf,
  cornersOf,
  ellipseCorners,
  polygonDistance,
  turned,
} from './oracle';

const anyPolygon = fc
  .tuple(anyRect, fc.subarray([...Array(12).keys()], { minLength: 1 }), anyAngle, fc.boolean())
  .map(([rect, kept, angle, reversed]) => {
    const corners = kept.map((i) => turned(ellipseCorners(rect, 12)[i], angle));
    return reversed ? corners.reverse() : corners;
  });

const asPolygon = { corners: (polygon) => polygon, overlaps: overlapsPolygon, distance: distanceToPolygon };
const SHAPES = {
  segment: {
    shapes: fc.oneof(
      fc.tuple(anyPoint, anyPoint),
      anyPoint.map((p) => [p, p]),
      fc.tuple(anyPoint, between(-60, 60)).map(([p, x]) => [p, { x, y: p.y }]),
    ),
    corners: (ends) => ends,
    overlaps: (box, [a, b], grow) => overlapsSegment(box, segmentBetween(a, b), grow),
    distance: (box, [a, b]) => distanceToSegment(box, segmentBetween(a, b)),
  },
  box: {
    shapes: anyBox,
    corners: cornersOf,
    overlaps: (box, other, grow) => overlapsBox(box, boxOf(other), grow),
    distance: (box, other) => distanceToBox(box, boxOf(other)),
  },
  'convex polygon': { shapes: anyPolygon, ...asPolygon },
  diamond: { shapes: anyRect.map((rect) => outlineOf(rect, 'diamond')), ...asPolygon },
  ellipse: {
    shapes: anyRect,
    corners: (rect) => ellipseCorners(rect, 720),
    overlaps: overlapsEllipse,
    distance: distanceToEllipse,
    slack: 1e-3,
  },
};

const grown = (box, by) => ({
  ...box,
  width: Math.max(box.width + 2 * by, 0),
  height: Math.max(box.height + 2 * by, 0),
});

describe.each(Object.entries(SHAPES))('a box and a %s', (_, { shapes, corners, overlaps, distance, slack = 1e-7 }) => {
  test('their distance is that of brute force', () => {
    fc.assert(
      fc.property(anyBox, shapes, (box, shape) => {
        const expected = polygonDistance(cornersOf(box), corners(shape));
        expect(Math.abs(distance(boxOf(box), shape) - expected)).toBeLessThan(slack);
      }),
    );
  });

  test('they overlap when brute force says so, however the box is grown', () => {
    fc.assert(
      fc.property(anyBox, shapes, between(-10, 10), (box, shape, grow) => {
        const gap = polygonDistance(cornersOf(grown(box, grow)), corners(shape));
        if (gap > slack) expect(overlaps(boxOf(box), shape, grow)).toBe(false);
        // Shapes that only touch may fall either way by rounding, so the box is given that much.
        else expect(overlaps(boxOf(grown(box, grow)), shape, 2 * slack)).toBe(true);
      }),
    );
  });
});

test('moving and turning two boxes together keeps their distance', () => {
  fc.assert(
    fc.property(anyBox, anyBox, anyAngle, anyPoint, (a, b, angle, by) => {
      const moved = (box) => {
        const { x, y } = turned(centerOf(box), angle, { x: by.x * 1e4, y: by.y * 1e4 });
        return boxOf({ ...box, cx: x, cy: y, angle: box.angle + angle });
      };
      expect(distanceToBox(moved(a), moved(b))).toBeCloseTo(distanceToBox(boxOf(b), boxOf(a)), 6);
    }),
  );
});

describe('answers known by formula', () => {
  const box = boxOf({ cx: 0, cy: 0, width: 20, height: 10, angle: 0 });
  const dot = (cx, cy) => boxOf({ cx, cy, width: 0, height: 0, angle: 0 });

  test('touching shapes overlap, until the box is shrunk', () => {
    const neighbour = boxOf({ cx: 20, cy: 0, width: 20, height: 10, angle: 0 });
    const circle = { x: 10, y: -4, width: 8, height: 8 };
    const segment = { x1: -30, y1: 5, x2: 30, y2: 5 };
    const results = (grow) => [
      overlapsBox(box, neighbour, grow),
      overlapsEllipse(box, circle, grow),
      overlapsSegment(box, segment, grow),
    ];
    expect(results(0)).toEqual([true, true, true]);
    expect(results(-0.01)).toEqual([false, false, false]);
    expect(overlapsBox(box, neighbour, 0, -0.01)).toBe(false);
  });

  test('a corner is as far as Pythagoras says', () => {
    expect(distanceToPoint(box, 13, 9)).toBe(5);
    expect(distanceToEllipse(box, { x: 14, y: 11, width: 4, height: 4 })).toBeCloseTo(8, 12);
  });

  test('a segment parallel to a side is as far as its line, whichever corners it passes', () => {
    for (const [x1, x2] of [
      [-30, 30],
      [-30, 0],
      [0, 30],
      [-2, 2],
      [30, 0],
    ]) {
      expect(distanceToSegment(box, { x1, y1: 8, x2, y2: 8 })).toBeCloseTo(3, 12);
    }
  });

  test('a point on a normal of an ellipse is as far as it was moved, however thin or large the ellipse', () => {
    const radius = fc.constantFrom(1e-4, 0.5, 30, 1e6);
    fc.assert(
      fc.property(radius, radius, anyAngle, fc.constantFrom(1e-3, 1, 1e5), (rx, ry, angle, away) => {
        const [nx, ny] = [Math.cos(angle) / rx, Math.sin(angle) / ry];
        const scale = away / Math.hypot(nx, ny);
        const point = dot(rx * Math.cos(angle) + nx * scale, ry * Math.sin(angle) + ny * scale);
        expect(distanceToEllipse(point, { x: -rx, y: -ry, width: 2 * rx, height: 2 * ry })).toBeCloseTo(away, 6);
      }),
    );
  });
});
