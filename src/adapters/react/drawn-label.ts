// A label is moved by a CSS property that React does not set, so no render undoes the move and no style is lost.
import type { Point, Size } from '../../geometry/types';
import { isOpaque } from '../react-flow/css';
import { centreOf, toFlowRect } from './flow-space';

/** A label as it was measured, in flow coordinates. */
export type DrawnLabel = Size & {
  element: SVGElement | HTMLElement;
  /** Where React Flow or the app put its centre. */
  home: Point;
  hasBackground: boolean;
  moveTo(centre: Point): void;
  /** Lets it go back to where React Flow or the app puts it. */
  release(): void;
};

/** One that `EdgeText` draws. Nothing while React Flow hides it, which it does until it knows the text's size. */
export function measureSvgLabel(element: SVGGElement): DrawnLabel | undefined {
  if (element.getAttribute('visibility') === 'hidden') return undefined;
  const box = element.getBBox();
  const centre = centreOf(box);
  const { e = 0, f = 0 } = element.transform.baseVal[0]?.matrix ?? {};
  const [background, text] = [element.querySelector('rect'), element.querySelector('text')];
  const { fill, fillOpacity, opacity } = background
    ? getComputedStyle(background)
    : ({ fill: 'none' } as CSSStyleDeclaration);
  return {
    element,
    width: box.width,
    height: box.height,
    home: { x: e + centre.x, y: f + centre.y },
    hasBackground: isOpaque({ fill, fillOpacity, opacity }),
    moveTo({ x, y }) {
      element.style.transform = `translate(${x - centre.x}px, ${y - centre.y}px)`;
      // React Flow lets only the background take the pointer.
      if (!background) text?.style.setProperty('pointer-events', 'all');
    },
    release() {
      element.style.removeProperty('transform');
      if (!background) text?.style.removeProperty('pointer-events');
    },
  };
}

/** One in `EdgeLabelRenderer`. The app's `transform` stays, and our `translate` is added to it. */
export function measureHtmlLabel(element: HTMLElement, viewport: HTMLElement): DrawnLabel | undefined {
  const box = toFlowRect(viewport, element.getBoundingClientRect());
  if (box.width === 0) return undefined;
  const [dx, dy] = element.style.translate.split(' ').map(Number.parseFloat);
  const shown = centreOf(box);
  const home = { x: shown.x - (dx || 0), y: shown.y - (dy || 0) };
  const isPainted = (part: Element | null): boolean =>
    part !== null && isOpaque({ fill: getComputedStyle(part).backgroundColor });
  // The box on the screen wavers with the zoom, and a label whose size changes is placed again.
  const steady = (length: number): number => Math.round(length * 8) / 8;
  return {
    element,
    width: steady(box.width),
    height: steady(box.height),
    home,
    hasBackground: isPainted(element) || isPainted(element.firstElementChild),
    moveTo: ({ x, y }) => element.style.setProperty('translate', `${x - home.x}px ${y - home.y}px`),
    release: () => void element.style.removeProperty('translate'),
  };
}
