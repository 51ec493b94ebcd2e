import { choiceOf, numberIn, readChoice, readNumber, readOptions } from '../fields';
import type { PathSegment } from '../geometry/path';
import { clamp, norm } from '../geometry/scalar';
import type { OrientedRect, Point, Size } from '../geometry/types';
import { BuiltInModel } from './base';
import { candidatesOnRails, withoutOverlaps } from './candidates';
import { readBox, readEdge, readLength, readParameter, readShare, readSigned, readSize } from './options';
import {
  boxOnRails,
  nearestOnRails,
  POSITION_READERS,
  pathBetweenNodes,
  positionFrom,
  type Rails,
  type SegmentPosition,
} from './rail';
import type { Candidate, EdgeGeometry, EdgeLabelModel } from './types';
import { NODE_BORDER_DISTANCE, type SliderPosition, stepAside, uprightRail } from './upright-rail';

export type SliderOptions = {
  /** On the path, or on both sides of it. Default `'side'`. */
  mode?: 'center' | 'side';
  /** The least gap between the path and the box, in pixels. Default 1, or `maximumDistance` if that is less. */
  minimumDistance?: number;
  /** The greatest gap between the path and the box, in pixels. Default 1, or `minimumDistance` if that is more. */
  maximumDistance?: number;
  /** How far the stretch that the label slides on stays from the end nodes, in pixels. Default 9.125. */
  nodeBorderDistance?: number;
  /** From 0 to 1. At 1, as many candidates as fit without overlap, with one on a segment's middle. Default 1. */
  density?: number;
};

type Row = {
  /** `'center'` in `'center'` mode, and any other in `'side'` mode. */
  position: SliderPosition;
  /** In the model's range, in pixels. Default `minimumDistance`. */
  distance?: number;
};

export type SliderParameter = SegmentPosition & Row;

const SIDE_POSITIONS = ['left', 'right', 'head', 'tail'] as const;

/** An upright label that slides along the edge, and never covers a bend. */
export class SliderEdgeLabelModel extends BuiltInModel<SliderOptions> implements EdgeLabelModel<SliderParameter> {
  readonly type = 'slider';

  constructor(options?: SliderOptions) {
    const given = readOptions<Required<SliderOptions>>(options, 'options', {
      mode: choiceOf(['center', 'side']),
      minimumDistance: readLength,
      maximumDistance: readLength,
      nodeBorderDistance: readLength,
      density: readShare,
    });
    const {
      minimumDistance = Math.min(given.maximumDistance ?? 1, 1),
      maximumDistance = Math.max(minimumDistance, 1),
    } = given;
    readNumber(maximumDistance, 'options.maximumDistance', minimumDistance);
    super({
      mode: 'side',
      minimumDistance,
      maximumDistance,
      nodeBorderDistance: NODE_BORDER_DISTANCE,
      density: 1,
      ...given,
    });
  }

  /** Ratio 0 of the first segment, or ratio 0.5 in `'center'` mode. Beside the edge, it is on the left. */
  createDefaultParameter(): SliderParameter {
    return this.createParameterFromSource(0, this.options.mode === 'center' ? 0.5 : 0);
  }

  /** Index and ratio count from the source. The default position is `'center'` or `'left'`, by the mode. */
  createParameterFromSource(segmentIndex: number, ratio = 0.5, position = this.#positions()[0]): SliderParameter {
    return this.#read({ ...positionFrom('source', segmentIndex, ratio), position });
  }

  /** Index and ratio count from the target. Left and right stay as seen from the source. */
  createParameterFromTarget(segmentIndex: number, ratio = 0.5, position = this.#positions()[0]): SliderParameter {
    return this.#read({ ...positionFrom('target', segmentIndex, ratio), position });
  }

  /** The move that takes a label from a segment with the direction (dx, dy) to `minimumDistance` beside it. */
  getOffsetVector(dx: number, dy: number, width: number, height: number, position: SliderPosition): Point {
    const length = norm(readSigned(dx, 'dx'), readSigned(dy, 'dy'));
    const [ux, uy] = length > 0 ? [dx / length, dy / length] : [1, 0];
    const side = readChoice(position, 'position', ['center', ...SIDE_POSITIONS]);
    return stepAside(readSize({ width, height }), ux, uy, side, this.options.minimumDistance);
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: SliderParameter): OrientedRect {
    const label = readSize(size);
    return boxOnRails(label, this.#rails(label, readEdge(edge)), this.#read(parameter));
  }

  /** At the least distance and, if it differs, at the greatest. No two at one distance overlap. */
  getCandidates(size: Size, edge: EdgeGeometry): Candidate<SliderParameter>[] {
    const { mode, minimumDistance, maximumDistance, density } = this.options;
    const label = readSize(size);
    const rails = this.#rails(label, readEdge(edge));
    return [...new Set([minimumDistance, mode === 'center' ? minimumDistance : maximumDistance])].flatMap(
      (distance) => {
        const rows = this.#rows(() => [distance]);
        return withoutOverlaps(candidatesOnRails(label, rails, rows, density));
      },
    );
  }

  /** The nearest position that the label can slide to, at any distance in the model's range. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): SliderParameter {
    const label = readBox(box);
    const rails = this.#rails(label, readEdge(edge));
    return nearestOnRails(label, rails, (segment) => this.#rows((side) => this.#nearDistances(label, segment, side)));
  }

  /** One side's positions fill a parallelogram. Its nearest point lies at one of these distances. */
  #nearDistances(box: OrientedRect, segment: PathSegment, side: SliderPosition): number[] {
    const { x, y, ux, uy, length } = uprightRail(box, segment, side, 0);
    const step = stepAside(box, ux, uy, side, 1);
    const outwards = (dx: number, dy: number): number => dx * Math.sign(step.x) + dy * Math.sign(step.y);
    const toLine = ((box.cy - y) * ux - (box.cx - x) * uy) / outwards(-uy, ux) || 0;
    const toStart = outwards(box.cx - x, box.cy - y);
    const distances = [toLine, toStart, toStart - length * outwards(ux, uy)];
    return distances.map((distance) => clamp(distance, this.options.minimumDistance, this.options.maximumDistance));
  }

  #positions(): readonly SliderPosition[] {
    return this.options.mode === 'center' ? ['center'] : SIDE_POSITIONS;
  }

  #read(parameter: unknown): SliderParameter {
    const distance = numberIn(this.options.minimumDistance, this.options.maximumDistance);
    const readers = { ...POSITION_READERS, position: choiceOf(this.#positions()), distance };
    return readParameter<SliderParameter>(parameter, readers, ['overshoot', 'distance']);
  }

  #rows(distancesOn: (side: SliderPosition) => number[]): Row[] {
    // Head and tail are other names for the places of left and right.
    const positions = this.#positions().slice(0, 2);
    return positions.flatMap((position) => distancesOn(position).map((distance) => ({ position, distance })));
  }

  #rails(size: Size, edge: EdgeGeometry): Rails<Row> {
    const { nodeBorderDistance, minimumDistance } = this.options;
    const path = pathBetweenNodes(edge, nodeBorderDistance);
    return {
      path,
      at: (index, { position, distance = minimumDistance }) =>
        uprightRail(size, path.segments[index], position, distance),
    };
  }
}
