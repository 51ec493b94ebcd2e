import type { Collision } from '../../scene/types';
import { isCrampedBy, LEAST_AIR } from '../rules/contact';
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
  defects: Defect[];
  blemishes: Blemish[];
  collisions: Collision[];
  /** A reader could take the label for that of another edge. */
  misread: boolean;
  /** The label's own edge runs through it. */
  onEdge: boolean;
  /** From the wanted place, as a share of the edge's length. 0 for a missing label. */
  drift: number;
  /** From the box to its own edge, in pixels. 0 for a missing label. */
  gap: number;
};

/** The names of the flaws that are not collisions. */
const DEFECTS: [Defect, number][] = [
  ['detached', FLAW.DETACHED],
  ['ambiguous', FLAW.AMBIGUOUS],
  ['astray', FLAW.ASTRAY],
];
const BLEMISHES: [Blemish, number][] = [
  ['grazed', FLAW.GRAZED | FLAW.STRUCK],
  ['tip', FLAW.ON_ARROWHEAD],
  ['cramped', FLAW.CRAMPED | FLAW.ON_STROKE],
];

const MOST_NEIGHBOURS = 256;

export function missingLabel(id: string): LabelReport {
  return { id, defects: ['missing'], blemishes: [], collisions: [], misread: false, onEdge: false, drift: 0, gap: 0 };
}

/** The report on one label of the scene, which is `state` or a member of its stack. */
export function verdictOn(labeling: Labeling, inspector: Inspector, state: LabelState, part: Part): LabelReport {
  const { label, box } = part;
  const { spec, preferences, end, owner } = label;
  const { foot, gap, side, ...findings } = inspectPart(inspector, state, part);
  const isCramped = labeling.grid
    .search(box, 2 * LEAST_AIR, MOST_NEIGHBOURS)
    .some((other) => other !== state && partsOf(other).some((near) => isCrampedBy(box, near.box)));
  const flaws = findings.flaws | (isCramped ? FLAW.CRAMPED : 0);
  const named = <T>(names: [T, number][]): T[] => names.filter(([, flaw]) => flaws & flaw).map(([name]) => name);
  const collisions = collisionsOf(labeling, part, flaws);
  const defects: Defect[] = [...new Set(collisions.map(({ kind }) => kind)), ...named(DEFECTS)];
  if (preferences.upright && box.cos < -1e-6) defects.push('upsideDown');
  const { length } = owner.path;
  const wanted = end ? Number(end === 'target') : (preferences.along ?? 0.5);
  return {
    id: spec.id,
    defects,
    blemishes: named(BLEMISHES),
    collisions,
    misread: (flaws & FLAW.MISREAD) !== 0,
    onEdge: side === 0,
    drift: length > 0 ? Math.abs(foot.along - wanted * length) / length : 0,
    gap,
  };
}
