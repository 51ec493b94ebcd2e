import { getCorners } from '../geometry/oriented-rect';
import type { OrientedRect, Point } from '../geometry/types';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** An attribute that is undefined is left out. */
export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as plain data: the one description behind both strings and DOM. It holds text or elements. */
export type SvgNode = { tag: string; attributes: [name: string, value: string][]; content: string | SvgNode[] };

/** Control characters, lone surrogates and the two noncharacters that XML forbids. Tabs and line ends are allowed. */
const UNWRITABLE = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu;

export function writable(text: string): string {
  return text.replace(UNWRITABLE, '\uFFFD');
}

export function round(value: number, decimals = 2): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals;
}

export function pointList(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ');
}

/** The outlines of the boxes, as the data of one path. */
export function pathDataOf(boxes: readonly OrientedRect[]): string {
  return boxes.map((box) => `M${pointList(getCorners(box))}z`).join('');
}

/** Numbers are rounded to a hundredth. `tag` and the names of the attributes must be valid XML names. */
export function svgNode(tag: string, attributes: Attributes, content: string | SvgNode[] = []): SvgNode {
  const written: SvgNode['attributes'] = [];
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) written.push([name, typeof value === 'number' ? String(round(value)) : writable(value)]);
  }
  return { tag, attributes: written, content: typeof content === 'string' ? writable(content) : content };
}
