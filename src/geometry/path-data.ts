/// <reference path="./svgpath-parser.d.ts" />
import parsePath from 'svgpath/lib/path_parse.js';
import { describe, EdgeLabelError, fail } from '../errors';
import { readNumber, readOptions } from '../fields';
import { norm } from './scalar';
import type { Point } from './types';

/** The default for how far, in pixels, a flattened curve may lie from the true one. */
export const FLATNESS = 0.1;

/** Bounds the points of one curve. The tolerance holds up to a size of 10 million times the tolerance. */
const MOST_STEPS = 4096;

/** Appends the cubic Bézier curve from `a` to `d`, without `a`, as a polyline within `tolerance` of it. */
export function appendCubic(points: Point[], a: Point, b: Point, c: Point, d: Point, tolerance = FLATNESS): void {
  // Wang's bound: n equal steps stray by at most 3/4 of the largest second difference, over n².
  const bend = Math.max(norm(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y), norm(b.x - 2 * c.x + d.x, b.y - 2 * c.y + d.y));
  const steps = stepsFor(Math.sqrt((0.75 * bend) / tolerance));
  for (let i = 1; i < steps; i++) {
    const t = i / steps;
    const [wa, wb, wc, wd] = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t * t, t ** 3];
    points.push({ x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y });
  }
  points.push(d);
}

/** Appends the quadratic Bézier curve from `a` to `c`, without `a`, as a polyline within `tolerance` of it. */
export function appendQuadratic(points: Point[], a: Point, b: Point, c: Point, tolerance = FLATNESS): void {
  const towardsControl = (p: Point): Point => ({ x: (p.x + 2 * b.x) / 3, y: (p.y + 2 * b.y) / 3 });
  appendCubic(points, a, towardsControl(a), towardsControl(c), c, tolerance);
}

/**
 * Appends an SVG arc, by the centre form of SVG 2, appendix B.2. It is sampled directly, because an approximation
 * by Bézier curves would break the tolerance on a large arc.
 */
function appendArc(points: Point[], from: Point, values: number[], { x, y }: Point, tolerance: number): void {
  const [radiusX, radiusY, degrees, large, sweep] = values;
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  // Half the chord, in the frame where the ellipse is the unit circle.
  const u = ((from.x - x) * cos + (from.y - y) * sin) / (2 * Math.abs(radiusX));
  const v = ((from.y - y) * cos - (from.x - x) * sin) / (2 * Math.abs(radiusY));
  const half = norm(u, v);
  if (half > 0 && half < Infinity) {
    const [rx, ry] = [Math.abs(radiusX) * Math.max(half, 1), Math.abs(radiusY) * Math.max(half, 1)];
    const short = 2 * Math.asin(Math.min(half, 1));
    const turn = (large ? 2 * Math.PI - short : short) * (sweep ? 1 : -1);
    const start = Math.atan2(v, u) + ((sweep ? Math.PI : -Math.PI) - turn) / 2;
    const steps = stepsFor(Math.abs(turn) * Math.sqrt(Math.max(rx, ry) / (8 * tolerance)));
    for (let i = 1; i < steps; i++) {
      const dx = rx * (Math.cos(start + (turn * i) / steps) - Math.cos(start));
      const dy = ry * (Math.sin(start + (turn * i) / steps) - Math.sin(start));
      points.push({ x: from.x + dx * cos - dy * sin, y: from.y + dx * sin + dy * cos });
    }
  }
  points.push({ x, y });
}

function stepsFor(needed: number): number {
  return Math.min(Math.ceil(needed), MOST_STEPS);
}

/** SVG path data as the points of a polyline that lies within `tolerance` pixels of it. Default 0.1. */
export function flattenPath(data: string, options?: { tolerance?: number }): Point[] {
  return flattenPathData(data, readOptions<{ tolerance: number }>(options, 'options', { tolerance: readNumber }));
}

export type FlattenOptions = {
  /** How far the polyline may lie from the curve, in pixels. Default 0.1. */
  tolerance?: number;
  /** The name of the data in error messages. Default `'path'`. */
  field?: string;
  /** A path that needs more points is refused. Default 100,000. */
  maxPoints?: number;
};

/** SVG path data as one polyline of at least one point. A straight line joins each subpath to the next. */
export function flattenPathData(data: string, options: FlattenOptions = {}): Point[] {
  const { tolerance = FLATNESS, field = 'path', maxPoints = 100_000 } = options;
  if (!(tolerance > 0)) fail('options.tolerance', tolerance, 'a number above 0');
  const { err, segments } = parsePath(typeof data === 'string' ? data : fail(field, data, 'SVG path data'));
  if (err) fail(field, data, `SVG path data, but the parser says ${describe(err.replace('SvgPath: ', ''))}`);
  const points: Point[] = [];
  let subpathStart: Point = { x: 0, y: 0 };
  // The last control point of the segment before, if that was a curve of the kind.
  let controls: { cubic?: Point; quadratic?: Point } = {};
  for (const [letter, ...values] of segments) {
    const command = letter.toUpperCase();
    const from = points.at(-1) ?? subpathStart;
    const origin = command === letter ? { x: 0, y: 0 } : from;
    const at = (i: number): Point => ({ x: origin.x + values[i], y: origin.y + values[i + 1] });
    const mirror = (control = from): Point => ({ x: from.x + (from.x - control.x), y: from.y + (from.y - control.y) });
    const before = controls;
    controls = {};
    if (command === 'M') subpathStart = at(0);
    if (command === 'M' || command === 'L') points.push(at(0));
    else if (command === 'H') points.push({ x: origin.x + values[0], y: from.y });
    else if (command === 'V') points.push({ x: from.x, y: origin.y + values[0] });
    else if (command === 'C' || command === 'S') {
      controls.cubic = at(values.length - 4);
      const first = command === 'C' ? at(0) : mirror(before.cubic);
      appendCubic(points, from, first, controls.cubic, at(values.length - 2), tolerance);
    } else if (command === 'Q' || command === 'T') {
      controls.quadratic = command === 'Q' ? at(0) : mirror(before.quadratic);
      appendQuadratic(points, from, controls.quadratic, at(values.length - 2), tolerance);
    } else if (command === 'A') appendArc(points, from, values, at(5), tolerance);
    else if (command === 'Z') points.push(subpathStart);
    else fail(field, data, `SVG path data, which has no command ${command}`);
    if (points.length > maxPoints) {
      throw new EdgeLabelError(`${field} takes the points past their limit of ${maxPoints}; simplify the path`);
    }
  }
  const isFinitePoint = ({ x, y }: Point): boolean => Number.isFinite(x + y);
  if (points.length === 0 || !points.every(isFinitePoint)) fail(field, data, 'SVG path data with finite points');
  return points;
}
