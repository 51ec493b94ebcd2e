import type { Findings } from '../rules/findings';
import { AMBIGUOUS, ASTRAY, DETACHED, MISREAD } from '../rules/flaws';
import type { Inspector } from '../rules/inspector';
import type { LabelState } from '../solver/labeling';
import type { Part } from './parts';

/** A reader takes a stack as a whole, so a member has these only if its stack has them too. */
const OF_THE_WHOLE = MISREAD | AMBIGUOUS | DETACHED | ASTRAY;

/** The findings about one label of the scene, which is `state` or a member of its stack. */
export function inspectPart(inspector: Inspector, state: LabelState, part: Part): Findings {
  const excused = state.label.stack ? OF_THE_WHOLE & ~inspector.inspect(state.label, state.box).flaws : 0;
  const findings = inspector.inspect(part.label, part.box);
  return { ...findings, flaws: findings.flaws & ~excused };
}
