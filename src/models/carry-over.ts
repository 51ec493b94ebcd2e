import { isObject } from '../fields';
import { Path } from '../geometry/path';
import { norm } from '../geometry/scalar';
import type { OrientedRect } from '../geometry/types';
import { type AttachedLabel, readAttachedLabel } from './attached-label';
import { readEdge } from './options';
import { EdgePathLabelModel, type PathParameter } from './path';
import { RotatedSliderEdgeLabelModel } from './rotated-slider';
import { EdgeSegmentLabelModel, type SegmentParameter } from './segment';
import { SliderEdgeLabelModel } from './slider';
import { SmartEdgeLabelModel } from './smart';
import type { EdgeGeometry, EdgeLabelModel } from './types';

/** Positions closer than this, in pixels, are the same. */
const SAME_PLACE = 1e-6;

/**
 * The parameter that leaves a label where it is, or as near as its model allows, when its edge is rerouted to
 * `newEdge`. Of equally near parameters, it is the one most like the old.
 */
export function carryOverParameter<P>(label: AttachedLabel<P>, newEdge: EdgeGeometry): P {
  const { model, size, edge, parameter } = readAttachedLabel(label);
  const route = readEdge(newEdge, 'newEdge');
  const box = model.getGeometry(size, edge, parameter);
  const nearest = model.findBestParameter(box, route);
  const trials = [parameter, ...(likeOld(model, parameter, nearest, box, route) as P[]), nearest];
  const misses = trials.map((trial) => {
    const { cx, cy, angle } = model.getGeometry(size, route, trial);
    // A turn counts for how far it moves the label's ends.
    return norm(cx - box.cx, cy - box.cy) + (size.width / 2) * Math.abs(Math.sin(angle - box.angle));
  });
  const least = Math.min(...misses);
  return trials[misses.findIndex((miss) => miss <= least + SAME_PLACE)] ?? nearest;
}

/** Parameters near `box` that keep what `findBestParameter` would lose: a side, an overshoot, a length from one end. */
function likeOld(
  model: EdgeLabelModel,
  old: unknown,
  nearest: unknown,
  box: OrientedRect,
  edge: EdgeGeometry,
): unknown[] {
  if (model instanceof EdgePathLabelModel) {
    const { side, fromSource, fromTarget } = old as PathParameter;
    const found = new EdgePathLabelModel({ ...model.options, sides: [side] }).findBestParameter(box, edge);
    const { length } = new Path(edge.points);
    if (found.ratio === undefined) return [found];
    if (fromSource !== undefined) return [{ fromSource: found.ratio * length, side }];
    return [fromTarget === undefined ? found : { fromTarget: (1 - found.ratio) * length, side }];
  }
  if (model instanceof EdgeSegmentLabelModel) {
    const { side } = old as SegmentParameter;
    const found = new EdgeSegmentLabelModel({ ...model.options, sides: [side] }).findBestParameter(box, edge);
    return [{ ...(old as SegmentParameter), segment: found.segment }, found];
  }
  const countsSegments = [SmartEdgeLabelModel, RotatedSliderEdgeLabelModel, SliderEdgeLabelModel].some(
    (type) => model instanceof type,
  );
  if (!countsSegments || !isObject(old) || !isObject(nearest)) return [];
  const { segment, ratio } = nearest;
  return [
    { ...old, segment },
    { ...old, segment, ratio },
  ];
}
