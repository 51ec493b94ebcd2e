import type { NearestPoint } from '../../geometry/path';
import type { Point } from '../../geometry/types';

/** What an inspection found out about one box of one label, leaving other labels out. Shares are from 0 to 1. */
export class Findings {
  flaws = 0;
  /** For the label of an edge, the point of that which is nearest to the centre of the box. */
  foot!: NearestPoint;
  /** Where the label is: the length along its edge, or the bearing from its node. */
  along = Number.NaN;
  /** From the box to the label's owner. */
  gap = Number.NaN;
  /** 0 if the label's edge runs through the box, and otherwise 1 for its right and -1 for its left. At a node, 0 inside and 1 outside. */
  side = 0;
  /** The share of its edge's length that the label hides. */
  hiddenShare = Number.NaN;
  /** The greatest share of the box that one node or obstacle covers. */
  coveredShare = Number.NaN;
  /** How far the box reaches past the scene's bounds. */
  overhang = Number.NaN;
  /** The number of other edges through the box, but no more than `MOST_CROSSINGS`. */
  crossings = 0;
  /** From the centre of the box to the nearest of them. */
  nearestCrossing = Number.NaN;
  /** How strongly the nearest other edge or node competes for the label: 1 if it is as near as the label's own. */
  rivalry = Number.NaN;
  /** The label's leader, if it has one that reaches its owner, its length, and the number of edges that it crosses. */
  leader: readonly Point[] | undefined = undefined;
  leaderLength = Number.NaN;
  leaderCrossings = 0;
}
