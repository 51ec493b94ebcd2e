import { type Fields, isObject } from '../../fields';
import { extend, extentOfPoints } from '../../geometry/extent';
import { Path } from '../../geometry/path';
import type { Extent, Point } from '../../geometry/types';
import type { LabelBox } from '../../scene/types';
import type { Item } from '../host-fields';
import { extentOfBoxes, matchBoxes, movedBoxes, rounded } from '../write-back';
import { readBoundingBox } from './attributes';
import type { GraphvizSlot } from './context';
import { shifted, textOperations } from './drawing';
import type { GraphvizReading } from './read';
import { LABEL } from './read-labels';

export function writeGraphviz<G extends object>(graph: G, reading: GraphvizReading, layout: unknown): G {
  const { slots, root, flip } = reading;
  const moved = movedBoxes(matchBoxes(slots, layout, 'Graphviz'));
  if (moved.length === 0) return { ...graph };
  const copies = new Map<Fields, Fields>();
  for (const [slot, box] of moved)
    copies.set(slot.owner, withLabelAt(copies.get(slot.owner) ?? slot.owner, slot, box, reading));
  const replaced = (name: string): Fields => {
    const list = (root.fields[name] ?? []) as Fields[];
    return list.some((item) => copies.has(item)) ? { [name]: list.map((item) => copies.get(item) ?? item) } : {};
  };
  const { minX, minY, maxX, maxY } = extentOfBoxes(moved.map(([, box]) => box));
  return {
    ...graph,
    ...grownCanvas(root, extentOfPoints([flip({ x: minX, y: minY }), flip({ x: maxX, y: maxY })])),
    ...replaced('objects'),
    ...replaced('edges'),
  };
}

/** Moves both records of a label: its centre, and the operations that draw it. */
function withLabelAt(
  owner: Fields,
  { kind, centre, undrawn, operations, route }: GraphvizSlot,
  box: LabelBox,
  { flip, hasOperations }: GraphvizReading,
): Fields {
  const to = flip({ x: box.cx, y: box.cy });
  const copy = { ...owner, [kind.centre]: `${rounded(to.x)},${rounded(to.y)}` };
  if (undrawn && hasOperations) {
    const [old, added] = [
      (owner[kind.drawing] ?? []) as Fields[],
      textOperations(undrawn, { x: box.cx, y: box.cy }, flip),
    ];
    return { ...copy, [kind.drawing]: kind === LABEL ? [...added, ...old] : [...old, ...added] };
  }
  if (!centre || operations.length === 0) return copy;
  const from = flip(centre);
  const shift: Point = { x: to.x - from.x, y: to.y - from.y };
  const replacements = new Map<unknown, Fields>();
  for (const { fields, isLeader } of operations) {
    const replacement = shifted(fields, shift);
    if (isLeader) {
      const foot = flip(new Path(route).nearestPoint(box.cx, box.cy));
      (replacement.points as unknown[])[2] = [rounded(foot.x), rounded(foot.y)];
    }
    replacements.set(fields, replacement);
  }
  return { ...copy, [kind.drawing]: (owner[kind.drawing] as unknown[]).map((old) => replacements.get(old) ?? old) };
}

/** The graph's `bb` and its background, if they have to grow to hold `needed`. */
function grownCanvas(root: Item, needed: Extent): Fields {
  const old = readBoundingBox(root);
  const grown = { ...old };
  extend(grown, needed);
  if ((['minX', 'minY', 'maxX', 'maxY'] as const).every((side) => grown[side] === old[side])) return {};
  const [y0, y1] = old.isYDown ? [grown.maxY, grown.minY] : [grown.minY, grown.maxY];
  const [left, first, right, second] = [grown.minX, y0, grown.maxX, y1].map(rounded);
  const canvas: Fields = { bb: [left, first, right, second].join() };
  const { _draw_: operations } = root.fields;
  if (!Array.isArray(operations)) return canvas;
  const background = operations.findIndex((operation) => isObject(operation) && operation.op === 'P');
  const points = [
    [left, first],
    [left, second],
    [right, second],
    [right, first],
  ];
  return {
    ...canvas,
    _draw_: operations.map((operation, i) => (i === background ? { ...operation, points } : operation)),
  };
}
