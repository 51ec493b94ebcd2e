// What the DOT source said, where the JSON does not repeat it and only the drawing shows it.
import { type Fields, isObject } from '../../fields';
import { boundsOf } from '../figures';
import { type Item, textOf } from '../host-fields';
import { rounded } from '../write-back';
import { POINTS_PER_INCH } from './attributes';
import { readOperations } from './drawing';
import { findMarkup, plainText } from './text';

/** From one outline of a node to the next, in points. */
const RING_GAP = 4;

/** All the text that an object's labels draw. */
export function drawnIn(owner: Fields): string {
  const operations = [owner._ldraw_, owner._hldraw_, owner._tldraw_].flat();
  return operations.map((operation) => (isObject(operation) ? textOf(operation.text) : '')).join('');
}

/**
 * A label with tags is HTML-like, unless the tags were drawn as text. One without is if its backslashes were drawn.
 * Neither is if its brackets do not pair up.
 */
export function isHtmlLike(label: string, owner: Fields): boolean {
  const markup = findMarkup(label);
  if (!markup && !label.includes('\\')) return false;
  // Newer versions double each backslash of the text that is drawn.
  const squashed = (text: string): string => text.replace(/\s|\\(?=\\)/g, '');
  const isDrawn = (text: string): boolean => squashed(drawnIn(owner)).includes(squashed(text));
  const asHtml = plainText(label, {}, true).replace(/&#?\w+;.*/s, '');
  const keepsBackslashes = asHtml.includes('\\') && isDrawn(asHtml) && !isDrawn(plainText(label, {}, false));
  if (markup ? isDrawn(markup) : !keepsBackslashes) return false;
  let depth = 0;
  for (const [bracket] of label.matchAll(/[<>]/g)) {
    depth += bracket === '<' ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/**
 * The JSON has a node's outer size, but Graphviz reads `width` and `height` as those of the innermost outline. Returns
 * these where they differ: with several outlines, and with `fixedsize=shape`.
 */
export function innerSizeOf(node: Item): Fields {
  const { shape, peripheries, fixedsize, width, height } = node.fields;
  const name = textOf(shape);
  const rings = Number(textOf(peripheries) || (name.startsWith('triple') ? 3 : name.startsWith('double') ? 2 : 1));
  if (/record$/.test(name) || !(rings > 1 || fixedsize === 'shape')) return {};
  const innermost = readOperations(node, '_draw_', (point) => point).find(({ points }) => points.length > 2);
  const inches = (points: number): number => rounded(Math.max(points, 0) / POINTS_PER_INCH);
  const shrunk = (outer: unknown): number =>
    inches(Number(outer) * POINTS_PER_INCH - 2 * RING_GAP * Math.max(rings - 1, 0));
  if (!innermost) return { width: shrunk(width), height: shrunk(height) };
  const inner = boundsOf(innermost.points);
  // An odd polygon reaches further on one side, and its size is twice that.
  const [x, y] = textOf(node.fields.pos).split(',').map(Number.parseFloat);
  const across = (start: number, length: number, centre: number): number =>
    inches(2 * Math.max(centre - start, start + length - centre));
  return { width: across(inner.x, inner.width, x), height: across(inner.y, inner.height, y) };
}
