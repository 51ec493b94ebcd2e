import { boxOf } from '../../geometry/box';
import { emptyExtent, extend, extendToSegment, rectOfExtent } from '../../geometry/extent';
import { isUpsideDown, uprightAngle } from '../../geometry/oriented-rect';
import { copyOf } from '../../plain-data';
import { FORMAT_VERSION } from '../../scene/read-values';
import type { Effort, PlacedLabel, PlacedLayout, PlacedNodeLabel } from '../../scene/types';
import { anchorOf, type ModelCache, positionThrough } from '../candidates/anchors';
import { isVisible, type Position } from '../candidates/position';
import { MISREAD } from '../rules/flaws';
import { Inspector } from '../rules/inspector';
import type { Labeling, LabelState } from '../solver/labeling';
import { isOfEdge, type Owner } from '../world/label';
import { collisionsOf } from './collisions';
import { inspectPart } from './inspect-part';
import { type Part, partsOf } from './parts';

export type Result = PlacedLabel | PlacedNodeLabel;

/** Turns the positions of a labeling into results. It must not outlive an edit. */
export class Reporter {
  readonly #models: ModelCache = new Map();
  readonly #inspector: Inspector;

  constructor(readonly labeling: Labeling) {
    this.#inspector = new Inspector(labeling.world);
  }

  /** One result, or one for each member of a stack. The label must have a rated position. */
  resultsOf(state: LabelState): Result[] {
    const position = state.position as Position;
    if (!state.label.stack) return [this.#resultOf(state, state, position)];
    return partsOf(state).map((part, i) => {
      const own = positionThrough(part.label, part.label.forms[0], part.box.toRect());
      const { flaws, side } = inspectPart(this.#inspector, state, part);
      own.flaws = isVisible(position) ? flaws : (state.position?.flaws ?? 0);
      own.side = side;
      // A stack's leader goes with its first member.
      if (i === 0) own.leader = position.leader;
      return this.#resultOf(state, part, own);
    });
  }

  #resultOf({ freedom }: LabelState, part: Part, position: Position): Result {
    const { label } = part;
    const { form, flaws, side, leader } = position;
    const anchor = anchorOf(label, position, this.#models);
    const isFlipped = label.preferences.upright && isUpsideDown(position.angle);
    const isShown = isVisible(position);
    const { id } = label.spec;
    const { width, height } = form;
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    const cx = position.cx + 0;
    const cy = position.cy + 0;
    const angle = (isFlipped ? uprightAngle(position.angle) : position.angle) + 0;
    const parameter = copyOf(anchor.parameter);
    const flipped = isFlipped || anchor.flipped === true;
    const misread = (flaws & MISREAD) !== 0;
    const collisions = isShown ? collisionsOf(this.labeling, part, flaws) : [];
    const onEdge = isShown && side === 0;
    const result: Result = isOfEdge(label)
      ? { id, edge: label.owner.id, cx, cy, width, height, angle, parameter, onEdge, flipped, misread, collisions }
      : { id, node: label.owner.id, cx, cy, width, height, angle, parameter, flipped, misread, collisions };
    const json = anchor.model.toJSON?.();
    if (json) result.model = copyOf(json);
    if (form.lines) result.lines = form.lines;
    Object.assign(result, form.notes, form.bend?.textAt(part.box));
    if (leader) result.leader = leader.map(({ x, y }) => ({ x: x + 0, y: y + 0 }));
    if (freedom.kind === 'kept') result[freedom.isAdjusted ? 'adjusted' : 'kept'] = true;
    if (!isShown) result.hidden = true;
    return result;
  }
}

/** Every label must have a rated position. */
export function layoutOf(labeling: Labeling, effort: Effort = 'balanced'): PlacedLayout {
  const { nodes, figures, edges, nodeLabelIds } = labeling.world;
  const reporter = new Reporter(labeling);
  const extent = emptyExtent();
  const resultsAt = (owner: Owner): Result[] => {
    const results: Result[] = [];
    for (const state of labeling.statesOf(owner)) {
      for (const result of reporter.resultsOf(state)) {
        if (!result.hidden) for (const box of (result as PlacedLabel).pieces ?? [result]) extend(extent, boxOf(box));
        results.push(result);
      }
    }
    return results;
  };

  const labels: PlacedLabel[] = [];
  for (const { edge } of edges.values()) {
    for (const segment of edge.path.segments) extendToSegment(extent, segment);
    const results = resultsAt(edge);
    const ordered = edge.spec.stacks
      ? inOrder(
          results,
          edge.spec.labels.map(({ id }) => id),
        )
      : results;
    for (const result of ordered) labels.push(result as PlacedLabel);
  }
  const ofNodes: Result[] = [];
  for (const { node, labels: own } of nodes.values()) {
    extend(extent, node.shape.bounds);
    if (own.length > 0) for (const result of resultsAt(node)) ofNodes.push(result);
  }
  for (const { obstacles } of figures.values()) extend(extent, obstacles[0]);

  const layout: PlacedLayout = { version: FORMAT_VERSION, labels, bounds: rectOfExtent(extent) };
  if (ofNodes.length > 0) layout.nodeLabels = inOrder(ofNodes, nodeLabelIds) as PlacedNodeLabel[];
  if (effort !== 'balanced') layout.effort = effort;
  return layout;
}

function inOrder(results: Result[], ids: Iterable<string>): Result[] {
  const byId = new Map<string, Result>();
  for (const result of results) byId.set(result.id, result);
  return Array.from(ids, (id) => byId.get(id) as Result);
}
