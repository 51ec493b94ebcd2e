import { Box } from '../geometry/box';
import { emptyExtent, extend, extentOfPoints, extentOfRect, rectOfExtent } from '../geometry/extent';
import { isUpsideDown, uprightAngle } from '../geometry/oriented-rect';
import type { EdgeLabelModel, ModelJSON } from '../models/types';
import { FORMAT_VERSION } from '../scene/read-values';
import type { PlacedLabel, PlacedLayout } from '../scene/types';
import { mapByPlace } from './batches';
import { collisionsOf } from './collisions';
import type { Drawing } from './drawing';
import { HIDDEN, type Label, ON_EDGE, type Position, wantedPoint } from './label';
import { anchorOf } from './path-position';

/** Labels of one layout that have the same model share its JSON. */
export function resultsOf(drawing: Drawing, labels: Label[]): PlacedLabel[] {
  const models = new Map<EdgeLabelModel, ModelJSON | undefined>();
  return mapByPlace(labels, wantedPoint, (label) => {
    const position = label.position as Position;
    const { cx, cy, angle, form, flaws } = position;
    const { model, parameter, flipped: byModel } = anchorOf(label, position);
    const flipped = label.wishes.upright && isUpsideDown(angle);
    const result: PlacedLabel = {
      id: label.source.id,
      edge: label.route.edge.id,
      // Adding 0 turns -0, which JSON cannot hold, into 0.
      cx: cx + 0,
      cy: cy + 0,
      width: form.width,
      height: form.height,
      angle: (flipped ? uprightAngle(angle) : angle) + 0,
      parameter,
      onEdge: (flaws & ON_EDGE) !== 0,
      flipped: flipped || byModel === true,
      collisions: collisionsOf(drawing, label),
    };
    if (!models.has(model)) models.set(model, model.toJSON?.());
    if (models.get(model)) result.model = models.get(model);
    if (form.lines) result.lines = form.lines;
    if (position === label.kept) result.kept = true;
    if (flaws & HIDDEN) result.hidden = true;
    return result;
  });
}

export function layoutOf(drawing: Drawing, routes = drawing.routes): PlacedLayout {
  const { nodes, scene } = drawing;
  const labels = routes.flatMap((route) => route.labels);
  const extent = emptyExtent();
  for (const area of [...nodes.values(), ...scene.obstacles]) extend(extent, extentOfRect(area));
  for (const { edge } of routes) extend(extent, extentOfPoints(edge.points));
  const results = resultsOf(drawing, labels);
  const box = new Box();
  for (const { cx, cy, width, height, angle, hidden } of results) {
    if (!hidden) extend(extent, box.set(cx, cy, width, height, angle));
  }
  return { version: FORMAT_VERSION, labels: results, bounds: rectOfExtent(extent) };
}
