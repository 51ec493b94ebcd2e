// Single positions, and the models and parameters that give them.
import { describe, EdgeLabelError } from '../../errors';
import { Box } from '../../geometry/box';
import { bearingOf, Orbit } from '../../geometry/orbit';
import { isUpsideDown } from '../../geometry/oriented-rect';
import type { OrientedRect } from '../../geometry/types';
import { FreeNodeLabelModel, parameterOfBox } from '../../models/node/free';
import type { SideOptions } from '../../models/options';
import { EdgePathLabelModel, type PathParameter, parameterAt } from '../../models/path';
import { Station } from '../../models/path-station';
import type { LabelModel } from '../../models/read-model';
import type { Side } from '../../models/types';
import { HIDDEN } from '../rules/flaws';
import { wantedGap } from '../rules/gaps';
import * as PRICE from '../rules/prices';
import type { Form } from '../world/forms';
import { type EdgeLabel, isOfEdge, type Label, type NodeLabel } from '../world/label';
import { geometryOf, positionFor } from './from-model';
import { type Anchor, AT_ITS_BOX, type PathPlace, type Position, positionOf, setBox } from './position';

/** The path models that have been made so far, by their options. Most labels of a layout share a few. */
export type ModelCache = Map<string, EdgePathLabelModel>;

const FREE_AT_NODE = new FreeNodeLabelModel();

/** The model and parameter that give a position. */
export function anchorOf(label: Label, position: Position, models?: ModelCache): Anchor {
  const { origin, cx, cy, angle, form } = position;
  if ('model' in origin) return origin;
  if (!isOfEdge(label) || 'isAtItsBox' in origin) {
    const box = { cx, cy, width: form.width, height: form.height, angle };
    return { model: FREE_AT_NODE, parameter: parameterOfBox(box, geometryOf(label)) };
  }
  const { along, side, pixels, turn } = origin;
  const key = `${side === 0} ${turn} ${pixels}`;
  let model = models?.get(key);
  if (!model) {
    const across: SideOptions = side === 0 ? { offset: pixels } : { distance: pixels, sides: ['left', 'right'] };
    model = new EdgePathLabelModel({ ...across, autoRotation: turn });
    models?.set(key, model);
  }
  return { model, parameter: parameterOf(label, along, side === 0 ? 'on' : side > 0 ? 'right' : 'left') };
}

/** An end label keeps its pixels from its end when the edge changes; any other keeps its share of the length. */
export function parameterOf({ owner: { path }, end }: EdgeLabel, along: number, side: Side): PathParameter {
  if (!end) return parameterAt(path, along, side);
  return end === 'source' ? { fromSource: along, side } : { fromTarget: path.length - along, side };
}

export function positionAtBearing({ owner }: NodeLabel, form: Form, bearing: number, gap: number): Position {
  return positionOf(new Orbit().set(owner.shape, form, bearing).atGap(gap), form, AT_ITS_BOX);
}

export function positionAtPlace(label: EdgeLabel, form: Form, place: PathPlace): Position {
  const { along, side, pixels, turn } = place;
  const station = new Station().set(label.owner.path, along, form, 0, turn);
  return positionOf(side === 0 ? station.shift(pixels) : station.beside(side, pixels), form, place);
}

/** Where the label goes with no thought for anything else: its model's default, on its edge, or next to its node. */
export function plainPosition(label: Label): Position {
  const { spec, forms, wanted, preferences } = label;
  if (spec.model) return positionFor(label, forms[0], spec.model, spec.model.createDefaultParameter());
  if (!isOfEdge(label)) return positionAtBearing(label, forms[0], wanted, wantedGap(label));
  return positionAtPlace(label, forms[0], { along: wanted, side: 0, pixels: 0, turn: preferences.rotate === 'always' });
}

export function hiddenPosition(label: Label): Position {
  const position = plainPosition(label);
  position.cost = PRICE.hidden * label.preferences.priority;
  position.flaws = HIDDEN;
  return position;
}

/** For a label that the scene gives a parameter. */
export function fixedPosition(label: Label, form = label.forms[0]): Position {
  const { distance, rotate } = label.preferences;
  const model =
    label.spec.model ??
    (isOfEdge(label) ? new EdgePathLabelModel({ distance, autoRotation: rotate === 'always' }) : FREE_AT_NODE);
  return naming(label, 'the scene', () => positionFor(label, form, model, label.spec.parameter));
}

