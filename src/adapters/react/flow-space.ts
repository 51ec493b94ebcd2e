import type { Point, Rect } from '../../geometry/types';

/** Pixels on the screen for each of the flow's. It counts a transform round the flow too. */
export function zoomOf(viewport: HTMLElement): number {
  return viewport.getBoundingClientRect().width / Number.parseFloat(getComputedStyle(viewport).width) || 1;
}

/** A rectangle on the screen, in flow coordinates. The viewport's corner is the flow's origin. */
export function toFlowRect(viewport: HTMLElement, { x, y, width, height }: Rect): Rect {
  const [origin, zoom] = [viewport.getBoundingClientRect(), zoomOf(viewport)];
  return { x: (x - origin.x) / zoom, y: (y - origin.y) / zoom, width: width / zoom, height: height / zoom };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
