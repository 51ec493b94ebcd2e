// A diagram in a page, where the browser does the measuring.
import { EdgeLabelError, fail } from '../../errors';
import type { Rect } from '../../geometry/types';
import { setAttributes } from '../../render/output';
import type { Change, Surface } from '../svg/surface';

export const IN_SANDBOX =
  "the diagram is in an iframe, as securityLevel 'sandbox' has it, and cannot be reached; use the level 'strict'";

/** `value` is the SVG, or an element that holds it. */
export function pageSurface(value: unknown): Surface {
  const svg = findSvg(value);
  return {
    svg,
    localBox(element: Element) {
      if (svg.getClientRects().length > 0) return paintedBox(element);
      throw new EdgeLabelError('the SVG is not rendered, so it cannot be measured; put it in the page and display it');
    },
    style: (element: Element, property) => getComputedStyle(element).getPropertyValue(property),
    // biome-ignore lint/performance/useDomNodeTextContent: only innerText turns a <br> into a line break
    textOf: (element: HTMLElement) => element.innerText || (element.textContent ?? ''),
    markupIn: (element: Element) => element.innerHTML,
  };
}

export function applyChanges(changes: Change[]): void {
  for (const { element, attributes } of changes) setAttributes(element as Element, Object.entries(attributes));
}

function findSvg(value: unknown): Element {
  const element = value as Element | null | undefined;
  if (element?.localName === 'svg') return element;
  if (!element?.querySelectorAll) {
    fail('svg', value, 'an SVG element in the page; insert the text that mermaid.render gives first');
  }
  const all = [...element.querySelectorAll('svg:not(svg svg)')];
  // The others are icons, such as that of a copy button.
  const diagrams = all.filter((svg) => svg.hasAttribute('aria-roledescription'));
  const found = diagrams.length > 0 ? diagrams : all;
  if (found.length === 1) return found[0];
  if (found.length === 0 && (element.localName === 'iframe' || element.querySelector('iframe'))) {
    throw new EdgeLabelError(IN_SANDBOX);
  }
  throw new EdgeLabelError(`the element holds ${found.length} SVG elements; pass one, after Mermaid has rendered it`);
}

/**
 * The style of an end label forces a guessed size on its `foreignObject`, while the attributes hold the measured one.
 * A page's CSS can make the HTML larger than either, which shows unless it is clipped.
 */
function paintedBox(element: Element): Rect {
  const { x = 0, y = 0, width = 0, height = 0 } = (element as Partial<SVGGraphicsElement>).getBBox?.() ?? {};
  if (element.localName !== 'foreignObject' || width === 0) return { x, y, width, height };
  const { overflow, direction } = getComputedStyle(element);
  const content = overflow === 'visible' ? element.firstElementChild : null;
  const measured = (name: string, drawn: number): number => Number(element.getAttribute(name)) || drawn;
  const size = { width: measured('width', width), height: measured('height', height) };
  // The painted lengths are in whole pixels.
  const excess = (length: number, painted = 0): number => (painted > length + 1 ? painted - length : 0);
  const [wider, higher] = [excess(size.width, content?.scrollWidth), excess(size.height, content?.scrollHeight)];
  return { x: direction === 'rtl' ? x - wider : x, y, width: size.width + wider, height: size.height + higher };
}
