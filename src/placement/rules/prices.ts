// The price of everything that can be wrong with a position, before weights and priority. The order is what matters: a
// label can be read; a reader can tell whose it is; it stays where a host put it; nothing crosses it; it looks tidy.

/** For breaking a rule. It is finite so that a label still gets a place where no position obeys. */
export const forbidden = 1e9;
/** For a new overlap with a label that a host placed. */
export const harm = 1e8;

// The label cannot be read.
export const outOfBounds = 2000;
export const outOfBoundsPerPixel = 50;
export const covered = 1000;
/** Added for lying wholly on a node or an obstacle, and wholly on another label. */
export const deepOnArea = 300;
export const deepOnLabel = 60;
export const hidden = 900;

// It is hard to read, or to tell whose it is.
export const struck = 520;
export const astray = 480;
export const misread = 450;
export const detached = 200;
export const detachedPerPixel = 4;

/** For the first edge or border through the label, and for each further edge. */
export const crossed = 130;
export const furtherCrossing = 8;

/** For a leader, for each pixel of it, for each edge and each other leader that it crosses, and for a label on one. */
export const leader = 32;
export const leaderPerPixel = 0.1;
export const leaderCrossing = 5;
export const tangled = 100;
export const onLeader = 2500;

// It looks untidy.
export const byTrunk = 80;
export const onStroke = 60;
export const grazed = 44;
export const onArrowhead = 32;
/** For hiding the whole of the label's own edge. */
export const hiddenEdge = 30;
/** For being on a loop, and on top of that for hiding all of it, which leaves no sign that there is an edge. */
export const onLoop = 38;
export const hiddenLoop = 300;
/** For another edge that is just as near as the label's own. */
export const rival = 22;
/** For less air than the clearance, and on top of that for being cramped. */
export const tight = 6;
export const cramped = 22;

// It is not quite what was asked for.
/** For being a whole edge's length from the wanted place. */
export const along = 115;
/** For leaving the wanted place or distance at all, so that no label shifts for a trifle. */
export const deviation = 0.75;
/** For each pixel from the wanted distance. */
export const distance = 0.3;
/** For any other side than the one asked for. */
export const unwantedSide = 12;
/** For being on the edge when either side is asked for. */
export const onEdge = 4.5;
/** For the side that like edges do not use, and for the inside of a loop. */
export const unusualSide = 0.5;
export const insideLoop = 4;
/** At a node: for being on the far side from the usual one, and for being neither at a side nor at a corner. */
export const farSide = 5;
export const oblique = 2;
export const turned = 7;
/** For text that is asked to bend, at a place where it cannot. */
export const unbent = 40;
export const extraLine = 7;

// It has moved.
/** For leaving a position of ours. */
export const movement = 10;
/** For leaving a position that a host chose, for each pixel of a short move and of a long one. */
export const hostMovement = 30;
export const shortMovePerPixel = 4;
export const longMovePerPixel = 1;
/** For changing sides as well, and for leaving an edge that the label is meant to be on. */
export const changedSide = 50;
export const leftItsEdge = 150;
/** For moving onto an arrowhead, which is worse than leaving the edge. */
export const ontoArrowhead = 200;
