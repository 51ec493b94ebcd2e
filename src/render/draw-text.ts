import { Box } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import { DEFAULT_STYLE } from '../measure/text-options';
import type { SetText } from './set-text';
import type { Sheet } from './sheet';
import { round, type SvgNode, svgNode } from './svg-node';

/** How far glyphs may reach from the baseline and past the ends of a line, in ems. */
const REACH = { up: 1.1, down: 0.4, sideways: 0.25 };

/** The transform from the centre of a box, before it is turned, to the scene. */
export function transformOf({ cx, cy, angle }: OrientedRect): string {
  const degrees = round(((angle % (2 * Math.PI)) * 180) / Math.PI, 4);
  return `translate(${round(cx)} ${round(cy)})${degrees === 0 ? '' : ` rotate(${degrees})`}`;
}

/** One `<text>` a line, in the coordinates of `transformOf(box)`. */
export function drawText(sheet: Sheet, { lines, style }: SetText, box: OrientedRect, fill: string): SvgNode[] {
  const { fontFamily, fontSize, fontWeight, fontStyle } = { ...DEFAULT_STYLE, ...style };
  const [cos, sin] = [Math.cos(box.angle), Math.sin(box.angle)];
  const reach = new Box();
  return lines
    .filter(({ text }) => text !== '')
    .map(({ text, x: left, y, width, direction }) => {
      // Anchored in the middle, a line is in the same place in either direction.
      const x = left + width / 2;
      const middle = y - ((REACH.up - REACH.down) * fontSize) / 2;
      const [cx, cy] = [box.cx + x * cos - middle * sin, box.cy + x * sin + middle * cos];
      sheet.cover(
        reach.set(cx, cy, width + 2 * REACH.sideways * fontSize, (REACH.up + REACH.down) * fontSize, box.angle),
      );
      const attributes = {
        x,
        y,
        fill,
        'text-anchor': 'middle',
        'font-family': fontFamily,
        'font-size': fontSize,
        'font-weight': fontWeight === 'normal' ? undefined : fontWeight,
        'font-style': fontStyle === 'normal' ? undefined : fontStyle,
        direction,
        ...(sheet.settings.textLength && width > 0 && { textLength: width, lengthAdjust: 'spacingAndGlyphs' }),
      };
      return svgNode('text', attributes, text);
    });
}
