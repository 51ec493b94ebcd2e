// Two views of a scene that need no search.
import { Box } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import { allReaders } from '../scene/all-readers';
import { readScene } from '../scene/read-scene';
import type { PlacedLayout, Scene } from '../scene/types';
import { fixedPosition, plainPosition, positionAtBearing, positionAtPlace } from './candidates/anchors';
import { candidatesOf } from './candidates/from-model';
import { type Position, setBox } from './candidates/position';
import { readMeasuredOptions } from './measured-options';
import type { PlaceOptions } from './options';
import type { ReadOptions } from './place';
import { layoutOf } from './report/results';
import { wantedGap } from './rules/gaps';
import { Costs } from './solver/costs';
import { PLANS } from './solver/effort';
import { Labeling } from './solver/labeling';
import { fix } from './solver/start';
import { isOfEdge, type Label, labelOf } from './world/label';
import { memberBox } from './world/stack';
import { World } from './world/world';

function worldOf(scene: Scene, { models, nodeModels, preferences, measure }: ReadOptions): World {
  return new World(readScene(scene, allReaders(models, nodeModels), preferences), measure);
}

/**
 * The layout that avoids nothing, for comparison: each label on its edge, at the middle or near its end, or right of its node.
 * A label with a model is at its parameter, or else at the model's default.
 */
export function midpointLayout(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const read = readMeasuredOptions(options);
  const labeling = new Labeling(worldOf(scene, { ...read, preferences: { ...read.preferences, leader: 'never' } }));
  const costs = new Costs(labeling);
  for (const state of labeling.states) {
    const { spec, owner, preferences, forms, stack } = state.label;
    // Labels that want one place are not spread out here.
    const label = owner.kind === 'edge' ? labelOf(spec, owner, preferences, forms, stack) : state.label;
    fix(state, spec.parameter === undefined ? plainPosition(label) : fixedPosition(label), costs);
  }
  read.onProgress?.(1);
  return layoutOf(labeling);
}

/** For each label, the boxes that the solver considers first: a named model's, or those at the wanted distance. */
export function listCandidates(scene: Scene, options?: PlaceOptions): { id: string; boxes: OrientedRect[] }[] {
  const box = new Box();
  const { edges, nodes, nodeLabelIds } = worldOf(scene, readMeasuredOptions(options));
  const lists = new Map<string, OrientedRect[]>();
  for (const { labels } of [...edges.values(), ...nodes.values()]) {
    for (const label of labels) {
      const { spec, stack } = label;
      const boxes = firstCandidates(label).map((position) => setBox(box, position).toRect());
      lists.set(spec.id, boxes);
      for (const member of stack?.members ?? []) {
        lists.set(member.spec.id, stack ? boxes.map(({ cx, cy }) => memberBox(stack, member, cx, cy)) : []);
      }
    }
  }
  const ids = [...edges.values()].flatMap(({ edge }) => edge.spec.labels.map(({ id }) => id));
  return [...ids, ...nodeLabelIds].map((id) => ({ id, boxes: lists.get(id) ?? [] }));
}

/** Half an edge is listed in this many steps, of at least that many pixels. */
const SHOWN_STEPS = 14;
const SHORTEST_STEP = 6;

function firstCandidates(label: Label): Position[] {
  const { spec, forms, wanted, preferences } = label;
  if (spec.parameter !== undefined) return [fixedPosition(label)];
  if (spec.model) return candidatesOf(label, forms[0], spec.model);
  if (!isOfEdge(label)) {
    const { bearings } = PLANS.balanced;
    const at = (i: number): Position =>
      positionAtBearing(label, forms[0], wanted + (2 * Math.PI * i) / bearings, wantedGap(label));
    return Array.from({ length: bearings }, (_, i) => at(i));
  }
  const { length } = label.owner.path;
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
