// When a label is where the editor would draw it, and when it can go back there.
import { norm } from '../../geometry/scalar';
import type { OrientedRect } from '../../geometry/types';
import { checkLayout } from '../../placement';
import type { LabelBox, Scene } from '../../scene/types';
import type { DrawnLabel } from './types';

/** A move of up to this many pixels is not worth making. Editors centre a text only about so well. */
const SAME_PLACE = 1.25;

export function isAt(a: OrientedRect, b: OrientedRect): boolean {
  const swing = (Math.abs(Math.sin(a.angle - b.angle)) * a.width) / 2;
  return norm(a.cx - b.cx, a.cy - b.cy) + swing <= SAME_PLACE;
}

/** The ids of those of the `placed` labels that are away from home, although they would lack nothing there but air. */
export function findHomebound(scene: Scene, placed: LabelBox[], labels: Map<string, DrawnLabel>): Set<string> {
  const away = new Set(placed.filter((box) => !isAt(box, (labels.get(box.id) as DrawnLabel).home)).map(({ id }) => id));
  if (away.size === 0) return away;
  const homes = Array.from(labels, ([id, { home }]) => ({ ...home, id }));
  const fine = checkLayout(scene, { labels: homes }).labels.filter(
    ({ id, misread, defects, blemishes }) =>
      away.has(id) && !misread && defects.length === 0 && blemishes.every((name) => name === 'cramped'),
  );
  return new Set(fine.map(({ id }) => id));
}
