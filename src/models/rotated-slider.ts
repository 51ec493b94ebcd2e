import { fail } from '../errors';
import { choiceOf, readBoolean, readOptions } from '../fields';
import { turnUpright } from '../geometry/oriented-rect';
import type { OrientedRect, Size } from '../geometry/types';
import { BuiltInModel, refuseAssignment } from './base';
import { candidatesOnRails, withoutOverlaps } from './candidates';
import { readBox, readEdge, readLength, readParameter, readShare, readSigned, readSize, sideSign } from './options';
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
} from './rail';
import type { Candidate, EdgeGeometry, EdgeLabelModel } from './types';

export type RotatedSliderOptions = {
  /** On the path, on both sides, or on one side, by the sign of `distance`. Default `'side'`. */
  mode?: 'center' | 'side' | 'single-side';
  /** From the path to the label's box, in pixels. Default 5. */
  distance?: number;
  /** True: a positive distance is right and a negative one left. False: above and below. Default true. */
  distanceRelativeToEdge?: boolean;
  /** Added to the rotation, in radians, clockwise. Default 0. */
  angle?: number;
  /** Turns the label with its segment. Default true. */
  autoRotation?: boolean;
  /** Keeps the text the right way up with a half turn. Its box then has `flipped`. Default false. */
  autoFlipping?: boolean;
  /** From 0 to 1. At 1, as many candidates as fit without overlap, with one on a segment's middle. Default 1. */
  density?: number;
};

type Row = {
  /** On the other side than the sign of `distance` says. Only in `'side'` mode. Default false. */
  opposite?: boolean;
};

export type RotatedSliderParameter = SegmentPosition & Row;

/** A label that slides along the edge at one distance, turned with each segment. */
export class RotatedSliderEdgeLabelModel
  extends BuiltInModel<RotatedSliderOptions>
  implements EdgeLabelModel<RotatedSliderParameter>
{
  readonly type = 'rotated-slider';
  declare readonly options: Readonly<Required<RotatedSliderOptions> & NodeGapOptions>;

  constructor(options?: RotatedSliderOptions & NodeGapOptions) {
    super({
      mode: 'side',
      distance: 5,
      distanceRelativeToEdge: true,
      angle: 0,
      autoRotation: true,
      autoFlipping: false,
      density: 1,
      ...readOptions<Required<RotatedSliderOptions & NodeGapOptions>>(options, 'options', {
        mode: choiceOf(['center', 'side', 'single-side']),
        distance: readSigned,
        distanceRelativeToEdge: readBoolean,
        angle: readSigned,
        autoRotation: readBoolean,
        autoFlipping: readBoolean,
        density: readShare,
        nodeBorderDistance: readLength,
      }),
    });
    refuseAssignment(this, 'nodeBorderDistance');
  }

  /** Ratio 0 of the first segment, or ratio 0.5 in `'center'` mode. */
  createDefaultParameter(): RotatedSliderParameter {
    return this.createParameterFromSource(0, this.options.mode === 'center' ? 0.5 : 0);
  }

  /** Index and ratio count from the source. Outside 0 to 1, the ratio is an overshoot in pixels. */
  createParameterFromSource(segmentIndex: number, ratio = 0.5, opposite = false): RotatedSliderParameter {
    return this.#read({ ...positionFrom('source', segmentIndex, ratio), ...(opposite && { opposite }) });
  }

  /** Index and ratio count from the target. Left and right stay as seen from the source. */
  createParameterFromTarget(segmentIndex: number, ratio = 0.5, opposite = false): RotatedSliderParameter {
    return this.#read({ ...positionFrom('target', segmentIndex, ratio), ...(opposite && { opposite }) });
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: RotatedSliderParameter): OrientedRect & { flipped?: boolean } {
    const label = readSize(size);
    return this.#flip(boxOnRails(label, this.#rails(label, readEdge(edge)), this.#read(parameter)));
  }

  getCandidates(size: Size, edge: EdgeGeometry): Candidate<RotatedSliderParameter>[] {
    const label = readSize(size);
    const all = candidatesOnRails(label, this.#rails(label, readEdge(edge)), this.#rows(), this.options.density);
    return withoutOverlaps(all).map(({ box, parameter }) => ({ box: this.#flip(box), parameter }));
  }

  /** The nearest position that the label can slide to. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): RotatedSliderParameter {
    const label = readBox(box);
    return nearestOnRails(label, this.#rails(label, readEdge(edge)), () => this.#rows());
  }

  #flip(box: OrientedRect): OrientedRect {
    return this.options.autoFlipping ? turnUpright(box) : box;
  }

  #read(parameter: unknown): RotatedSliderParameter {
    const opposite = (value: unknown, path: string): boolean =>
      readBoolean(value, path) &&
      (this.options.mode === 'side' || fail(path, value, 'false, unless the mode is "side"'));
    return readParameter<RotatedSliderParameter>(parameter, { ...POSITION_READERS, opposite }, [
      'overshoot',
      'opposite',
    ]);
  }

  #rows(): Row[] {
    return this.options.mode === 'side' ? [{}, { opposite: true }] : [{}];
  }

  #rails(size: Size, edge: EdgeGeometry): Rails<Row> {
    const { mode, distance, distanceRelativeToEdge, autoRotation, nodeBorderDistance: nodeGap } = this.options;
    const positiveSide = mode === 'center' ? 'on' : distanceRelativeToEdge ? 'right' : 'above';
    const path = pathBetweenNodes(edge);
    return {
      path,
      at: (index, { opposite = false }) => {
        const segment = path.segments[index];
        const angle = angleOn(segment, autoRotation, this.options.angle);
        const sign = sideSign(positiveSide, segment.ux, segment.uy) * (distance < 0 === opposite ? 1 : -1);
        const shift = shiftBeside(size, segment, angle, sign, Math.abs(distance));
        return railBeside(size, edge, path, index, { angle, shift, nodeGap });
      },
    };
  }
}
