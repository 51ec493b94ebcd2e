// What a label overlaps, or comes too near to, among the things that stand still.

import { Box } from '../../geometry/box';
import { distanceFromSegment } from '../../geometry/distance';
import { overlapsSegment } from '../../geometry/overlap';
import type { Edge } from '../world/edge';
import type { Label } from '../world/label';
import type { Area, Line } from '../world/obstacles';
import { resultList } from '../world/result-list';
import type { World } from '../world/world';
import { coveredShare, covers, isCrossedBy, LEAST_AIR, overhangOf, ROUNDING, setInk, TOLERANCE } from './contact';
import type { Findings } from './findings';
import * as FLAW from './flaws';
import { mindsItsEdge } from './own-edge';

/** More crossings than this are no worse. */
const MOST_CROSSINGS = 3;

export class CollisionRules {
  readonly #crossers = resultList<Edge>();
  readonly #ink = new Box();

  constructor(readonly world: World) {}

  inspect(label: Label, box: Box, findings: Findings): void {
    const { index, bounds } = this.world;
    const clearance = label.preferences.clearance - ROUNDING;
    const air = Math.max(clearance, LEAST_AIR);
    findings.coveredShare = 0;
    findings.crossings = 0;
    findings.nearestCrossing = Infinity;
    // The corner of a turned box moves further than its sides do.
    const cells = index.select(box, air * Math.SQRT2);
    for (let i = index.selectLines(cells, box, clearance) - 1; i >= 0; i--) {
      const line = index.selectedLines[i];
      if (line.edge !== label.owner) this.#inspectLine(label, box, line, findings);
    }
    for (let i = index.selectAreas(cells, box, air * Math.SQRT2, true) - 1; i >= 0; i--) {
      this.#inspectArea(label, box, index.selectedAreas[i], findings);
    }
    findings.overhang = bounds ? overhangOf(box, bounds) : 0;
    if (findings.overhang > 0) findings.flaws |= FLAW.OUT_OF_BOUNDS;
  }

  #inspectLine({ preferences: { weights, clearance } }: Label, box: Box, line: Line, findings: Findings): void {
    const { edge, segment } = line;
    if (!isCrossedBy(box, line)) {
      const halfStroke = edge ? edge.halfStroke : 0;
      if (!overlapsSegment(box, segment, halfStroke + clearance - ROUNDING)) return;
      if (halfStroke > 0 && overlapsSegment(box, segment, halfStroke - TOLERANCE)) findings.flaws |= FLAW.ON_STROKE;
      if ((edge ? weights.edge : weights.border) > 0) findings.flaws |= FLAW.TIGHT;
    } else if (edge) {
      findings.flaws |= FLAW.CROSSED;
      findings.nearestCrossing = Math.min(findings.nearestCrossing, distanceFromSegment(box.cx, box.cy, segment));
      if (findings.crossings < MOST_CROSSINGS && !this.#hasCrossed(edge, findings.crossings)) {
        this.#crossers[findings.crossings++] = edge;
      }
    } else {
      findings.flaws |= FLAW.ON_BORDER;
    }
  }

  #hasCrossed(edge: Edge, count: number): boolean {
    for (let i = 0; i < count; i++) if (this.#crossers[i] === edge) return true;
    return false;
  }

  #inspectArea(label: Label, box: Box, area: Area, findings: Findings): void {
    const { kind, shape, node } = area;
    if (node === label.owner && findings.side === 0) return;
    const { weights, clearance } = label.preferences;
    if (kind === 'arrowhead') {
      if (!covers(box, area)) return;
      findings.flaws |= FLAW.ON_ARROWHEAD;
      if (mindsItsEdge(label) && covers(setInk(this.#ink, label, box), area)) findings.flaws |= FLAW.STRUCK;
    } else if (covers(box, area)) {
      findings.flaws |= FLAW.CRAMPED | (kind === 'node' ? FLAW.ON_NODE : FLAW.ON_OBSTACLE);
      findings.coveredShare = Math.max(findings.coveredShare, coveredShare(box, shape.bounds));
    } else {
      if (shape.overlaps(box, LEAST_AIR)) findings.flaws |= FLAW.CRAMPED;
      const weight = kind === 'node' ? weights.node : weights.obstacle;
      if (weight > 0 && node !== label.owner && shape.overlaps(box, clearance - ROUNDING)) findings.flaws |= FLAW.TIGHT;
    }
  }
}
