// Labels that stay together in order. The solver sees a stack as one label, as large as the bounds of its members.

import { boxOf } from '../../geometry/box';
import { emptyExtent, extend } from '../../geometry/extent';
import type { OrientedRect } from '../../geometry/types';
import type { ResolvedLabel } from '../../scene/resolved';
import { type Form, plainForm } from './forms';

/** `cx` and `cy` are the member's centre when the stack's is at the stack's own `cx` and `cy`. */
export type StackMember = Readonly<{ spec: ResolvedLabel; form: Form; cx: number; cy: number }>;

export type Stack = Readonly<{ members: StackMember[]; form: Form; cx: number; cy: number }>;

/** Boxes further apart than this, or overlapping by more than that, in pixels, do not form a stack. */
export const WIDEST_SPACING = 16;
const DEEPEST_OVERLAP = 2;

/** The members keep the arrangement of `boxes` if those form a stack, and otherwise stand in a column `spacing` apart. */
export function stackOf(specs: ResolvedLabel[], forms: Form[], spacing: number, boxes?: OrientedRect[]): Stack {
  const given = boxes?.map(({ cx, cy, angle }, i) => ({ cx, cy, angle, ...forms[i] }));
  const arranged = given && isStacked(given) ? given : columnOf(forms, spacing);
  const extent = emptyExtent();
  for (const box of arranged) extend(extent, boxOf(box));
  const { minX, minY, maxX, maxY } = extent;
  return {
    members: arranged.map(({ cx, cy }, i) => ({ spec: specs[i], form: forms[i], cx, cy })),
    form: plainForm(maxX - minX, maxY - minY),
    cx: (minX + maxX) / 2,
    cy: (minY + maxY) / 2,
  };
}

/** Whether each box is upright, and just below or just to the right of the one before. */
export function isStacked(boxes: OrientedRect[]): boolean {
  const isSpacing = (space: number): boolean => space >= -DEEPEST_OVERLAP && space <= WIDEST_SPACING;
  return boxes.every((box, i) => {
    if (box.angle !== 0 || i === 0) return box.angle === 0;
    const before = boxes[i - 1];
    const [dx, reachX] = [box.cx - before.cx, (box.width + before.width) / 2];
    const [dy, reachY] = [box.cy - before.cy, (box.height + before.height) / 2];
    return (isSpacing(dy - reachY) && Math.abs(dx) <= reachX) || (isSpacing(dx - reachX) && Math.abs(dy) <= reachY);
  });
}

function columnOf(forms: Form[], spacing: number): OrientedRect[] {
  let top = 0;
  return forms.map(({ width, height }) => {
    const cy = top + height / 2;
    top += height + Math.min(spacing, WIDEST_SPACING / 2);
    return { cx: 0, cy, width, height, angle: 0 };
  });
}

/** The box of a member when the stack's centre is at (cx, cy). It is exact to the last bit if the stack has not moved. */
export function memberBox(stack: Stack, member: StackMember, cx: number, cy: number): OrientedRect {
  const { width, height } = member.form;
  return { cx: member.cx + (cx - stack.cx), cy: member.cy + (cy - stack.cy), width, height, angle: 0 };
}
