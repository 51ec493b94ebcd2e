import { Box } from '../../geometry/box';
import { emptyExtent, extend, rectOfExtent } from '../../geometry/extent';
import { isUpsideDown, uprightAngle } from '../../geometry/oriented-rect';
import { copyOf } from '../../plain-data';
import { FORMAT_VERSION } from '../../scene/read-values';
import type { Effort, PlacedLabel, PlacedLayout } from '../../scene/types';
import { anchorOf, type ModelCache, positionThrough } from '../candidates/anchors';
import { isVisible, type Position } from '../candidates/position';
import { MISREAD } from '../rules/flaws';
import { Inspector } from '../rules/inspector';
import type { Labeling, LabelState } from '../solver/labeling';
import { collisionsOf } from './collisions';
import { inspectPart } from './inspect-part';
import { type Part, partsOf } from './parts';

/** Turns the positions of a labeling into results. It must not outlive an edit. */
export class Reporter {
  readonly #models: ModelCache = new Map();
  readonly #inspector: Inspector;

  constructor(readonly labeling: Labeling) {
    this.#inspector = new Inspector(labeling.world);
  }

  /** One result, or one for each member of a stack. The label must have a rated position. */
  resultsOf(state: LabelState): PlacedLabel[] {
    const position = state.position as Position;
    if (!state.label.stack) return [this.#resultOf(state, state, position)];
    return partsOf(state).map((part) => {
      const own = positionThrough(part.label, part.label.forms[0], part.box.toRect());
      const { flaws, side } = inspectPart(this.#inspector, state, part);
      own.flaws = isVisible(position) ? flaws : (state.position?.flaws ?? 0);
      own.side = side;
      return this.#resultOf(state, part, own);
    });
  }

  #resultOf({ freedom }: LabelState, part: Part, position: Position): PlacedLabel {
    const { label } = part;
    const { cx, cy, angle, form, flaws, side } = position;
    const { model, parameter, flipped: isFlippedByModel } = anchorOf(label, position, this.#models);
    const flipped = label.preferences.upright && isUpsideDown(angle);
    const isShown = isVisible(position);
    const result: PlacedLabel = {
      id: label.spec.id,
      edge: label.owner.id,
      // Adding 0 turns -0, which JSON cannot hold, into 0.
      cx: cx + 0,
      cy: cy + 0,
      width: form.width,
      height: form.height,
      angle: (flipped ? uprightAngle(angle) : angle) + 0,
      parameter: copyOf(parameter),
      onEdge: isShown && side === 0,
      flipped: flipped || isFlippedByModel === true,
      misread: (flaws & MISREAD) !== 0,
      collisions: isShown ? collisionsOf(this.labeling, part, flaws) : [],
    };
    const json = model.toJSON?.();
    if (json) result.model = copyOf(json);
    if (form.lines) result.lines = form.lines;
    if (freedom.kind === 'kept') result[freedom.isAdjusted ? 'adjusted' : 'kept'] = true;
    if (!isShown) result.hidden = true;
    return result;
  }
}

/** Every label must have a rated position. */
export function layoutOf(labeling: Labeling, effort: Effort = 'balanced'): PlacedLayout {
  const { nodes, figures, edges } = labeling.world;
  const reporter = new Reporter(labeling);
  const labels: PlacedLabel[] = [];
  const extent = emptyExtent();
  const box = new Box();
  for (const { obstacles } of [...nodes.values(), ...figures.values()]) {
    for (const obstacle of obstacles) extend(extent, obstacle);
  }
  for (const { edge } of edges.values()) {
    for (const stretch of edge.path.stretches) extend(extent, stretch);
    const results = labeling.statesOf(edge).flatMap((state) => reporter.resultsOf(state));
    if (edge.spec.stacks) {
      const order = new Map(edge.spec.labels.map(({ id }, i) => [id, i]));
      results.sort((a, b) => (order.get(a.id) as number) - (order.get(b.id) as number));
    }
    for (const result of results) {
      labels.push(result);
      if (!result.hidden) extend(extent, box.set(result.cx, result.cy, result.width, result.height, result.angle));
    }
  }
  const layout: PlacedLayout = { version: FORMAT_VERSION, labels, bounds: rectOfExtent(extent) };
  if (effort !== 'balanced') layout.effort = effort;
  return layout;
}
