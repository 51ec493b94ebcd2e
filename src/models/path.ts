import { fail } from '../errors';
import type { Box } from '../geometry/box';
import { Path } from '../geometry/path';
import { clamp, norm } from '../geometry/scalar';
import type { OrientedRect, Size } from '../geometry/types';
import { BuiltInModel } from './base';
import {
  readBox,
  readEdge,
  readParameter,
  readSide,
  readSideOptions,
  readSigned,
  readSize,
  type SideOptions,
  sideSign,
} from './options';
import { Station } from './path-station';
import type { Candidate, EdgeGeometry, EdgeLabelModel, Side } from './types';

/**
 * A side, and one of: a `ratio` of the path's length, where values below 0 and above 1 are pixels past that end; or
 * pixels along the path `fromSource` or `fromTarget`.
 */
export type PathParameter = { side: Side; ratio?: number; fromSource?: number; fromTarget?: number };

/** Candidates stand about this many pixels apart, in at most this many steps. */
const CANDIDATE_SPACING = 8;
const MOST_STEPS = 40;

/** Holds a label at one length along the whole of `edge.points`, so it suits curves and survives added bends. */
export class EdgePathLabelModel extends BuiltInModel<SideOptions> implements EdgeLabelModel<PathParameter> {
  readonly type = 'path';

  constructor(options?: SideOptions) {
    super(readSideOptions(options, 'options'));
  }

  createDefaultParameter(): PathParameter {
    return this.createRatioParameter(0.5, this.options.sides[0]);
  }

  createRatioParameter(ratio = 0.5, side: Side = 'on'): PathParameter {
    return readPathParameter({ ratio, side });
  }

  /** The label stays `length` pixels from the source end, however long the edge becomes. */
  createParameterFromSource(length: number, side: Side = 'on'): PathParameter {
    return readPathParameter({ fromSource: length, side });
  }

  createParameterFromTarget(length: number, side: Side = 'on'): PathParameter {
    return readPathParameter({ fromTarget: length, side });
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: PathParameter): OrientedRect {
    const path = new Path(readEdge(edge).points);
    const read = readPathParameter(parameter);
    return this.#place(readSize(size), path, lengthAt(path, read), read.side).toRect();
  }

  getCandidates(size: Size, edge: EdgeGeometry): Candidate<PathParameter>[] {
    const path = new Path(readEdge(edge).points);
    const steps = clamp(2 * Math.round(path.length / CANDIDATE_SPACING / 2), 2, MOST_STEPS);
    return Array.from({ length: steps + 1 }, (_, i) => i / steps).flatMap((ratio) =>
      this.options.sides.map((side) => ({
        box: this.#place(readSize(size), path, ratio * path.length, side).toRect(),
        parameter: { ratio, side },
      })),
    );
  }

  findBestParameter(box: OrientedRect, edge: EdgeGeometry): PathParameter {
    const path = new Path(readEdge(edge).points);
    const wanted = readBox(box);
    const { distance, offset, sides } = this.options;
    const samples = sampleLengths(path, wanted, Math.abs(distance) + Math.abs(offset));
    let best = { along: 0, miss: Infinity, side: sides[0] };
    for (const side of sides) {
      const valleys = minimize(samples, (along) => {
        const { cx, cy } = this.#place(wanted, path, along, side);
        return norm(cx - wanted.cx, cy - wanted.cy);
      });
      for (const valley of valleys) if (valley.miss < best.miss - 1e-9) best = { ...valley, side };
    }
    return parameterAt(path, best.along, best.side);
  }

  #place(size: Size, path: Path, along: number, side: Side): Box {
    const { distance, offset, angle, autoRotation } = this.options;
    const station = new Station().set(path, along, size, angle, autoRotation);
    return side === 'on'
      ? station.shift(offset)
      : station.beside(sideSign(side, station.ux, station.uy), distance + offset);
  }
}

/** The parameter for a length from the source: a ratio on the path, and pixels past its ends. */
export function parameterAt(path: Path, along: number, side: Side): PathParameter {
  if (along < 0) return { fromSource: along, side };
  if (along > path.length) return { fromTarget: path.length - along, side };
  return { ratio: path.length > 0 ? along / path.length : 0.5, side };
}

function readPathParameter(value: unknown): PathParameter {
  const readers = { ratio: readSigned, fromSource: readSigned, fromTarget: readSigned, side: readSide };
  const parameter = readParameter<PathParameter>(value, readers, ['ratio', 'fromSource', 'fromTarget']);
  const isComplete = Object.keys(parameter).length === 2;
  return isComplete ? parameter : fail('parameter', value, 'one of ratio, fromSource, fromTarget');
}

function lengthAt({ length }: Path, { ratio, fromSource, fromTarget = 0 }: PathParameter): number {
  if (ratio === undefined) return fromSource ?? length - fromTarget;
  return ratio < 0 ? ratio : ratio > 1 ? length + ratio : ratio * length;
}

/** Samples are this close near the box. They spread as their number grows, which bounds it on a path that winds about. */
const STEPS_PER_RADIUS = 512;
const STEP_DOUBLES_AFTER = 4096;

/** Ascending lengths that cover, closely, each stretch of the path and its extensions that may hold the best position. */
function sampleLengths(path: Path, { cx, cy, width, height }: OrientedRect, gap: number): number[] {
  const distanceAt = (along: number): number => norm(path.pointAt(along).x - cx, path.pointAt(along).y - cy);
  const lengths: number[] = [];
  // The best position's point on the path is within this radius, as no bend pushes a label much further than its size.
  const slack = 3 * (width + height + gap) + 1;
  let radius = distanceAt(0) + slack;
  for (let along = -2 * radius; along < 2 * (path.length + radius); ) {
    radius = Math.min(radius, distanceAt(along) + slack);
    lengths.push(along);
    const step = (radius / STEPS_PER_RADIUS) * (1 + lengths.length / STEP_DOUBLES_AFTER);
    along += Math.max(distanceAt(along) - radius, step);
  }
  return lengths;
}

const MOST_VALLEYS = 12;

/** Samples `missAt`, then narrows in on its deepest valleys. It needs no smoothness: a label may jump off a bend. */
function minimize(samples: number[], missAt: (along: number) => number): { along: number; miss: number }[] {
  const misses = samples.map(missAt);
  return samples
    .map((along, i) => ({ along, miss: misses[i], step: (samples[i + 1] ?? along) - along }))
    .filter(({ miss }, i) => !(misses[i - 1] < miss || misses[i + 1] < miss))
    .sort((a, b) => a.miss - b.miss)
    .slice(0, MOST_VALLEYS)
    .map(({ along, miss, step }) => {
      for (step /= 4; step > 1e-11; step /= 4) {
        for (let k = -4, centre = along; k <= 4; k++) {
          const next = missAt(centre + k * step);
          if (next < miss) [along, miss] = [centre + k * step, next];
        }
      }
      return { along, miss };
    });
}
