// Single positions of the path model, for a label that names no model.
import type { OrientedRect } from '../geometry/types';
import { EdgePathLabelModel, type PathParameter, parameterAt } from '../models/path';
import { Station } from '../models/path-station';
import type { Side } from '../models/types';
import type { Form, Label, Position } from './label';

/** An end label keeps its pixels from its end when the edge changes; any other keeps its share of the length. */
export function parameterOf({ route: { path }, end }: Label, along: number, side: Side): PathParameter {
  if (!end) return parameterAt(path, along, side);
  return end === 'source' ? { fromSource: along, side } : { fromTarget: path.length - along, side };
}

/** The position that is exactly `box`: on the edge, at the length whose normal runs through the centre. Not yet rated. */
export function positionThrough(label: Label, form: Form, { cx, cy, angle }: OrientedRect): Position {
  const { path } = label.route;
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
  return { cx, cy, angle, form, model, parameter: parameterOf(label, along, 'on'), cost: 0, flaws: 0, flipped: false };
}
