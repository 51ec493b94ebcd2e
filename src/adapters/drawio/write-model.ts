import type { Point } from '../../geometry/types';
import { rounded } from '../write-back';
import { appendChild, type Edit, editAttributes, formatAttributes } from '../xml/edits';
import { fieldOf } from './cells';
import { anchorOf, positionFor } from './label-position';
import type { LabelSlot } from './to-scene';

/** The edits of a page's `text` that move a label. They touch only the `x`, `y` and `offset` of its geometry. */
export function moveInModel(text: string, { geometry, corners }: LabelSlot, by: Point): Edit[] {
  const old = anchorOf(corners, geometry);
  const { offset, ...place } = positionFor(corners, { x: old.x + by.x, y: old.y + by.y }, geometry);
  const remainder = attributesOf({ x: rounded(offset.x), y: rounded(offset.y) });
  const { element } = geometry;
  const saved = fieldOf(element, 'offset');
  return [
    ...(geometry.relative ? editAttributes(text, element, attributesOf(place)) : []),
    ...(saved
      ? editAttributes(text, saved, remainder)
      : [appendChild(text, element, `<mxPoint${formatAttributes({ ...remainder, as: 'offset' })} />`)]),
  ];
}

/** As draw.io writes them: it leaves out a 0. */
function attributesOf({ x, y }: Point): Record<string, string | undefined> {
  return { x: x === 0 ? undefined : String(x), y: y === 0 ? undefined : String(y) };
}
