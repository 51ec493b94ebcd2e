import { EdgeLabelError, fail } from '../errors';
import { expandSides } from '../measure/text-options';
import type { TextMeasurer } from '../measure/types';
import { EdgePathLabelModel } from '../models/path';
import { readModelJSON } from '../models/read-model';
import type { ResolvedLabel } from '../scene/resolved';
import type { PlacedLayout, Scene } from '../scene/types';
import type { Form } from './label';
import type { PlaceOptions } from './options';
import { layoutOf } from './results';
import { type Edition, solveScene } from './solve-scene';

const CORE: Edition = {
  readers: (factories) => ({
    readModel: (json, path) => readModelJSON(json, path, { path: EdgePathLabelModel }, factories),
    readPath: (data, field) => fail(field, data, 'points in edgelabel/core; flattenPath from edgelabel gives them'),
  }),
  measure: (measurer) => measurer && ((label) => [plainForm(label, measurer)]),
};

function plainForm(
  { text = '', width, height, textOptions, preferences }: ResolvedLabel,
  measurer: TextMeasurer,
): Form {
  const { style = {}, padding, ...others } = textOptions;
  const [unknown] = preferences.rewrap ? ['rewrap'] : Object.keys(others);
  if (unknown) throw new EdgeLabelError(`edgelabel/core has no ${unknown}; import placeLabels from edgelabel`);
  const [top, right, bottom, left] = expandSides(padding);
  const size = measurer.measure(text, style);
  width ??= left + size?.width + right;
  height ??= top + size?.height + bottom;
  return { width, height, lines: undefined, cost: 0 };
}

/**
 * Places every label of a scene, as the main entry does, but leaves out three things:
 * - Setting text. A label without a size gets that of `options.measurer.measure` and its `padding`, and no `lines`.
 * - SVG path data. Give `points`.
 * - The JSON of models other than the path model. Give them as objects, or through `options.models`.
 */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  return layoutOf(solveScene(scene, options, CORE));
}
