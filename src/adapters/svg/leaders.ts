// The leaders that we add to a saved picture. They are the last children of its root, in the root's coordinates.
import { boxOf } from '../../geometry/box';
import { distanceToPoint } from '../../geometry/distance';
import type { Point } from '../../geometry/types';
import type { LabelBox, Layout } from '../../scene/types';
import { distanceBetween } from '../figures';
import { transformPoint } from './matrix';
import { formatPoints } from './move';
import type { Addition } from './saved-svg';
import type { Space } from './space';
import type { SvgElement } from './surface';

export type SavedLeader = { element: SvgElement; points: Point[] };

/** A leader starts this near to its label, and one that moves less than that is not drawn again. In pixels. */
const JOINED = 2;
const SAME_PLACE = 0.05;

/** It shows on a light ground and on a dark one. */
const COLOR = '#808080';

export function readLeaders(space: Space): SavedLeader[] {
  return [...space.svg.querySelectorAll('g.edgelabel-leader')].flatMap((element) => {
    const line = element.querySelector('polyline');
    const points = line ? space.pointsOf(line) : [];
    return points.length > 1 ? { element, points } : [];
  });
}

/** Gives each leader to the label that it starts at. */
export function withLeaders({ labels, nodeLabels }: Layout, leaders: SavedLeader[]): Layout {
  const boxes = [...labels, ...(nodeLabels ?? [])];
  const found = new Map<LabelBox, Point[]>();
  for (const { points } of leaders) {
    const gapOf = (box: LabelBox): number => distanceToPoint(boxOf(box), points[0].x, points[0].y);
    const [nearest] = boxes.filter((box) => gapOf(box) <= JOINED).sort((a, b) => gapOf(a) - gapOf(b));
    if (nearest) found.set(nearest, points);
  }
  const led = (box: LabelBox): LabelBox => (found.has(box) ? { ...box, leader: found.get(box) } : box);
  return { labels: labels.map(led), ...(nodeLabels && { nodeLabels: nodeLabels.map(led) }) };
}

/** What has to go and to come for the picture to have just the leaders of `boxes`. */
export function redrawLeaders(
  space: Space,
  saved: SavedLeader[],
  boxes: LabelBox[],
): { removals: SvgElement[]; additions: Addition[] } {
  const stale = new Set(saved);
  const additions = boxes.flatMap(({ leader }) => {
    if (!leader?.length) return [];
    const same = saved.find(({ points }) => isSameLine(points, leader));
    if (same) stale.delete(same);
    return same ? [] : { parent: space.svg, markup: markupOf(leader.map((p) => transformPoint(space.toViewBox, p))) };
  });
  return { removals: [...stale].map(({ element }) => element), additions };
}

function isSameLine(a: Point[], b: Point[]): boolean {
  return a.length === b.length && a.every((point, i) => distanceBetween(point, b[i]) < SAME_PLACE);
}

/** Thin and dotted, with a dot where an edge would have an arrowhead. */
function markupOf(points: Point[]): string {
  const [cx, cy] = formatPoints(points.slice(-1)).split(',');
  const line = `<polyline points="${formatPoints(points)}" fill="none" stroke="${COLOR}" stroke-dasharray="1 2"/>`;
  return `<g class="edgelabel-leader">${line}<circle cx="${cx}" cy="${cy}" r="1.7" fill="${COLOR}"/></g>`;
}
