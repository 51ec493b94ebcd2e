import { checkLayout, midpointLayout } from '../placement';
import type { Layout, Preferences, Scene } from '../scene/types';
import { counted } from './streams';

/** Compares with the positions that were given, or else with each label on its edge's midpoint. */
export function summarize(scene: Scene, given: Layout | undefined, layout: Layout, preferences: Preferences): string {
  if (layout.labels.length === 0) return 'no edge labels';
  const start = given?.labels.length ? given : undefined;
  const before = checkLayout(scene, start ?? midpointLayout(scene), { preferences }).summary;
  const after = checkLayout(scene, layout, { preferences }).summary;
  const hidden = layout.labels.filter((label) => label.hidden).length;
  return [
    `${counted(after.labels, 'label')}: ${before.clean} clean before${start ? '' : ' (at midpoints)'}, ${after.clean} after`,
    `${before.legible} legible before, ${after.legible} after`,
    ...(start ? [`${countMoved(start, layout)} moved`] : []),
    ...(after.covered > hidden ? [`${after.covered - hidden} still covered`] : []),
    ...(hidden > 0 ? [`${hidden} hidden`] : []),
  ].join('; ');
}

function countMoved(before: Layout, after: Layout): number {
  const boxes = new Map(before.labels.map((label) => [String(label.id), label]));
  return after.labels.filter(({ id, cx, cy, angle }) => {
    const old = boxes.get(id);
    return !old || Math.hypot(cx - old.cx, cy - old.cy, angle - (old.angle ?? 0)) > 1e-3;
  }).length;
}
