// Edits of XML as text, so that everything else in a file stays byte for byte.
import type { XmlElement } from '@rgrove/parse-xml';
import { childrenOf } from './document';

/** Replaces the text from `start` to `end`. */
export type Edit = { start: number; end: number; text: string };

/** `undefined` removes an attribute. The values are ours, so none needs escaping. */
export type AttributeValues = Record<string, string | number | boolean | undefined>;

/** `edits` do not overlap. Those that start at one place keep their order. */
export function applyEdits(text: string, edits: Edit[]): string {
  const parts: string[] = [];
  let from = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    parts.push(text.slice(from, edit.start), edit.text);
    from = edit.end;
  }
  return parts.join('') + text.slice(from);
}

export function formatAttributes(values: AttributeValues): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${typeof value === 'number' ? formatNumber(value) : value}"`)
    .join('');
}

/** As yEd writes it, with a decimal point. */
function formatNumber(value: number): string {
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

/** `start` is that of the white space before the attribute, and `valueStart` is just inside its quote. */
type AttributeRange = { name: string; start: number; valueStart: number; end: number };

export function attributesIn(text: string, element: XmlElement): AttributeRange[] {
  const opening = /\s+([^\s=]+)\s*=\s*(["'])/y;
  let end = element.start + 1 + element.name.length;
  return Object.keys(element.attributes).map(() => {
    const start = end;
    opening.lastIndex = start;
    const [whole, name, quote] = opening.exec(text) as RegExpExecArray;
    end = text.indexOf(quote, start + whole.length) + 1;
    return { name, start, valueStart: start + whole.length, end };
  });
}

/** Sets attributes in place, and adds the new ones after the last. */
export function editAttributes(text: string, element: XmlElement, values: AttributeValues): Edit[] {
  const present = attributesIn(text, element);
  const missing = new Map(Object.entries(values));
  const edits = present.flatMap(({ name, start, end }) =>
    missing.delete(name) ? { start, end, text: formatAttributes({ [name]: values[name] }) } : [],
  );
  const end = present.at(-1)?.end ?? element.start + 1 + element.name.length;
  return [...edits, { start: end, end, text: formatAttributes(Object.fromEntries(missing)) }];
}

/** Inserts before `next`, a child of `parent`, or else as the last child. */
export function insertChild(text: string, parent: XmlElement, next: XmlElement | undefined, child: string): Edit {
  const { end, name } = parent;
  if (text.startsWith('/>', end - 2)) return { start: end - 2, end, text: `>${child}</${name}>` };
  const at = next?.start ?? text.lastIndexOf('<', end - 1);
  return { start: at, end: at, text: child };
}

/** Adds a last child, on a line of its own if the child before it has one. */
export function appendChild(text: string, parent: XmlElement, child: string): Edit {
  const last = childrenOf(parent).at(-1);
  if (!last) return insertChild(text, parent, undefined, child);
  let lineStart = last.start;
  while (/[ \t]/.test(text[lineStart - 1])) lineStart--;
  const newline = /\r?\n$/.exec(text.slice(lineStart - 2, lineStart))?.[0];
  return { start: last.end, end: last.end, text: (newline ? newline + text.slice(lineStart, last.start) : '') + child };
}
