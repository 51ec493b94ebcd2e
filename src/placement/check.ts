import { describe } from '../errors';
import { isObject, readObject, readOptions } from '../fields';
import { setPieces } from '../geometry/band';
import { boxOf } from '../geometry/box';
import type { NodeModelFactories } from '../models/node/types';
import type { ModelFactories } from '../models/types';
import { allReaders } from '../scene/all-readers';
import { readBentText } from '../scene/read-bent-text';
import { labelsById, type ReadLabel, readLayout } from '../scene/read-layout';
import { readPreferences } from '../scene/read-preferences';
import { readScene } from '../scene/read-scene';
import type { ResolvedEdge, ResolvedLabel } from '../scene/resolved';
import type { Layout, Preferences, Scene } from '../scene/types';
import { AT_ITS_BOX, positionOf } from './candidates/position';
import { readFactories } from './options';
import { partsOf } from './report/parts';
import { type Defect, type LabelReport, missingLabel, verdictOn } from './report/verdicts';
import { Inspector } from './rules/inspector';
import { Labeling } from './solver/labeling';
import type { Bend } from './world/forms';
import { isStacked } from './world/stack';
import { World } from './world/world';

export type LayoutReport = {
  /** In the scene's order: those of edges, and then those of nodes. */
  labels: LabelReport[];
  summary: {
    labels: number;
    /** Neither covered nor misread. */
    legible: number;
    /** With no defect. */
    clean: number;
    /** With no blemish either. */
    polished: number;
    /** Missing, or overlapping a label, a node or an obstacle. */
    covered: number;
  };
};

export type CheckOptions = {
  /** Makes your own models from their JSON in the scene. */
  models?: ModelFactories;
  nodeModels?: NodeModelFactories;
  /** Those that were given to `placeLabels`. A wanted `distance`, for one, is no defect. */
  preferences?: Preferences;
};

const COVERED: Defect[] = ['missing', 'label', 'node', 'obstacle'];

/** A box may be smaller than the scene says by this many pixels, as after rounding. */
const ROUNDING = 0.02;

/** Says what is wrong with each label of a layout, whoever made it. It reads only the boxes, and measures no text. */
export function checkLayout(scene: Scene, layout: Layout, options?: CheckOptions): LayoutReport {
  const readers = {
    models: readFactories<ModelFactories>,
    nodeModels: readFactories<NodeModelFactories>,
    preferences: readPreferences,
  };
  const { models, nodeModels, preferences } = readOptions<CheckOptions>(options, 'options', readers);
  const resolved = readScene(scene, allReaders(models, nodeModels), preferences);
  const boxes = readBoxes(layout);
  const edges = resolved.edges.map((edge) => withSizesOf(boxes, edge));
  const nodeLabels = resolved.nodeLabels.flatMap((label) => withSizeOf(boxes, label) ?? []);
  const labeling = new Labeling(new World({ ...resolved, edges, nodeLabels }, undefined, (id) => boxes.get(id)));
  const { states } = labeling;
  for (const state of states) {
    const { spec, stack, forms } = state.label;
    const box = stack ? { ...stack, angle: 0 } : (boxes.get(spec.id) as ReadLabel);
    // The check reads only boxes and leaders, so what gives them does not matter.
    const given = boxes.get(spec.id) as ReadLabel;
    const form = stack ? forms[0] : { ...forms[0], bend: bendAsDrawn(given) };
    labeling.move(state, { ...positionOf(box, form, AT_ITS_BOX), leader: given.leader });
  }
  const inspector = new Inspector(labeling.world);
  const reports = new Map<string, LabelReport>();
  for (const state of states) {
    for (const part of partsOf(state)) reports.set(part.label.spec.id, verdictOn(labeling, inspector, state, part));
  }
  const reportOn = ({ id }: ResolvedLabel): LabelReport => reports.get(id) ?? missingLabel(id);
  const labels = [
    ...resolved.edges.flatMap((edge) => edge.labels.map(reportOn)),
    ...resolved.nodeLabels.map((label) => ({ ...reportOn(label), node: label.node })),
  ];
  return { labels, summary: summarize(labels) };
}

/** A label that bends covers the pieces that its layout lists. */
function bendAsDrawn(label: ReadLabel): Bend | undefined {
  const text = readBentText(label, `the layout's label ${describe(label.id)}`);
  return text && { apply: (box) => setPieces(box, text.pieces.map(boxOf)), textAt: () => text };
}

function summarize(labels: LabelReport[]): LayoutReport['summary'] {
  const count = (test: (label: LabelReport) => boolean): number => labels.filter(test).length;
  const isCovered = ({ defects }: LabelReport): boolean => defects.some((defect) => COVERED.includes(defect));
  return {
    labels: labels.length,
    legible: count((label) => !label.misread && !isCovered(label)),
    clean: count(({ defects }) => defects.length === 0),
    polished: count(({ defects, blemishes }) => defects.length + blemishes.length === 0),
    covered: count(isCovered),
  };
}

/** The edge with only the labels that the layout has, each as large as it is there, and only the stacks that stand. */
function withSizesOf(boxes: Map<string, ReadLabel>, edge: ResolvedEdge): ResolvedEdge {
  const sized = new Map<ResolvedLabel, ResolvedLabel>();
  for (const label of edge.labels) {
    const copy = withSizeOf(boxes, label);
    if (copy) sized.set(label, { ...copy, model: undefined, parameter: undefined });
  }
  const stacks = edge.stacks
    ?.map((stack) => stack.flatMap((label) => sized.get(label) ?? []))
    .filter((stack) => isStacked(stack.map(({ id }) => boxes.get(id) as ReadLabel)));
  return { ...edge, labels: [...sized.values()], stacks };
}

function withSizeOf<L extends ResolvedLabel>(boxes: Map<string, ReadLabel>, label: L): L | undefined {
  const box = boxes.get(label.id);
  return box && isWhole(box, label) ? { ...label, width: box.width, height: box.height } : undefined;
}

/** A box with a number that is not finite, which JSON writes as null, is a missing label rather than wrong input. */
function readBoxes(layout: Layout): Map<string, ReadLabel> {
  const fields = readObject(layout, 'layout');
  const isLost = (value: unknown): boolean => value == null || (typeof value === 'number' && !Number.isFinite(value));
  const hideIfLost = (label: unknown): unknown =>
    isObject(label) && [label.cx, label.cy, label.width, label.height, label.angle ?? 0].some(isLost)
      ? { id: label.id, cx: 0, cy: 0, width: 0, height: 0, hidden: true }
      : label;
  const [labels, nodeLabels] = [fields.labels, fields.nodeLabels].map((list) =>
    Array.isArray(list) ? list.map(hideIfLost) : list,
  );
  return labelsById(readLayout({ ...fields, labels, nodeLabels }));
}

function isWhole(box: ReadLabel, { width = 0, height = 0 }: ResolvedLabel): boolean {
  return !box.hidden && box.width >= width - ROUNDING && box.height >= height - ROUNDING;
}
