import { choiceOf, readOptions } from '../fields';
import { Path } from '../geometry/path';
import { norm, normalizeAngle } from '../geometry/scalar';
import type { OrientedRect, Size } from '../geometry/types';
import { BuiltInModel } from './base';
import { CANDIDATE_DISTANCES, candidatesOnRails, FINE } from './candidates';
import { readBox, readEdge, readParameter, readShare, readSigned, readSize } from './options';
import { boxOnRail, pathBetweenNodes, type Rail, railAtDistance, ratioOnRail } from './rail';
import type { Candidate, EdgeGeometry, EdgeLabelModel } from './types';

export type FreeOptions = {
  /** The label's rotation, in radians, clockwise. Default 0. */
  angle?: number;
};

export type FreeParameter = {
  /** Picks the anchor on the straight line from the edge's first point, 0, to its last, 1. */
  ratio: number;
  /** From the anchor to the label's centre, in pixels: along that line, and to its right. */
  dx: number;
  dy: number;
  /** `'screen'` reads `dx` and `dy` along the screen's axes instead. Default `'edge'`. */
  axes?: 'edge' | 'screen';
  /** This label's own turn, added to the model's. Default 0. */
  angle?: number;
};

/** A label more than this many times as far from the line as the line is long would swing wildly with it. */
const LONGEST_LEVER = 4;

function lineBetweenEnds({ points }: EdgeGeometry): Rail {
  const { x1, y1, ux, uy, length } = new Path([points[0], points[points.length - 1]]).segments[0];
  return { x: x1, y: y1, ux, uy, length, angle: 0 };
}

/** A label anywhere, which keeps its place relative to the edge's two ends. Bends do not move it. */
export class FreeEdgeLabelModel extends BuiltInModel<FreeOptions> implements EdgeLabelModel<FreeParameter> {
  readonly type = 'free';

  constructor(options?: FreeOptions) {
    super({ angle: 0, ...readOptions<Required<FreeOptions>>(options, 'options', { angle: readSigned }) });
  }

  /** Halfway between the ends. */
  createDefaultParameter(): FreeParameter {
    return { ratio: 0.5, dx: 0, dy: 0 };
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: FreeParameter): OrientedRect {
    const readers = {
      ratio: readShare,
      dx: readSigned,
      dy: readSigned,
      axes: choiceOf(['edge', 'screen'] as const),
      angle: readSigned,
    };
    const read = readParameter<FreeParameter>(parameter, readers, ['axes', 'angle']);
    return this.#boxOf(readSize(size), lineBetweenEnds(readEdge(edge)), read);
  }

  /** On the path, and 4 and 12 px to either side. */
  getCandidates(size: Size, edge: EdgeGeometry): Candidate<FreeParameter>[] {
    const label = readSize(size);
    const route = readEdge(edge);
    const path = pathBetweenNodes(route);
    const rows = CANDIDATE_DISTANCES.map((distance) => ({ distance, angle: normalizeAngle(this.options.angle) }));
    const rails = { path, at: railAtDistance.bind(null, label, route, path) };
    const line = lineBetweenEnds(route);
    return candidatesOnRails(label, rails, rows, FINE).map((candidate) => {
      const parameter = this.#parameterOf(candidate.box, line);
      return { box: this.#boxOf(label, line, parameter), parameter };
    });
  }

  /** Gives exactly `box`, with its angle. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): FreeParameter {
    return this.#parameterOf(readBox(box), lineBetweenEnds(readEdge(edge)));
  }

  #boxOf(size: Size, line: Rail, { ratio, dx, dy, axes, angle = 0 }: FreeParameter): OrientedRect {
    const { ux, uy } = axes === 'screen' ? { ux: 1, uy: 0 } : line;
    const { cx, cy } = boxOnRail(size, line, ratio);
    return {
      cx: cx + dx * ux - dy * uy,
      cy: cy + dx * uy + dy * ux,
      ...size,
      angle: normalizeAngle(this.options.angle + angle),
    };
  }

  #parameterOf(box: OrientedRect, line: Rail): FreeParameter {
    const { ux, uy, length } = line;
    const ratio = ratioOnRail(line, box.cx, box.cy);
    const anchor = boxOnRail(box, line, ratio);
    const [dx, dy] = [box.cx - anchor.cx + 0, box.cy - anchor.cy + 0];
    const angle = normalizeAngle(box.angle - normalizeAngle(this.options.angle));
    const offset =
      norm(dx, dy) > LONGEST_LEVER * length
        ? { dx, dy, axes: 'screen' as const }
        : { dx: dx * ux + dy * uy + 0, dy: dy * ux - dx * uy + 0 };
    return { ratio, ...offset, ...(angle !== 0 && { angle }) };
  }
}
