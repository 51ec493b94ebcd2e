// Whether a reader can tell which edge a label belongs to.
import type { Box } from '../../geometry/box';
import { distanceFromSegment, distanceToSegment } from '../../geometry/distance';
import { clamp, norm } from '../../geometry/scalar';
import type { Point, Segment } from '../../geometry/types';
import type { Edge } from '../world/edge';
import type { EdgeLabel } from '../world/label';
import type { ObstacleIndex } from '../world/obstacle-index';
import { isCrossedBy, ROUNDING, TOLERANCE } from './contact';
import type { Findings } from './findings';
import { AMBIGUOUS, BY_TRUNK, CROSSED, MISREAD } from './flaws';

/**
 * Another edge competes for a label beside its own if it is less than `further` pixels further from the box, and less
 * than `factor` times as far from its centre.
 */
const NEAR = { further: 8, factor: 1.15 };
const FAR = { further: 16, factor: 0.7 };
export const RIVAL_RANGE = FAR.further;

/** The pull of an edge that does not compete fades out over this many pixels. */
const FADE = 12;

/** Edges share a trunk where they run together for this many pixels. A leg is that long, and no other edge shares it. */
const TRUNK = 12;
const LEG = 24;
const LEG_SAMPLES = 32;

/** It remembers which edges have a leg, so it must not outlive an edit. */
export class OwnershipRules {
  readonly #hasLeg = new Map<Edge, boolean>();

  constructor(readonly index: ObstacleIndex) {}

  /** `findings` has those about the label's own edge and its collisions. */
  inspect(label: EdgeLabel, box: Box, findings: Findings): void {
    const { foot, side, nearestCrossing } = findings;
    const isShared = this.#isOtherEdgeAt(foot, label.owner);
    if (isShared && label.spec.near === 'center') this.#inspectTrunk(label, findings);
    if (findings.flaws & CROSSED) {
      // On its edge, a label goes with the line that is nearest to its centre. Beside it, with any line through it.
      const lead = nearestCrossing - foot.distance;
      if (side !== 0 || lead < -TOLERANCE) findings.flaws |= MISREAD;
      findings.rivalry = Math.max(findings.rivalry, fade(lead));
    } else {
      this.#inspectRivals(label, box, findings, isShared);
    }
  }

  /** With `isShared`, other edges run through the label's foot. */
  #inspectRivals({ owner }: EdgeLabel, box: Box, findings: Findings, isShared: boolean): void {
    const { index } = this;
    const { gap, foot, side } = findings;
    const range = side === 0 ? FADE : gap + RIVAL_RANGE;
    for (let i = index.selectLines(index.select(box, range), box, range) - 1; i >= 0; i--) {
      const { edge, segment } = index.selectedLines[i];
      if (!edge || edge === owner) continue;
      const lead = distanceToSegment(box, segment) - gap;
      if (lead < -TOLERANCE) findings.flaws |= AMBIGUOUS | MISREAD;
      if (lead >= RIVAL_RANGE || (isShared && isTwin(edge, segment, foot))) continue;
      // On its edge a label is never taken for another's, but it is clearer still with no other edge close by.
      findings.rivalry = Math.max(findings.rivalry, side === 0 ? fade(lead) / 2 : fade(lead));
      if (side !== 0 && competes(lead, distanceFromSegment(box.cx, box.cy, segment), foot.distance))
        findings.flaws |= MISREAD;
    }
  }

  /** Whether a label that is level with the length `along` is on a trunk, and so misread whatever its box. */
  isOnTrunk({ owner, spec }: EdgeLabel, along: number): boolean {
    return (
      spec.near === 'center' &&
      this.#isShared(owner, along - TRUNK / 2) &&
      this.#isShared(owner, along + TRUNK / 2) &&
      this.#hasOwnLeg(owner)
    );
  }

  /** For a label at a point that its edge shares. */
  #inspectTrunk(label: EdgeLabel, findings: Findings): void {
    const { along } = findings.foot;
    const edge = label.owner;
    if (this.isOnTrunk(label, along)) findings.flaws |= MISREAD | BY_TRUNK;
    else if (this.#isShared(edge, along - TRUNK / 2) || this.#isShared(edge, along + TRUNK / 2)) {
      if (this.#hasOwnLeg(edge) || this.#hasOwnEnd(edge)) findings.flaws |= BY_TRUNK;
    }
  }

  /** The samples of a long edge miss a short leg at its end, as on the bus of a large hub. */
  #hasOwnEnd(edge: Edge): boolean {
    const { segments } = edge.path;
    return [segments[0], segments[segments.length - 1]].some(
      ({ start, length }) => length >= LEG && !this.#isShared(edge, start + length / 2),
    );
  }

  #hasOwnLeg(edge: Edge): boolean {
    let hasLeg = this.#hasLeg.get(edge);
    if (hasLeg === undefined) {
      const step = edge.path.length / LEG_SAMPLES;
      let alone = 0;
      for (let i = 0; i < LEG_SAMPLES && alone * step < LEG; i++) if (!this.#isShared(edge, (i + 0.5) * step)) alone++;
      hasLeg = alone * step >= LEG;
      this.#hasLeg.set(edge, hasLeg);
    }
    return hasLeg;
  }

  #isShared(edge: Edge, along: number): boolean {
    const { path } = edge;
    return this.#isOtherEdgeAt(path.pointAt(clamp(along, 0, path.length)), edge);
  }

  #isOtherEdgeAt({ x, y }: Point, own: Edge): boolean {
    const { index } = this;
    for (let c = index.selectNear(x, y, TOLERANCE) - 1; c >= 0; c--) {
      const { lines, normals } = index.selected[c];
      for (let i = 0; i < normals.length; i += 4) {
        if (Math.abs(normals[i] * x + normals[i + 1] * y - normals[i + 2]) > TOLERANCE + ROUNDING) continue;
        const { edge, segment } = lines[i >> 2];
        if (edge && edge !== own && distanceFromSegment(x, y, segment) <= TOLERANCE) return true;
      }
    }
    return false;
  }
}

