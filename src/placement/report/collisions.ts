import { SLIVER } from '../../geometry/overlap';
import type { Collision } from '../../scene/types';
import { covers, isCrossedBy, labelsOverlap } from '../rules/contact';
import { CROSSED, ON_AREA, ON_BORDER, OUT_OF_BOUNDS } from '../rules/flaws';
import type { Labeling } from '../solver/labeling';
import { type Part, partsOf } from './parts';

const AREA_KINDS = ['node', 'obstacle'] as const;
const LINE_KINDS = ['edge', 'border'] as const;

/** Of each kind. Without a limit, a pile of n labels would have n² of them. */
const MOST_COLLISIONS = 32;

/** In a pile of more labels than this, only so many are looked at. */
const MOST_SEARCHED = 1024;

/** What a visible label with these flaws overlaps, by kind and then by id. */
export function collisionsOf({ grid, world: { index } }: Labeling, { label, box }: Part, flaws: number): Collision[] {
  const found: Collision[] = [];
  const addLabel = (other: Part): void => {
    if (other.label.spec !== label.spec && labelsOverlap(box, other.box)) add(found, 'label', other.label.spec.id);
  };
  for (let i = 0, count = grid.select(box, SLIVER, MOST_SEARCHED, MOST_SEARCHED); i < count; i++) {
    const other = grid.selected[i];
    if (other.label.stack) partsOf(other).forEach(addLabel);
    else addLabel(other);
  }
  const cells = flaws & (ON_AREA | CROSSED | ON_BORDER) ? index.select(box, SLIVER) : 0;
  const areas = flaws & ON_AREA ? index.selectAreas(cells, box, SLIVER) : 0;
  for (const kind of AREA_KINDS) {
    for (let i = 0; i < areas; i++) {
      const area = index.selectedAreas[i];
      if (area.kind === kind && covers(box, area)) add(found, kind, area.id);
    }
  }
  const lines = flaws & (CROSSED | ON_BORDER) ? index.selectAllLines(cells, box) : 0;
  for (const kind of LINE_KINDS) {
    for (let i = 0; i < lines; i++) {
      const line = index.selectedLines[i];
      const isOfKind = kind === (line.edge ? 'edge' : 'border');
      if (isOfKind && line.edge !== label.owner && isCrossedBy(box, line)) add(found, kind, line.id);
    }
  }
  if (flaws & OUT_OF_BOUNDS) found.push({ kind: 'bounds', id: '' });
  return found;
}

/** Sorts the collision into those of its kind, which end the list. Of too many, it keeps the lowest ids. */
function add(list: Collision[], kind: Collision['kind'], id: string): void {
  const isFull = list.length >= MOST_COLLISIONS && list[list.length - MOST_COLLISIONS].kind === kind;
  let at = list.length;
  while (at > 0 && list[at - 1].kind === kind && list[at - 1].id > id) at--;
  if (at > 0 && list[at - 1].kind === kind && list[at - 1].id === id) return;
  if (isFull && at === list.length) return;
  for (let i = isFull ? list.length - 1 : list.length; i > at; i--) list[i] = list[i - 1];
  list[at] = { kind, id };
}
