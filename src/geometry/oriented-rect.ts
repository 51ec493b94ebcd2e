import { normalizeAngle } from './scalar';
import type { OrientedRect, Point, Rect } from './types';

/** Top-left, top-right, bottom-right and bottom-left, as seen before the rectangle was turned. */
export function getCorners({ cx, cy, width, height, angle }: OrientedRect): Point[] {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const corner = (x: number, y: number): Point => ({ x: cx + x * cos - y * sin, y: cy + x * sin + y * cos });
  const x = width / 2;
  const y = height / 2;
  return [corner(-x, -y), corner(x, -y), corner(x, y), corner(-x, y)];
}

/** The smallest upright rectangle that holds `rect`. */
export function getBounds(rect: OrientedRect): Rect {
  const cos = Math.abs(Math.cos(rect.angle));
  const sin = Math.abs(Math.sin(rect.angle));
  const width = rect.width * cos + rect.height * sin;
  const height = rect.width * sin + rect.height * cos;
  return { x: rect.cx - width / 2, y: rect.cy - height / 2, width, height };
}

/** Whether `point` lies in `rect` grown by `margin` on every side. The outline counts as inside. */
export function containsPoint(rect: OrientedRect, point: Point, margin = 0): boolean {
  const cos = Math.cos(rect.angle);
  const sin = Math.sin(rect.angle);
  const dx = point.x - rect.cx;
  const dy = point.y - rect.cy;
  return (
    Math.abs(dx * cos + dy * sin) <= rect.width / 2 + margin &&
    Math.abs(dy * cos - dx * sin) <= rect.height / 2 + margin
  );
}

export function toOrientedRect({ x, y, width, height }: Rect): OrientedRect {
  return { cx: x + width / 2, cy: y + height / 2, width, height, angle: 0 };
}

/** Whether text at this angle is turned by more than a right angle. Vertical text is not. */
export function isUpsideDown(angle: number): boolean {
  return Math.cos(angle) < -1e-9;
}

/** The angle in [-π/2, π/2] that gives the same box, with its text the right way up. */
export function uprightAngle(angle: number): number {
  return normalizeAngle(isUpsideDown(angle) ? angle + Math.PI : angle);
}

/** A box whose text is the right way up. `flipped` says that it was turned by π for that. */
export type UprightRect = OrientedRect & { flipped: boolean };

/** The same box with its text the right way up. One that says it has been flipped already still says so. */
export function turnUpright(rect: OrientedRect & { flipped?: boolean }): UprightRect {
  return { ...rect, angle: uprightAngle(rect.angle), flipped: isUpsideDown(rect.angle) !== (rect.flipped === true) };
}
