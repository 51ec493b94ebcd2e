// Edits of a document that is itself the value of an attribute. The rest of the value keeps its way of escaping.
import type { XmlElement } from '@rgrove/parse-xml';
import { attributesIn, type Edit } from './edits';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Turns `edits` of the attribute's value, as it is parsed, into edits of `text`. The element has the attribute. */
export function editInAttribute(text: string, element: XmlElement, name: string, edits: Edit[]): Edit[] {
  const attribute = attributesIn(text, element).find((other) => other.name === name);
  let [raw, parsed] = [attribute?.valueStart as number, 0];
  /** Offsets are asked for in ascending order. */
  const rawOffsetOf = (offset: number): number => {
    while (parsed < offset) {
      const end = text[raw] === '&' ? text.indexOf(';', raw) + 1 : raw + (text.startsWith('\r\n', raw) ? 2 : 1);
      // A reference to a character past U+FFFF stands for two units of a string.
      const isWide = text.startsWith('&#', raw) && Number(`0${text.slice(raw + 2, end - 1)}`) > 0xffff;
      parsed += isWide ? 2 : 1;
      raw = end;
    }
    return raw;
  };
  return edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text: added }) => ({
      start: rawOffsetOf(start),
      end: rawOffsetOf(end),
      text: added.replace(/[&<>"'\t\n\r]/g, (character) => ESCAPES[character]),
    }));
}
