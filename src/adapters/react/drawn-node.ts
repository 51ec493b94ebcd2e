import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import type { SceneNode } from '../../scene/types';
import { roundedBy } from '../react-flow/scene-node';
import { toFlowRect } from './flow-space';

/** Measures a node. This makes the browser lay out the page, so a drag uses `movedNode`. */
export function measureNode(element: HTMLElement, id: string, viewport: HTMLElement): SceneNode {
  const group = element.matches('.parent, .react-flow__node-group');
  const titleBox = group ? titleBoxOf(element, viewport) : undefined;
  return {
    id,
    ...cornerOf(element),
    width: element.offsetWidth,
    height: element.offsetHeight,
    ...roundedBy(getComputedStyle(bodyOf(element)).borderRadius),
    ...(group && { group }),
    ...(titleBox && { titleBox }),
  };
}

/** The node that was measured, at the place that its element has now. */
export function movedNode(element: HTMLElement, node: SceneNode): SceneNode {
  const { x, y } = cornerOf(element);
  const title = node.titleBox;
  return { ...node, x, y, ...(title && { titleBox: { ...title, x: title.x + x - node.x, y: title.y + y - node.y } }) };
}

/** A node that is past the limit is out of every label's reach, also at the limit. */
function cornerOf({ style }: HTMLElement): Point {
  const [x = 0, y = 0] = (/translate\(([^)]*)/.exec(style.transform)?.[1] ?? '').split(',').map(Number.parseFloat);
  const within = (value: number): number =>
    Math.max(-LIMITS.coordinate / 2, Math.min(value || 0, LIMITS.coordinate / 2));
  return { x: within(x), y: within(y) };
}

/** A custom node draws its outline on a child that fills it. */
function bodyOf(element: HTMLElement): Element {
  const fills = (child: Element): boolean =>
    (child as HTMLElement).offsetWidth === element.offsetWidth &&
    (child as HTMLElement).offsetHeight === element.offsetHeight;
  return [...element.children].find(fills) ?? element;
}

/** The box of the first text that shows. */
function titleBoxOf(element: HTMLElement, viewport: HTMLElement): Rect | undefined {
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = element.ownerDocument.createRange();
  while (texts.nextNode()) {
    range.selectNodeContents(texts.currentNode);
    const rect = range.getBoundingClientRect();
    if (rect.width > 0 && texts.currentNode.textContent?.trim()) return toFlowRect(viewport, rect);
  }
  return undefined;
}
