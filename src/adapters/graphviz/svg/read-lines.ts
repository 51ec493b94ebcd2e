// The line and the arrowheads of an edge, which Graphviz draws before its labels.
import { extentOfPoints, extentOfRect, extentsMeet } from '../../../geometry/extent';
import { Path } from '../../../geometry/path';
import type { Point } from '../../../geometry/types';
import { refusePast } from '../../../scene/read-values';
import type { ArrowheadSize, SceneEdge } from '../../../scene/types';
import { arrowsOf, joinPieces, MOST_PIECES } from '../../branches';
import { arrowheadOf, boundsOf, centreOf, distanceBetween, strokeFields } from '../../figures';
import { strokeWidthOf } from '../../svg/surface';
import { holdsText, type Mark, type Picture } from './marks';

export type Line = Pick<SceneEdge, 'arrows' | 'arrowheads' | 'strokeWidth'> & { points: Point[] };

/** The strands of an edge with several colours are this far apart, in points. */
const STRAND_GAP = 2;

/** No arrowhead has this many corners, and the polygon of a tapered edge has more. */
const FEWEST_TAPER_CORNERS = 12;

/** The lines of an edge, and the marks that are left for its labels. */
export function readLines({ file }: Picture, marks: Mark[]): { lines: Line[]; rest: Mark[] } {
  const firstLabel = marks.findIndex(
    (mark) => mark.isText || mark.element.localName === 'image' || holdsText(mark, marks),
  );
  const drawn = firstLabel < 0 ? marks : marks.slice(0, firstLabel);
  // A curved arrowhead is a path too, after the polyline that is its shaft.
  const isStroke = ({ element, points }: Mark, i: number): boolean =>
    element.localName === 'path'
      ? element.getAttribute('fill') === 'none' && !isCurvedArrowhead(drawn[i], drawn[i - 1])
      : i === 0 && element.localName === 'polygon' && points.length >= FEWEST_TAPER_CORNERS;
  const strokes = drawn.filter(isStroke);
  refusePast(strokes.length, MOST_PIECES, 'paths in an edge');
  const penWidth = strokes.length > 0 ? strokeWidthOf(file, strokes[0].element) : 1;
  const bundles = bundle(
    strokes.map(({ element, points }) => (element.localName === 'path' ? points : spineOf(points))),
  );
  const pieces = bundles.map((strands) => ({
    points: strands[strands.length >> 1],
    startArrow: false,
    endArrow: false,
  }));
  const strokeWidth = penWidth + STRAND_GAP * Math.max(0, ...bundles.map((strands) => strands.length - 1));
  const shapes = new Set(drawn.filter((mark, i) => !isStroke(mark, i)));
  const lines = joinPieces(pieces).map(({ points }) => {
    const [first, last] = [points[0], points[points.length - 1]];
    const source = takeArrowhead(shapes, first, last, strokeWidth);
    const target = takeArrowhead(shapes, last, first, strokeWidth);
    return {
      points: [...(source ? [source.tip] : []), ...points, ...(target ? [target.tip] : [])],
      arrows: arrowsOf({ startArrow: !!source, endArrow: !!target }),
      ...strokeFields(strokeWidth, source?.size, target?.size),
    };
  });
  // What is left is a cell with no text, if a label follows.
  return { lines, rest: firstLabel < 0 ? [] : [...shapes, ...marks.slice(firstLabel)] };
}

function isCurvedArrowhead({ box }: Mark, before: Mark | undefined): boolean {
  if (before?.element.localName !== 'polyline') return false;
  return Math.hypot(box.width, box.height) < 2 * Math.hypot(before.box.width, before.box.height);
}

/** Groups the lines that run side by side. */
function bundle(lines: Point[][]): Point[][][] {
  const bundles: Point[][][] = [];
  for (const line of lines) {
    const before = bundles.at(-1)?.at(-1);
    const isBeside = (end: 0 | -1): boolean =>
      !!before && distanceBetween(before.at(end) as Point, line.at(end) as Point) < 1.5 * STRAND_GAP;
    if (isBeside(0) && isBeside(-1)) bundles[bundles.length - 1].push(line);
    else bundles.push([line]);
  }
  return bundles;
}

/** The middle of a tapered edge, whose outline runs down one side and back up the other. */
function spineOf(outline: Point[]): Point[] {
  const path = new Path(outline.slice(0, -1));
  const steps = outline.length >> 1;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const along = (path.length * i) / (2 * steps);
    return centreOf(boundsOf([path.pointAt(along), path.pointAt(path.length - along)]));
  });
}

/** Takes out of `shapes` those that lead on from `end`, one touching the next, and are not nearer to the `other` end. */
function takeArrowhead(
  shapes: Set<Mark>,
  end: Point,
  other: Point,
  strokeWidth: number,
): { tip: Point; size?: ArrowheadSize } | undefined {
  const points: Point[] = [];
  const reach = (mark: Mark, from: Point): number => distanceBetween(centreOf(mark.box), from);
  // The parts are drawn from the tip inwards, and some, such as that of `none`, leave a gap.
  for (const shape of [...shapes].sort((a, b) => reach(a, end) - reach(b, end))) {
    const touches = extentsMeet(extentOfPoints([end, ...points]), extentOfRect(shape.box), strokeWidth + STRAND_GAP);
    if (!touches || (points.length === 0 && reach(shape, other) < reach(shape, end))) continue;
    points.push(...shape.points);
    shapes.delete(shape);
  }
  if (points.length === 0) return undefined;
  const middle = centreOfMass(points);
  const run = distanceBetween(middle, end);
  const length = arrowheadOf(points, middle, end)?.length;
  if (!length) return undefined;
  const tip = { x: end.x + ((middle.x - end.x) * length) / run, y: end.y + ((middle.y - end.y) * length) / run };
  return { tip, size: arrowheadOf([end, ...points], end, tip) };
}

/** Of the distinct points: a polygon repeats its first. */
function centreOfMass(points: Point[]): Point {
  const distinct = [...new Map(points.map((point) => [`${point.x},${point.y}`, point])).values()];
  const mean = (axis: 'x' | 'y'): number => distinct.reduce((sum, point) => sum + point[axis], 0) / distinct.length;
  return { x: mean('x'), y: mean('y') };
}
