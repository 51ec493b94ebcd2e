import { extentOfRect, rectOfExtent } from '../../geometry/extent';
import type { Rect } from '../../geometry/types';
import type { LabelBox } from '../../scene/types';
import { extentOfBoxes, rounded } from '../write-back';
import { transformRect } from './matrix';
import type { Space } from './space';
import { type Change, numbersIn } from './surface';

/** A box may reach this far past the frame, in pixels: its letters do not. */
const OVERHANG = 0.5;

/**
 * Grows the `viewBox` on each side that a box passes, to leave `padding` there. Absolute sizes grow with it, so that
 * the diagram keeps its scale. Returns nothing if the frame holds the boxes.
 */
export function growFrame(space: Space, boxes: LabelBox[], padding: number): (Change & { view: Rect }) | undefined {
  const { svg } = space;
  const [x, y, width, height] = numbersIn(svg.getAttribute('viewBox'));
  if (boxes.length === 0 || !(width > 0 && height > 0)) return undefined;
  const needed = extentOfRect(transformRect(space.toViewBox, rectOfExtent(extentOfBoxes(boxes))));
  const pushed = (side: number, wanted: number, outwards: 1 | -1): number =>
    outwards * (wanted - side) > OVERHANG ? wanted + outwards * padding : side;
  const view = rectOfExtent({
    minX: pushed(x, needed.minX, -1),
    minY: pushed(y, needed.minY, -1),
    maxX: pushed(x + width, needed.maxX, 1),
    maxY: pushed(y + height, needed.maxY, 1),
  });
  const growth = { width: view.width / width, height: view.height / height };
  if (Math.max(growth.width, growth.height) < 1 + 1e-9) return undefined;
  const attributes: Change['attributes'] = {
    viewBox: [view.x, view.y, view.width, view.height].map(rounded).join(' '),
  };
  const scale = (name: string, length: RegExp, factor: number): void => {
    const old = svg.getAttribute(name);
    const scaled = old?.replace(length, (_, before, number) => `${before}${rounded(Number(number) * factor)}`);
    if (scaled && scaled !== old) attributes[name] = scaled;
  };
  for (const side of ['width', 'height'] as const) scale(side, /^(\s*)([\d.]+)(?=(px|pt|in|cm|mm)?$)/, growth[side]);
  scale('style', /(max-width:\s*)([\d.]+)(?=px)/, growth.width);
  return { element: svg, attributes, view };
}
