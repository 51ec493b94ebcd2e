import { outlineOf } from '../../../geometry/outline';
import { Path } from '../../../geometry/path';
import type { Point } from '../../../geometry/types';
import { POSITION_AND_LEADER } from '../../storage';
import { growFrame } from '../../svg/frame';
import { invert, transformPoint, transformRect } from '../../svg/matrix';
import { formatPoints, moveElement } from '../../svg/move';
import { type Addition, escapeXml } from '../../svg/saved-svg';
import { type Change, childrenMatching } from '../../svg/surface';
import { matchBoxes, movedBoxes, rounded } from '../../write-back';
import { formatAttributes } from '../../xml/edits';
import { linesAbout, type PlainLabel } from '../drawing';
import { styleOf } from '../text';
import type { Mark } from './marks';
import type { SvgReading } from './read';

/** The air that Graphviz leaves round a drawing, in points. */
const PADDING = 4;

/** What has to change for the labels to be at their boxes in `layout`, and inside the frame. */
export function editsFor(
  { space, graph, slots }: SvgReading,
  layout: unknown,
): { changes: Change[]; additions: Addition[] } {
  const moved = movedBoxes(matchBoxes(slots, layout, 'Graphviz', POSITION_AND_LEADER));
  const [changes, additions]: [Change[], Addition[]] = [[], []];
  for (const [slot, { cx, cy }] of moved) {
    const to = { x: cx, y: cy };
    if (!slot.centre) {
      additions.push({ parent: slot.group, markup: textMarkup(slot.undrawn, to) });
      continue;
    }
    const { block, centre, route } = slot;
    for (const { element } of block.marks) changes.push(moveElement(space, element, centre, to));
    if (block.leader) changes.push(moveLeader(block.leader, centre, to, route));
  }
  const boxes = moved.map(([, box]) => box);
  const frame = growFrame(space, boxes, PADDING);
  if (frame) changes.push(frame);
  // The canvas is the first thing drawn, unless it is transparent.
  const [background] = childrenMatching(graph, ':not(title, defs)');
  if (frame && background?.localName === 'polygon') {
    const corners = outlineOf(transformRect(invert(space.toViewBox), frame.view), 'rect');
    changes.push({ element: background, attributes: { points: formatPoints([...corners, corners[0]]) } });
  }
  return { changes, additions };
}

/** The line under the label goes along, and the foot stays on the edge. */
function moveLeader({ element, points }: Mark, from: Point, to: Point, route: Point[]): Change {
  const underline = points
    .slice(0, 2)
    .map((point) => transformPoint([1, 0, 0, 1, to.x - from.x, to.y - from.y], point));
  return { element, attributes: { points: formatPoints([...underline, new Path(route).nearestPoint(to.x, to.y)]) } };
}

function textMarkup(label: PlainLabel, centre: Point): string {
  const { fontFamily = '', fontWeight, fontStyle } = styleOf(label.face, label.fontSize);
  const look = formatAttributes({
    'font-family': escapeXml(fontFamily),
    'font-weight': fontWeight,
    'font-style': fontStyle,
    'font-size': String(label.fontSize),
    fill: escapeXml(label.color),
  });
  return linesAbout(label, centre)
    .filter(({ text }) => text.trim())
    .map(
      ({ text, x, y }) =>
        `<text text-anchor="middle" x="${rounded(x)}" y="${rounded(y)}"${look}>${escapeXml(text)}</text>\n`,
    )
    .join('');
}
