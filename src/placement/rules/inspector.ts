import { Box } from '../../geometry/box';
import { norm } from '../../geometry/scalar';
import type { Point } from '../../geometry/types';
import { isOfEdge, type Label } from '../world/label';
import type { World } from '../world/world';
import { CollisionRules } from './collisions';
import { Findings } from './findings';
import * as FLAW from './flaws';
import { LeaderRules, SHORTEST_LEADER } from './leaders';
import { inspectOwnEdge, isAstrayAt } from './own-edge';
import { hasNearerNode, inspectOwnNode, inspectRivalNodes } from './own-node';
import { hasRivalByCentre, OwnershipRules } from './ownership';

/** A leader that reaches its owner leaves no doubt whose the label is. */
const MENDED_BY_LEADER = FLAW.MISREAD | FLAW.AMBIGUOUS | FLAW.DETACHED | FLAW.BY_TRUNK | FLAW.ASTRAY;

/** Applies the rules to a box, for the solver, the results and the check alike. It must not outlive an edit. */
export class Inspector {
  readonly #findings = new Findings();
  readonly #collisions: CollisionRules;
  readonly #ownership: OwnershipRules;
  readonly #leaders: LeaderRules;

  constructor(readonly world: World) {
    this.#collisions = new CollisionRules(world);
    this.#ownership = new OwnershipRules(world.index);
    this.#leaders = new LeaderRules(world.index);
  }

  /**
   * A label that may have a leader gets one where it would be misread or detached without, and a sound one can be drawn.
   * The next call overwrites the result.
   */
  inspect(label: Label, box: Box): Readonly<Findings> {
    const findings = this.#inspectOwner(label, box);
    return this.#inspectRest(label, box, findings, this.#leaderIfDetached(label, box, findings));
  }

  /**
   * The same for a caller that has no use for a box that is misread, nor unless it `mayLead` for one that has a leader.
   * Such a box gives nothing, and mostly that is found out early.
   */
  inspectUnlessMisread(label: Label, box: Box, mayLead: boolean): Readonly<Findings> | undefined {
    const findings = this.#inspectOwner(label, box);
    const leader = this.#leaderIfDetached(label, box, findings);
    const mayYetLead = mayLead && canLead(label, box, findings) && !(findings.flaws & FLAW.DETACHED);
    if (leader ? !mayLead : !mayYetLead && this.#isPlainlyMisread(label, box, findings)) return undefined;
    this.#inspectRest(label, box, findings, leader);
    return findings.flaws & (mayLead ? FLAW.MISREAD : FLAW.MISREAD | FLAW.LED) ? undefined : findings;
  }

  /** For a box that comes with its leader, or with none. */
  inspectAsDrawn(label: Label, box: Box, leader: readonly Point[] | undefined): Readonly<Findings> {
    const findings = this.#inspectOwner(label, box);
    this.#collisions.inspect(label, box, findings);
    this.#inspectRivals(label, box, findings);
    if (!leader) return findings;
    const state = leader.length > 1 ? this.#leaders.inspect(label, box, leader) : 'loose';
    if (state !== 'loose') this.#applyLeader(label, leader, findings);
    if (state !== 'sound') findings.flaws |= state === 'loose' ? FLAW.LOOSE_LEADER : FLAW.BLOCKED_LEADER;
    return findings;
  }

  #inspectOwner(label: Label, box: Box): Findings {
    const findings = this.#findings;
    findings.flaws = 0;
    findings.rivalry = 0;
    findings.leader = undefined;
    if (isOfEdge(label)) inspectOwnEdge(label, box, findings);
    else inspectOwnNode(label, box, findings);
    return findings;
  }

  #isPlainlyMisread({ owner }: Label, box: Box, { foot, gap, side }: Findings): boolean {
    const { index } = this.world;
    if (owner.kind === 'edge') return hasRivalByCentre(owner, box, foot, side === 0 ? -1 : gap, index);
    return side !== 0 && hasNearerNode(owner, box, gap, index);
  }

  #leaderIfDetached(label: Label, box: Box, findings: Findings): Point[] | undefined {
    return findings.flaws & FLAW.DETACHED && canLead(label, box, findings) ? this.#leaders.find(label, box) : undefined;
  }

  #inspectRest(label: Label, box: Box, findings: Findings, fromAfar: Point[] | undefined): Findings {
    this.#collisions.inspect(label, box, findings);
    // Rivals are slow to find, and do not matter to a label that has its leader.
    if (!fromAfar) this.#inspectRivals(label, box, findings);
    const isCloseButMisread = (findings.flaws & (FLAW.MISREAD | FLAW.DETACHED)) === FLAW.MISREAD;
    const leader = isCloseButMisread && canLead(label, box, findings) ? this.#leaders.find(label, box) : fromAfar;
    if (leader) this.#applyLeader(label, leader, findings);
    return findings;
  }

  #inspectRivals(label: Label, box: Box, findings: Findings): void {
    if (isOfEdge(label)) this.#ownership.inspect(label, box, findings);
    else inspectRivalNodes(label, box, findings, this.world.index);
  }

  #applyLeader(label: Label, leader: readonly Point[], findings: Findings): void {
    const foot = leader[leader.length - 1];
    findings.flaws = (findings.flaws & ~MENDED_BY_LEADER) | FLAW.LED;
    findings.rivalry = 0;
    findings.leader = leader;
    findings.leaderLength = norm(foot.x - leader[0].x, foot.y - leader[0].y);
    findings.leaderCrossings = this.#leaders.crossings;
    if (!isOfEdge(label)) return;
    // Along its edge, the label is where its leader ends.
    findings.along = label.owner.path.nearestPoint(foot.x, foot.y).along;
    if (isAstrayAt(label, findings.along, new Box().set(foot.x, foot.y, 0, 0, 0))) findings.flaws |= FLAW.ASTRAY;
    if (findings.side === 0) findings.flaws |= FLAW.GRAZED;
  }
}

/** Text that bends is tied to its edge by that. */
function canLead({ preferences }: Label, box: Box, { gap }: Findings): boolean {
  return preferences.leader === 'auto' && gap >= SHORTEST_LEADER && !box.pieces;
}
