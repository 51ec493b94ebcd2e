import { readOptions } from '../../fields';
import { Orbit } from '../../geometry/orbit';
import { clamp, normalizeAngle } from '../../geometry/scalar';
import { shapeOf } from '../../geometry/shape';
import type { OrientedRect, Rect, Size } from '../../geometry/types';
import { BuiltInModel } from '../base';
import { readBox, readParameter, readShare, readSigned, readSize } from '../options';
import type { Candidate } from '../types';
import { readNodeGeometry } from './read-node';
import type { NodeGeometry, NodeLabelModel } from './types';

/**
 * A point of the label is held at an offset from a point of the node. Each point is given as shares of its box, from 0 at
 * the top left to 1 at the bottom right. So a label that grows, or whose node does, grows away from the node.
 */
export type FreeNodeParameter = {
  nodeX: number;
  nodeY: number;
  labelX: number;
  labelY: number;
  /** In pixels. */
  dx: number;
  dy: number;
  /** The label's turn about its centre, in radians, clockwise. Default 0. */
  angle?: number;
};

/** Candidates stand in this many directions from the node, and this many pixels from it. */
const DIRECTIONS = 16;
const DISTANCES = [4, 12];

/** A label anywhere, which keeps its place relative to its node. */
export class FreeNodeLabelModel extends BuiltInModel<object> implements NodeLabelModel<FreeNodeParameter> {
  readonly type = 'free-node';

  constructor(options?: Record<string, never>) {
    super(readOptions<object>(options, 'options', {}));
  }

  /** 4 px to the right of the node. */
  createDefaultParameter(): FreeNodeParameter {
    return { nodeX: 1, nodeY: 0.5, labelX: 0, labelY: 0.5, dx: 4, dy: 0 };
  }

  getGeometry(size: Size, node: NodeGeometry, parameter: FreeNodeParameter): OrientedRect {
    const shares = { nodeX: readShare, nodeY: readShare, labelX: readShare, labelY: readShare };
    const readers = { ...shares, dx: readSigned, dy: readSigned, angle: readSigned };
    const {
      nodeX,
      nodeY,
      labelX,
      labelY,
      dx,
      dy,
      angle = 0,
    } = readParameter(parameter, readers, ['angle']) as FreeNodeParameter;
    const { width, height } = readSize(size);
    const box = readNodeGeometry(node);
    return {
      cx: box.x + nodeX * box.width + dx + (0.5 - labelX) * width,
      cy: box.y + nodeY * box.height + dy + (0.5 - labelY) * height,
      width,
      height,
      angle: normalizeAngle(angle),
    };
  }

  getCandidates(size: Size, node: NodeGeometry): Candidate<FreeNodeParameter>[] {
    const figure = readNodeGeometry(node);
    const [shape, label, orbit] = [shapeOf(figure), readSize(size), new Orbit()];
    return DISTANCES.flatMap((distance) =>
      Array.from({ length: DIRECTIONS }, (_, i) => {
        const box = orbit
          .set(shape, label, (2 * Math.PI * i) / DIRECTIONS)
          .atGap(distance)
          .toRect();
        return { box, parameter: parameterOfBox(box, figure) };
      }),
    );
  }

  /** Gives exactly `box`, with its angle. */
  findBestParameter(box: OrientedRect, node: NodeGeometry): FreeNodeParameter {
    return parameterOfBox(readBox(box), readNodeGeometry(node));
  }
}

/** It ties together the two points of node and label that face each other. */
export function parameterOfBox({ cx, cy, width, height, angle }: OrientedRect, node: Rect): FreeNodeParameter {
  const [nodeX, labelX, dx] = tie(cx - node.x, width, node.width);
  const [nodeY, labelY, dy] = tie(cy - node.y, height, node.height);
  const turn = normalizeAngle(angle);
  return turn === 0 ? { nodeX, nodeY, labelX, labelY, dx, dy } : { nodeX, nodeY, labelX, labelY, dx, dy, angle: turn };
}

/** On one axis, for a label whose centre is `centre` from the start of the node: the two shares and the offset. */
function tie(centre: number, labelSize: number, nodeSize: number): [number, number, number] {
  // From -1, where the label is wholly before the node, to 1, where it is wholly after it.
  const lean = clamp((2 * centre - nodeSize) / (nodeSize + labelSize || 1), -1, 1);
  const [ofNode, ofLabel] = [(1 + lean) / 2, (1 - lean) / 2];
  return [ofNode, ofLabel, centre - ofNode * nodeSize - (0.5 - ofLabel) * labelSize + 0];
}
