import { rectOfExtent } from '../geometry/extent';
import type { Extent, Rect, Size } from '../geometry/types';

/** The part of the scene that is shown, and the size at which it is shown. */
type Viewport = Size & { viewBox: Rect };

/** `margin` is top, right, bottom and left. */
export type Framing = { crop?: Rect; margin: number[]; scale?: number; width?: number; height?: number };

/** Given both a width and a height, the view box grows to their shape. */
export function viewportOf(ink: Extent, { crop, margin, scale, width, height }: Framing): Viewport {
  const [top, right, bottom, left] = margin;
  const drawn = crop ?? rectOfExtent(ink);
  // A crop is shown exactly, and anything else out to whole pixels.
  const exact = (value: number): number => value;
  const [down, up] = crop ? [exact, exact] : [Math.floor, Math.ceil];
  const x = down(drawn.x - left);
  const y = down(drawn.y - top);
  // A view box of no size would turn rendering off.
  const leastWidth = Math.max(1, up(drawn.x + drawn.width + right) - x);
  const leastHeight = Math.max(1, up(drawn.y + drawn.height + bottom) - y);
  const fit = Math.min((width ?? Infinity) / leastWidth, (height ?? Infinity) / leastHeight);
  const zoom = fit === Infinity ? (scale ?? 1) : fit;
  const size = { width: width ?? leastWidth * zoom, height: height ?? leastHeight * zoom };
  const shown = { width: size.width / zoom, height: size.height / zoom };
  const viewBox = { x: x - (shown.width - leastWidth) / 2, y: y - (shown.height - leastHeight) / 2, ...shown };
  return { ...size, viewBox };
}