/** An edge that runs with the label's own at its foot leaves the label no way to choose, and so does not compete. */
function isTwin({ path }: Edge, near: Segment, { x, y }: Point): boolean {
  return distanceFromSegment(x, y, near) <= TOLERANCE || path.nearestPoint(x, y).distance <= TOLERANCE;
}

/** For an edge that is `lead` further from the box than the label's own. The other two are from the box's centre. */
function competes(lead: number, distance: number, ownDistance: number): boolean {
  return (
    (lead < NEAR.further && distance < NEAR.factor * ownDistance) ||
    (lead < FAR.further && distance < FAR.factor * ownDistance)
  );
}

/**
 * Whether a line near the centre of the box makes it misread, as is so with most boxes that are. That is much quicker to find
 * out than all that `inspect` does. `foot` is the nearest point of the label's edge, and `gap` is negative for a box on that.
 */
export function hasRivalByCentre(owner: Edge, box: Box, foot: Point, gap: number, index: ObstacleIndex): boolean {
  const { cx, cy } = box;
  const ownDistance = norm(cx - foot.x, cy - foot.y);
  const radius = gap < 0 ? ownDistance - TOLERANCE - ROUNDING : NEAR.factor * ownDistance;
  for (let c = radius > 0 ? index.selectNear(cx, cy, radius) - 1 : -1; c >= 0; c--) {
    const { lines, normals } = index.selected[c];
    for (let i = 0; i < normals.length; i += 4) {
      if (Math.abs(normals[i] * cx + normals[i + 1] * cy - normals[i + 2]) >= radius) continue;
      const line = lines[i >> 2];
      const { edge, segment } = line;
      if (!edge || edge === owner) continue;
      const distance = distanceFromSegment(cx, cy, segment);
      if (distance >= radius) continue;
      if (
        gap < 0
          ? isCrossedBy(box, line)
          : competes(distanceToSegment(box, segment) - gap + ROUNDING, distance + ROUNDING, ownDistance) &&
            !isTwin(edge, segment, foot)
      )
        return true;
    }
  }
  return false;
}

/** From 1, for a rival that is as near as the label's owner, to 0 for one that is `range` pixels further. */
export function fade(lead: number, range = FADE): number {
  const pull = 1 - clamp(lead, 0, range) / range;
  return pull * pull;
}
