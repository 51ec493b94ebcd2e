import { overlapsBox } from '../../geometry/overlap';
import type { Collision } from '../../scene/types';
import { isCrampedBy, LEAST_AIR, TOLERANCE } from '../rules/contact';
import * as FLAW from '../rules/flaws';
import type { Inspector } from '../rules/inspector';
import type { Labeling, LabelState } from '../solver/labeling';
import { collisionsOf } from './collisions';
import { inspectPart } from './inspect-part';
import { type Part, partsOf } from './parts';

export type Defect = 'missing' | Collision['kind'] | 'detached' | 'ambiguous' | 'astray' | 'upsideDown';
export type Blemish = 'grazed' | 'tip' | 'cramped';

export type LabelReport = {
  id: string;
  /** For the label of a node, that node's id. */
  node?: string;
  defects: Defect[];
  blemishes: Blemish[];
  collisions: Collision[];
  /** A reader could take the label for that of another edge or node. */
  misread: boolean;
  /**
   * Present if the label has a leader. One that is `loose` does not plainly end at the label's owner, and one that is
   * `blocked` runs through a node or a label: both make the label `detached`. A `tangled` one makes it `cramped`.
   */
  leader?: 'sound' | 'loose' | 'blocked' | 'tangled';
  /** The label's own edge runs through it. */
  onEdge: boolean;
  /** From the wanted place, as a share of the edge's length. 0 for a missing label and at a node. */
  drift: number;
  /** From the box to its owner, in pixels. 0 for a missing label. */
  gap: number;
};

/** The names of the flaws that are not collisions. */
const DEFECTS: [Defect, number][] = [
  ['detached', FLAW.DETACHED | FLAW.LOOSE_LEADER | FLAW.BLOCKED_LEADER],
  ['ambiguous', FLAW.AMBIGUOUS],
  ['astray', FLAW.ASTRAY],
];
const BLEMISHES: [Blemish, number][] = [
  ['grazed', FLAW.GRAZED | FLAW.STRUCK],
  ['tip', FLAW.ON_ARROWHEAD],
  ['cramped', FLAW.CRAMPED | FLAW.ON_STROKE | FLAW.TANGLED],
];

const LEADERS: [LabelReport['leader'], number][] = [
  ['loose', FLAW.LOOSE_LEADER],
  ['blocked', FLAW.BLOCKED_LEADER],
  ['tangled', FLAW.TANGLED],
];

const MOST_NEIGHBOURS = 256;

export function missingLabel(id: string): LabelReport {
  return { id, defects: ['missing'], blemishes: [], collisions: [], misread: false, onEdge: false, drift: 0, gap: 0 };
}

/** The report on one label of the scene, which is `state` or a member of its stack. */
export function verdictOn(labeling: Labeling, inspector: Inspector, state: LabelState, part: Part): LabelReport {
  const { label, box } = part;
  const { spec, preferences, end, owner } = label;
  const { along, gap, side, ...findings } = inspectPart(inspector, state, part);
  const isCramped = labeling.grid
    .search(box, 2 * LEAST_AIR, MOST_NEIGHBOURS)
    .some((other) => other !== state && partsOf(other).some((near) => isCrampedBy(box, near.box)));
  const flaws = findings.flaws | (isCramped ? FLAW.CRAMPED : 0) | flawsOfLeader(labeling, state);
  const named = <T>(names: [T, number][]): T[] => names.filter(([, flaw]) => flaws & flaw).map(([name]) => name);
  const collisions = collisionsOf(labeling, part, flaws);
  const defects: Defect[] = [...new Set(collisions.map(({ kind }) => kind)), ...named(DEFECTS)];
  if (preferences.upright && box.cos < -1e-6) defects.push('upsideDown');
  const length = owner.kind === 'edge' ? owner.path.length : 0;
  const wanted = end ? Number(end === 'target') : (preferences.along ?? 0.5);
  return {
    id: spec.id,
    defects,
    blemishes: named(BLEMISHES),
    collisions,
    misread: (flaws & FLAW.MISREAD) !== 0,
    ...(state.position?.leader && { leader: LEADERS.find(([, flaw]) => flaws & flaw)?.[0] ?? 'sound' }),
    onEdge: side === 0 && owner.kind === 'edge',
    drift: length > 0 ? Math.abs(along - wanted * length) / length : 0,
    gap,
  };
}

/** What the other labels and their leaders do to this label's leader. */
function flawsOfLeader({ grid, leaders }: Labeling, state: LabelState): number {
  let flaws = 0;
  for (const { box: line } of state.leaderLines ?? []) {
    const labels = grid.search(line, 0, MOST_NEIGHBOURS);
    const lines = leaders.search(line, 0, MOST_NEIGHBOURS);
    if (labels.some((other) => other !== state && overlapsBox(other.box, line, -TOLERANCE)))
      flaws |= FLAW.BLOCKED_LEADER;
    if (lines.some((other) => other.state !== state && overlapsBox(other.box, line))) flaws |= FLAW.TANGLED;
  }
  return flaws;
}
