// Where labels stand before the solver runs: at their fixed parameters, or where `previous` has them.
import { describe, EdgeLabelError } from '../errors';
import { isObject } from '../fields';
import { isUpsideDown } from '../geometry/oriented-rect';
import type { OrientedRect, Size } from '../geometry/types';
import { EdgePathLabelModel } from '../models/path';
import type { EdgeLabelModel } from '../models/types';
import type { ReadLabel } from '../scene/read-layout';
import { hiddenPosition } from './candidates';
import { collisionsOf } from './collisions';
import * as COST from './costs';
import type { Drawing } from './drawing';
import { type Anchor, COVERING, DEFECTIVE, FORBIDDEN, type Form, type Label, type Position } from './label';
import { positionFor } from './model-tier';
import { positionThrough } from './path-position';

/** Labels to be placed or bettered, and labels that stay unless there is a clear gain. */
export type Start = { restless: Label[]; settled: Label[] };

export function putAtStart(drawing: Drawing, previous: ReadLabel[] = []): Start {
  const earlier = new Map(previous.map((label) => [label.id, label]));
  const readModel = modelReader(drawing);
  const start: Start = { restless: [], settled: [] };
  for (const label of drawing.labels) {
    const given = earlier.get(label.source.id);
    if (label.source.parameter !== undefined) {
      fix(drawing, label, fixedPosition(label, formLike(label, given)));
    } else if (given) {
      const ours = given.parameter != null && Array.isArray(given.collisions);
      const home = naming(label, 'previous', () => earlierPosition(label, given, ours ? readModel : undefined));
      // A host's box that breaks a rule is no start at all.
      if (home && (ours || !(drawing.rate(label, home).flaws & FORBIDDEN)))
        settle(drawing, label, home, ours ? COST.movement : COST.hostMovement);
      label.guarded = !ours && label.home !== undefined && !given.hidden;
      if (label.guarded || given.kept === true) label.kept = label.home;
    }
  }
  for (const label of drawing.labels) {
    if (label.locked) continue;
    if (!label.position) start.restless.push(label);
    else if (label.position.flaws & FORBIDDEN) {
      // The rule may be new, so the label moves if it can obey it.
      label.refused = FORBIDDEN;
      start.restless.push(label);
    } else if (!label.guarded) {
      const known = earlier.get(label.source.id)?.collisions;
      (hasNewCollision(drawing, label, known) ? start.restless : start.settled).push(label);
    } else {
      const { flaws } = label.position;
      const overlaps = collisionsOf(drawing, label).some(({ kind }) => kind === 'label');
      // A label that can be read moves only to be clean, and one that is off the nodes stays off them.
      label.refused = flaws & COVERING ? 0 : overlaps ? COVERING : DEFECTIVE;
      label.locked = !overlaps && !(flaws & DEFECTIVE);
      if (!label.locked) start.restless.push(label);
    }
  }
  return start;
}

export function fix(drawing: Drawing, label: Label, position: Position): void {
  drawing.put(label, drawing.rate(label, position));
  label.locked = true;
}

export function fixedPosition(label: Label, form = label.forms[0]): Position {
  const { distance, rotate } = label.wishes;
  const model = label.source.model ?? new EdgePathLabelModel({ distance, autoRotation: rotate === 'always' });
  return naming(label, 'the scene', () => positionFor(label, form, model, label.source.parameter));
}

export function settle(drawing: Drawing, label: Label, home: Position, toll?: number): void {
  drawing.put(label, drawing.rate(label, home));
  makeHome(label, toll);
}

/** From now on the label pays `toll` for leaving its place, and only a fixed one is locked. */
export function makeHome(label: Label, toll: number = COST.movement): void {
  label.home = label.position;
  label.toll = toll * label.wishes.weights.movement * label.wishes.priority;
  if (label.guarded) label.guarded = label.locked = false;
  label.refused = 0;
}

