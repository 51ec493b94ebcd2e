/** Input past one of these is refused at once. A scene at the limits is placed, checked and drawn in a heap of 2 GB. */
export const LIMITS = {
  /** Of any coordinate or size, in pixels, either side of 0. */
  coordinate: 1e9,
  /** Nodes, edges, obstacles or labels in a scene, each. */
  items: 150_000,
  pointsPerEdge: 100_000,
  pointsPerScene: 1_000_000,
  /** Of one label's text, in UTF-16 code units. */
  textLength: 100_000,
  /** Of groups in a host's data, and of elements or values in a file. */
  nesting: 200,
  /** Of a file. */
  bytes: 256 * 2 ** 20,
} as const;
