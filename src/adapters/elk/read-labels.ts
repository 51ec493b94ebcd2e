import { readString } from '../../fields';
import type { Point } from '../../geometry/types';
import { isStacked } from '../../placement/world/stack';
import type { LabelBox, Near } from '../../scene/types';
import { lineFinder } from '../branches';
import { centreOf } from '../figures';
import { addTo } from '../grouping';
import { type Item, isTrue, textOf } from '../host-fields';
import { askedGap, ON_EDGE } from '../host-preferences';
import type { RoutedEdge } from '../scene-builder';
import type { ElkContext } from './context';
import { cornerOf, isPlaced, SCENE_ORIGIN } from './positions';

/** `gap` is the one that ELK was asked to leave between an edge and its labels. */
export function addLabels(context: ElkContext, labels: Item[], lines: RoutedEdge[], origin: Point, gap: number): void {
  // ELK's layered algorithm stacks the labels that belong to one part of an edge, in their order.
  const stacks = new Map(lines.map((line) => [line, new Map<Near | undefined, LabelBox[]>()]));
  const lineNear = lineFinder(lines);
  labels.forEach((item, i) => {
    const size = context.sizeOfLabel(item);
    if (!size) return;
    const id = readString(item.fields.id ?? `${lines[0].id}:${i}`, `${item.path}.id`);
    const corner = cornerOf(item, origin);
    if (isTrue(context.option(item, 'noLayout'))) {
      context.builder.addObstacle(id, { ...corner, ...size });
      return;
    }
    const position = item.fields.x == null ? undefined : cornerOf(item, SCENE_ORIGIN);
    const centre = position && isPlaced(position) ? centreOf({ ...corner, ...size }) : undefined;
    const text = textOf(item.fields.text);
    const near = nearOf(context.option(item, 'edgeLabels.placement'));
    const isOnEdge = !near && isTrue(context.option(item, 'inline'));
    const preferences = isOnEdge ? ON_EDGE : askedGap(gap);
    const label = { id, ...(text && { text }), ...size, ...(near && { near }), ...(preferences && { preferences }) };
    const line = lineNear(centre);
    const added = context.builder.addLabel(line, label, { label: item.fields, origin, position }, centre);
    const byPart = stacks.get(line);
    if (centre && byPart) addTo(byPart, near, { id: added, cx: centre.x, cy: centre.y, ...size, angle: 0 });
  });
  for (const [line, byPart] of stacks) {
    const stacked = [...byPart.values()].filter((boxes) => boxes.length > 1 && isStacked(boxes));
    if (stacked.length > 0) line.labelStacks = stacked.map((boxes) => boxes.map(({ id }) => id));
  }
}

function nearOf(placement: string): Near | undefined {
  if (placement === 'HEAD') return 'target';
  return placement === 'TAIL' ? 'source' : undefined;
}
