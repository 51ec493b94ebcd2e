import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxOf } from '../../src/geometry/box';
import { FreeRanges } from '../../src/geometry/free-ranges';
import { segmentBetween } from '../../src/geometry/outline';
import { overlapsEllipse, overlapsSegment } from '../../src/geometry/overlap';
import { BoxShape, shapeOf } from '../../src/geometry/shape';
import { Sweep } from '../../src/geometry/sweep';
import { anyAngle, anyBox, anyPoint, anyRect, between } from './oracle';

const anySliding = fc.oneof(
  anyBox,
  anyBox.map((box) => ({ ...box, angle: 0 })),
);
const anyDirection = fc.oneof(
  anyAngle.map((angle) => [Math.cos(angle), Math.sin(angle)]),
  fc.constantFrom([1, 0], [0, -1]),
);
const figure = (shape, outline) => anyRect.map((rect) => shapeOf({ ...rect, shape, outline }));
const asShape = (segment) => ({
  blocks: (sweep) => sweep.meetsSegment(segment, 0),
  overlaps: (box, grow) => overlapsSegment(box, segment, grow),
});

test.each([
  ['segment', fc.tuple(anyPoint, anyPoint).map(([a, b]) => asShape(segmentBetween(a, b))), 1e-6],
  ['point', anyPoint.map((p) => asShape(segmentBetween(p, p))), 1e-6],
  ['turned box', anyBox.map((box) => new BoxShape(boxOf(box))), 1e-6],
  ['rectangle', figure('rect'), 1e-6],
  ['diamond', figure('diamond'), 1e-6],
  ['rounded and turned rectangle', figure('rect', { cornerRadius: 8, angle: 0.4 }), 1e-6],
  // The sweep takes the exact ellipse, and the plain test the polygon inside it.
  ['ellipse', figure('ellipse'), 0.3],
])('a sliding box meets a %s just where a plain test says that it does', (_, shapes, slack) => {
  const property = fc.property(anySliding, anyDirection, shapes, (box, [dx, dy], shape) => {
    fc.pre(Math.min(box.width, box.height) > 1);
    const sweep = new Sweep().set(boxOf(box), dx, dy);
    const meets = shape.blocks(sweep);
    for (let offset = -150; offset <= 150; offset += 3) {
      const moved = boxOf({ ...box, cx: box.cx + offset * dx, cy: box.cy + offset * dy });
      if (meets && offset > sweep.from && offset < sweep.to) expect(shape.overlaps(moved, slack)).toBe(true);
      else expect(shape.overlaps(moved, -slack)).toBe(false);
    }
  });
  fc.assert(property);
});

test('an ellipse counts as the polygon of its outline', () => {
  const rect = { x: -500, y: -500, width: 1000, height: 1000 };
  const [x, y] = [Math.cos, Math.sin].map((f) => 499.5 * f(Math.PI / 48));
  const between = boxOf({ cx: x, cy: y, width: 0.1, height: 0.1, angle: 0 });
  expect([overlapsEllipse(between, rect), shapeOf({ ...rect, shape: 'ellipse' }).overlaps(between, 0)]).toEqual([
    true,
    false,
  ]);
});

test('the free number nearest to a target is that of brute force', () => {
  const whole = fc.integer({ min: -40, max: 40 });
  const property = fc.property(
    fc.array(fc.tuple(whole, fc.integer({ min: 1, max: 20 }))),
    between(-50, 50),
    (cuts, target) => {
      const ranges = new FreeRanges();
      ranges.reset(-30, 30);
      for (const [from, length] of cuts) ranges.remove(from, from + length);
      const free = [...Array.from({ length: 61 }, (_, i) => i - 30), target].filter(
        (n) => Math.abs(n) <= 30 && cuts.every(([from, length]) => n <= from || n >= from + length),
      );
      const found = ranges.nearest(target, -99, 99, 0);
      expect(ranges.isEmpty).toBe(free.length === 0);
      if (free.length > 0) expect(Math.abs(found - target)).toBe(Math.min(...free.map((n) => Math.abs(n - target))));
    },
  );
  fc.assert(property);
});

test('a free number keeps its margin from the ends of its range, or else takes the middle', () => {
  const ranges = new FreeRanges();
  ranges.reset(0, 10);
  expect([ranges.nearest(-5, -99, 99, 2), ranges.nearest(-5, -99, 99, 8), ranges.nearest(0, 20, 30, 0)]).toEqual([
    2,
    5,
    Number.NaN,
  ]);
});
