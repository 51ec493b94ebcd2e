import fc from 'fast-check';
import svgpath from 'svgpath';
import { expect, test } from 'vitest';
import { EdgeLabelError } from '../../src/errors';
import { Path } from '../../src/geometry/path';
import { flattenPathData } from '../../src/geometry/path-data';
import { anyAngle, anyPoint, apart, between, pointToPolyline, turned } from './oracle';

const pair = ({ x, y }) => `${x} ${y}`;
const written = (data) =>
  flattenPathData(data)
    .map(({ x, y }) => `${x},${y}`)
    .join(' ');
const anyTolerance = fc.constantFrom(0.02, 0.1, 2);

function expectWithin(tolerance, data, curveAt) {
  const points = flattenPathData(data, { tolerance });
  const curve = Array.from({ length: 301 }, (_, i) => curveAt(i / 300));
  expect(Math.max(...curve.map((point) => pointToPolyline(point, points)))).toBeLessThan(tolerance + 1e-4);
  expect(Math.max(...points.map((point) => pointToPolyline(point, curve)))).toBeLessThan(tolerance + 0.01);
  expect(apart(points.at(-1), curveAt(1))).toBeLessThan(1e-9);
}

function deCasteljau(points, t) {
  const next = points
    .slice(1)
    .map((b, i) => ({ x: points[i].x + t * (b.x - points[i].x), y: points[i].y + t * (b.y - points[i].y) }));
  return next.length === 1 ? next[0] : deCasteljau(next, t);
}

test('quadratic and cubic curves stay within the tolerance', () => {
  fc.assert(
    fc.property(fc.array(anyPoint, { minLength: 3, maxLength: 4 }), anyTolerance, (controls, tolerance) => {
      const data = `M${pair(controls[0])}${controls.length === 3 ? 'Q' : 'C'}${controls.slice(1).map(pair).join(' ')}`;
      expectWithin(tolerance, data, (t) => deCasteljau(controls, t));
    }),
  );
});

test('arcs stay within the tolerance', () => {
  const anySweep = between(-6, 6).filter((sweep) => Math.abs(sweep) > 0.01);
  fc.assert(
    fc.property(
      between(1, 200),
      between(1, 200),
      anyAngle,
      anyAngle,
      anySweep,
      anyTolerance,
      (rx, ry, tilt, start, sweep, tolerance) => {
        const at = (t) => turned({ x: rx * Math.cos(start + t * sweep), y: ry * Math.sin(start + t * sweep) }, tilt);
        const flags = `${+(Math.abs(sweep) > Math.PI)} ${+(sweep > 0)}`;
        expectWithin(tolerance, `M${pair(at(0))}A${rx} ${ry} ${(tilt * 180) / Math.PI} ${flags} ${pair(at(1))}`, at);
      },
    ),
  );
});

test('radii that are too small grow to a half circle, and their sign is ignored', () => {
  const points = flattenPathData('M0 0A-1 1 0 0 1 200 0');
  expect(new Path(points).length).toBeCloseTo(100 * Math.PI, 0);
  expect(pointToPolyline({ x: 100, y: -100 }, points)).toBeLessThan(0.1);
});

test.each([
  ['relative commands', 'm1 1 2 0h3v4l-1-1z', '1,1 3,1 6,1 6,5 5,4 1,1'],
  ['a command after a close', 'M1 1H5Zv2', '1,1 5,1 1,1 1,3'],
  ['subpaths', 'M0 0H1M5 5H6Z', '0,0 1,0 5,5 6,5 5,5'],
  ['packed numbers', 'M.5.5L1e1-2', '0.5,0.5 10,-2'],
  ['one point', 'M3,4', '3,4'],
  ['an arc without a radius', 'M0 0A0 5 0 0 1 9 0', '0,0 9,0'],
  ['an arc back to its start', 'M1 1A5 5 0 1 1 1 1', '1,1 1,1'],
  ['a curve of one point', 'M1 1C1 1 1 1 1 1', '1,1 1,1'],
])('reads %s', (_, data, expected) => {
  expect(written(data)).toBe(expected);
});

test('shorthand curves mirror the control point before them', () => {
  expect(written('M0 0C0 9 9 9 9 0s9-9 9 0')).toBe(written('M0 0C0 9 9 9 9 0C9-9 18-9 18 0'));
  expect(written('M0 0Q5 9 10 0t10 0')).toBe(written('M0 0Q5 9 10 0Q15-9 20 0'));
});

test('relative and shorthand commands mean what they do to svgpath', () => {
  const counts = Object.entries({ m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0, a: 2 });
  const anySegment = fc
    .tuple(fc.constantFrom(...counts), fc.boolean(), fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 6 }))
    .map(([[letter, count], isAbsolute, numbers]) =>
      [isAbsolute ? letter.toUpperCase() : letter, letter === 'a' ? '9 5 30 0 1' : '', ...numbers.slice(0, count)].join(
        ' ',
      ),
    );
  fc.assert(
    fc.property(fc.array(anySegment, { maxLength: 30, size: 'max' }), (segments) => {
      const data = `m3 4${segments.join('')}`;
      expect(written(data)).toBe(written(svgpath(data).abs().unshort().segments.flat().join(' ')));
    }),
  );
});

test.each([
  '',
  ' ',
  'L1 1',
  'M0 0L1',
  'M0 0X',
  'M0 0R1 1 2 2',
  'M0 0LNaN 0',
  'M0 0L1e999 0',
  'M0 0C1e999 0 0 0 1 1',
  null,
  5,
])('refuses %j', (data) => {
  expect(() => flattenPathData(data, { field: 'edges[0].path' })).toThrow(EdgeLabelError);
  expect(() => flattenPathData(data, { field: 'edges[0].path' })).toThrow(/^edges\[0\]\.path is /);
});

test.each([0, -1, Number.NaN])('refuses the tolerance %d', (tolerance) => {
  expect(() => flattenPathData('M0 0Q5 9 10 0', { tolerance })).toThrow(/^options\.tolerance is /);
});

test('refuses a path of too many points', () => {
  expect(() => flattenPathData(`M0 0${'q1e6 1e6 1 0'.repeat(1000)}`)).toThrow(/limit of 100000/);
});
