// The elements of a saved file, with the part of the DOM that the readers use.
import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { compile, type Options } from 'css-select';
import { localName } from '../xml/document';
import type { SvgElement } from './surface';

type Test = (element: SavedElement) => boolean;

/** Stands for a line break in text, where a newline is only white space. */
export const LINE_BREAK = '\u2028';

export class SavedElement implements SvgElement {
  readonly localName: string;
  readonly id: string;
  /** Elements and runs of text. */
  readonly content: (SavedElement | string)[];
  readonly children: SavedElement[];

  /** `tests` are the selectors that have been compiled for this file. */
  constructor(
    readonly xml: XmlElement,
    readonly parentElement: SavedElement | null = null,
    private readonly tests = new Map<string, Test>(),
  ) {
    this.localName = localName(xml);
    this.id = this.getAttribute('id') ?? '';
    this.content = xml.children.flatMap((child): (SavedElement | string)[] => {
      if (child instanceof XmlElement) return [new SavedElement(child, this, tests)];
      return child instanceof XmlText ? [child.text] : [];
    });
    this.children = this.content.filter((part) => typeof part !== 'string');
  }

  get textContent(): string {
    return this.content.map((part) => (typeof part === 'string' ? part : part.textContent)).join('');
  }

  getAttribute(name: string): string | null {
    return this.xml.attributes[name] ?? null;
  }

  matches(selector: string): boolean {
    const test = this.tests.get(selector) ?? compile(selector, { adapter: TREE, xmlMode: true });
    this.tests.set(selector, test);
    return test(this);
  }

  querySelector(selector: string): SavedElement | null {
    return findOne((element) => element.matches(selector), this.children);
  }

  querySelectorAll(selector: string): SavedElement[] {
    return findAll((element) => element.matches(selector), this.children);
  }
}

function findOne(test: Test, elements: SavedElement[]): SavedElement | null {
  for (const element of elements) {
    const found = test(element) ? element : findOne(test, element.children);
    if (found) return found;
  }
  return null;
}

function findAll(test: Test, elements: SavedElement[], found: SavedElement[] = []): SavedElement[] {
  for (const element of elements) {
    if (test(element)) found.push(element);
    findAll(test, element.children, found);
  }
  return found;
}

const TREE: Options<SavedElement, SavedElement>['adapter'] = {
  isTag: (node): node is SavedElement => node instanceof SavedElement,
  getName: (element) => element.localName,
  getParent: (element) => element.parentElement,
  getChildren: (element) => element.children,
  getSiblings: (element) => element.parentElement?.children ?? [element],
  getText: (element) => element.textContent,
  getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
  hasAttrib: (element, name) => element.getAttribute(name) !== null,
  existsOne: (test, elements) => findOne(test, elements) !== null,
  removeSubsets: (elements) => elements,
  findOne,
  findAll,
};
