import { describe } from '../../errors';
import type { Point } from '../../geometry/types';
import type { ArrowheadSize } from '../../scene/types';
import { arrowsOf, joinPieces, lineFinder } from '../branches';
import { arrowheadOf, distanceBetween, strokeFields } from '../figures';
import { type Item, textOf } from '../host-fields';
import { askedGap, gapBetween } from '../host-preferences';
import { isSet, readSplines } from './attributes';
import type { Context } from './context';
import { readOperations } from './drawing';
import type { GraphvizParts } from './objects';
import { EXTERNAL_LABEL, endOf, HEAD_LABEL, LABEL, readLabels, TAIL_LABEL } from './read-labels';

/** How far from its end `labeldistance` asks for an end label to be, in points. */
function askedReach({ fields }: Item): number {
  return 10 * (Number(textOf(fields.labeldistance)) || 0);
}

function strokeWidthOf({ fields }: Item): number {
  const style = textOf(fields.style);
  const width = Number.parseFloat(textOf(fields.penwidth) || (/setlinewidth\(([\d.]+)/.exec(style)?.[1] ?? ''));
  return width >= 0 ? width : /\bbold\b/.test(style) ? 2 : 1;
}

/** Graphviz's plain arrowhead is this wide for each point of its length. */
const ARROW_ASPECT = 0.7;

/** The arrowhead from `base` to `tip`, by what `drawing` draws there. */
function readArrowhead(
  { flip }: Context,
  edge: Item,
  drawing: string,
  [base, tip]: Point[],
): ArrowheadSize | undefined {
  const length = distanceBetween(base, tip);
  const drawn = readOperations(edge, drawing, flip).flatMap(({ points }) => points);
  const points = drawn.filter((point) => distanceBetween(point, tip) < 2 * length);
  return arrowheadOf(points, base, tip) ?? (length > 0 ? { length, width: ARROW_ASPECT * length } : undefined);
}

export function addEdge(context: Context, edge: GraphvizParts['edges'][number], id: string): void {
  const { builder, flip, ids } = context;
  const { tail, head } = edge;
  const pieces = readSplines(edge).map(({ controls, startTip, endTip }) => {
    const curve = builder.route(controls.map(flip), true, `${edge.path}.pos`);
    const points = [...(startTip ? [flip(startTip)] : []), ...curve, ...(endTip ? [flip(endTip)] : [])];
    return { points, startArrow: !!startTip, endArrow: !!endTip };
  });
  const ends = { ...(ids.has(tail) && { source: ids.get(tail) }), ...(ids.has(head) && { target: ids.get(head) }) };
  const lines = joinPieces(pieces).map((line) => {
    const { points, startArrow, endArrow } = line;
    const source = startArrow ? readArrowhead(context, edge, '_tdraw_', [points[1], points[0]]) : undefined;
    const target = endArrow ? readArrowhead(context, edge, '_hdraw_', points.slice(-2)) : undefined;
    const stroke = strokeFields(strokeWidthOf(edge), source, target);
    return builder.addEdge({ id, ...ends, points, arrows: arrowsOf(line), ...stroke });
  });
  const lineNear = lineFinder(lines);
  const names = { E: id, T: tail.name, H: head.name, G: context.graphName };
  for (const kinds of [[LABEL, EXTERNAL_LABEL], [TAIL_LABEL], [HEAD_LABEL]]) {
    const labels = readLabels(context, edge, kinds, names);
    for (const { text } of kinds.filter((kind) => !labels.some((label) => label.kind === kind))) {
      if (!/<img\b/i.test(textOf(edge.fields[text]))) continue;
      builder.warn(`the ${text} of ${describe(id)} stays where it is: the JSON gives no size for an image`);
    }
    for (const label of labels) {
      const { kind, centre, content } = label;
      const line = lineNear(centre);
      const near = endOf(kind);
      const slot = { ...label, owner: edge.fields, route: line.points };
      const box = centre && { cx: centre.x, cy: centre.y, ...content, angle: 0 };
      const preferences = near && box && askedGap(Math.min(gapBetween(box, line.points), askedReach(edge)));
      const wishes = { ...(near && { near }), ...(preferences && { preferences }) };
      builder.addLabel(line, { id: `${lines[0].id}:${kind.text}`, ...content, ...wishes }, slot, centre);
    }
  }
}

/** An edge that `concentrate` has merged into another has no route, and is not drawn. */
export function warnOfUnrouted({ builder }: Context, edge: Item, id: string): void {
  for (const { text } of [LABEL, EXTERNAL_LABEL, TAIL_LABEL, HEAD_LABEL].filter((kind) => isSet(edge, kind.text))) {
    builder.warn(`the ${text} of ${describe(id)} is not drawn, since Graphviz gave that edge no route`);
  }
}
