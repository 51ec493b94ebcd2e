// Single positions of the path model, for a label that names no model.
import type { OrientedRect } from '../geometry/types';
import { EdgePathLabelModel, type PathParameter, parameterAt } from '../models/path';
import { Station } from '../models/path-station';
import type { Side } from '../models/types';
import type { Anchor, Form, Label, Position } from './label';
import { Lane } from './lanes';
import { gapTo } from './rating';

const station = /* @__PURE__ */ new Station();

/** An end label keeps its pixels from its end when the edge changes; any other keeps its share of the length. */
export function parameterOf({ route: { path }, end }: Label, along: number, side: Side): PathParameter {
  if (!end) return parameterAt(path, along, side);
  return end === 'source' ? { fromSource: along, side } : { fromTarget: path.length - along, side };
}

/** The position that is exactly `box`: on the edge, at the length whose normal runs through the centre. Not yet rated. */
export function positionThrough(label: Label, form: Form, { cx, cy, angle }: OrientedRect): Position {
  const { path } = label.route;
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
  return { cx, cy, angle, form, origin: { model, parameter: parameterOf(label, along, 'on') }, cost: 0, flaws: 0 };
}

/** The model and parameter that give a position. */
export function anchorOf(label: Label, position: Position): Anchor {
  const { origin, cx, cy, form } = position;
  if ('model' in origin) return origin;
  const { path } = label.route;
  const { along } = origin;
  let { lane } = origin;
  const isMissed = (): boolean => Math.abs(lane.place(station).cx - cx) + Math.abs(station.box.cy - cy) > 1e-6;
  station.set(path, along, form, 0, lane.turn);
  // A rail runs straight on where the model curls round the end of the edge, so there the box is further from it.
  if (isMissed()) lane = new Lane(lane.sign, gapTo(station.box.moveTo(cx, cy), path), lane.turn);
  position.origin =
    lane !== origin.lane && isMissed()
      ? positionThrough(label, form, { ...position, ...form }).origin
      : {
          model: lane.model,
          parameter: parameterOf(label, along, lane.sign === 0 ? 'on' : lane.sign > 0 ? 'right' : 'left'),
        };
  return position.origin as Anchor;
}
