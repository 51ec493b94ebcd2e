// The functions that measure text by default. `edgelabel/core` does without this file, and so without the font tables.
import { Box } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import type { PlacedLayout, Scene } from '../scene/types';
import { firstCandidates, plainPosition } from './candidates';
import { FULL } from './full-edition';
import { setBox } from './label';
import { type PlaceOptions, readPlaceOptions } from './options';
import { layoutOf } from './results';
import { openDrawing, solveScene } from './solve-scene';
import { fix, fixedPosition } from './start';

export {
  type Blemish,
  type CheckOptions,
  checkLayout,
  type Defect,
  type LabelReport,
  type LayoutReport,
} from './check';
export type { Effort } from './effort';
export { LiveLayout } from './live-layout';
export type { LayoutChanges } from './live-placement';
export type { PlaceOptions } from './options';

/** Places every label of a scene, clear of nodes, edges, borders and each other wherever that can be done. */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  return layoutOf(solveScene(scene, options, FULL));
}

/**
 * The layout that avoids nothing, for comparison: each label on its edge, at the middle or near its end.
 * A label with a model is at its parameter, or else at the model's default.
 */
export function midpointLayout(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const drawing = openDrawing(scene, readPlaceOptions(options), FULL);
  for (const label of drawing.labels) {
    fix(drawing, label, label.source.parameter === undefined ? plainPosition(label) : fixedPosition(label));
  }
  return layoutOf(drawing);
}

/** For each label, the boxes that the solver considers first: a named model's, or those at the wanted distance. */
export function listCandidates(scene: Scene, options?: PlaceOptions): { id: string; boxes: OrientedRect[] }[] {
  const drawing = openDrawing(scene, readPlaceOptions(options), FULL);
  return drawing.labels.map((label) => {
    const isFixed = label.source.parameter !== undefined;
    const boxes = isFixed ? [setBox(new Box(), fixedPosition(label)).toRect()] : firstCandidates(drawing, label);
    return { id: label.source.id, boxes };
  });
}
