import { turnUpright } from '../geometry/oriented-rect';
import type { Path } from '../geometry/path';
import type { OrientedRect, Point } from '../geometry/types';
import { type AttachedLabel, readAttachedLabel } from './attached-label';
import { type DragOptions, type DragResult, ON_LINE, readDragOptions, readSnap } from './drag-options';
import { readBox, readPoint } from './options';
import { angleOn, directionOf, owningSegment, pathBetweenNodes } from './rail';
import { offLine, Snapper } from './snapping';
import type { Candidate } from './types';

/** Of the snaps in reach, how many are offered to a model that holds none of them. */
const MOST_TRIES = 8;

/** One drag of one label. Make it when the pointer goes down, and call `moveTo` as the pointer moves. */
export class LabelDrag<P> {
  readonly #label: AttachedLabel<P>;
  readonly #start: OrientedRect;
  readonly #path: Path;
  readonly #autoRotation: boolean;
  /** The label's angle, less its segment's direction if it turns with that. */
  readonly #turn: number;
  readonly #snapper: Snapper;

  constructor(label: AttachedLabel<P>, options?: DragOptions) {
    const { distances, tolerance } = readDragOptions(options);
    this.#label = readAttachedLabel(label);
    const { model, size, edge, parameter } = this.#label;
    const json = model.toJSON?.();
    this.#start = readBox(model.getGeometry(size, edge, parameter));
    this.#path = pathBetweenNodes(edge);
    this.#autoRotation = json?.autoRotation === true;
    const own = owningSegment(this.#start, this.#path, this.#autoRotation, Number(json?.angle) || 0);
    this.#turn = this.#start.angle - (this.#autoRotation ? directionOf(this.#path.segments[own]) : 0);
    this.#snapper = new Snapper(this.#start, edge, this.#path, {
      distances,
      tolerance,
      angleAt: (i) => this.#angleAt(i),
    });
  }

  /** Where the label goes when its centre is dragged to `center`. `snap: false` suspends snapping for this move. */
  moveTo(center: Point, options?: { snap?: boolean }): DragResult<P> {
    const snap = readSnap(options);
    const { x, y } = readPoint(center, 'center');
    const moved = { ...this.#start, cx: x, cy: y };
    const free = this.#hold({
      ...moved,
      angle: this.#angleAt(owningSegment(moved, this.#path, this.#autoRotation, this.#turn)),
    });
    // Snaps are sought from where the model holds the label, and count only if the model can hold them too.
    const snaps = snap ? this.#snapper.snapsNear(free.box.cx, free.box.cy) : [];
    for (const { x: cx, y: cy, angle = free.box.angle, lines } of snaps.slice(0, MOST_TRIES)) {
      const { box, parameter } = this.#hold({ ...this.#start, cx, cy, angle });
      const guides = lines.filter((line) => offLine(line, box.cx, box.cy) < ON_LINE).map((line) => line.guide(box));
      if (guides.length > 0) return { box: turnUpright(box), parameter, guides };
    }
    return { box: turnUpright(free.box), parameter: free.parameter, guides: [] };
  }

  #angleAt(index: number): number {
    return angleOn(this.#path.segments[index], this.#autoRotation, this.#turn);
  }

  #hold(wanted: OrientedRect): Candidate<P> {
    const { model, size, edge } = this.#label;
    const parameter = model.findBestParameter(wanted, edge);
    return { box: model.getGeometry(size, edge, parameter), parameter };
  }
}
