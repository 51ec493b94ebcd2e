import type { Extent, Point, Rect, Segment } from './types';

/** An extent that holds nothing, ready to be extended. */
export function emptyExtent(): Extent {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

/** Grows `extent` in place so that it holds `other`. */
export function extend(extent: Extent, other: Extent): void {
  extent.minX = Math.min(extent.minX, other.minX);
  extent.minY = Math.min(extent.minY, other.minY);
  extent.maxX = Math.max(extent.maxX, other.maxX);
  extent.maxY = Math.max(extent.maxY, other.maxY);
}

/** Grows `extent` in place so that it holds the segment. */
export function extendToSegment(extent: Extent, { x1, y1, x2, y2 }: Segment): void {
  extent.minX = Math.min(extent.minX, x1, x2);
  extent.minY = Math.min(extent.minY, y1, y2);
  extent.maxX = Math.max(extent.maxX, x1, x2);
  extent.maxY = Math.max(extent.maxY, y1, y2);
}

export function extentOfPoints(points: readonly Point[]): Extent {
  const extent = emptyExtent();
  for (const { x, y } of points) extend(extent, { minX: x, minY: y, maxX: x, maxY: y });
  return extent;
}

export function extentOfRect({ x, y, width, height }: Rect): Extent {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

/** An empty extent gives the rectangle of no size at the origin. */
export function rectOfExtent({ minX, minY, maxX, maxY }: Extent): Rect {
  if (minX > maxX) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

export function growExtent(extent: Extent, margin: number): Extent {
  const { minX, minY, maxX, maxY } = extent;
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function growRect({ x, y, width, height }: Rect, byX: number, byY = byX): Rect {
  return { x: x - byX, y: y - byY, width: width + 2 * byX, height: height + 2 * byY };
}

/** Whether the two come within `margin` of each other on both axes. */
export function extentsMeet(a: Extent, b: Extent, margin = 0): boolean {
  // One branch in place of four, which no processor could predict.
  const inX = +(a.minX - margin <= b.maxX) & +(b.minX - margin <= a.maxX);
  return (inX & +(a.minY - margin <= b.maxY) & +(b.minY - margin <= a.maxY)) === 1;
}

/** Whether `inner` lies within `outer`. They may share sides. */
export function extentHolds(outer: Extent, inner: Extent): boolean {
  return outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;
}
