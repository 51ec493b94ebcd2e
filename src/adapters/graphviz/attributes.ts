// Graphviz writes every attribute as a string. Points are in its own coordinates here, where y usually points up.
import { fail } from '../../errors';
import { readString } from '../../fields';
import type { Extent, Point } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { MOST_PIECES } from '../branches';
import { type Item, readCoordinate, textOf } from '../host-fields';

export const POINTS_PER_INCH = 72;

/** Turns Graphviz's coordinates into the scene's, and back: the map is its own inverse. */
export type Flip = (point: Point) => Point;

/** The control points of a cubic spline, and the tips of the arrowheads beyond its ends. */
type Spline = { controls: Point[]; startTip?: Point; endTip?: Point };

function parseNumbers(text: string, path: string, count: number, form: string): number[] {
  // A position may have a third coordinate, and a pinned one ends in "!".
  const parts = text.replace(/!$/, '').split(',', count + 2);
  if (parts.length < count || parts.length > count + 1) fail(path, text, `"${form}"`);
  return parts.slice(0, count).map((part) => readCoordinate(part, path));
}

function parsePoint(text: string, path: string): Point {
  const [x, y] = parseNumbers(text, path, 2, 'x,y');
  return { x, y };
}

export function isSet({ fields }: Item, name: string): boolean {
  return fields[name] != null && fields[name] !== '';
}

export function readPoint({ fields, path }: Item, name: string): Point {
  return parsePoint(readString(fields[name], `${path}.${name}`), `${path}.${name}`);
}

/** The `bb` attribute. Output made with `-y` has y pointing down, and gives the larger y first. */
export function readBoundingBox({ fields, path }: Item): Extent & { isYDown: boolean } {
  const [x0, y0, x1, y1] = parseNumbers(readString(fields.bb, `${path}.bb`), `${path}.bb`, 4, 'x0,y0,x1,y1');
  const [minX, maxX, minY, maxY] = [Math.min(x0, x1), Math.max(x0, x1), Math.min(y0, y1), Math.max(y0, y1)];
  return { minX, minY, maxX, maxY, isYDown: y0 > y1 };
}

/** An edge's `pos`: one spline, or with `concentrate` several. */
export function readSplines({ fields, path: edgePath }: Item): Spline[] {
  const path = `${edgePath}.pos`;
  const texts = readString(fields.pos, path).split(';', MOST_PIECES + 1);
  if (texts.length > MOST_PIECES) fail(path, fields.pos, `at most ${MOST_PIECES} splines`);
  return texts.map((text) => {
    const words = text.trim().split(/\s+/, LIMITS.pointsPerEdge + 1);
    if (words.length > LIMITS.pointsPerEdge) fail(path, text, `at most ${LIMITS.pointsPerEdge} points`);
    const spline: Spline = { controls: [] };
    for (const word of words) {
      if (word.startsWith('s,')) spline.startTip = parsePoint(word.slice(2), path);
      else if (word.startsWith('e,')) spline.endTip = parsePoint(word.slice(2), path);
      else spline.controls.push(parsePoint(word, path));
    }
    return spline.controls.length % 3 === 1 ? spline : fail(path, text, 'a spline of 3n + 1 points');
  });
}

export function isInvisible({ fields }: Item): boolean {
  return /\binvis(ible)?\b/.test(textOf(fields.style));
}
