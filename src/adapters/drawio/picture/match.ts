// Which marks of a picture show which edges and labels of its page.
import { rectContains } from '../../../geometry/cut';
import { growRect } from '../../../geometry/extent';
import { getBounds, toOrientedRect } from '../../../geometry/oriented-rect';
import { Path } from '../../../geometry/path';
import type { Point } from '../../../geometry/types';
import { distanceBetween } from '../../figures';
import { ENDS, type End } from '../cells';
import type { DrawnRoutes } from '../drawing';
import type { EdgeEnds } from '../routes/compute';
import { isPlainLine, markerRoom } from '../routes/looks';
import type { DrawnLabels } from '../to-scene';
import { keyOf, type Marks, type TextMark } from './marks';
import { type Registration, toPage } from './register';

/** How far from its terminal the line of an edge may end, in pixels. Some markers take room that is not known. */
const END_SLACK = 12;

/** How far a picture may have a label from where the model puts it, in pixels: its anchor, or its measured box. */
const LABEL_SLACK = { anchor: 3, box: 6 };

/** Edges are painted in the model's order, so each takes the first line that is left and that joins its ends. */
export function drawnRoutes({ lines }: Marks, fit: Registration): DrawnRoutes {
  const left = new Set(lines.map((line) => ({ ...line, corners: line.corners.map((point) => toPage(fit, point)) })));
  return ({ id }, edge) => {
    for (const line of isPlainLine(edge.style) ? left : []) {
      if (line.cellId !== undefined && line.cellId !== id) continue;
      const { corners } = line;
      const stops = { source: corners[0], target: corners[corners.length - 1] };
      if (!ENDS.every((end) => isAtEnd(stops[end], edge, end))) continue;
      left.delete(line);
      const path = new Path(corners);
      const tips = [-markerRoom(edge.style, 'source'), path.length + markerRoom(edge.style, 'target')];
      return [path.pointAt(tips[0]), ...corners.slice(1, -1), path.pointAt(tips[1])];
    }
    return undefined;
  };
}

function isAtEnd(stop: Point, { style, terminals, points }: EdgeEnds, end: End): boolean {
  const [terminal, point] = [terminals[end], points[end]];
  const slack = END_SLACK + markerRoom(style, end);
  if (point && distanceBetween(stop, point) <= slack) return true;
  if (!terminal) return false;
  const { box, cell } = terminal;
  const spacings = [
    style.number('perimeterSpacing'),
    style.number(`${end}PerimeterSpacing`),
    cell.style.number('perimeterSpacing'),
  ];
  const reach = spacings.reduce((sum, spacing) => sum + Math.max(spacing, 0), slack);
  return rectContains(growRect(getBounds({ ...toOrientedRect(box), angle: cell.style.rotation }), reach), stop);
}

/** A label takes the first text that is left and that has its words at its place. */
export function drawnLabels({ texts, shapes }: Marks, fit: Registration): DrawnLabels {
  const left = new Map<string, Set<TextMark>>();
  for (const text of texts) left.set(text.key, (left.get(text.key) ?? new Set()).add(text));
  return ({ cell, caption: { text, anchor, box }, frame }) => {
    const alike = left.get(keyOf(text));
    const missOf = ({ point, isAnchor }: TextMark): number =>
      distanceBetween(toPage(fit, point), isAnchor ? anchor : { x: box.cx, y: box.cy }) /
      LABEL_SLACK[isAnchor ? 'anchor' : 'box'];
    const found = [...(alike ?? [])].find((mark) => (mark.cellId ?? cell.id) === cell.id && missOf(mark) <= 1);
    if (!found) return undefined;
    alike?.delete(found);
    if (!frame) return [found.element];
    // The label's shape is painted just before its text.
    const shape = shapes.findLast(({ element }) => element.xml.start < found.element.xml.start);
    const isOwn = shape && distanceBetween(toPage(fit, shape.box), frame) <= LABEL_SLACK.anchor;
    return isOwn ? [found.element, shape.element] : undefined;
  };
}
