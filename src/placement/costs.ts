// The price of everything that can be wrong with a position, before weights and priority. A label gives up a small
// wish to avoid a blemish, takes blemishes to avoid a defect, and takes defects to stay readable.

// Wishes.
/** For being a whole edge's length from the wanted place. */
export const along = 115;
/** For leaving the wanted place at all, so that no label shifts for a trifle. */
export const nudge = 0.75;
/** For each pixel from the wanted distance, and for leaving it at all. */
export const distance = 0.3;
export const otherDistance = 0.75;
/** For the side that like edges do not use, and for the inside of a loop. */
export const otherSide = 0.5;
export const insideLoop = 4;
/** For being on the edge when beside it is wished for. */
export const onEdge = 4.5;
/** For any other side than the one asked for. */
export const unwantedSide = 12;
export const turned = 7;
export const rewrapped = 7;
/** For leaving a previous position of ours, and one that a host chose. */
export const movement = 10;
export const hostMovement = 25;

// Blemishes.
/** For less air than the clearance, and for less than three quarters of it. */
export const tight = 1.5;
export const cramped = 29;
/** For a border within the clearance. */
export const nearBorder = 6;
/** For another edge that is just as near as the label's own. It falls off with distance. */
export const rival = 22;
export const arrowhead = 32;
/** For hiding all of the label's own edge. */
export const hiddenEdge = 30;
export const grazed = 44;

// Defects.
export const crossed = 150;
export const ambiguous = 150;
export const astray = 160;
export const detached = 200;
export const hidden = 340;
export const covering = 390;
export const outside = 800;
/** For each of two labels that overlap. */
export const overlapping = 360;
/** Added for covering or overlapping with the whole of the label. */
export const depth = 60;

/** For a new overlap with a label that a host placed. */
export const worsening = 1e8;
/** For breaking a rule. It is finite so that a label still gets a place where no position obeys. */
export const forbidden = 1e9;

/** The share of its cost that is left of an overlap with a label that cannot be read anyway. */
export const alreadyUnreadable = 0.1;

/** The share of its cost that each defect but the dearest adds. */
export const furtherDefect = 0.04;
