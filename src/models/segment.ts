import type { OrientedRect, Size } from '../geometry/types';
import { BuiltInModel, refuseAssignment } from './base';
import { candidatesOnRails, FINE } from './candidates';
import {
  readBox,
  readEdge,
  readLength,
  readParameter,
  readSide,
  readSideOptions,
  readSize,
  type SideOptions,
  sideSign,
} from './options';
import {
  angleOn,
  boxOnRails,
  type NodeGapOptions,
  nearestOnRails,
  POSITION_READERS,
  pathBetweenNodes,
  positionFrom,
  type Rails,
  railBeside,
  type SegmentPosition,
  shiftBeside,
  withSomeTravel,
} from './rail';
import type { Candidate, EdgeGeometry, EdgeLabelModel, Side } from './types';

type Row = { side: Side };

export type SegmentParameter = SegmentPosition & Row;

/** A label on or beside one segment, at the model's distance, and clear of the end nodes. */
export class EdgeSegmentLabelModel extends BuiltInModel<SideOptions> implements EdgeLabelModel<SegmentParameter> {
  readonly type = 'segment';
  declare readonly options: Readonly<Required<SideOptions> & NodeGapOptions>;

  constructor(options?: SideOptions & NodeGapOptions) {
    super(readSideOptions(options, 'options', { nodeBorderDistance: readLength }));
    refuseAssignment(this, 'nodeBorderDistance');
  }

  /** The middle of the segment that holds the path's midpoint, on the first of `sides`. */
  createDefaultParameter(): SegmentParameter {
    return this.createParameterFromCenter(0.5, this.options.sides[0]);
  }

  /** Index and ratio count from the source. Outside 0 to 1, the ratio is an overshoot in pixels. */
  createParameterFromSource(segmentIndex: number, ratio = 0.5, side: Side = 'on'): SegmentParameter {
    return { ...positionFrom('source', segmentIndex, ratio), side: readSide(side, 'side') };
  }

  /** Index and ratio count from the target. Left and right stay as seen from the source. */
  createParameterFromTarget(segmentIndex: number, ratio = 0.5, side: Side = 'on'): SegmentParameter {
    return { ...positionFrom('target', segmentIndex, ratio), side: readSide(side, 'side') };
  }

  /** On whichever segment holds the path's midpoint. The ratio counts from the source. */
  createParameterFromCenter(ratio = 0.5, side: Side = 'on'): SegmentParameter {
    return { ...this.createParameterFromSource(0, ratio, side), segment: 'center' };
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: SegmentParameter): OrientedRect {
    const label = readSize(size);
    const read = readParameter<SegmentParameter>(parameter, { ...POSITION_READERS, side: readSide }, ['overshoot']);
    return boxOnRails(label, this.#rails(label, readEdge(edge)), read);
  }

  getCandidates(size: Size, edge: EdgeGeometry): Candidate<SegmentParameter>[] {
    const label = readSize(size);
    return candidatesOnRails(label, this.#rails(label, readEdge(edge)), this.#rows(), FINE);
  }

  /** The nearest position on one of `sides`, between the ends of a segment. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): SegmentParameter {
    const label = readBox(box);
    const rows = this.#rows();
    return nearestOnRails(label, this.#rails(label, readEdge(edge)), () => rows);
  }

  #rows(): Row[] {
    return this.options.sides.map((side) => ({ side }));
  }

  #rails(size: Size, edge: EdgeGeometry): Rails<Row> {
    const { distance, offset, autoRotation, nodeBorderDistance: nodeGap } = this.options;
    const path = pathBetweenNodes(edge);
    return {
      path,
      at: (index, { side }) => {
        const segment = path.segments[index];
        const angle = angleOn(segment, autoRotation, this.options.angle);
        const sign = sideSign(side, segment.ux, segment.uy);
        const shift = sign ? shiftBeside(size, segment, angle, sign, distance + offset) : offset;
        return withSomeTravel(railBeside(size, edge, path, index, { angle, shift, nodeGap }), segment);
      },
    };
  }
}
