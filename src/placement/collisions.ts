import { overlapsSegment } from '../geometry/overlap';
import type { Collision } from '../scene/types';
import type { Drawing } from './drawing';
import { COVERING, CROSSED, isVisible, type Label } from './label';
import { overlapsArea } from './obstacles';
import { labelsOverlap } from './pair-cost';
import { overhang, TOLERANCE } from './rules';

/** Of each kind. Without a limit, a pile of n labels would have n² of them. */
const MOST_COLLISIONS = 32;

/** In a pile of more labels than this, only so many are looked at. */
const MOST_SEARCHED = 1024;

const KINDS: Collision['kind'][] = ['label', 'node', 'obstacle', 'edge', 'border', 'bounds'];

/** What the label overlaps, by kind and then by id. Its position's `flaws` must be up to date. */
export function collisionsOf(drawing: Drawing, label: Label): Collision[] {
  const { box, position, route } = label;
  const found: Collision[] = [];
  if (!isVisible(position)) return found;
  for (const other of drawing.grid.search(box, 0, [], MOST_SEARCHED)) {
    if (other !== label && labelsOverlap(box, other.box)) found.push({ kind: 'label', id: other.source.id });
  }
  if (position.flaws & (COVERING | CROSSED)) {
    for (const obstacle of drawing.obstacles.search(box)) {
      const hits = obstacle.segments
        ? obstacle.route !== route && obstacle.segments.some((segment) => overlapsSegment(box, segment, -TOLERANCE))
        : overlapsArea(box, obstacle, -TOLERANCE);
      if (hits) found.push({ kind: obstacle.kind, id: obstacle.id });
    }
    const { bounds } = drawing.scene;
    if (bounds && overhang(box, bounds) > 0) found.push({ kind: 'bounds', id: '' });
  }
  if (found.length < 2) return found;
  return KINDS.flatMap((kind) => {
    const ids = new Set(found.filter((collision) => collision.kind === kind).map(({ id }) => id));
    return [...ids]
      .sort()
      .slice(0, MOST_COLLISIONS)
      .map((id) => ({ kind, id }));
  });
}
