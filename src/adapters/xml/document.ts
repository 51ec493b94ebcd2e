import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { describe, EdgeLabelError, fail } from '../../errors';
import { readChoice, readNumber } from '../../fields';
import { LIMITS } from '../../scene/limits';

// The parser holds the whole tree in memory, so XML has lower limits than JSON.
const MOST_CHARACTERS = 64 * 2 ** 20;
const MOST_TAGS = 2_000_000;

/** The root element. Each element has its `start` and `end` in `text`. `argument` and `format` are for messages. */
export function parseDocument(text: unknown, argument = 'graphml', format = 'GraphML'): XmlElement {
  if (typeof text !== 'string') fail(argument, text, `the text of a ${format} file, as a string`);
  refuseLarge([text]);
  let root: XmlElement;
  try {
    root = parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    // The parser recurses, so an element deep enough overflows the stack.
    if (!(error instanceof XmlError)) throw tooDeep();
    const cause = describe(error.message.slice(0, error.message.indexOf(' (line ')));
    throw new EdgeLabelError(`the XML is malformed at line ${error.line}, column ${error.column}: ${cause}`);
  }
  refuseDeep(root, 1);
  return root;
}

/** `texts` are the documents that one file holds. */
export function refuseLarge(texts: string[]): void {
  refuseLong(texts.reduce((sum, { length }) => sum + length, 0));
  let tags = 0;
  for (const text of texts) {
    for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (++tags > MOST_TAGS) {
        throw new EdgeLabelError(`the XML has more tags than the limit of ${MOST_TAGS}; split the diagram`);
      }
    }
  }
}

export function refuseLong(characters: number): void {
  if (characters > MOST_CHARACTERS) {
    throw new EdgeLabelError(`the XML is longer than the limit of ${MOST_CHARACTERS} characters; split the diagram`);
  }
}

function refuseDeep(element: XmlElement, depth: number): void {
  if (depth > LIMITS.nesting) throw tooDeep();
  for (const child of element.children) if (child instanceof XmlElement) refuseDeep(child, depth + 1);
}

function tooDeep(): EdgeLabelError {
  return new EdgeLabelError(`the XML is nested deeper than the limit of ${LIMITS.nesting}; use fewer levels of groups`);
}

/** The local name of the root element, without parsing the text. */
export function rootName(text: string): string | undefined {
  for (const [, name] of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<(?:[\w.-]+:)?([\w.-]+)/g)) if (name) return name;
  return undefined;
}

/** The name without its namespace prefix, which a file may choose freely. */
export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The child elements: all of them, or those with this local name. */
export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (!name || localName(child) === name),
  );
}

export function childOf(parent: XmlElement | undefined, name?: string): XmlElement | undefined {
  return childrenOf(parent, name)[0];
}

/** The text before the first child element. What follows that is indentation. */
export function leadingText({ children }: XmlElement): string {
  return children[0] instanceof XmlText ? children[0].text : '';
}

/** Reads the attributes of an element, which may be absent. `owner` names its node or edge in messages. */
export class Attributes {
  constructor(
    private readonly element: XmlElement | undefined,
    private readonly owner: string,
  ) {}

  /** An empty attribute counts as an absent one. */
  text(name: string): string | undefined {
    return this.element?.attributes[name]?.trim() || undefined;
  }

  has(...names: string[]): boolean {
    return names.every((name) => this.text(name) !== undefined);
  }

  /** Without a fallback, the attribute must be there. */
  number(name: string, fallback?: number, min: number = -LIMITS.coordinate): number {
    return readNumber(this.text(name) ?? fallback, this.path(name), min, LIMITS.coordinate);
  }

  flag(name: string, fallback: boolean): boolean {
    const value = this.text(name)?.toLowerCase() ?? String(fallback);
    return ['true', '1'].includes(readChoice(value, this.path(name), ['true', 'false', '1', '0']));
  }

  path(name: string): string {
    return `${this.owner}: ${this.element ? `${localName(this.element)}.` : ''}${name}`;
  }
}
