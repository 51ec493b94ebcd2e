// An SVG file, measured without a browser and edited as text, so that all else in it stays byte for byte.

import { EdgeLabelError, fail } from '../../errors';
import { emptyExtent, extend, extentOfPoints, extentOfRect, rectOfExtent } from '../../geometry/extent';
import type { Rect } from '../../geometry/types';
import { defaultMeasurer } from '../../measure/default-measurer';
import type { TextMeasurer, TextStyle } from '../../measure/types';
import { writable } from '../../render/svg-node';
import { parseDocument } from '../xml/document';
import { applyEdits, type Edit, editAttributes, insertChild } from '../xml/edits';
import { Cascade } from './cascade';
import { ownMatrix, transformRect } from './matrix';
import { LINE_BREAK, SavedElement } from './saved-element';
import { pointsOf, rectOf, SHAPES } from './shapes';
import type { Change, Surface, SvgElement } from './surface';
import { fontOf, textBoxOf } from './text-box';

/** Markup to add as the last children of an element. */
export type Addition = { parent: SvgElement; markup: string };

export class SavedSvg implements Surface {
  readonly svg: SavedElement;
  private readonly cascade: Cascade;
  private readonly boxes = new Map<SavedElement, Rect>();

  constructor(
    private readonly text: string,
    readonly measurer: TextMeasurer = defaultMeasurer(),
  ) {
    if (typeof text !== 'string') fail('svg', text, 'the text of an SVG file, as a string');
    this.svg = new SavedElement(parseDocument(asXml(text)));
    if (this.svg.localName !== 'svg') {
      throw new EdgeLabelError(`its root element is <${this.svg.xml.name}>; pass the <svg> element alone`);
    }
    this.cascade = new Cascade(this.svg);
  }

  localBox(element: SavedElement): Rect {
    const box = this.boxes.get(element) ?? this.measure(element);
    this.boxes.set(element, box);
    return box;
  }

  style(element: SvgElement, property: string): string {
    return this.cascade.valueOf(element, property);
  }

  fontOf(element: SvgElement): TextStyle & { fontSize: number } {
    return fontOf(this.cascade, element as SavedElement);
  }

  textOf(element: SavedElement): string {
    const marked = ({ content, localName }: SavedElement): string =>
      content.map((part) => (typeof part === 'string' ? part : marked(part))).join('') +
      (localName === 'br' || localName === 'p' ? LINE_BREAK : '');
    const lines = marked(element).split(LINE_BREAK);
    return lines.map((line) => line.replace(/[ \t\r\n]+/g, ' ').trim()).join('\n');
  }

  markupIn({ content }: SavedElement): string {
    const markupOf = (part: SavedElement | string): string => {
      if (typeof part === 'string') return escapeXml(part);
      const attributes = Object.entries(part.xml.attributes).map(([name, value]) => ` ${name}="${escapeXml(value)}"`);
      return `<${part.localName}${attributes.join('')}>${this.markupIn(part)}</${part.localName}>`;
    };
    return content.map(markupOf).join('');
  }

  /** The text of the file after these edits. `others` are edits of the text itself. */
  edited(changes: Change[], additions: Addition[] = [], removals: SvgElement[] = [], others: Edit[] = []): string {
    const xmlOf = (element: SvgElement): SavedElement['xml'] => (element as SavedElement).xml;
    const edits = changes.flatMap(({ element, attributes }) => {
      const escaped = Object.entries(attributes).map(([name, value]) => [name, escapeXml(value)]);
      return editAttributes(this.text, xmlOf(element), Object.fromEntries(escaped)).map((edit) => this.spaced(edit));
    });
    const added = additions.map(({ parent, markup }) => insertChild(this.text, xmlOf(parent), undefined, markup));
    const removed = removals.map(xmlOf).map(({ start, end }) => ({ start, end, text: '' }));
    return applyEdits(this.text, [...edits, ...removed, ...added, ...others]);
  }

  /** Keeps the white space before an attribute that is replaced. */
  private spaced(edit: Edit): Edit {
    const space = /^\s+/.exec(this.text.slice(edit.start, edit.end))?.[0];
    return space ? { ...edit, text: space + edit.text.trimStart() } : edit;
  }

  private measure(element: SavedElement): Rect {
    if (element.matches(SHAPES)) return rectOfExtent(extentOfPoints(pointsOf(element)));
    if (element.matches('foreignObject, image, svg, use')) return rectOf(element);
    if (element.localName === 'text') return textBoxOf(element, this.cascade, this.measurer);
    // Mermaid fits this rectangle to the text beside it, in the font that it really had.
    const background = element.children.find((child) => child.matches('rect.background[width]'));
    const extent = emptyExtent();
    for (const child of background ? [background] : element.matches('g, a, switch') ? element.children : []) {
      const box = this.localBox(child);
      if (box.width > 0 || box.height > 0) extend(extent, extentOfRect(transformRect(ownMatrix(child), box)));
    }
    return rectOfExtent(extent);
  }
}

export function escapeXml(text: string): string {
  return writable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * An SVG that was taken from a page is written as HTML, which leaves `<br>` and `<img>` open and has `&nbsp;`.
 * This is XML of the same length, so that offsets in it hold for the original.
 */
function asXml(text: string): string {
  return text
    .replace(/^\s+<\?xml\s[^>]*>/, (declaration) => ' '.repeat(declaration.length))
    .replaceAll('&nbsp;', '&#160;')
    .replace(/<(br|hr|img)\b[^<>]*(?<!\/)>(?!<\/\1>)/g, (tag) => LINE_BREAK.padEnd(tag.length));
}
