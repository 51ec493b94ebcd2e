import { choiceOf, readBoolean, readOptions } from '../fields';
import type { PathSegment } from '../geometry/path';
import { normalizeAngle } from '../geometry/scalar';
import type { OrientedRect, Size } from '../geometry/types';
import { BuiltInModel } from './base';
import { CANDIDATE_DISTANCES, candidatesOnRails, FINE } from './candidates';
import { readBox, readEdge, readParameter, readSigned, readSize, sideSign } from './options';
import {
  alongRail,
  angleOn,
  boxOnRails,
  owningSegment,
  POSITION_READERS,
  pathBetweenNodes,
  positionAt,
  positionFrom,
  type Rails,
  ROUNDING,
  railBeside,
  ratioOnRail,
  type SegmentPosition,
  shiftBeside,
  withSomeTravel,
} from './rail';
import type { Candidate, EdgeGeometry, EdgeLabelModel } from './types';

export type SmartOptions = {
  /** Turns the label with its segment. Default true. */
  autoRotation?: boolean;
  /** Added to the rotation, in radians, clockwise. Default 0. */
  angle?: number;
};

type Row = {
  side: 'on' | 'left' | 'right';
  /** From the segment's line to the label's box, in pixels. Ignored on the path. */
  distance: number;
  /** `distance` reaches the label's centre instead. Default false. */
  distanceToCenter?: boolean;
  /** This label's own turn, added to the model's. Default 0. */
  angle?: number;
};

export type SmartParameter = SegmentPosition & Row;

function rowAt(distance: number): Row {
  return { side: distance > 0 ? 'right' : distance < 0 ? 'left' : 'on', distance: Math.abs(distance) };
}

function readSmartParameter(parameter: unknown): SmartParameter {
  const side = choiceOf(['on', 'left', 'right'] as const);
  const readers = { ...POSITION_READERS, side, distance: readSigned, distanceToCenter: readBoolean, angle: readSigned };
  return readParameter<SmartParameter>(parameter, readers, ['overshoot', 'distanceToCenter', 'angle']);
}

/** A label anywhere, which keeps its place relative to the ends of one segment. */
export class SmartEdgeLabelModel extends BuiltInModel<SmartOptions> implements EdgeLabelModel<SmartParameter> {
  readonly type = 'smart';

  constructor(options?: SmartOptions) {
    const given = readOptions<Required<SmartOptions>>(options, 'options', {
      autoRotation: readBoolean,
      angle: readSigned,
    });
    super({ autoRotation: true, angle: 0, ...given });
  }

  /** On the middle of the first segment. */
  createDefaultParameter(): SmartParameter {
    return this.createParameterFromSource(0);
  }

  /**
   * Index and ratio count from the source. Outside 0 to 1, the ratio is an overshoot in pixels.
   * `distance` is the gap to the box, on the right or, if negative, the left. At 0 the path runs through its centre.
   */
  createParameterFromSource(segmentIndex: number, distance = 0, ratio = 0.5): SmartParameter {
    return { ...positionFrom('source', segmentIndex, ratio), ...rowAt(readSigned(distance, 'distance')) };
  }

  /** Index and ratio count from the target. Left and right stay as seen from the source. */
  createParameterFromTarget(segmentIndex: number, distance = 0, ratio = 0.5): SmartParameter {
    return { ...positionFrom('target', segmentIndex, ratio), ...rowAt(readSigned(distance, 'distance')) };
  }

  /** Positive is right, negative left. It reaches the label's centre if the parameter has `distanceToCenter`. */
  getDistance(parameter: SmartParameter): number {
    const { side, distance } = readSmartParameter(parameter);
    return sideSign(side, 1, 0) * distance + 0;
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: SmartParameter): OrientedRect {
    const label = readSize(size);
    return boxOnRails(label, this.#rails(label, readEdge(edge)), readSmartParameter(parameter));
  }

  /** On the path, and 4 and 12 px to either side. */
  getCandidates(size: Size, edge: EdgeGeometry): Candidate<SmartParameter>[] {
    const label = readSize(size);
    return candidatesOnRails(label, this.#rails(label, readEdge(edge)), CANDIDATE_DISTANCES.map(rowAt), FINE);
  }

  /** Gives exactly `box`, with its angle. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): SmartParameter {
    const label = readBox(box);
    const rails = this.#rails(label, readEdge(edge));
    const index = owningSegment(label, rails.path, this.options.autoRotation, this.options.angle);
    const row = this.#rowOf(label, rails.path.segments[index]);
    const rail = rails.at(index, row);
    const ratio = ratioOnRail(rail, label.cx, label.cy);
    const overshoot = alongRail(rail, label.cx, label.cy) - ratio * rail.length;
    return { ...positionAt(rails.path, index, ratio), ...(Math.abs(overshoot) > ROUNDING && { overshoot }), ...row };
  }

  #rowOf(box: OrientedRect, segment: PathSegment): Row {
    const across = (box.cy - segment.y1) * segment.ux - (box.cx - segment.x1) * segment.uy;
    const row = rowAt(Math.abs(across) > ROUNDING ? across : 0);
    const gap = row.distance - shiftBeside(box, segment, box.angle, 1, 0);
    if (gap >= 0) row.distance = gap;
    else if (row.side !== 'on') row.distanceToCenter = true;
    const angle = normalizeAngle(box.angle - angleOn(segment, this.options.autoRotation, this.options.angle));
    return Math.abs(angle) > ROUNDING ? { ...row, angle } : row;
  }

  #rails(size: Size, edge: EdgeGeometry): Rails<Row> {
    const path = pathBetweenNodes(edge);
    return {
      path,
      at: (index, row) => {
        const segment = path.segments[index];
        const angle = angleOn(segment, this.options.autoRotation, this.options.angle + (row.angle ?? 0));
        const sign = sideSign(row.side, 1, 0);
        const shift = row.distanceToCenter
          ? sign * row.distance
          : shiftBeside(size, segment, angle, sign, row.distance);
        return withSomeTravel(railBeside(size, edge, path, index, { angle, shift }), segment);
      },
    };
  }
}