export function hasNewCollision(drawing: Drawing, label: Label, known: unknown): boolean {
  const before = Array.isArray(known) ? known : [];
  return collisionsOf(drawing, label).some(
    ({ kind, id }) => !before.some((old) => old?.kind === kind && old.id === id),
  );
}

/** Our own result follows its edge by its parameter, which `readModel` is given for. Any other stays at its box. */
function earlierPosition(label: Label, given: ReadLabel, readModel?: ModelReader): Position | undefined {
  if (given.hidden) return label.wishes.hide ? hiddenPosition(label) : undefined;
  const named = label.source.model;
  const form = formLike(label, given);
  const follows = readModel && (given.edge == null || given.edge === label.route.edge.id);
  const model = follows && (named ? describes(given.model, named) && named : readModel(given.model));
  if (model && suits(label, model)) return snapped(label, positionFor(label, form, model, given.parameter), given);
  if (!named && (label.wishes.rotate === 'always' ? !liesAlongEdge(label, given) : model)) return undefined;
  return positionAtBox(label, form, given);
}

/** To within about 6 degrees. */
function liesAlongEdge({ route: { path } }: Label, { cx, cy, angle }: OrientedRect): boolean {
  const { x, y } = path.directionAt(path.nearestPoint(cx, cy).along);
  return Math.abs(x * Math.sin(angle) - y * Math.cos(angle)) < 0.1;
}

/** The label's form of that size, or else its first. */
export function formLike({ forms }: Label, size: Size | undefined): Form {
  return forms.find(({ width, height }) => width === size?.width && height === size.height) ?? forms[0];
}

/** Whether the label, as it is now asked for, could have got a position from `model`. */
export function suits({ source, wishes }: Label, model: EdgeLabelModel): boolean {
  if (source.model) return source.model === model || (!!model.toJSON && describes(model.toJSON(), source.model));
  if (wishes.rotate === 'auto' || !(model instanceof EdgePathLabelModel)) return true;
  return model.options.autoRotation === (wishes.rotate === 'always');
}

/** The position nearest to `box` that the label's model can hold. With no model named, that is the box itself. */
export function positionAtBox(label: Label, form: Form, box: OrientedRect): Position {
  const { model } = label.source;
  if (!model) return positionThrough(label, form, box);
  const wanted = { cx: box.cx, cy: box.cy, width: form.width, height: form.height, angle: box.angle };
  return snapped(label, positionFor(label, form, model, model.findBestParameter(wanted, label.route.geometry)), box);
}

/** A label that has not moved keeps its coordinates to the last bit. */
function snapped(label: Label, position: Position, { cx, cy, angle }: OrientedRect): Position {
  const turn = position.angle - angle;
  if (Math.abs(position.cx - cx) + Math.abs(position.cy - cy) + Math.abs(Math.sin(turn)) > 1e-6) return position;
  if (Math.cos(turn) > 0) return { ...position, cx, cy, angle };
  if (!label.wishes.upright || isUpsideDown(angle)) return position;
  // The earlier box was the flipped one.
  return { ...position, cx, cy, angle, origin: { ...(position.origin as Anchor), flipped: true } };
}

function describes(json: unknown, model: EdgeLabelModel): boolean {
  return JSON.stringify(model.toJSON?.()) === JSON.stringify(json ?? undefined);
}

type ModelReader = (json: unknown) => EdgeLabelModel | undefined;

/** Reads each distinct model once. */
function modelReader({ scene }: Drawing): ModelReader {
  const models = new Map<string, EdgeLabelModel>();
  return (json) => {
    if (!isObject(json)) return undefined;
    const key = JSON.stringify(json);
    const model = models.get(key) ?? scene.inheritance.readers.readModel(json, 'model');
    models.set(key, model);
    return model;
  };
}

/** A model knows which field of a parameter is wrong, but not whose parameter it is. */
function naming<T>(label: Label, where: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof EdgeLabelError)) throw error;
    throw new EdgeLabelError(`label ${describe(label.source.id)} of ${where}: ${error.message}`);
  }
}
