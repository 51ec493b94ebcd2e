// yEd's label models and parameters, as ours.
import type { XmlElement } from '@rgrove/parse-xml';
import { readChoice, readInteger } from '../../fields';
import { clamp } from '../../geometry/scalar';
import { DiscreteEdgeLabelModel, type DiscretePosition } from '../../models/discrete';
import { pathBetweenNodes, positionFrom, type SegmentPosition } from '../../models/rail';
import { RotatedSliderEdgeLabelModel } from '../../models/rotated-slider';
import { SliderEdgeLabelModel } from '../../models/slider';
import { SmartEdgeLabelModel } from '../../models/smart';
import type { EdgeGeometry, EdgeLabelModel, ModelJSON } from '../../models/types';
import { Attributes, childOf, localName } from '../xml/document';

export type SavableModel = EdgeLabelModel & { toJSON(): ModelJSON };

/** A file may leave a parameter open. Then there are several readings, and the saved box decides. */
type Readings = { model: SavableModel; parameters: unknown[] };

const POSITIONS: Record<string, DiscretePosition> = {
  center: 'middle-on',
  head: 'middle-head',
  tail: 'middle-tail',
  scentr: 'source-on',
  shead: 'source-head',
  stail: 'source-tail',
  tcentr: 'target-on',
  thead: 'target-head',
  ttail: 'target-tail',
};

const POSITIONS_OF_MODEL: Record<string, string[]> = {
  centered: ['center'],
  two_pos: ['head', 'tail'],
  three_center: ['center', 'scentr', 'tcentr'],
  six_pos: ['head', 'tail', 'shead', 'stail', 'thead', 'ttail'],
};

/** The two values of `candidateMask` that saved files show. Any other allows all nine positions. */
const MODEL_OF_MASK: Record<number, string> = { 18: 'two_pos', 63: 'six_pos' };

/** A saved ratio this near to a bend, in pixels, may mean the segment on either side of it. */
const AT_BEND = 0.5;

/** yEd's name for the label's model. */
export function modelNameOf(label: XmlElement): string {
  const name = label.attributes.modelName?.trim();
  const custom = childOf(childOf(label, 'LabelModel'));
  return custom && (!name || name === 'custom') ? localName(custom) : name || 'centered';
}

/** Nothing for the free model, which has no parameter, and for an unknown one. */
export function readModel(label: XmlElement, edge: EdgeGeometry, owner: string): Readings | undefined {
  const name = modelNameOf(label);
  const own = new Attributes(label, owner);
  const options = new Attributes(childOf(childOf(label, 'LabelModel')), owner);
  const parameter = new Attributes(childOf(childOf(label, 'ModelParameter')), owner);
  if (name === 'SmartEdgeLabelModel') return readSmart(options, parameter);
  if (name === 'RotatedSliderEdgeLabelModel') return readRotatedSlider(options, parameter);
  if (name === 'RotatedDiscreteEdgeLabelModel') {
    const turning = { autoRotation: options.flag('autoRotationEnabled', true), angle: options.number('angle', 0) };
    const names = POSITIONS_OF_MODEL[MODEL_OF_MASK[options.number('candidateMask', 0)]] ?? Object.keys(POSITIONS);
    return readDiscrete(names, parameter.text('position'), { distance: options.number('distance', 2), ...turning });
  }
  if (name === 'side_slider' || name === 'center_slider') return readSlider(own, name === 'side_slider', edge);
  if (!Object.hasOwn(POSITIONS_OF_MODEL, name)) return undefined;
  return readDiscrete(POSITIONS_OF_MODEL[name], own.text('modelPosition'), { distance: own.number('distance', 2) });
}

/** In a file the ratio runs from source to target, also where the segment counts from the target. */
function readPosition(parameter: Attributes): SegmentPosition {
  const segment = readInteger(parameter.number('segment', 0), parameter.path('segment'));
  return { ...positionFrom('source', 0, parameter.number('ratio', 0.5)), segment };
}

function readSmart(options: Attributes, parameter: Attributes): Readings {
  const position = parameter.text('position') ?? 'center';
  const side = readChoice(position, parameter.path('position'), ['center', 'left', 'right']);
  const angle = parameter.number('angle', 0) % (2 * Math.PI);
  const row = {
    side: side === 'center' ? 'on' : side,
    distance: parameter.number('distance', 0),
    ...(parameter.flag('distanceToCenter', false) && { distanceToCenter: true }),
    ...(angle !== 0 && { angle }),
  };
  const model = new SmartEdgeLabelModel({ autoRotation: options.flag('autoRotationEnabled', false) });
  return { model, parameters: [{ ...readPosition(parameter), ...row }] };
}

function readRotatedSlider(options: Attributes, parameter: Attributes): Readings {
  const name = options.text('mode') ?? 'side_slider';
  const mode = name.includes('center') ? 'center' : name.includes('single') ? 'single-side' : 'side';
  const model = new RotatedSliderEdgeLabelModel({
    mode,
    distance: options.number('distance', 5),
    distanceRelativeToEdge: options.flag('distanceRelativeToEdge', true),
    angle: options.number('angle', 0),
    autoRotation: options.flag('autoRotationEnabled', true),
  });
  const opposite = mode === 'side' && parameter.flag('invertingSign', false);
  return { model, parameters: [{ ...readPosition(parameter), ...(opposite && { opposite }) }] };
}

/** A position that the file does not name may be any of the model's. */
function readDiscrete(names: string[], given: string | undefined, options: object): Readings {
  const meant = given && Object.hasOwn(POSITIONS, given) ? [given] : names;
  const positions = [...names, ...meant].map((name) => POSITIONS[name]);
  const model = new DiscreteEdgeLabelModel({ ...options, positions });
  return { model, parameters: meant.map((name) => model.createParameter(POSITIONS[name])) };
}

/** The file has one ratio over the whole path, and does not say on which side the label is. */
function readSlider(label: Attributes, beside: boolean, edge: EdgeGeometry): Readings {
  const distance = Math.max(label.number('distance', 2), 0);
  const mode = beside ? 'side' : 'center';
  const model = new SliderEdgeLabelModel({ mode, minimumDistance: distance, maximumDistance: distance });
  const path = pathBetweenNodes(edge, model.options.nodeBorderDistance);
  const along = clamp(label.number('ratio', 0.5), 0, 1) * path.length;
  const indices = new Set([0, -AT_BEND, AT_BEND].map((step) => path.indexAt(along + step)));
  const parameters = [...indices].flatMap((index) => {
    const { start, length } = path.segments[index];
    const ratio = length > 0 ? clamp((along - start) / length, 0, 1) : 0;
    const sides = beside ? (['head', 'tail'] as const) : (['center'] as const);
    return sides.map((side) => model.createParameterFromSource(index, ratio, side));
  });
  return { model, parameters };
}
