// How a label lies to its own node, and whether a reader can tell that it is that node's.
import type { Box } from '../../geometry/box';
import { bearingOf } from '../../geometry/orbit';
import type { NodeLabel } from '../world/label';
import type { Node } from '../world/node';
import type { ObstacleIndex } from '../world/obstacle-index';
import { TOLERANCE } from './contact';
import type { Findings } from './findings';
import { AMBIGUOUS, DETACHED, MISREAD } from './flaws';
import { mostGap } from './gaps';
import { fade } from './ownership';

/** The pull of another node fades out over this many pixels. Points stand closer together than edges do. */
const FADE = 8;

export function inspectOwnNode(label: NodeLabel, box: Box, findings: Findings): void {
  const { shape, geometry } = label.owner;
  findings.gap = shape.distanceTo(box);
  findings.along = bearingOf(box, shape.bounds);
  // Inside its node, a label is in its place only if its model puts it there, or if the node is a group.
  const mayBeInside = label.spec.model !== undefined || geometry.group;
  findings.side = findings.gap === 0 && mayBeInside && isWithin(box, label) ? 0 : 1;
  findings.hiddenShare = 0;
  if (findings.gap > mostGap(label)) findings.flaws |= DETACHED;
}

function isWithin(box: Box, { owner }: NodeLabel): boolean {
  const { minX, minY, maxX, maxY } = owner.shape.bounds;
  return Math.max(minX - box.minX, minY - box.minY, box.maxX - maxX, box.maxY - maxY) <= TOLERANCE;
}

/** A label goes with the node that is nearest to it. */
export function inspectRivalNodes({ owner }: NodeLabel, box: Box, findings: Findings, index: ObstacleIndex): void {
  const { gap } = findings;
  const lead = findings.side === 0 ? FADE : nearestRival(owner, box, gap + FADE, index) - gap;
  if (lead < -TOLERANCE) findings.flaws |= AMBIGUOUS | MISREAD;
  findings.rivalry = fade(lead, FADE);
}

/** Whether a box that is `gap` from its node is misread. */
export function hasNearerNode(owner: Node, box: Box, gap: number, index: ObstacleIndex): boolean {
  return nearestRival(owner, box, gap, index) - gap < -TOLERANCE;
}

/** From the box to the nearest node other than `owner`, but no more than `range`. */
function nearestRival(owner: Node, box: Box, range: number, index: ObstacleIndex): number {
  let least = range;
  for (let i = index.selectAreas(index.select(box, range), box, range) - 1; i >= 0; i--) {
    const { node, shape } = index.selectedAreas[i];
    if (node && node !== owner) least = Math.min(least, shape.distanceTo(box));
  }
  return least;
}
