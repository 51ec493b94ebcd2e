/**
 * The price of everything that can be wrong with a position, before weights and priority. The three bands keep their
 * order: wishes go before blemishes, blemishes before defects, and any defect before unreadable text.
 */
export const COST = {
  // Wishes.
  /** For being a whole edge's length from the wanted place. */
  along: 90,
  /** For leaving the wanted place at all, so that no label shifts for a trifle. */
  nudge: 0.75,
  /** For each pixel from the wanted distance, and for leaving it at all. */
  distance: 0.3,
  otherDistance: 0.75,
  /** For the side that like edges do not use, and for the inside of a loop. */
  otherSide: 0.5,
  insideLoop: 4,
  /** For being on the edge when beside it is wished for. */
  onEdge: 4.5,
  /** For any other side than the one asked for. */
  unwantedSide: 12,
  turned: 7,
  rewrapped: 7,
  /** For leaving a previous position of ours, and one that a host chose. */
  movement: 10,
  hostMovement: 25,

  // Blemishes.
  /** For less air than the clearance, and for less than three quarters of it. */
  tight: 1.5,
  cramped: 22,
  /** For a border within the clearance. */
  nearBorder: 6,
  /** For another edge that is just as near as the label's own. It falls off over `RIVAL_RANGE`. */
  rival: 14,
  arrowhead: 32,
  /** For hiding all of the label's own edge. */
  hiddenEdge: 30,
  grazed: 44,

  // Defects. The dearest counts in full, and each further one by `FURTHER_DEFECT`.
  crossed: 100,
  ambiguous: 100,
  astray: 110,
  detached: 150,
  hidden: 260,
  covering: 300,
  outside: 600,
  /** For each of two labels that overlap. */
  overlapping: 280,
  /** Added for covering or overlapping with the whole of the label. */
  depth: 60,

  /** For breaking a rule. It is finite so that a label still gets a place where no position obeys. */
  forbidden: 1e9,
} as const;

/** The share of its cost that is left of an overlap with a label that cannot be read anyway. */
export const ALREADY_UNREADABLE = 0.1;

export const FURTHER_DEFECT = 0.06;

/** In pixels beyond the label's own gap. */
export const RIVAL_RANGE = 10;
