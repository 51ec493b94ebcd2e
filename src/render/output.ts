import { fail } from '../errors';
import { isObject } from '../fields';
import { SVG_NAMESPACE, type SvgNode } from './svg-node';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Tabs and line ends become references, as a parser would turn them into spaces. */
function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Markup that means the same to an XML parser and to an HTML parser. */
export function toMarkup({ tag, attributes, content }: SvgNode, indent = ''): string {
  const start = `${indent}<${tag}${attributes.map(([name, value]) => ` ${name}="${escapeXml(value)}"`).join('')}`;
  if (content.length === 0) return `${start}/>`;
  if (typeof content === 'string') return `${start}>${escapeXml(content)}</${tag}>`;
  // White space between the parts of a text would be painted.
  if (tag === 'text') return `${start}>${content.map((child) => toMarkup(child)).join('')}</${tag}>`;
  return `${start}>\n${content.map((child) => toMarkup(child, `${indent}  `)).join('\n')}\n${indent}</${tag}>`;
}

export function toElement({ tag, attributes, content }: SvgNode, document: Document): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  setAttributes(element, attributes);
  if (typeof content === 'string') element.textContent = content;
  else for (const child of content) element.appendChild(toElement(child, document));
  return element;
}

export function setAttributes(element: Element, attributes: SvgNode['attributes']): void {
  for (const [name, value] of attributes) {
    if (name.startsWith('xml:')) element.setAttributeNS(XML_NAMESPACE, name, value);
    // A content security policy may forbid the attribute, but not the property.
    else if (name === 'style' && 'style' in element) (element as SVGElement).style.cssText = value;
    else element.setAttribute(name, value);
  }
}

/** Goes by namespace and not by class, so that elements of other windows and of DOM libraries pass. */
export function readSvgElement(value: unknown, path: string): SVGElement {
  const isSvg = isObject(value) && value.namespaceURI === SVG_NAMESPACE;
  return isSvg ? (value as unknown as SVGElement) : fail(path, value, 'an SVG element, such as an <svg> or a <g>');
}
