import type { TextStyle } from '../../measure/types';
import { textOf } from '../host-fields';

export const DEFAULT_FONT_SIZE = 14;

/** In font sizes. */
export const LINE_HEIGHT = 1.2;

/** What `\N`, `\E` and the other escapes stand for, by letter. */
export type Names = Partial<Record<string, string>>;

/** The font that Graphviz's SVG would ask for. `name` may be a PostScript name, such as Times-Bold. */
export function styleOf(name: unknown, fontSize: number): TextStyle & { fontSize: number } {
  const [face, ...variants] = (textOf(name) || 'Times-Roman').split(/[- ](?=Roman$|Bold|Italic|Oblique)(?<!New )/i);
  const generic = /^times/i.test(face) ? 'serif' : /^courier/i.test(face) ? 'monospace' : 'sans-serif';
  const fontFamily = /^(serif|sans-serif|monospace)$/.test(face) ? face : `${face}, ${generic}`;
  const variant = variants.join(' ');
  return {
    fontFamily,
    fontSize,
    ...(/bold/i.test(variant) && { fontWeight: 'bold' }),
    ...(/italic|oblique/i.test(variant) && { fontStyle: 'italic' }),
  };
}

/** With `charset=latin1`, Graphviz 2.43 encodes the text of drawing operations as UTF-8 twice. */
export function decodedOnce(text: string): string {
  if (/[^\0-\xff]/.test(text)) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
  } catch {
    return text;
  }
}

export function isLatin1(charset: unknown): boolean {
  return /^(latin-?1|l1|iso[-_]?8859-1|iso-ir-100)$/i.test(textOf(charset));
}

/** Graphviz's JSON does not mark an HTML-like label, but one that is more than plain text has an element that ends. */
const ELEMENT_END = /<\/(table|font|br|[biuos]|su[bp])\s*>|<br(\s[^<>]*)?\/>/i;

/** Returns the first sign that a label is HTML-like, if there is one. */
export function findMarkup(label: string): string | undefined {
  return ELEMENT_END.exec(label)?.[0];
}

/** The lines of a label as plain text, for one without drawing operations. */
export function plainText(label: string, names: Names, isHtmlLike = findMarkup(label) !== undefined): string {
  const text = isHtmlLike
    ? label
        .replace(/\s+/g, ' ')
        .replace(/<(br|\/tr)\b[^<>]*>/gi, '\n')
        .replace(/<[^<>]*>/g, '')
    : label.replace(/\\(.)/gs, (_, letter: string) => ('nlr'.includes(letter) ? '\n' : (names[letter] ?? letter)));
  return text.replace(/\n$/, '');
}
