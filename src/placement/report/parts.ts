import { type Box, boxOf } from '../../geometry/box';
import type { LabelState } from '../solver/labeling';
import { isOfEdge, type Label, labelOf } from '../world/label';
import { memberBox } from '../world/stack';

/** One label of the scene, and its box. */
export type Part = { label: Label; box: Box };

/** The label itself, or each member of its stack. The label must have a position. */
export function partsOf(state: LabelState): Part[] {
  const { label, box } = state;
  if (!label.stack || !isOfEdge(label)) return [state];
  const { stack, owner, preferences } = label;
  return stack.members.map((member) => ({
    label: labelOf(member.spec, owner, preferences, [member.form]),
    box: boxOf(memberBox(stack, member, box.cx, box.cy)),
  }));
}
