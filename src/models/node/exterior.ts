import { choiceOf, readOptions } from '../../fields';
import { Orbit } from '../../geometry/orbit';
import { shapeOf } from '../../geometry/shape';
import type { OrientedRect, Size } from '../../geometry/types';
import { BuiltInModel } from '../base';
import { nearestParameter } from '../candidates';
import { readBox, readChoices, readLength, readParameter, readSize } from '../options';
import type { Candidate } from '../types';
import { directionOf, EXTERIOR_POSITIONS, type ExteriorPosition } from './places';
import { readNodeGeometry } from './read-node';
import type { NodeGeometry, NodeLabelModel } from './types';

export type ExteriorOptions = {
  /** From the node's outline to the label's box, in pixels. Default 4. */
  distance?: number;
  /** The places that candidates and `findBestParameter` use. The first is the default. Default: all eight. */
  positions?: readonly ExteriorPosition[];
};

export type ExteriorParameter = { position: ExteriorPosition };

/** A label outside its node: at one of the four sides or the four corners, and close to the outline. */
export class ExteriorNodeLabelModel extends BuiltInModel<ExteriorOptions> implements NodeLabelModel<ExteriorParameter> {
  readonly type = 'exterior';

  constructor(options?: ExteriorOptions) {
    const given = readOptions<Required<ExteriorOptions>>(options, 'options', {
      distance: readLength,
      positions: (value, path) => readChoices(value, path, EXTERIOR_POSITIONS),
    });
    super({ distance: 4, positions: Object.freeze([...EXTERIOR_POSITIONS]), ...given });
  }

  createDefaultParameter(): ExteriorParameter {
    return { position: this.options.positions[0] };
  }

  getGeometry(size: Size, node: NodeGeometry, parameter: ExteriorParameter): OrientedRect {
    const { position } = readParameter<ExteriorParameter>(parameter, { position: choiceOf(EXTERIOR_POSITIONS) });
    const { x, y } = directionOf(position);
    const orbit = new Orbit().set(shapeOf(readNodeGeometry(node)), readSize(size), Math.atan2(y, x));
    return orbit.atGap(this.options.distance).toRect();
  }

  getCandidates(size: Size, node: NodeGeometry): Candidate<ExteriorParameter>[] {
    return this.options.positions.map((position) => ({
      box: this.getGeometry(size, node, { position }),
      parameter: { position },
    }));
  }

  findBestParameter(box: OrientedRect, node: NodeGeometry): ExteriorParameter {
    const wanted = readBox(box);
    return nearestParameter(this.getCandidates(wanted, node), wanted);
  }
}
