import { fail } from '../../errors';
import { readObject } from '../../fields';
import { getBounds, turnUpright, type UprightRect } from '../../geometry/oriented-rect';
import type { OrientedRect, Point, Rect, Size } from '../../geometry/types';
import { type DragOptions, type DragResult, GUIDE_OVERHANG, ON_LINE, readDragOptions, readSnap } from '../drag-options';
import { isModel } from '../is-model';
import { readBox, readPoint, readSize } from '../options';
import type { SnapGuide } from '../types';
import { readNodeGeometry } from './read-node';
import type { NodeGeometry, NodeLabelModel } from './types';

/** All that says where one label of a node is. */
export type AttachedNodeLabel<P> = { model: NodeLabelModel<P>; size: Size; node: NodeGeometry; parameter: P };

/** A coordinate that the label's centre snaps to, and the one at which its guide is drawn. */
type Stop = { centre: number; guide: number; kind: SnapGuide['kind'] };

type Axis = 'x' | 'y';

/**
 * One drag of one label of a node. It snaps in line with the node's middle and its sides, at the given distances outside
 * those, and in line with where it started.
 */
export class NodeLabelDrag<P> {
  readonly #label: AttachedNodeLabel<P>;
  readonly #start: OrientedRect;
  readonly #tolerance: number;
  readonly #stops: Record<Axis, Stop[]>;

  constructor(label: AttachedNodeLabel<P>, options?: DragOptions) {
    const { distances, tolerance } = readDragOptions(options);
    const { model, size, node } = readObject(label, 'label');
    if (!isModel(model)) fail('label.model', model, 'a label model; nodeModelFromJSON makes one from its JSON');
    this.#label = { ...label, size: readSize(size, 'label.size'), node: readNodeGeometry(node, 'label.node') };
    this.#start = readBox(label.model.getGeometry(this.#label.size, this.#label.node, label.parameter));
    this.#tolerance = tolerance;
    const { x, y, width, height } = this.#label.node;
    const bounds = getBounds(this.#start);
    this.#stops = {
      x: stopsOf(x, width, this.#start.cx, bounds.width, distances),
      y: stopsOf(y, height, this.#start.cy, bounds.height, distances),
    };
  }

  /** Where the label goes when its centre is dragged to `center`. `snap: false` suspends snapping for this move. */
  moveTo(center: Point, options?: { snap?: boolean }): DragResult<P> {
    const snap = readSnap(options);
    const free = this.#hold(readPoint(center, 'center'));
    if (!snap) return { ...free, guides: [] };
    const [x, y] = [this.#nearestStop('x', free.box.cx), this.#nearestStop('y', free.box.cy)];
    const held = this.#hold({ x: x?.centre ?? free.box.cx, y: y?.centre ?? free.box.cy });
    // A snap counts only if the model can hold it.
    const guides = [
      ...(x && Math.abs(held.box.cx - x.centre) < ON_LINE ? [guideOf('x', x, this.#label.node, held.box)] : []),
      ...(y && Math.abs(held.box.cy - y.centre) < ON_LINE ? [guideOf('y', y, this.#label.node, held.box)] : []),
    ];
    return { ...(guides.length > 0 ? held : free), guides };
  }

  #nearestStop(axis: Axis, centre: number): Stop | undefined {
    const away = (stop: Stop): number => Math.abs(stop.centre - centre);
    return this.#stops[axis].filter((stop) => away(stop) <= this.#tolerance).sort((a, b) => away(a) - away(b))[0];
  }

  #hold({ x, y }: Point): { box: UprightRect; parameter: P } {
    const { model, size, node } = this.#label;
    const parameter = model.findBestParameter({ ...this.#start, cx: x, cy: y }, node);
    return { box: turnUpright(model.getGeometry(size, node, parameter)), parameter };
  }
}

/** On one axis, for a node from `start` that is `length` long, and a label of `size` whose centre began at `origin`. */
function stopsOf(start: number, length: number, origin: number, size: number, distances: readonly number[]): Stop[] {
  const end = start + length;
  return [
    { kind: 'middle', centre: start + length / 2, guide: start + length / 2 },
    { kind: 'end', centre: start + size / 2, guide: start },
    { kind: 'end', centre: end - size / 2, guide: end },
    ...distances.flatMap((distance): Stop[] => [
      { kind: 'distance', centre: start - distance - size / 2, guide: start - distance },
      { kind: 'distance', centre: end + distance + size / 2, guide: end + distance },
    ]),
    { kind: 'start', centre: origin, guide: origin },
  ];
}

/** The line across `axis` that runs past both the node and the label. */
function guideOf(axis: Axis, { kind, guide }: Stop, node: Rect, box: OrientedRect): SnapGuide {
  const { width, height } = getBounds(box);
  const [start, length, centre, size] =
    axis === 'x' ? [node.y, node.height, box.cy, height] : [node.x, node.width, box.cx, width];
  const from = Math.min(start, centre - size / 2) - GUIDE_OVERHANG;
  const to = Math.max(start + length, centre + size / 2) + GUIDE_OVERHANG;
  const at = (along: number): Point => (axis === 'x' ? { x: guide, y: along } : { x: along, y: guide });
  return { kind, from: at(from), to: at(to) };
}
