import type { Findings } from '../rules/findings';
import { AMBIGUOUS, ASTRAY, BLOCKED_LEADER, DETACHED, LED, LOOSE_LEADER, MISREAD } from '../rules/flaws';
import type { Inspector } from '../rules/inspector';
import type { LabelState } from '../solver/labeling';
import type { Part } from './parts';

/** A reader takes a stack as a whole, so a member has these only if its stack has them too. */
const OF_THE_WHOLE = MISREAD | AMBIGUOUS | DETACHED | ASTRAY;

const OF_LEADERS = LED | LOOSE_LEADER | BLOCKED_LEADER;

/** The findings about one label of the scene, which is `state` or a member of its stack. */
export function inspectPart(inspector: Inspector, state: LabelState, part: Part): Findings {
  const leader = state.position?.leader;
  if (!state.label.stack) return { ...inspector.inspectAsDrawn(part.label, part.box, leader) };
  const ofStack = inspector.inspectAsDrawn(state.label, state.box, leader).flaws;
  const findings = inspector.inspectAsDrawn(part.label, part.box, undefined);
  return { ...findings, flaws: (findings.flaws & ~(OF_THE_WHOLE & ~ofStack)) | (ofStack & OF_LEADERS) };
}
