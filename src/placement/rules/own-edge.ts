// How a label lies to its own edge.
import type { Box } from '../../geometry/box';
import { distanceToPoint } from '../../geometry/distance';
import { extentsMeet } from '../../geometry/extent';
import { overlapsSegment } from '../../geometry/overlap';
import type { Path, PathSegment } from '../../geometry/path';
import type { EdgeLabel, Label } from '../world/label';
import { TOLERANCE } from './contact';
import type { Findings } from './findings';
import { ASTRAY, DETACHED, GRAZED, ON_ARROWHEAD, STRUCK } from './flaws';
import { mostGap } from './gaps';

// All in pixels.

/** An edge that runs through its label further than this from the centre grazes it. */
export const MOST_OFF_CENTRE = 3;

/** A label on its edge and this near to the tip of its arrowhead hides that, however small it is. */
const TIP_REACH = 6;

/** An end label within this of its end belongs there, even on a short edge. */
const END_REACH = 40;

/** Whether the label's edge would strike its text through, if it were on it. */
export function mindsItsEdge({ preferences, owner }: Label): boolean {
  return owner.kind === 'edge' && !preferences.background && preferences.side !== 'on';
}

/** A label that is meant to be on its edge is drawn over the lines, on a background of its own. */
export function hidesLines({ preferences, owner }: Label): boolean {
  return owner.kind === 'edge' && preferences.background && preferences.side === 'on';
}

export function inspectOwnEdge(label: EdgeLabel, box: Box, findings: Findings): void {
  const { path, spec, halfStroke } = label.owner;
  const foot = path.nearestPoint(box.cx, box.cy);
  const gap = path.distanceTo(box, foot.segment);
  const isOn = gap === 0 && runsThrough(path, foot.segment, box);
  findings.foot = foot;
  findings.along = foot.along;
  findings.gap = gap;
  findings.side = isOn ? 0 : (box.cy - foot.y) * foot.segment.ux > (box.cx - foot.x) * foot.segment.uy ? 1 : -1;
  findings.hiddenShare = isOn ? lengthInside(path, box) / Math.max(path.length, 1) : 0;
  if (gap > mostGap(label)) findings.flaws |= DETACHED;
  if (isAstrayAt(label, foot.along, box)) findings.flaws |= ASTRAY;
  if (mindsItsEdge(label) && (isOn || gap < halfStroke - TOLERANCE)) findings.flaws |= STRUCK;
  if (!isOn) return;
  if (foot.distance > MOST_OFF_CENTRE) findings.flaws |= GRAZED;
  const tip = spec.points[spec.points.length - 1];
  if (spec.targetArrow && distanceToPoint(box, tip.x, tip.y) < TIP_REACH) findings.flaws |= ON_ARROWHEAD;
}

/** A box too thin for the tolerance need only touch the path. */
function runsThrough({ segments }: Path, nearest: PathSegment, box: Box): boolean {
  const grow = Math.min(box.halfWidth, box.halfHeight) > TOLERANCE ? -TOLERANCE : 1e-9;
  return overlapsSegment(box, nearest, grow) || segments.some((segment) => overlapsSegment(box, segment, grow));
}

/** Whether an end label at `box`, which is level with the length `along`, has left its end. */
export function isAstrayAt({ end, owner: { path } }: EdgeLabel, along: number, box: Box): boolean {
  if (!end) return false;
  const away = end === 'source' ? along : path.length - along;
  if (away <= path.length / 4) return false;
  const { x, y } = path.pointAt(end === 'source' ? 0 : path.length);
  return away > path.length / 2 || distanceToPoint(box, x, y) > END_REACH;
}

function lengthInside(path: Path, box: Box): number {
  const { segments } = path;
  let inside = 0;
  for (const stretch of path.stretches) {
    if (!extentsMeet(box, stretch)) continue;
    for (let i = stretch.first; i < stretch.end; i++) inside += partInside(segments[i], box);
  }
  return inside;
}

function partInside({ x1, y1, ux, uy, length }: PathSegment, box: Box): number {
  // In the box's frame. Each pair of its sides holds one range of lengths along the segment.
  const dx = ux * box.cos + uy * box.sin || 1e-12;
  const dy = uy * box.cos - ux * box.sin || 1e-12;
  const middleX = -box.localX(x1, y1) / dx;
  const middleY = -box.localY(x1, y1) / dy;
  const halfX = box.halfWidth / Math.abs(dx);
  const halfY = box.halfHeight / Math.abs(dy);
  const from = Math.max(0, middleX - halfX, middleY - halfY);
  return Math.max(Math.min(length, middleX + halfX, middleY + halfY) - from, 0);
}
