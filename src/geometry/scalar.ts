export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The length of a vector. `Math.hypot` guards against an overflow that pixels never reach, and is much slower. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The same direction, in (-π, π]. */
export function normalizeAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.ceil((angle - Math.PI) / (2 * Math.PI));
}
