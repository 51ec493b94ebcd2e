// The half of a BPMN file that says what its elements are. The diagrams refer to it.
import type { XmlElement } from '@rgrove/parse-xml';
import { childOf, childrenOf, localName } from '../xml/document';
import { namespaceOf } from '../xml/namespaces';

/** Some modellers write a namespace with `https`, or with the date of a draft. */
export function isOfStandard(element: XmlElement, part: 'MODEL' | 'DI'): boolean {
  return /^https?:\/\/www\.omg\.org\/spec\/BPMN\/\d+\/(\w+)/.exec(namespaceOf(element) ?? '')?.[1] === part;
}

/** As in `'StartEvent'`. */
export function typeOf(element: XmlElement): string {
  return localName(element).replace(/^./, (letter) => letter.toUpperCase());
}

export class Model {
  private readonly byId = new Map<string, XmlElement>();

  constructor(definitions: XmlElement) {
    this.index(definitions);
  }

  /** A reference may have the prefix of the file's own namespace. */
  find(reference: string | undefined): XmlElement | undefined {
    const id = reference?.trim() ?? '';
    return this.byId.get(id) ?? this.byId.get(id.slice(id.indexOf(':') + 1));
  }

  /** What is written in or by the element. */
  nameOf(element: XmlElement): string {
    const type = typeOf(element);
    if (type === 'TextAnnotation') return childOf(element, 'text')?.text ?? '';
    if (type === 'Group') return this.find(element.attributes.categoryValueRef)?.attributes.value ?? '';
    return element.attributes.name ?? '';
  }

  /** A data association names one end in a child, and belongs to the other. */
  endOf(connection: XmlElement, end: 'source' | 'target'): XmlElement | undefined {
    const isOwner = typeOf(connection) === (end === 'source' ? 'DataOutputAssociation' : 'DataInputAssociation');
    if (isOwner) return connection.parent as XmlElement;
    return this.find(connection.attributes[`${end}Ref`] ?? childOf(connection, `${end}Ref`)?.text);
  }

  private index(parent: XmlElement): void {
    for (const element of childrenOf(parent).filter((child) => isOfStandard(child, 'MODEL'))) {
      const id = element.attributes.id?.trim();
      if (id && !this.byId.has(id)) this.byId.set(id, element);
      if (localName(element) !== 'extensionElements') this.index(element);
    }
  }
}
