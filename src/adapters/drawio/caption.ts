// Where draw.io sets the text of a cell.
import type { OrientedRect, Point, Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import { centreOf, rectAbout, turnedAbout } from '../figures';
import type { Cell } from './cells';
import { type Content, contentOf } from './content';
import { LIFELINE_HEAD } from './routes/ends';
import type { Style } from './style';

/** `box` holds the letters. `anchor` is the point that they are aligned to, which a picture records. */
export type Caption = Content & { box: OrientedRect; anchor: Point };

/** How far across its area, and across itself, aligned text meets its anchor. */
const SHARES = new Map<string | undefined, number>([
  ['left', 0],
  ['top', 0],
  ['right', 1],
  ['bottom', 1],
]);

/** draw.io adds these to the spacing of text that is aligned to the top or to the bottom, in pixels. */
const MORE_SPACING = { top: 5, bottom: 1 };

const shareOf = (style: Style, key: string): number => SHARES.get(style.text(key)) ?? 0.5;

/** The text of an edge, at a point on or near its route. */
export function edgeCaption(cell: Cell, { x, y }: Point, measurer?: TextMeasurer): Caption | undefined {
  const angle = (cell.style.number('textRotation') * Math.PI) / 180;
  return setIn({ x, y, width: 0, height: 0 }, cell, { x, y }, angle, measurer);
}

/** The text of a vertex, which may stand beside its box. */
export function vertexCaption(cell: Cell, box: Rect, measurer?: TextMeasurer): Caption | undefined {
  const { style, geometry } = cell;
  const offset = geometry && !geometry.relative ? geometry.offset : { x: 0, y: 0 };
  const area = titleAreaOf(box, style) ?? box;
  const x = area.x + offset.x + (2 * shareOf(style, 'labelPosition') - 1) * box.width;
  const y = area.y + offset.y + (2 * shareOf(style, 'verticalLabelPosition') - 1) * box.height;
  // To its text, no vertex is smaller than a pixel.
  const size = { width: Math.max(area.width, 1), height: Math.max(area.height, 1) };
  return setIn({ x, y, ...size }, cell, centreOf(box), style.rotation, measurer);
}

/** The part of a shape that holds its text, for those that have such a part. */
export function titleAreaOf(box: Rect, style: Style): Rect | undefined {
  const sized = (width: number, height: number): Rect => ({
    ...box,
    width: Math.min(width, box.width),
    height: Math.min(height, box.height),
  });
  const shape = style.text('shape');
  if (shape === 'umlLifeline') return sized(box.width, style.number('size', LIFELINE_HEAD, 0));
  if (shape === 'umlFrame') return sized(style.number('width', 60, 0), style.number('height', 30, 0));
  const band = shape === 'swimlane' || shape === 'table' ? style.number('startSize', 40, 0) : 0;
  if (band === 0) return undefined;
  return style.flag('horizontal', true) ? sized(box.width, band) : sized(band, box.height);
}

/** Sets the text in `given`, and then turns it about `pivot`. */
function setIn(given: Rect, cell: Cell, pivot: Point, angle: number, measurer?: TextMeasurer): Caption | undefined {
  const { style } = cell;
  const isUpright = !style.flag('horizontal', true);
  const area = isUpright ? rectAbout(centreOf(given), { width: given.height, height: given.width }) : given;
  const spacing = (side: string): number => style.number('spacing', 2) + style.number(`spacing${side}`);
  const [left, right, top, bottom] = ['Left', 'Right', 'Top', 'Bottom'].map(spacing);
  const room = style.number('labelWidth', area.width > 0 ? area.width - left - right + 2 : 0);
  const content = contentOf(cell, room > 0 ? room : undefined, measurer);
  if (!content) return undefined;

  const [u, v] = [shareOf(style, 'align'), shareOf(style, 'verticalAlign')];
  const more = v === 0 ? MORE_SPACING.top : v === 1 ? -MORE_SPACING.bottom : 0;
  const anchor = {
    x: area.x + left + u * (area.width - left - right),
    y: area.y + top + v * (area.height - top - bottom) + more,
  };
  const { width, height, above, below } = content;
  const middle = { x: anchor.x + (0.5 - u) * width, y: anchor.y - v * (above + height + below) + above + height / 2 };
  const ownAngle = isUpright ? -Math.PI / 2 : 0;
  const { x: cx, y: cy } = turnedAbout(pivot, angle, turnedAbout(centreOf(area), ownAngle, middle));
  return { ...content, anchor, box: { cx, cy, width, height, angle: angle + ownAngle } };
}
