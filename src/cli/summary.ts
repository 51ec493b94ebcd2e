import { checkLayout, midpointLayout, type PlaceOptions } from '../placement';
import type { LabelBox, Layout, Scene } from '../scene/types';
import { counted } from './streams';

/** Compares with the positions that were given, or else with each label on its edge's midpoint. */
export function summarize(
  scene: Scene,
  given: Layout | undefined,
  layout: Layout,
  { preferences, measurer }: PlaceOptions,
): string {
  const boxes = boxesOf(layout);
  if (boxes.length === 0) return 'no edge labels';
  const start = given && boxesOf(given).length > 0 ? given : undefined;
  const before = checkLayout(scene, start ?? midpointLayout(scene, { measurer }), { preferences }).summary;
  const after = checkLayout(scene, layout, { preferences }).summary;
  const hidden = boxes.filter((label) => label.hidden).length;
  const led = boxes.filter((label) => label.leader).length;
  return [
    `${counted(after.labels, 'label')}: ${before.clean} clean before${start ? '' : ' (at midpoints)'}, ${after.clean} after`,
    `${before.legible} legible before, ${after.legible} after`,
    ...(start ? [`${countMoved(start, layout)} moved`] : []),
    ...(after.covered > hidden ? [`${after.covered - hidden} still covered`] : []),
    ...(led > 0 ? [`${led} with a leader`] : []),
    ...(hidden > 0 ? [`${hidden} hidden`] : []),
  ].join('; ');
}

function boxesOf({ labels, nodeLabels }: Layout): LabelBox[] {
  return [...(labels ?? []), ...(nodeLabels ?? [])];
}

function countMoved(before: Layout, after: Layout): number {
  const boxes = new Map(boxesOf(before).map((label) => [String(label.id), label]));
  return boxesOf(after).filter(({ id, cx, cy, angle }) => {
    const old = boxes.get(id);
    return !old || Math.hypot(cx - old.cx, cy - old.cy, angle - (old.angle ?? 0)) > 1e-3;
  }).length;
}
