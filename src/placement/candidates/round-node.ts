import { Orbit } from '../../geometry/orbit';
import { mostGap } from '../rules/gaps';
import { hasNearerNode } from '../rules/own-node';
import type { NodeLabel } from '../world/label';
import type { Outcome } from './closed-stations';
import type { FreeSpace } from './free-space';
import { GapChooser, type Ray } from './gaps';
import type { Density, Pass } from './passes';
import { AT_ITS_BOX } from './position';
import { widestGap } from './reach';
import type { Request, Spread, Track } from './track';

/**
 * The candidates of a node's label that names no model: positions of the free model. A station is a bearing, and its
 * candidates lie on the ray that leaves the node there.
 */
export class RoundNode implements Track<NodeLabel>, Ray {
  contact = Number.NaN;
  perPixel = Number.NaN;
  readonly #orbit = new Orbit();
  readonly #gaps: GapChooser;

  constructor(readonly space: FreeSpace) {
    this.#gaps = new GapChooser(space.ranges, this);
  }

  spreadOf({ aim }: Request<NodeLabel>, { bearings }: Density): Spread {
    const step = (2 * Math.PI) / bearings;
    // The two ways round meet at the far side, which is looked at once.
    return {
      count: bearings / 2,
      step,
      growth: 0,
      min: aim.along - Math.PI + step / 2,
      max: Infinity,
      extra: undefined,
    };
  }

  offerWanted(request: Request<NodeLabel>): void {
    const { label, form, aim, sink } = request;
    const box = this.#orbit.set(label.owner.shape, form, aim.along).atGap(aim.gap);
    sink.offer(box, form, AT_ITS_BOX, aim.costAlong(0));
  }

  offerAll(request: Request<NodeLabel>, pass: Pass, bearing: number, bound: number): Outcome {
    const { label, form, aim, sink } = request;
    const orbit = this.#orbit.set(label.owner.shape, form, bearing);
    const gap = Math.max(aim.gap, 1);
    this.contact = orbit.contact;
    this.perPixel = (orbit.offsetAt(gap) - orbit.contact) / gap;
    const furthest = this.contact + this.perPixel * (pass.far ? widestGap(label) : mostGap(label));
    this.space.open(orbit.at(0), orbit.dx, orbit.dy, this.contact, furthest);
    const outcome = this.space.avoidAll(label.owner, pass.tolerated | request.harmless, sink);
    if (outcome !== 'open') return outcome;
    if (!this.#gaps.hasRoom(request, pass) || this.#gaps.isAllMisread(request, pass)) return this.space.closure;
    if (pass.on || pass.beside) this.#gaps.offerBeside(request, bound);
    if (pass.far) this.#gaps.offerFar(request, pass, bound);
    return outcome;
  }

  isMisreadAt({ label: { owner } }: Request<NodeLabel>, gap: number): boolean {
    const box = this.#orbit.at(this.contact + this.perPixel * gap);
    return hasNearerNode(owner, box, owner.shape.distanceTo(box), this.space.world.index);
  }

  offerAtGap({ label, aim, sink, form }: Request<NodeLabel>, gap: number, bound: number): number {
    const box = this.#orbit.at(this.contact + this.perPixel * gap);
    // On a ray that grazes the node, the gap grows faster further out.
    const isTooFar = gap > aim.gap && label.owner.shape.distanceTo(box) > widestGap(label);
    return isTooFar ? 0 : sink.offer(box, form, AT_ITS_BOX, bound);
  }
}
