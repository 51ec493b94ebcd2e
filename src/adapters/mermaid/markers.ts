import { emptyExtent, extend, extentOfRect, growRect, rectOfExtent } from '../../geometry/extent';
import { outlineOf } from '../../geometry/outline';
import { Path } from '../../geometry/path';
import type { Point } from '../../geometry/types';
import type { Space } from './space';

export type End = 'start' | 'end';

/** Placement keeps labels off an arrowhead of up to this size, in pixels, without being told its outline. */
const PLAIN_ARROWHEAD = 12;

/** No marker fills the corners of its box, so this much of the box, in pixels, may be covered. */
const SLACK = 1.5;

export function markerAt({ svg }: Space, path: Element, end: End): SVGMarkerElement | undefined {
  const id = /#([^#"')]+)["']?\)$/.exec(path.getAttribute(`marker-${end}`) ?? '')?.[1];
  const marker = id && svg.getElementById(id);
  return marker && marker.localName === 'marker' ? (marker as SVGMarkerElement) : undefined;
}

/** The box of a large marker, turned and placed as on the line through `points`. */
export function markerOutline(marker: SVGMarkerElement, path: Element, points: Point[], end: End): Point[] | undefined {
  const extent = emptyExtent();
  for (const part of marker.querySelectorAll<SVGGraphicsElement>('path, circle, line, polygon')) {
    extend(extent, extentOfRect(part.getBBox()));
  }
  const { x, y, width, height } = rectOfExtent(extent);
  const scale = scaleOf(marker, path);
  if (Math.max(width, height) * scale <= PLAIN_ARROWHEAD || Math.min(width, height) * scale <= 2 * SLACK)
    return undefined;
  const box = {
    x: (x - marker.refX.baseVal.value) * scale,
    y: (y - marker.refY.baseVal.value) * scale,
    width: width * scale,
    height: height * scale,
  };
  const line = new Path(points);
  const along = end === 'start' ? 0 : line.length;
  const [at, direction] = [line.pointAt(along), line.directionAt(along)];
  const sign = end === 'start' && marker.getAttribute('orient') === 'auto-start-reverse' ? -1 : 1;
  const [cos, sin] = [sign * direction.x, sign * direction.y];
  return outlineOf(growRect(box, -SLACK), 'rect').map((corner) => ({
    x: at.x + corner.x * cos - corner.y * sin,
    y: at.y + corner.x * sin + corner.y * cos,
  }));
}

function scaleOf(marker: SVGMarkerElement, path: Element): number {
  const view = marker.viewBox.baseVal;
  const fit = view?.width
    ? Math.min(marker.markerWidth.baseVal.value / view.width, marker.markerHeight.baseVal.value / view.height)
    : 1;
  if (marker.getAttribute('markerUnits') === 'userSpaceOnUse') return fit;
  return fit * (Number.parseFloat(getComputedStyle(path).strokeWidth) || 1);
}
