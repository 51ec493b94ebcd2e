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
import { inspectOwnNode, inspectRivalNodes } from './own-node';
import { OwnershipRules } from './ownership';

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
    const findings = this.#inspectBox(label, box);
    const mayLead = label.preferences.leader === 'auto' && findings.gap >= SHORTEST_LEADER;
    // Rivals are slow to find, and do not matter to a label that has its leader.
    if (mayLead && findings.flaws & FLAW.DETACHED && this.#lead(label, box, findings)) return findings;
    this.#inspectRivals(label, box, findings);
    if (mayLead && findings.flaws & FLAW.MISREAD && !(findings.flaws & FLAW.DETACHED)) this.#lead(label, box, findings);
    return findings;
  }

  /** For a box that comes with its leader, or with none. */
  inspectAsDrawn(label: Label, box: Box, leader: readonly Point[] | undefined): Readonly<Findings> {
    const findings = this.#inspectBox(label, box);
    this.#inspectRivals(label, box, findings);
    if (!leader) return findings;
    const state = leader.length > 1 ? this.#leaders.inspect(label, box, leader) : 'loose';
    if (state !== 'loose') this.#applyLeader(label, leader, findings);
    if (state !== 'sound') findings.flaws |= state === 'loose' ? FLAW.LOOSE_LEADER : FLAW.BLOCKED_LEADER;
    return findings;
  }

  #inspectBox(label: Label, box: Box): Findings {
    const findings = this.#findings;
    findings.flaws = 0;
    findings.rivalry = 0;
    findings.leader = undefined;
    if (isOfEdge(label)) inspectOwnEdge(label, box, findings);
    else inspectOwnNode(label, box, findings);
    this.#collisions.inspect(label, box, findings);
    return findings;
  }

  #inspectRivals(label: Label, box: Box, findings: Findings): void {
    if (isOfEdge(label)) this.#ownership.inspect(label, box, findings);
    else inspectRivalNodes(label, box, findings, this.world.index);
  }

  /** Returns whether the label got a leader. */
  #lead(label: Label, box: Box, findings: Findings): boolean {
    const leader = this.#leaders.find(label, box);
    if (leader) this.#applyLeader(label, leader, findings);
    return leader !== undefined;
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
