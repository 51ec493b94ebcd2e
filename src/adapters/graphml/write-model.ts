// The model that a moved label is saved with: yEd's smart model, which holds any box and follows the edge, or its
// free model where the smart one might give another box in yEd.
import { rectContains } from '../../geometry/cut';
import { extentOfRect, extentsMeet } from '../../geometry/extent';
import { normalizeAngle } from '../../geometry/scalar';
import type { OrientedRect } from '../../geometry/types';
import { SmartEdgeLabelModel, type SmartParameter } from '../../models/smart';
import type { AttributeValues } from '../xml/edits';
import { SAME_PLACE } from './label-box';
import type { GraphEdge } from './read-edges';
import type { SavedLabel } from './read-label';

/** The box to save, and the attributes of the smart model and its parameter. The free model has neither. */
export type SavedModel = { box: OrientedRect; smart?: { options: AttributeValues; parameter: AttributeValues } };

/** A label within this angle of its segment, in radians, is turned with it. */
const PARALLEL = 1e-6;

export function modelFor(wanted: OrientedRect, label: SavedLabel): SavedModel {
  const { box, autoRotation } = turningFor(wanted, label);
  const parameter = new SmartEdgeLabelModel({ autoRotation }).findBestParameter(box, label.edge.geometry);
  const { segment, side, distance, distanceToCenter = false, angle = 0, overshoot = 0 } = parameter;
  // A file has no ratio for the first pixel past the end of a segment.
  const isUnreachable = overshoot > SAME_PLACE && overshoot <= 1;
  if (wanted.angle === 0 && (isUnreachable || !hasPlainPath(label.edge))) return { box: wanted };
  const smart = {
    options: { autoRotationEnabled: autoRotation, defaultAngle: 0, defaultDistance: 10 },
    parameter: {
      angle: Math.abs(angle) < PARALLEL ? 0 : angle < 0 ? angle + 2 * Math.PI : angle,
      distance,
      distanceToCenter,
      position: side === 'on' ? 'center' : side,
      ratio: savedRatio(parameter),
      segment: String(segment),
    },
  };
  return { box, smart };
}

/** A label that lies along its segment goes on turning with it. One that flips is saved unflipped, as yEd does. */
function turningFor(box: OrientedRect, label: SavedLabel): { box: OrientedRect; autoRotation: boolean } {
  const { angle = 0 } = new SmartEdgeLabelModel().findBestParameter(box, label.edge.geometry);
  const autoRotation = (label.turns || box.angle !== 0) && Math.abs(Math.sin(angle)) < PARALLEL;
  const unflip = autoRotation && label.flips && Math.cos(angle) < 0;
  return { box: unflip ? { ...box, angle: normalizeAngle(box.angle + Math.PI) } : box, autoRotation };
}

/** Outside 0 to 1, a saved ratio is the length in pixels past that end. */
function savedRatio({ ratio, overshoot = 0 }: SmartParameter): number {
  if (overshoot < 0 || overshoot > 1) return overshoot;
  return overshoot >= 0.5 ? 1 + 1e-9 : ratio;
}

/** How yEd counts segments is not known where a bend lies in an end node, or where the end nodes overlap. */
function hasPlainPath({ source, target, geometry }: GraphEdge): boolean {
  const boxes = [geometry.source, geometry.target];
  if (source !== target && extentsMeet(extentOfRect(boxes[0]), extentOfRect(boxes[1]))) return false;
  return !geometry.points.slice(1, -1).some((bend) => boxes.some((box) => rectContains(box, bend)));
}
