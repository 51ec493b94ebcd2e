// The labels that stand outside their nodes, and so can move.
import { readString } from '../../fields';
import { norm } from '../../geometry/scalar';
import type { Point, Rect } from '../../geometry/types';
import { centreOf } from '../figures';
import { type Item, isTrue } from '../host-fields';
import { askedGap } from '../host-preferences';
import type { ElkContext } from './context';
import { holds, isPlaced } from './positions';

/** A label of a node or port. `position` is its `x` and `y`, which count from `origin`, and `rect` its box in the scene. */
export type OwnedLabel = { item: Item; index: number; text: string; origin: Point; position: Point; rect: Rect };

type Owner = Item & { id: string; rect: Rect };

/** A label that reaches this far into its node, in pixels, is still outside. */
const TOUCH = 0.5;

/** By default ELK leaves 5 px, which is 7.1 at a corner. A wider gap was asked for. */
const USUAL_GAP = 7.5;

/** One that ELK has placed is judged by where it is, and any other by where it was asked to be. */
export function isMovable(context: ElkContext, label: OwnedLabel, node: Owner): boolean {
  if (isTrue(context.option(label.item, 'noLayout'))) return false;
  const placement = context.option(label.item, 'nodeLabels.placement') || context.option(node, 'nodeLabels.placement');
  const isAskedOutside = placement.includes('OUTSIDE');
  if (!isPlaced(label.position)) return isAskedOutside;
  return Math.max(...gapsBetween(label.rect, node.rect)) >= -TOUCH || (isAskedOutside && !holds(node.rect, label.rect));
}

export function addNodeLabel(context: ElkContext, label: OwnedLabel, node: Owner): void {
  const { item, index, text, origin, position, rect } = label;
  const id = readString(item.fields.id ?? `${node.id}:${index}`, `${item.path}.id`);
  const [dx, dy] = gapsBetween(rect, node.rect);
  const gap = norm(Math.max(dx, 0), Math.max(dy, 0));
  const preferences = gap > USUAL_GAP ? askedGap(gap) : undefined;
  context.builder.addNodeLabel(
    {
      id,
      node: node.id,
      ...(text && { text }),
      width: rect.width,
      height: rect.height,
      ...(preferences && { preferences }),
    },
    { label: item.fields, origin, position },
    isPlaced(position) ? centreOf(rect) : undefined,
  );
}

/** Along x and along y. Each is negative where the two overlap on that axis. */
function gapsBetween(a: Rect, b: Rect): [number, number] {
  return [Math.max(b.x - a.x - a.width, a.x - b.x - b.width), Math.max(b.y - a.y - a.height, a.y - b.y - b.height)];
}
