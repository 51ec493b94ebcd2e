// Placement for callers who bring sizes or a measurer of their own.
import { EdgeLabelError, fail } from './errors';
import { expandSides, readTextOptions } from './measure/text-options';
import type { TextMeasurer } from './measure/types';
import { FreeNodeLabelModel } from './models/node/free';
import { EdgePathLabelModel } from './models/path';
import { type PlaceOptions, readPlaceOptions } from './placement/options';
import { placeScene } from './placement/place';
import { type Form, plainForm } from './placement/world/forms';
import type { ResolvedLabel } from './scene/resolved';
import type { PlacedLayout, Scene } from './scene/types';

export { EdgeLabelError } from './errors';
export type { OrientedRect, Point, Rect } from './geometry/types';
export type { TextMeasurer } from './measure/types';
export type * from './scene';
export type { PlaceOptions };

/**
 * Places every label of a scene, as the main entry does, but leaves out three things:
 * - Setting text. A label without a size gets that of `options.measurer.measure` and its `padding`, and no `lines`.
 *   Its lengths are numbers, it has no `runs`, and it does not bend.
 * - SVG path data. Give `points`.
 * - The JSON of models other than the path model and the free one of nodes. Give them as objects, or through factories.
 */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const read = readPlaceOptions(options);
  const { measurer } = read;
  return placeScene(
    scene,
    { ...read, measure: measurer && ((label) => [unwrappedForm(label, measurer)]) },
    {
      edge: { builtIn: { path: EdgePathLabelModel }, factories: read.models },
      node: { builtIn: { 'free-node': FreeNodeLabelModel }, factories: read.nodeModels },
      readPath: (data, field) => fail(field, data, 'points in edgelabel/core; flattenPath from edgelabel gives them'),
      readTextOptions,
    },
  );
}

function unwrappedForm(
  { text = '', width, height, textOptions, preferences }: ResolvedLabel,
  measurer: TextMeasurer,
): Form {
  const { style = {}, padding, ...others } = textOptions;
  const [unknown] = preferences.rewrap ? ['rewrap'] : preferences.bend ? ['bend'] : Object.keys(others);
  if (unknown) throw new EdgeLabelError(`edgelabel/core has no ${unknown}; import placeLabels from edgelabel`);
  const [top, right, bottom, left] = expandSides(padding);
  const size = measurer.measure(text, style);
  const form = plainForm(width ?? left + size?.width + right, height ?? top + size?.height + bottom);
  return size?.estimated ? { ...form, notes: { estimated: true } } : form;
}
