import { emptyExtent, extend, extentOfPoints, extentOfRect, extentsMeet } from '../../geometry/extent';
import { getBounds } from '../../geometry/oriented-rect';
import type { OrientedRect } from '../../geometry/types';
import type { Change, Piece } from './drawing';

/** An edit can make room for a label this many pixels away, by way of the labels between them. */
const REACH = 100;

/** What a run of edits has done, such as one drag. */
export class Disturbance {
  /** The ids of the nodes that have moved. */
  readonly movedNodes = new Set<string>();
  /** The ids of the labels that have made way, while their own cells stood still. */
  readonly pushed = new Set<string>();
  private readonly extent = emptyExtent();

  note({ before, after }: Change): void {
    for (const piece of [before, after]) if (piece) this.cover(piece);
    const [from, to] = [before?.node, after?.node];
    if (from && to && (from.x !== to.x || from.y !== to.y)) this.movedNodes.add(to.id);
  }

  isNear(box: OrientedRect): boolean {
    return extentsMeet(this.extent, extentOfRect(getBounds(box)), REACH);
  }

  private cover({ node, edge, obstacles }: Piece): void {
    if (node) extend(this.extent, extentOfRect(node));
    if (edge) extend(this.extent, extentOfPoints(edge.points));
    for (const { points } of obstacles) extend(this.extent, extentOfPoints(points));
  }
}
