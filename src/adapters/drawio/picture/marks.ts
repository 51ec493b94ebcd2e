// What a picture of draw.io shows, in the picture's own coordinates. Few pictures say which cell a mark belongs to.
import parsePath from 'svgpath/lib/path_parse.js';
import type { Point, Rect } from '../../../geometry/types';
import { centreOf } from '../../figures';
import { transformPoint } from '../../svg/matrix';
import type { SavedElement } from '../../svg/saved-element';
import type { SavedSvg } from '../../svg/saved-svg';
import { Space } from '../../svg/space';

/** `cellId` is there in the pictures of newer versions. */
type Mark = { element: SavedElement; cellId?: string };

export type ShapeMark = Mark & { box: Rect };
export type LineMark = Mark & { corners: Point[] };

/** `key` is the text without white space. `point` is the anchor of HTML text, or else the centre of its box. */
export type TextMark = Mark & { key: string; point: Point; isAnchor: boolean };

/** Each list is in the order of painting, but the lines that are surely edges come first. `scale` is that of the first text. */
export type Marks = { shapes: ShapeMark[]; lines: LineMark[]; texts: TextMark[]; scale: number };

export function keyOf(text: string): string {
  return text.replace(/\s/g, '').normalize();
}

export function readMarks(file: SavedSvg): Marks {
  const space = new Space(file, file.svg);
  const marks: Marks = { shapes: [], lines: [], texts: [], scale: 1 };
  const visit = (element: SavedElement, outerId: string | undefined): void => {
    const cellId = element.getAttribute('data-cell-id') ?? outerId;
    const text = readText(element, space);
    if (text) marks.texts.push({ element, cellId, ...text });
    else if (element.matches('svg, g, a')) for (const child of element.children) visit(child, cellId);
    else if (element.matches('rect, ellipse, image, path')) {
      const [box, corners] = [space.boxOf([element]), cornersOf(element)];
      const matrix = space.matrixOf(element);
      if (box) marks.shapes.push({ element, cellId, box });
      if (corners)
        marks.lines.push({ element, cellId, corners: corners.map((point) => transformPoint(matrix, point)) });
    }
  };
  visit(file.svg, undefined);
  // Most lines within shapes take the pointer on all of their area, and an edge never does.
  const linesWith = (...values: (string | null)[]): LineMark[] =>
    marks.lines.filter(({ element }) => values.includes(element.getAttribute('pointer-events')));
  const [a, b] = marks.texts.length > 0 ? space.matrixOf(marks.texts[0].element) : [1, 0];
  return { ...marks, lines: [...linesWith('stroke'), ...linesWith('none', null)], scale: Math.hypot(a, b) };
}

/** Each label is a group: of a `switch` between HTML and plain text, or of lines of text and their background. */
function readText(group: SavedElement, space: Space): Omit<TextMark, keyof Mark> | undefined {
  if (group.localName !== 'g') return undefined;
  const parts = group.children.flatMap((child) => (child.localName === 'switch' ? child.children : child));
  const html = parts.find(({ localName }) => localName === 'foreignObject');
  const lines = parts.filter(({ localName }) => localName === 'text');
  if (!html && (lines.length === 0 || !parts.every((part) => part.matches('text, rect, title')))) return undefined;
  const key = keyOf((html ? [html] : lines).map(({ textContent }) => textContent).join(''));
  const anchor = html && anchorIn(html.children[0]?.getAttribute('style') ?? '');
  if (anchor) return { key, point: transformPoint(space.matrixOf(html), anchor), isAnchor: true };
  const box = space.boxOf(html ? [html] : lines);
  return box && { key, point: centreOf(box), isAnchor: false };
}

/** HTML text is aligned in a flexible box, which its margin and padding put in place. */
function anchorIn(css: string): Point | undefined {
  const pixels = (name: string): number => Number(new RegExp(`(?:^|[;\\s])${name}:\\s*(-?[\\d.]+)px`).exec(css)?.[1]);
  const share = /justify-content:[^;]*center/.test(css) ? 0.5 : /justify-content:[^;]*flex-end/.test(css) ? 1 : 0;
  const point = { x: pixels('margin-left') + share * (pixels('width') || 0), y: pixels('padding-top') };
  return Number.isFinite(point.x + point.y) ? point : undefined;
}

/**
 * The corners of an open line. A rounded bend and a curve are quadratics, whose control points are the corners.
 * A cubic is a jump over another edge.
 */
function cornersOf(path: SavedElement): Point[] | undefined {
  if (path.localName !== 'path' || path.getAttribute('fill') !== 'none') return undefined;
  const { segments } = parsePath(path.getAttribute('d') ?? '');
  if (segments.length < 2 || !segments.every(([command]) => 'MLQC'.includes(command))) return undefined;
  return segments.flatMap(([command, ...values], i) => {
    const [control, end] = [values.slice(0, 2), values.slice(-2)].map(([x, y]) => ({ x, y }));
    return command !== 'Q' ? [end] : i < segments.length - 1 ? [control] : [control, end];
  });
}
