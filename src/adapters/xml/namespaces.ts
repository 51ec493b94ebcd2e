import { XmlElement } from '@rgrove/parse-xml';

function* withAncestors(element: XmlElement): Generator<XmlElement> {
  for (let at: unknown = element; at instanceof XmlElement; at = at.parent) yield at;
}

/** The part of an element's name before its local name, with the colon. It may be empty. */
export function prefixOf({ name }: XmlElement): string {
  return name.slice(0, name.indexOf(':') + 1);
}

function namespaceOfPrefix(prefix: string, scope: XmlElement): string | undefined {
  const declaration = prefix ? `xmlns:${prefix.slice(0, -1)}` : 'xmlns';
  for (const { attributes } of withAncestors(scope)) if (declaration in attributes) return attributes[declaration];
  return undefined;
}

export function namespaceOf(element: XmlElement): string | undefined {
  return namespaceOfPrefix(prefixOf(element), element);
}

/** A prefix, as `prefixOf` gives it, that stands for `namespace` in the children of `scope`. */
export function findPrefix(namespace: string, scope: XmlElement): string | undefined {
  return [...withAncestors(scope)]
    .flatMap(({ attributes }) => Object.keys(attributes).filter((name) => /^xmlns(:|$)/.test(name)))
    .map((name) => (name === 'xmlns' ? '' : `${name.slice('xmlns:'.length)}:`))
    .find((prefix) => namespaceOfPrefix(prefix, scope) === namespace);
}
