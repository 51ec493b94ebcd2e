import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxOf } from '../../src/geometry/box';
import { distanceToPoint, distanceToSegment } from '../../src/geometry/distance';
import { outlineOf, segmentBetween, sidesOf } from '../../src/geometry/outline';
import { overlapsBox, overlapsEllipse, overlapsPolygon, overlapsSegment } from '../../src/geometry/overlap';
import {
  anyAngle,
  anyBox,
  anyPoint,
  anyRect,
  between,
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

const asPolygon = {
  corners: (polygon) => polygon,
  overlaps: (box, polygon, grow) => overlapsPolygon(box, sidesOf(polygon), grow),
};
const SHAPES = {
  segment: {
    shapes: fc.oneof(
      fc.tuple(anyPoint, anyPoint),
      anyPoint.map((p) => [p, p]),
      fc.tuple(anyPoint, between(-60, 60)).map(([p, x]) => [p, { x, y: p.y }]),
    ),
    corners: (ends) => ends,
    overlaps: (box, [a, b], grow) => overlapsSegment(box, segmentBetween(a, b), grow),
  },
  box: {
    shapes: anyBox,
    corners: cornersOf,
    overlaps: (box, other, grow) => overlapsBox(box, boxOf(other), grow),
  },
  'convex polygon': { shapes: anyPolygon, ...asPolygon },
  diamond: { shapes: anyRect.map((rect) => outlineOf(rect, 'diamond')), ...asPolygon },
  ellipse: {
    shapes: anyRect,
    corners: (rect) => ellipseCorners(rect, 720),
    overlaps: overlapsEllipse,
    slack: 1e-3,
  },
};

const grown = (box, by) => ({
  ...box,
  width: Math.max(box.width + 2 * by, 0),
  height: Math.max(box.height + 2 * by, 0),
});

describe.each(Object.entries(SHAPES))('a box and a %s', (_, { shapes, corners, overlaps, slack = 1e-7 }) => {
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

test('the distance to a segment is that of brute force', () => {
  const property = fc.property(anyBox, SHAPES.segment.shapes, (box, [a, b]) => {
    expect(distanceToSegment(boxOf(box), segmentBetween(a, b))).toBeCloseTo(polygonDistance(cornersOf(box), [a, b]), 6);
  });
  fc.assert(property);
});

test('each of two boxes grows by its own margin', () => {
  const property = fc.property(anyBox, anyBox, between(0, 20), between(0, 20), (a, b, growA, growB) => {
    const gap = polygonDistance(cornersOf(grown(a, growA)), cornersOf(grown(b, growB)));
    const slack = gap > 1e-7 ? 0 : 1e-6;
    expect(overlapsBox(boxOf(a), boxOf(b), growA + slack, growB)).toBe(gap <= 1e-7);
  });
  fc.assert(property);
  const [left, right] = [0, 30].map((cx) => boxOf({ cx, cy: 0, width: 20, height: 20, angle: 0 }));
  const below = boxOf({ cx: 0, cy: 30, width: 20, height: 20, angle: 0 });
  for (const other of [right, below]) {
    expect([overlapsBox(left, other, 0, 10), overlapsBox(left, other, 6, 3)]).toEqual([true, false]);
  }
});

describe('answers known by formula', () => {
  const box = boxOf({ cx: 0, cy: 0, width: 20, height: 10, angle: 0 });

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
});
