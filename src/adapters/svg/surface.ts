// What a host's reader needs of an SVG. A page in a browser provides it, and so does a saved file.
import type { Rect } from '../../geometry/types';

/** The part of the DOM's `Element` that the readers use. */
export interface SvgElement {
  readonly localName: string;
  readonly id: string;
  readonly parentElement: SvgElement | null;
  readonly children: Iterable<SvgElement>;
  readonly textContent: string | null;
  getAttribute(name: string): string | null;
  matches(selector: string): boolean;
  querySelector(selector: string): SvgElement | null;
  querySelectorAll(selector: string): Iterable<SvgElement>;
}

export interface Surface {
  readonly svg: SvgElement;
  /** The box of what an element draws, without strokes, before its own `transform`. */
  localBox(element: SvgElement): Rect;
  /** The value of an inherited CSS property, or `''`. */
  style(element: SvgElement, property: string): string;
  /** The element's text, with a newline for each `<br>` and paragraph. */
  textOf(element: SvgElement): string;
  /** What is inside the element, as HTML. */
  markupIn(element: SvgElement): string;
}

/** New values for some attributes of an element. */
export type Change = { element: SvgElement; attributes: Record<string, string> };

export function childrenMatching(parent: SvgElement | null, selector: string): SvgElement[] {
  return [...(parent?.children ?? [])].filter((child) => child.matches(selector));
}

/** The first number of an attribute. As in a browser, one that is absent or invalid is 0. */
export function numberOf(element: SvgElement, name: string): number {
  return Number.parseFloat(element.getAttribute(name) ?? '') || 0;
}

export function numbersIn(text: string | null): number[] {
  return (text?.match(/[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);
}

export function strokeWidthOf(surface: Surface, element: SvgElement): number {
  const width = Number.parseFloat(surface.style(element, 'stroke-width'));
  return width >= 0 ? width : 1;
}
