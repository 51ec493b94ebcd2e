// Where labels stand before the solver runs: at their fixed parameters, or where an earlier layout has them.
import { isObject } from '../../fields';
import type { OrientedRect } from '../../geometry/types';
import { type LabelModel, type ModelTypes, readModelJSON } from '../../models/read-model';
import type { ReadLabel } from '../../scene/read-layout';
import type { ResolvedScene } from '../../scene/resolved';
import {
  describes,
  fixedPosition,
  hiddenPosition,
  naming,
  positionAtBox,
  positionThrough,
  snapped,
  suits,
} from '../candidates/anchors';
import { positionFor } from '../candidates/from-model';
import type { Position } from '../candidates/position';
import { COVERED, FORBIDDEN, MISREAD } from '../rules/flaws';
import { formLike } from '../world/forms';
import type { Label } from '../world/label';
import type { Stack } from '../world/stack';
import type { Costs } from './costs';
import { FIXED } from './freedom';
import { keptAt } from './keep';
import type { LabelState } from './labeling';

export type Earlier = {
  labels: ReadonlyMap<string, ReadLabel>;
  inheritance: ResolvedScene['inheritance'];
  /** The earlier layout was made with less effort, so its labels are searched for anew. */
  isRefined: boolean;
};

/** Puts each label at its start, if it has one, and sets its freedom. Kept labels have yet to be assessed. */
export function putAtStart(states: LabelState[], costs: Costs, earlier: Earlier): void {
  const { labeling, rater } = costs;
  const { edge, node } = earlier.inheritance;
  const readers = { edge: modelReader(edge.models), node: modelReader(node.models) };
  for (const state of states) {
    const { label } = state;
    const given = earlier.labels.get(label.spec.id);
    if (label.spec.parameter !== undefined) {
      fix(state, fixedPosition(label, formLike(label.forms, given)), costs);
      continue;
    }
    if (!given) continue;
    // Any other box is a host's, even one with a parameter: the readers of files give those.
    const isOurs = given.parameter != null && Array.isArray(given.collisions);
    const home = naming(label, 'previous', () =>
      earlierPosition(label, earlier.labels, isOurs ? readers[label.owner.kind] : undefined),
    );
    // A host's box that breaks a rule is no start at all.
    if (!home || (rater.rate(state, home).flaws & FORBIDDEN && !isOurs)) continue;
    labeling.move(state, home);
    const isKept = !isOurs || given.kept === true || given.adjusted === true;
    if (isKept && !given.hidden) state.freedom = keptAt(label, home, isOurs && given.adjusted === true);
    else state.freedom = { kind: earlier.isRefined ? 'free' : 'settled', home };
  }
  for (const state of states) {
    const given = earlier.labels.get(state.label.spec.id);
    if (given) freeIfSpoilt(state, costs, knownFlaws(state.label, earlier.labels));
  }
}

export function fix(state: LabelState, position: Position, { labeling, rater }: Costs): void {
  state.freedom = FIXED;
  labeling.move(state, rater.rate(state, position));
}

/** Frees a settled label that has become illegible since it had the flaws `known`, so that it may push others aside. */
export function freeIfSpoilt(state: LabelState, costs: Costs, known: number): void {
  const { freedom } = state;
  if (freedom.kind !== 'settled') return;
  costs.costAt(state, freedom.home);
  if (costs.flaws & ~known & (COVERED | MISREAD)) state.freedom = { kind: 'free', home: freedom.home };
}

const COVERING_KINDS = ['label', 'node', 'obstacle'];

/** What an earlier result of ours says was wrong with the label. The bounds of a stack may overlap more than it says. */
function knownFlaws({ spec, stack }: Label, labels: Earlier['labels']): number {
  const { collisions, misread } = labels.get(spec.id) as ReadLabel;
  if (stack) return COVERED | MISREAD;
  const wasCovered = Array.isArray(collisions) && collisions.some((item) => COVERING_KINDS.includes(item?.kind));
  return (wasCovered ? COVERED : 0) | (misread === false ? 0 : MISREAD);
}

/** Our own result follows its owner by its parameter, which `readModel` is given for. Any other stays at its box. */
function earlierPosition(label: Label, labels: Earlier['labels'], readModel?: ModelReader): Position | undefined {
  const given = labels.get(label.spec.id) as ReadLabel;
  if (given.hidden) return label.preferences.hide ? hiddenPosition(label) : undefined;
  const named = label.spec.model;
  const { kind, id } = label.owner;
  const follows = readModel && given[kind === 'edge' ? 'node' : 'edge'] == null && (given[kind] ?? id) === id;
  const model = follows && (named ? describes(given.model, named) && named : readModel(given.model));
  const form = label.stack?.members[0].form ?? formLike(label.forms, given);
  const followed =
    model && suits(label, model) && snapped(label, positionFor(label, form, model, given.parameter), given);
  if (label.stack) return stackPosition(label, label.stack, followed || given, labels);
  if (followed) return followed;
  if (!named && (label.preferences.rotate === 'always' ? !liesAlongEdge(label, given) : model)) return undefined;
  return positionAtBox(label, form, given);
}

/** The position of the stack at which its first member has its centre at `first`, if the members were stacked before. */
function stackPosition(
  label: Label,
  stack: Stack,
  first: { cx: number; cy: number },
  labels: Earlier['labels'],
): Position | undefined {
  const wasStacked = stack.members.every(({ spec, cx, cy }) => {
    const given = labels.get(spec.id);
    return given?.cx === cx && given.cy === cy;
  });
  const [member] = stack.members;
  const centre = { cx: stack.cx + (first.cx - member.cx), cy: stack.cy + (first.cy - member.cy) };
  return wasStacked ? positionThrough(label, stack.form, { ...stack.form, ...centre, angle: 0 }) : undefined;
}

/** To within about 6 degrees. */
function liesAlongEdge({ owner }: Label, { cx, cy, angle }: OrientedRect): boolean {
  if (owner.kind !== 'edge') return false;
  const { path } = owner;
  const { x, y } = path.directionAt(path.nearestPoint(cx, cy).along);
  return Math.abs(x * Math.sin(angle) - y * Math.cos(angle)) < 0.1;
}

type ModelReader = (json: unknown) => LabelModel | undefined;

/** Reads each distinct model once. */
function modelReader(known: ModelTypes): ModelReader {
  const models = new Map<string, LabelModel>();
  return (json) => {
    if (!isObject(json)) return undefined;
    const key = JSON.stringify(json);
    const model = models.get(key) ?? readModelJSON(json, 'model', known);
    models.set(key, model);
    return model;
  };
}
