import { growRect } from '../../geometry/extent';
import { outlineOf } from '../../geometry/outline';
import { Path } from '../../geometry/path';
import type { Point, Rect } from '../../geometry/types';
import type { ArrowheadSize } from '../../scene/types';
import { arrowheadOf, boundsOf } from '../figures';
import { type Matrix, transformPoint } from '../svg/matrix';
import { pointsOf, SHAPES } from '../svg/shapes';
import { numberOf, numbersIn, type Surface, type SvgElement, strokeWidthOf } from '../svg/surface';

export type End = 'start' | 'end';

/** A marker as it is drawn at one end of a line. */
type Marker = {
  /** Its size as the arrowhead of a route that ends at `tip`. */
  sizeFrom(tip: Point): ArrowheadSize | undefined;
  /** Its box, if it is large. */
  outline?: Point[];
};

/** A marker larger than this, in pixels, has a meaning of its own, and is an obstacle as well as an arrowhead. */
const PLAIN_ARROWHEAD = 12;

/** No marker fills the corners of its box, so this much of the box, in pixels, may be covered. */
const SLACK = 1.5;

/** The default `markerWidth` and `markerHeight`. */
const DEFAULT_SIZE = 3;

export class Markers {
  private readonly byId: Map<string, SvgElement>;

  constructor(private readonly surface: Surface) {
    this.byId = new Map([...surface.svg.querySelectorAll('marker')].map((marker) => [marker.id, marker]));
  }

  /** `points` are the line that `path` draws. */
  at(path: SvgElement, end: End, points: Point[]): Marker | undefined {
    const marker = this.byId.get(/#([^#"')]+)["']?\)$/.exec(path.getAttribute(`marker-${end}`) ?? '')?.[1] ?? '');
    if (!marker) return undefined;
    const box = this.boxOf(marker, path);
    const line = new Path(points);
    const along = end === 'start' ? 0 : line.length;
    const [at, direction] = [line.pointAt(along), line.directionAt(along)];
    const sign = end === 'start' && marker.getAttribute('orient') === 'auto-start-reverse' ? -1 : 1;
    const [cos, sin] = [sign * direction.x, sign * direction.y];
    const toScene: Matrix = [cos, sin, -sin, cos, at.x, at.y];
    const cornersOf = (rect: Rect): Point[] => outlineOf(rect, 'rect').map((corner) => transformPoint(toScene, corner));
    const inwards = end === 'start' ? 1 : -1;
    const isLarge = Math.max(box.width, box.height) > PLAIN_ARROWHEAD && Math.min(box.width, box.height) > 2 * SLACK;
    return {
      sizeFrom: (tip) =>
        arrowheadOf(cornersOf(box), { x: tip.x + inwards * direction.x, y: tip.y + inwards * direction.y }, tip),
      outline: isLarge ? cornersOf(growRect(box, -SLACK)) : undefined,
    };
  }

  /** In pixels, from the end of the line, which runs along x. */
  private boxOf(marker: SvgElement, path: SvgElement): Rect {
    const { x, y, width, height } = boundsOf([...marker.querySelectorAll(SHAPES)].flatMap(pointsOf));
    const [, , viewWidth, viewHeight] = numbersIn(marker.getAttribute('viewBox'));
    const size = (name: string): number => numberOf(marker, name) || DEFAULT_SIZE;
    const fit =
      viewWidth && viewHeight ? Math.min(size('markerWidth') / viewWidth, size('markerHeight') / viewHeight) : 1;
    const scale =
      marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? fit : fit * strokeWidthOf(this.surface, path);
    return {
      x: (x - numberOf(marker, 'refX')) * scale,
      y: (y - numberOf(marker, 'refY')) * scale,
      width: width * scale,
      height: height * scale,
    };
  }
}
