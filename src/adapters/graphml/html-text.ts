// yEd draws a label that starts with <html> as Swing does: as HTML 3.2, whose tags need not be closed.

const HIDDEN = /<!--[\s\S]*?(?:-->|$)|<(head|style|script)\b[\s\S]*?(?:<\/\1\s*>|$)/gi;
const TAG = /<\/?([a-z][a-z\d]*)[^<>]*>/gi;
const BLOCK = /^(p|div|center|li|tr|h[1-6]|hr|ul|ol|dl|dt|dd|table|pre|blockquote)$/i;

/** It marks the edge of a block. XML cannot hold it, so no text does. */
const BLOCK_EDGE = '\0';

const CHARACTERS = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', laquo: '«', raquo: '»', szlig: 'ß' },
    ...{ ndash: '–', mdash: '—', hellip: '…', bull: '•', middot: '·', deg: '°', copy: '©', reg: '®', euro: '€' },
    ...{ larr: '←', rarr: '→', le: '≤', ge: '≥', ne: '≠', times: '×', plusmn: '±', micro: 'µ' },
  }),
);

/** The combining mark for each ending of a name such as `eacute`. */
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

/** The text that a label shows, with a newline for each break. */
export function shownText(text: string): string {
  if (!/^\s*<html[\s>]/i.test(text)) return text;
  return text
    .replace(HIDDEN, '')
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(TAG, (_, name: string) => {
      if (/^br$/i.test(name)) return '\n';
      return BLOCK.test(name) ? BLOCK_EDGE : /^t[dh]$/i.test(name) ? ' ' : '';
    })
    .split(BLOCK_EDGE)
    .map((block) => block.trim())
    .filter(Boolean)
    .join('\n')
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/&(#?\w+);/g, (reference, name: string) => characterFor(name) ?? reference);
}

function characterFor(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`);
    return code >= 0x20 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name[0] + String.fromCodePoint(accent)).normalize() : CHARACTERS.get(name);
}
