import { choiceOf, readOptions } from '../../fields';
import type { OrientedRect, Size } from '../../geometry/types';
import { expandSides, readSides } from '../../measure/text-options';
import { BuiltInModel } from '../base';
import { nearestParameter } from '../candidates';
import { readBox, readChoices, readParameter, readSize } from '../options';
import type { Candidate } from '../types';
import { directionOf, EXTERIOR_POSITIONS, type InteriorPosition } from './places';
import { readNodeGeometry } from './read-node';
import type { NodeGeometry, NodeLabelModel } from './types';

export type InteriorOptions = {
  /** From the sides of the node's box to the label's, in pixels: one to four lengths, as in CSS. Default 4. */
  insets?: number | number[];
  /** The places that candidates and `findBestParameter` use. The first is the default. Default: all nine. */
  positions?: readonly InteriorPosition[];
};

export type InteriorParameter = { position: InteriorPosition };

const POSITIONS: readonly InteriorPosition[] = ['center', ...EXTERIOR_POSITIONS];

/** A label inside its node's box: in the middle, at one of the four sides or in one of the four corners. */
export class InteriorNodeLabelModel extends BuiltInModel<InteriorOptions> implements NodeLabelModel<InteriorParameter> {
  readonly type = 'interior';

  constructor(options?: InteriorOptions) {
    const given = readOptions<Required<InteriorOptions>>(options, 'options', {
      insets: (value, path) => Object.freeze(readSides(value, path)) as number | number[],
      positions: (value, path) => readChoices(value, path, POSITIONS),
    });
    super({ insets: 4, positions: Object.freeze([...POSITIONS]), ...given });
  }

  createDefaultParameter(): InteriorParameter {
    return { position: this.options.positions[0] };
  }

  getGeometry(size: Size, node: NodeGeometry, parameter: InteriorParameter): OrientedRect {
    const { position } = readParameter<InteriorParameter>(parameter, { position: choiceOf(POSITIONS) });
    const { width, height } = readSize(size);
    const box = readNodeGeometry(node);
    const [top, right, bottom, left] = expandSides(this.options.insets);
    const [innerWidth, innerHeight] = [box.width - left - right, box.height - top - bottom];
    const { x, y } = directionOf(position);
    return {
      cx: box.x + left + (innerWidth + x * (innerWidth - width)) / 2,
      cy: box.y + top + (innerHeight + y * (innerHeight - height)) / 2,
      width,
      height,
      angle: 0,
    };
  }

  getCandidates(size: Size, node: NodeGeometry): Candidate<InteriorParameter>[] {
    return this.options.positions.map((position) => ({
      box: this.getGeometry(size, node, { position }),
      parameter: { position },
    }));
  }

  findBestParameter(box: OrientedRect, node: NodeGeometry): InteriorParameter {
    const wanted = readBox(box);
    return nearestParameter(this.getCandidates(wanted, node), wanted);
  }
}
