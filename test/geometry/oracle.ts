// Slow and plain geometry on lists of corners, which shares no code with src, and the shapes that the properties try.
import fc from 'fast-check';

/** Whole numbers make shapes touch and line up; fractions make them do neither. */
export const between = (min, max) =>
  fc.oneof(
    fc.integer({ min, max }),
    fc.integer({ min: min * 997, max: max * 997 }).map((n) => n / 997),
  );
export const plain = (fields) => fc.record(fields, { noNullPrototype: true });
export const anyPoint = plain({ x: between(-60, 60), y: between(-60, 60) });
export const anyAngle = fc.oneof(
  fc.integer({ min: -8, max: 8 }).map((n) => (n * Math.PI) / 4),
  between(-7, 7),
);
const anyLength = fc.oneof({ arbitrary: fc.constant(0), weight: 1 }, { arbitrary: between(0, 80), weight: 9 });
export const anyRect = plain({ x: between(-60, 40), y: between(-60, 40), width: anyLength, height: anyLength });
export const anyBox = plain({
  cx: between(-40, 40),
  cy: between(-40, 40),
  width: anyLength,
  height: anyLength,
  angle: anyAngle,
});

export const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const centerOf = ({ cx, cy }) => ({ x: cx, y: cy });

export function turned({ x, y }, angle, by = { x: 0, y: 0 }) {
  return { x: by.x + x * Math.cos(angle) - y * Math.sin(angle), y: by.y + x * Math.sin(angle) + y * Math.cos(angle) };
}

export function cornersOf(box) {
  const signs = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  return signs.map(([u, v]) => turned({ x: (u * box.width) / 2, y: (v * box.height) / 2 }, box.angle, centerOf(box)));
}

export function ellipseCorners({ x, y, width, height }, count) {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return { x: x + (width * (1 + Math.cos(angle))) / 2, y: y + (height * (1 + Math.sin(angle))) / 2 };
  });
}

export function pointToSegment(p, a, b) {
  const t = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / apart(a, b) ** 2;
  return t > 0 && t < 1
    ? apart(p, { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) })
    : Math.min(apart(p, a), apart(p, b));
}

export const pointToPolyline = (p, points) =>
  points.reduce((least, b, i) => Math.min(least, pointToSegment(p, points[Math.max(i - 1, 0)], b)), Infinity);

const cross = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
const sides = (polygon) => polygon.map((a, i) => [a, polygon[(i + 1) % polygon.length]]);
const straddles = (a, b, p, q) =>
  Math.min(cross(a, b, p), cross(a, b, q)) < -1e-9 && Math.max(cross(a, b, p), cross(a, b, q)) > 1e-9;

function isInside(p, polygon) {
  const turns = sides(polygon)
    .filter(([a, b]) => apart(a, b) > 0)
    .map(([a, b]) => cross(a, b, p));
  return turns.length > 2 && (turns.every((turn) => turn > 1e-9) || turns.every((turn) => turn < -1e-9));
}

/** Between two convex polygons, which may be segments or points. */
export function polygonDistance(one, other) {
  if (isInside(one[0], other) || isInside(other[0], one)) return 0;
  let least = Infinity;
  for (const [a, b] of sides(one)) {
    for (const [p, q] of sides(other)) {
      if (straddles(a, b, p, q) && straddles(p, q, a, b)) return 0;
      least = Math.min(least, pointToSegment(a, p, q), pointToSegment(p, a, b));
    }
  }
  return least;
}
