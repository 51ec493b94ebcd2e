import { extend, extentOfRect, growRect, rectOfExtent } from '../../geometry/extent';
import type { Point, Rect } from '../../geometry/types';
import { extentOfBoxes, matchBoxes, movedBoxes, rounded } from '../write-back';
import { ANCHOR_ATTRIBUTE, anchorOf, type MermaidReading } from './read';
import { ownMatrix, type Space, transformPoint, transformRect } from './space';

/** The air that Mermaid leaves round a diagram, in pixels. */
const PADDING = 8;

export function writeMermaid({ slots, space }: MermaidReading, layout: unknown): void {
  const moved = movedBoxes(matchBoxes(slots, layout, 'Mermaid'));
  if (moved.length === 0) return;
  for (const [{ group, centre }, { cx, cy }] of moved) moveGroup(space, group, centre, { x: cx, y: cy });
  const needed = rectOfExtent(extentOfBoxes(moved.map(([, box]) => box)));
  growViewBox(space.svg, transformRect(space.toViewBox, needed));
}

function moveGroup(space: Space, group: Element, from: Point, to: Point): void {
  if (group.classList.contains('edgeTerminals')) {
    const { x, y } = anchorOf(group);
    group.setAttribute(ANCHOR_ATTRIBUTE, `${rounded(x)} ${rounded(y)}`);
  }
  const toParent = space.matrixOf(group.parentElement ?? group).inverse();
  const [start, end] = [transformPoint(toParent, from), transformPoint(toParent, to)];
  const { a, b, c, d, e, f } = ownMatrix(group);
  const offset = `${rounded(e + end.x - start.x)}, ${rounded(f + end.y - start.y)}`;
  const isPlain = a === 1 && b === 0 && c === 0 && d === 1;
  group.setAttribute('transform', isPlain ? `translate(${offset})` : `matrix(${a}, ${b}, ${c}, ${d}, ${offset})`);
}

/** Sizes in pixels grow with the view box, so that the diagram keeps its scale. */
function growViewBox(svg: SVGSVGElement, needed: Rect): void {
  const old = svg.viewBox.baseVal;
  if (!old?.width || !old.height) return;
  const [shown, wanted, padded] = [old, needed, growRect(needed, PADDING)].map(extentOfRect);
  extend(shown, {
    minX: wanted.minX < shown.minX ? padded.minX : Infinity,
    minY: wanted.minY < shown.minY ? padded.minY : Infinity,
    maxX: wanted.maxX > shown.maxX ? padded.maxX : -Infinity,
    maxY: wanted.maxY > shown.maxY ? padded.maxY : -Infinity,
  });
  const grown = rectOfExtent(shown);
  const growth = { width: grown.width / old.width, height: grown.height / old.height };
  if (Math.max(growth.width, growth.height) < 1 + 1e-9) return;
  const scaled = (length: string | null, side: 'width' | 'height'): string | undefined =>
    length?.replace(/^[\d.]+(?=(px)?$)/, (pixels) => String(rounded(Number(pixels) * growth[side])));
  for (const side of ['width', 'height'] as const) {
    const length = scaled(svg.getAttribute(side), side);
    if (length) svg.setAttribute(side, length);
  }
  const maxWidth = scaled(svg.style.maxWidth, 'width');
  if (maxWidth) svg.style.maxWidth = maxWidth;
  svg.setAttribute('viewBox', [grown.x, grown.y, grown.width, grown.height].map(rounded).join(' '));
}
