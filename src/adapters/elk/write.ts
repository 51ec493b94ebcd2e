import type { Fields } from '../../fields';
import type { Point } from '../../geometry/types';
import type { LabelBox } from '../../scene/types';
import { extentOfBoxes, grownSize, isSamePoint, matchBoxes, rounded } from '../write-back';
import type { ElkReading } from './read';
import type { ElkGraph } from './types';

export function writeElk<G extends ElkGraph>(graph: G, { slots, corner }: ElkReading, layout: unknown): G {
  const positions = new Map<Fields, Point>();
  const moved: LabelBox[] = [];
  for (const [{ label, origin, position }, box] of matchBoxes(slots, layout, 'ELK')) {
    const [x, y] = [box.cx - box.width / 2 - origin.x, box.cy - box.height / 2 - origin.y];
    if (isSamePoint({ x, y }, position)) continue;
    positions.set(label, { x: rounded(x), y: rounded(y) });
    moved.push(box);
  }
  const copyLabel = (label: Fields): Fields => (positions.has(label) ? { ...label, ...positions.get(label) } : label);
  const copyLabels = (owner: Fields): Fields => withMapped(owner, 'labels', copyLabel);
  const copyNode = (node: Fields): Fields =>
    withMapped(withMapped(copyLabels(node), 'children', copyNode), 'edges', copyLabels);
  const { maxX, maxY } = extentOfBoxes(moved);
  return { ...graph, ...copyNode(graph), ...grownSize(graph, { x: maxX - corner.x, y: maxY - corner.y }) };
}

/** A copy with the array `name` mapped, or `owner` itself if that changes nothing. */
function withMapped(owner: Fields, name: string, map: (item: Fields) => Fields): Fields {
  const items = (owner[name] ?? []) as Fields[];
  const mapped = items.map(map);
  return mapped.some((item, i) => item !== items[i]) ? { ...owner, [name]: mapped } : owner;
}
