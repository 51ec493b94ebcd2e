// What the page paints for a cell, in the diagram's coordinates.
import { getCorners, toOrientedRect } from '../../geometry/oriented-rect';
import { norm } from '../../geometry/scalar';
import type { OrientedRect, Point, Rect } from '../../geometry/types';
import type { SceneNode } from '../../scene/types';
import { type EdgeLooks, looksOf } from '../editor/edge-looks';
import { boundsOf, centreOf, figureOf } from '../figures';
import { isOpaque } from '../react-flow/css';
import { matrixWithin, transformPoint } from '../svg/matrix';
import { pointsOf, SHAPES } from '../svg/shapes';
import type { Dialect } from './types';

/** These count by their box. */
const PICTURES = 'image, foreignObject, use';

export function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

/** Before its own `transform`. Nothing if it has no area. */
export function contentOf(element: Element): Rect | undefined {
  const { x, y, width, height } = (element as SVGGraphicsElement).getBBox();
  if (!(width > 0 && height > 0)) return undefined;
  return { x: steady(x), y: steady(y), width: steady(width), height: steady(height) };
}

/** A text's box wavers as it is turned or zoomed, and a label whose size changes is placed again. */
function steady(length: number): number {
  return Math.round(length * 8) / 8;
}

export function paintedBox(element: Element, viewport: Element): OrientedRect | undefined {
  const content = contentOf(element);
  if (!content) return undefined;
  const matrix = matrixWithin(element, viewport);
  const [[a, b, c, d], { x, y }] = [matrix, transformPoint(matrix, centreOf(content))];
  const [width, height] = [content.width * norm(a, b), content.height * norm(c, d)];
  return { cx: x, cy: y, width, height, angle: Math.atan2(b, a) };
}

function isFilled(shape: Element): boolean {
  const { fill, fillOpacity, opacity } = getComputedStyle(shape);
  return isOpaque({ fill, fillOpacity, opacity });
}

function isStroked(shape: Element): boolean {
  const { stroke, strokeWidth } = getComputedStyle(shape);
  return isOpaque({ fill: stroke }) && Number.parseFloat(strokeWidth) > 0;
}

/** The parts of a cell's body. */
function partsOf(cell: Element, selector: string, { extras }: Dialect): Element[] {
  const isExtra = (part: Element): boolean => cell.contains(part.closest(`${extras}, defs, foreignObject *`));
  return [...cell.querySelectorAll(selector)].filter((part) => !isExtra(part) && isShown(part));
}

/** The outline round all that a node's body paints. Nothing if it has no shape, as a bare text has none. */
export function paintedNode(cell: Element, dialect: Dialect): Omit<SceneNode, 'id'> | undefined {
  const parts = partsOf(cell, `${SHAPES}, ${PICTURES}`, dialect);
  const painted = parts.filter((part) => part.matches(PICTURES) || isFilled(part) || isStroked(part));
  const points = (painted.length > 0 ? painted : parts).flatMap((part) => outlineOf(part, dialect.viewport));
  if (points.length === 0) return undefined;
  const box = boundsOf(points);
  return { ...box, ...figureOf(points, box) };
}

function outlineOf(part: Element, viewport: Element): Point[] {
  const matrix = matrixWithin(part, viewport);
  // The attributes of a rectangle may be percentages, or be set by a style sheet.
  const content = part.matches(`rect, ${PICTURES}`) && contentOf(part);
  return (content ? getCorners(toOrientedRect(content)) : pointsOf(part)).map((point) => transformPoint(matrix, point));
}

/** The texts of a node, which may stand outside it, and its ports with theirs. */
export function paintedFixtures(cell: Element, dialect: Dialect): OrientedRect[] {
  const ofPorts = [...cell.querySelectorAll(`:is(${dialect.ports}) :is(text, ${SHAPES})`)].filter(isShown);
  return [...partsOf(cell, 'text', dialect), ...ofPorts].flatMap((part) => paintedBox(part, dialect.viewport) ?? []);
}

/** Of the widest line that an edge paints. An unseen one, wider still, takes the pointer. */
export function paintedLooks(cell: Element, dialect: Dialect): EdgeLooks {
  const lines = partsOf(cell, 'path', dialect).filter(isStroked).map(looksOf);
  const strokeWidth = Math.max(0, ...lines.map((line) => line.strokeWidth ?? 0));
  return { arrows: 'none', ...lines.find(({ arrows }) => arrows !== 'none'), strokeWidth };
}

export function hasBackground(label: Element): boolean {
  const hasColor = (part: Element): boolean => isOpaque({ fill: getComputedStyle(part).backgroundColor });
  const shapes = [...label.querySelectorAll(SHAPES)];
  return shapes.some(isFilled) || [...label.querySelectorAll('foreignObject *')].some(hasColor);
}
