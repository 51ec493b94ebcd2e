import type { Box } from '../geometry/box';
import { overlapsPolygon, overlapsSegment, SLIVER } from '../geometry/overlap';
import { outlineOf } from '../geometry/shapes';
import type { Collision } from '../scene/types';
import type { Drawing } from './drawing';
import { COVERING, CROSSED, isVisible, type Label } from './label';
import { type Obstacle, overlapsArea } from './obstacles';
import { labelsOverlap } from './pair-cost';
import { overhang, TOLERANCE } from './rules';

/** Of each kind. Without a limit, a pile of n labels would have n² of them. */
const MOST_COLLISIONS = 32;

/** In a pile of more labels than this, only so many are looked at. */
const MOST_SEARCHED = 1024;

/** What the label overlaps, by kind and then by id. Its position's `flaws` must be up to date. */
export function collisionsOf({ grid, obstacles, scene }: Drawing, label: Label): Collision[] {
  const { box, position, route } = label;
  const found: Collision[] = [];
  if (!isVisible(position)) return found;
  for (let i = grid.select(box, SLIVER, MOST_SEARCHED) - 1; i >= 0; i--) {
    const other = grid.selected[i];
    if (other !== label && labelsOverlap(box, other.box)) add(found, 'label', other.source.id);
  }
  if (!(position.flaws & (COVERING | CROSSED))) return found;
  const cells = obstacles.selected.slice(0, obstacles.select(box, SLIVER));
  for (const kind of ['node', 'obstacle'] as const) {
    for (const { areas } of cells) {
      for (const area of areas) if (area.kind === kind && covers(box, area)) add(found, kind, area.id);
    }
  }
  const borders: Collision[] = [];
  for (const { lines } of cells) {
    for (const line of lines) {
      const { owner } = line;
      if (!overlapsSegment(box, line, -TOLERANCE) || line.isArrowhead || owner.route === route) continue;
      add(owner.route ? found : borders, owner.kind, owner.id);
    }
  }
  found.push(...borders);
  if (scene.bounds && overhang(box, scene.bounds) > 0) found.push({ kind: 'bounds', id: '' });
  return found;
}

/** In the account an ellipse is the polygon of its outline, as it is for a group's border. The solver is a shade stricter. */
function covers(box: Box, obstacle: Obstacle): boolean {
  const { area } = obstacle;
  if (!overlapsArea(box, obstacle, -TOLERANCE)) return false;
  if (area?.shape !== 'ellipse' || obstacle.polygon) return true;
  const isDeep = overlapsArea(box, obstacle, -TOLERANCE - (area.width + area.height) / 400);
  return isDeep || overlapsPolygon(box, outlineOf(area, 'ellipse'), -TOLERANCE);
}

/** Sorts the collision into those of its kind, which end the list. Of too many, it keeps the lowest ids. */
function add(list: Collision[], kind: Collision['kind'], id: string): void {
  let at = list.length;
  while (at > 0 && list[at - 1].kind === kind && list[at - 1].id > id) at--;
  if (at > 0 && list[at - 1].kind === kind && list[at - 1].id === id) return;
  const collision = { kind, id };
  for (let i = list.push(collision) - 1; i > at; i--) list[i] = list[i - 1];
  list[at] = collision;
  if (list.length > MOST_COLLISIONS && list[list.length - 1 - MOST_COLLISIONS].kind === kind) list.pop();
}
