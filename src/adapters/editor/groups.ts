import RBush from 'rbush';
import { extentHolds, extentOfRect } from '../../geometry/extent';
import type { SceneNode } from '../../scene/types';

/** A group has at least this many times the area of a node in it. Two nodes of a size that overlap make none. */
const LEAST_RATIO = 4;

/** The ids of the nodes that lie round another, as a lane or a frame does. */
export function findGroups(nodes: SceneNode[]): Set<string> {
  const items = nodes.map((node) => ({ ...extentOfRect(node), id: node.id, area: node.width * node.height }));
  const tree = new RBush<(typeof items)[number]>().load(items);
  const groups = items.filter((outer) =>
    tree
      .search(outer)
      .some((inner) => inner !== outer && extentHolds(outer, inner) && outer.area >= LEAST_RATIO * inner.area),
  );
  return new Set(groups.map(({ id }) => id));
}
