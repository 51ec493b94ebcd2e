// Two views of a scene that need no search.
import { Box } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import { allModels } from '../models/json';
import { readScene } from '../scene/read-scene';
import type { PlacedLayout, Scene } from '../scene/types';
import { fixedPosition, plainPosition, positionAtPlace } from './candidates/anchors';
import { candidatesOf } from './candidates/from-model';
import { type Position, setBox } from './candidates/position';
import { readMeasuredOptions } from './measured-options';
import type { PlaceOptions } from './options';
import { layoutOf } from './report/results';
import { wantedGap } from './rules/own-edge';
import { Costs } from './solver/costs';
import { Labeling } from './solver/labeling';
import { fix } from './solver/start';
import { type Label, labelOf } from './world/label';
import { memberBox } from './world/stack';
import { World } from './world/world';

function worldOf(scene: Scene, { models, preferences, measurer }: PlaceOptions): World {
  return new World(readScene(scene, allModels(models), preferences), measurer);
}

/**
 * The layout that avoids nothing, for comparison: each label on its edge, at the middle or near its end.
 * A label with a model is at its parameter, or else at the model's default.
 */
export function midpointLayout(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const read = readMeasuredOptions(options);
  const labeling = new Labeling(worldOf(scene, read));
  const costs = new Costs(labeling);
  for (const state of labeling.states) {
    const { spec, owner, preferences, forms, stack } = state.label;
    // Labels that want one place are not spread out here.
    const label = labelOf(spec, owner, preferences, forms, stack);
    fix(state, spec.parameter === undefined ? plainPosition(label) : fixedPosition(label), costs);
  }
  read.onProgress?.(1);
  return layoutOf(labeling);
}

/** For each label, the boxes that the solver considers first: a named model's, or those at the wanted distance. */
export function listCandidates(scene: Scene, options?: PlaceOptions): { id: string; boxes: OrientedRect[] }[] {
  const box = new Box();
  return [...worldOf(scene, readMeasuredOptions(options)).edges.values()].flatMap(({ edge, labels }) => {
    const lists = new Map<string, OrientedRect[]>();
    for (const label of labels) {
      const { spec, stack } = label;
      const boxes = firstCandidates(label).map((position) => setBox(box, position).toRect());
      lists.set(spec.id, boxes);
      for (const member of stack?.members ?? []) {
        lists.set(member.spec.id, stack ? boxes.map(({ cx, cy }) => memberBox(stack, member, cx, cy)) : []);
      }
    }
    return edge.spec.labels.map(({ id }) => ({ id, boxes: lists.get(id) ?? [] }));
  });
}

/** Half an edge is listed in this many steps, of at least that many pixels. */
const SHOWN_STEPS = 14;
const SHORTEST_STEP = 6;

function firstCandidates(label: Label): Position[] {
  const { spec, forms, wanted, preferences, owner } = label;
  if (spec.parameter !== undefined) return [fixedPosition(label)];
  if (spec.model) return candidatesOf(label, forms[0], spec.model);
  const { length } = owner.path;
  const step = Math.max(length / 2 / SHOWN_STEPS, SHORTEST_STEP);
  const turn = preferences.rotate === 'always';
  return Array.from({ length: 4 * SHOWN_STEPS + 1 }, (_, i) => wanted + Math.ceil(i / 2) * (i % 2 ? step : -step))
    .filter((along) => along >= 0 && along <= length)
    .flatMap((along) =>
      [-1, 1, 0].map((side) =>
        positionAtPlace(label, forms[0], { along, side, pixels: side && wantedGap(label), turn }),
      ),
    );
}
