import { choiceOf, readBoolean, readOptions } from '../fields';
import { exitDistance } from '../geometry/cut';
import type { Path, PathSegment } from '../geometry/path';
import type { OrientedRect, Rect, Size } from '../geometry/types';
import { BuiltInModel } from './base';
import { nearestParameter } from './candidates';
import { readBox, readChoices, readEdge, readParameter, readSigned, readSize, sideSign } from './options';
import {
  angleOn,
  boxOnRail,
  keepOutArea,
  NODE_GAP,
  owningSegment,
  pathBetweenNodes,
  shiftBeside,
  wayOut,
} from './rail';
import type { Candidate, EdgeGeometry, EdgeLabelModel } from './types';
import { NODE_BORDER_DISTANCE, uprightRail } from './upright-rail';

type Place = 'source' | 'middle' | 'target';
type Row = 'head' | 'on' | 'tail';

/** Head and tail are sides, not ends: head is above or left on screen, tail below or right. */
export type DiscretePosition = `${Place}-${Row}`;

export type DiscreteOptions = {
  /** From the path to the box of a label beside it, in pixels. Default 2. */
  distance?: number;
  /** Added to the rotation, in radians, clockwise. Default 0. */
  angle?: number;
  /** Turns the label with its segment. Default false. */
  autoRotation?: boolean;
  /** The places that candidates and `findBestParameter` use. The first is the default. Default: all nine. */
  positions?: readonly DiscretePosition[];
};

export type DiscreteParameter = { position: DiscretePosition };

const POSITIONS: readonly DiscretePosition[] = [
  'middle-on',
  'middle-head',
  'middle-tail',
  'source-on',
  'source-head',
  'source-tail',
  'target-on',
  'target-head',
  'target-tail',
];

/** Lengths closer than this, in pixels, are equal, so that rounding does not move a label between equal segments. */
const SAME_LENGTH = 1e-6;

/** The segment of `path` that a place lies on. The middle takes the one that is longest before `path` was shortened. */
function segmentAt(place: Place, path: Path, whole: Path): PathSegment {
  const { segments } = path;
  if (place !== 'middle') return segments[place === 'source' ? 0 : segments.length - 1];
  const { x1, y1, x2, y2 } = whole.segments.reduce((a, b) => (b.length > a.length + SAME_LENGTH ? b : a));
  const middle = { cx: (x1 + x2) / 2, cy: (y1 + y2) / 2, width: 0, height: 0, angle: 0 };
  return segments[owningSegment(middle, path, false, 0)];
}

/** A label at one of nine named places. */
export class DiscreteEdgeLabelModel extends BuiltInModel<DiscreteOptions> implements EdgeLabelModel<DiscreteParameter> {
  readonly type = 'discrete';

  constructor(options?: DiscreteOptions) {
    const given = readOptions<Required<DiscreteOptions>>(options, 'options', {
      distance: readSigned,
      angle: readSigned,
      autoRotation: readBoolean,
      positions: (value, path) => readChoices(value, path, POSITIONS),
    });
    super({ distance: 2, angle: 0, autoRotation: false, positions: Object.freeze(POSITIONS), ...given });
  }

  createDefaultParameter(): DiscreteParameter {
    return { position: this.options.positions[0] };
  }

  createParameter(position: DiscretePosition): DiscreteParameter {
    return readDiscreteParameter({ position });
  }

  getGeometry(size: Size, edge: EdgeGeometry, parameter: DiscreteParameter): OrientedRect {
    return this.#candidates(size, edge, [readDiscreteParameter(parameter).position])[0].box;
  }

  getCandidates(size: Size, edge: EdgeGeometry): Candidate<DiscreteParameter>[] {
    return this.#candidates(size, edge, this.options.positions);
  }

  /** The nearest of `positions`. */
  findBestParameter(box: OrientedRect, edge: EdgeGeometry): DiscreteParameter {
    const label = readBox(box);
    return nearestParameter(this.getCandidates(label, edge), label);
  }

  #candidates(size: Size, edge: EdgeGeometry, positions: readonly DiscretePosition[]): Candidate<DiscreteParameter>[] {
    const { distance, angle, autoRotation } = this.options;
    const label = readSize(size);
    const route = readEdge(edge);
    const turned = autoRotation || angle !== 0;
    const whole = pathBetweenNodes(route);
    const path = pathBetweenNodes(route, turned ? NODE_GAP : NODE_BORDER_DISTANCE);
    const boxAt = (place: Place, row: Row): OrientedRect => {
      if (turned && place !== 'middle')
        return this.#turnedAtEnd(label, segmentAt(place, whole, whole), place, row, route[place]);
      const segment = segmentAt(place, path, whole);
      if (turned) return this.#turnedAtMiddle(label, segment, row);
      const rail = uprightRail(label, segment, row === 'on' ? 'center' : row, distance);
      return boxOnRail(label, rail, place === 'middle' ? 0.5 : place === 'source' ? 0 : 1);
    };
    return positions.map((position) => ({
      box: boxAt(...(position.split('-') as [Place, Row])),
      parameter: { position },
    }));
  }

  #turnedAtMiddle(size: Size, segment: PathSegment, row: Row): OrientedRect {
    const { x1, y1, ux, uy, length } = segment;
    const angle = angleOn(segment, this.options.autoRotation, this.options.angle);
    const shift = shiftBeside(size, segment, angle, signOf(row, segment), this.options.distance);
    return boxOnRail(size, { x: x1 - shift * uy, y: y1 + shift * ux, ux, uy, length, angle }, 0.5);
  }

  /** Laid against the segment, pushed clear of the node, then moved off the path along the node's side. */
  #turnedAtEnd(size: Size, segment: PathSegment, place: Place, row: Row, node: Rect | undefined): OrientedRect {
    const { x1, y1, x2, y2, ux, uy } = segment;
    const [endX, endY, awayX, awayY] = place === 'source' ? [x1, y1, ux, uy] : [x2, y2, -ux, -uy];
    const angle = angleOn(segment, this.options.autoRotation, this.options.angle);
    const sign = signOf(row, segment);
    const shift = shiftBeside(size, segment, angle, sign, 0);
    const area = keepOutArea(node ?? { x: endX, y: endY, width: 0, height: 0 }, size, angle);
    const from = { x: endX - shift * uy, y: endY + shift * ux };
    const push = wayOut(area, from, awayX, awayY);
    const box = { cx: from.x + push * awayX, cy: from.y + push * awayY, ...size, angle };
    const gap = sign * this.options.distance;
    if (exitDistance(area, from, 0, awayY) < exitDistance(area, from, awayX, 0)) box.cx -= gap * Math.sign(uy);
    else box.cy += gap * Math.sign(ux);
    return box;
  }
}

function readDiscreteParameter(parameter: unknown): DiscreteParameter {
  return readParameter<DiscreteParameter>(parameter, { position: choiceOf(POSITIONS) });
}

function signOf(row: Row, { ux, uy }: PathSegment): number {
  return sideSign(row === 'head' ? 'above' : row === 'tail' ? 'below' : row, ux, uy);
}
