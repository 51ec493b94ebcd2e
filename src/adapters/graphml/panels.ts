import RBush from 'rbush';
import { extentHolds, extentOfRect } from '../../geometry/extent';
import type { SceneNode } from '../../scene/types';

/**
 * The plain nodes that serve as a panel behind others. Each holds a smaller node that comes later in the file, and so
 * is drawn on top of it.
 */
export function findPanels(nodes: SceneNode[]): SceneNode[] {
  const entries = nodes.map((node, order) => ({ ...extentOfRect(node), order, area: node.width * node.height }));
  const index = new RBush<(typeof entries)[number]>().load(entries);
  return nodes.filter((node, order) => {
    const panel = entries[order];
    const isOnIt = (other: typeof panel): boolean =>
      other.order > order && other.area < panel.area && extentHolds(panel, other);
    return !node.group && index.search(panel).some(isOnIt);
  });
}