/** The position at the wanted gap that is level with `position`, for a label beside its owner at some other gap. */
export function atWantedGap(label: Label, position: Position): Position | undefined {
  const { origin, side, form, cx, cy } = position;
  if (side === 0 || label.spec.model) return undefined;
  const pixels = wantedGap(label);
  if (!isOfEdge(label)) {
    const box = setBox(new Box(), position);
    const isThere = Math.abs(label.owner.shape.distanceTo(box) - pixels) < 1e-3;
    return isThere ? undefined : positionAtBearing(label, form, bearingOf(box, label.owner.shape.bounds), pixels);
  }
  if ('isAtItsBox' in origin) return undefined;
  let turn: boolean;
  if (!('model' in origin)) {
    if (origin.pixels === pixels) return undefined;
    turn = origin.turn;
  } else {
    if (!(origin.model instanceof EdgePathLabelModel) || origin.model.options.distance === pixels) return undefined;
    turn = origin.model.options.autoRotation;
  }
  return positionAtPlace(label, form, { along: label.owner.path.nearestPoint(cx, cy).along, side, pixels, turn });
}

/** The position nearest to `box` that the label's model can hold. With no model named, that is the box itself. */
export function positionAtBox(label: Label, form: Form, box: OrientedRect, model = label.spec.model): Position {
  if (!model) return positionThrough(label, form, box);
  const wanted = { cx: box.cx, cy: box.cy, width: form.width, height: form.height, angle: box.angle };
  return snapped(label, positionFor(label, form, model, model.findBestParameter(wanted, geometryOf(label))), box);
}

/** The position that is exactly `box`. On an edge it is that of a path model, at the length whose normal runs through the centre. */
export function positionThrough(label: Label, form: Form, box: OrientedRect): Position {
  if (!isOfEdge(label)) return positionOf(box, form, AT_ITS_BOX);
  const { cx, cy, angle } = box;
  const { path } = label.owner;
  const station = new Station();
  const ahead = (along: number): number => {
    const { x, y, ux, uy } = station.set(path, along, form, angle, false);
    return (cx - x) * ux + (cy - y) * uy;
  };
  // Far enough before the path the centre is ahead, and far enough after it behind. So walk until that changes.
  let { along } = path.nearestPoint(cx, cy);
  const way = Math.sign(ahead(along));
  let step = way;
  for (; way * ahead(along + step) > 0; step *= 2) along += step;
  for (; Math.abs(ahead(along)) > 1e-10 && along + step !== along; step /= 2) {
    if (way * ahead(along + step) >= 0) along += step;
  }
  const { x, y, ux, uy } = station.set(path, along, form, angle, false);
  const model = new EdgePathLabelModel({ offset: (cy - y) * ux - (cx - x) * uy, angle, autoRotation: false });
  return positionOf(box, form, { model, parameter: parameterOf(label, along, 'on') });
}

/** `position` with the very coordinates of `box`, if only rounding tells the two apart. */
export function snapped(label: Label, position: Position, box: OrientedRect): Position {
  const turn = position.angle - box.angle;
  if (Math.abs(position.cx - box.cx) + Math.abs(position.cy - box.cy) + Math.abs(Math.sin(turn)) > 1e-6)
    return position;
  if (Math.cos(turn) > 0) return positionOf(box, position.form, position.origin);
  if (!label.preferences.upright || isUpsideDown(box.angle)) return position;
  // The box is the flipped one.
  return positionOf(box, position.form, { ...anchorOf(label, position), flipped: true });
}

/** Whether the label, as it is now asked for, could have got a position from `model`. */
export function suits({ spec, preferences }: Label, model: LabelModel): boolean {
  if (spec.model) return spec.model === model || (!!model.toJSON && describes(model.toJSON(), spec.model));
  if (preferences.rotate === 'auto' || !(model instanceof EdgePathLabelModel)) return true;
  return model.options.autoRotation === (preferences.rotate === 'always');
}

export function describes(json: unknown, model: LabelModel): boolean {
  return JSON.stringify(model.toJSON?.()) === JSON.stringify(json ?? undefined);
}

/** A model knows which field of a parameter is wrong, but not whose parameter it is. */
export function naming<T>(label: Label, where: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof EdgeLabelError)) throw error;
    throw new EdgeLabelError(`label ${describe(label.spec.id)} of ${where}: ${error.message}`);
  }
}
