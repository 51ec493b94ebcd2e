// What the models read alike: their shared options, and the sizes, boxes, edges and parameters that they are given.
import { fail } from '../errors';
import {
  choiceOf,
  type Reader,
  readArray,
  readBoolean,
  readChoice,
  readEach,
  readNumber,
  readObject,
  readOptions,
} from '../fields';
import type { OrientedRect, Point, Rect, Size } from '../geometry/types';
import type { EdgeGeometry, Side } from './types';

/** The version of the built-in models' JSON and of their parameters. */
export const MODEL_VERSION = 1;

export const SIDES: readonly Side[] = ['on', 'left', 'right', 'above', 'below'];

export type SideOptions = {
  /** From the path to the box of a label beside it, in pixels. Default 2. */
  distance?: number;
  /** Shifts a label on the path to the right, and adds to `distance` for one beside it. In pixels. Default 0. */
  offset?: number;
  /** Added to the rotation, in radians, clockwise. Default 0. */
  angle?: number;
  /** Turns the label with the path. Default true. */
  autoRotation?: boolean;
  /** The sides that candidates and `findBestParameter` use. Default `['on']`. */
  sides?: readonly Side[];
};

/** Far past any drawing, yet no square of it overflows. */
const FARTHEST = 1e15;

/** A coordinate, a signed length or an angle. */
export function readSigned(value: unknown, path: string, most = FARTHEST): number {
  // JSON has no -0.
  return readNumber(value, path, -most, most) + 0;
}

export function readLength(value: unknown, path: string): number {
  return readNumber(value, path, 0, FARTHEST);
}

export function readShare(value: unknown, path: string): number {
  return readNumber(value, path, 0, 1);
}

export function readSide(value: unknown, path: string): Side {
  return readChoice(value, path, SIDES);
}

/** At least one of `choices`, each once, in the order given. */
export function readChoices<T extends string>(value: unknown, path: string, choices: readonly T[]): readonly T[] {
  const chosen = new Set(readEach(value, path, choiceOf(choices)));
  return chosen.size > 0 ? Object.freeze([...chosen]) : fail(path, value, `at least one of ${choices.join(', ')}`);
}

/** The options with their defaults filled in, frozen. `more` reads a model's further options, which get no default. */
export function readSideOptions(
  options: unknown,
  path: string,
  more?: Record<string, Reader<unknown>>,
): Required<SideOptions> {
  const given = readOptions<Required<SideOptions>>(options, path, {
    ...more,
    distance: readSigned,
    offset: readSigned,
    angle: readSigned,
    autoRotation: readBoolean,
    sides: (value, field) => readChoices(value, field, SIDES),
  });
  const sides = Object.freeze(['on'] as const);
  return Object.freeze({ distance: 2, offset: 0, angle: 0, autoRotation: true, sides, ...given });
}

/** A parameter with one reader for each field. Only the fields named in `optional` may be absent. */
export function readParameter<P>(
  value: unknown,
  readers: { [K in keyof P]-?: Reader<P[K]> },
  optional: readonly (keyof P)[] = [],
): P {
  const parameter = readOptions<P>(readObject(value, 'parameter'), 'parameter', readers);
  for (const name in readers) {
    if (!optional.includes(name)) parameter[name] ??= readers[name](undefined, `parameter.${name}`);
  }
  return parameter as P;
}

/**
 * +1 is right of travel along the unit vector (ux, uy), -1 is left and 0 is on the path.
 * Beside a vertical segment, above is the left of the screen.
 */
export function sideSign(side: Side, ux: number, uy: number): -1 | 0 | 1 {
  if (side === 'on') return 0;
  if (side === 'left' || side === 'right') return side === 'right' ? 1 : -1;
  const rightIsBelow = Math.abs(ux) > 1e-6 ? ux > 0 : uy < 0;
  return rightIsBelow === (side === 'below') ? 1 : -1;
}

/** In these three, no number may be larger than `most`. */
export function readSize(size: unknown, path = 'size', most = FARTHEST): Size {
  const { width, height } = readObject(size, path);
  return { width: readNumber(width, `${path}.width`, 0, most), height: readNumber(height, `${path}.height`, 0, most) };
}

/** A box without an angle is upright. */
export function readBox(box: unknown, path = 'box', most = FARTHEST): OrientedRect {
  const { cx, cy, angle } = readObject(box, path);
  return {
    cx: readSigned(cx, `${path}.cx`, most),
    cy: readSigned(cy, `${path}.cy`, most),
    ...readSize(box, path, most),
    angle: readSigned(angle ?? 0, `${path}.angle`),
  };
}

export function readPoint(point: unknown, path: string, most = FARTHEST): Point {
  const { x, y } = readObject(point, path);
  return { x: readSigned(x, `${path}.x`, most), y: readSigned(y, `${path}.y`, most) };
}

const isCoordinate = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= FARTHEST;

/** The result has at least one point. */
export function readEdge(edge: unknown, path = 'edge'): EdgeGeometry {
  const fields = readObject(edge, path);
  const points = [...readArray(fields.points, `${path}.points`)] as Point[];
  if (points.length === 0) fail(`${path}.points`, points, 'at least one point');
  points.forEach((point, i) => {
    // A long edge is read on every call, so a sound point costs no message and no copy.
    if (!isCoordinate(point?.x) || !isCoordinate(point.y)) points[i] = readPoint(point, `${path}.points[${i}]`);
  });
  const readEnd = (end: string): Rect | undefined =>
    fields[end] == null
      ? undefined
      : { ...readPoint(fields[end], `${path}.${end}`), ...readSize(fields[end], `${path}.${end}`) };
  return { points, source: readEnd('source'), target: readEnd('target') };
}
