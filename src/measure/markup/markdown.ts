// Reads inline Markdown, by way of HTML. Emphasis follows the rules of CommonMark.
import { readString } from '../../fields';
import type { TextRun } from '../types';
import { htmlToRuns, TAG } from './html';

/** A run of `*` or `_`: how many of them are still text, and the tags that the others have become. */
type Delimiter = {
  mark: string;
  length: number;
  left: number;
  opens: boolean;
  closes: boolean;
  before: string;
  after: string;
};

const ESCAPE = /\\[!-/:-@[-`{-~]/;
const CODE = /(?<!`)(?<ticks>`+)(?!`)(?<code>[\s\S]*?[^`])\k<ticks>(?!`)/;
const AUTOLINK = /<(?<address>[a-z][a-z\d+.-]+:[^\s<>]*|[^\s<>@]+@[^\s<>@]+)>/;
const COMMENT = /<!--[\s\S]*?(?:-->|$)/;
const MARKS = /\*+|_+/;
const LINK = /!?\[(?<caption>[^[\]]*)\]\([^\s()]*(?: "[^"]*")?\)/;

/**
 * Reads `*italic*`, `**bold**`, `` `code` ``, backslash escapes, links and inline HTML. A newline starts a line. Of a
 * link only its text stays.
 */
export function markdownToRuns(markdown: string): TextRun[] {
  return htmlToRuns(toHtml(readString(markdown, 'markdown')).replace(/\r\n?|\n/g, '<br>'));
}

const asText = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function toHtml(markdown: string): string {
  const token = new RegExp(
    [ESCAPE, CODE, COMMENT, AUTOLINK, TAG, MARKS, LINK].map(({ source }) => source).join('|'),
    'gi',
  );
  const parts: (string | Delimiter)[] = [];
  let end = 0;
  for (const { 0: source, index, groups: { code, address, caption } = {} } of markdown.matchAll(token)) {
    parts.push(markdown.slice(end, index).replaceAll('<', '&lt;'));
    end = index + source.length;
    if (code !== undefined) parts.push(`<code>${asText(code.replace(/^ (.*) $/, '$1'))}</code>`);
    else if (address !== undefined) parts.push(asText(address));
    else if (caption !== undefined) parts.push(toHtml(caption));
    else if (source[0] === '\\') parts.push(asText(source[1]));
    else if (source[0] === '<') parts.push(source.replace(/\s/g, ' '));
    else parts.push(delimiterOf(source, markdown[index - 1], markdown[end]));
  }
  parts.push(markdown.slice(end).replaceAll('<', '&lt;'));
  pairUp(parts.filter((part) => typeof part !== 'string'));
  return parts
    .map((part) => (typeof part === 'string' ? part : part.before + part.mark.repeat(part.left) + part.after))
    .join('');
}

function delimiterOf(marks: string, previous = ' ', next = ' '): Delimiter {
  const isSign = (character: string): boolean => /[\p{P}\p{S}]/u.test(character);
  const faces = (inner: string, outer: string): boolean =>
    /\S/.test(inner) && (!isSign(inner) || /\s/.test(outer) || isSign(outer));
  const [isLeft, isRight] = [faces(next, previous), faces(previous, next)];
  const [mark] = marks;
  // Inside a word, as in snake_case, only stars count.
  const opens = isLeft && (mark === '*' || !isRight || isSign(previous));
  const closes = isRight && (mark === '*' || !isLeft || isSign(next));
  return { mark, length: marks.length, left: marks.length, opens, closes, before: '', after: '' };
}

/** Openers further back than this are not looked at, so that a text of stars takes linear time. */
const MOST_OPEN = 100;

function pairUp(delimiters: Delimiter[]): void {
  const open: Delimiter[] = [];
  for (const closer of delimiters) {
    while (closer.closes && closer.left > 0) {
      const index = open.findLastIndex((opener) => canPair(opener, closer));
      if (index < 0) break;
      const opener = open[index];
      const [count, tag] = opener.left > 1 && closer.left > 1 ? [2, 'b'] : [1, 'i'];
      opener.left -= count;
      closer.left -= count;
      opener.after = `<${tag}>${opener.after}`;
      closer.before += `</${tag}>`;
      open.length = opener.left > 0 ? index + 1 : index;
    }
    if (closer.opens && closer.left > 0 && open.push(closer) > MOST_OPEN) open.shift();
  }
}

/** CommonMark's rule of three keeps the inner stars of `*a**b**c*` together. */
function canPair(opener: Delimiter, closer: Delimiter): boolean {
  const isAmbiguous = (opener.closes || closer.opens) && (opener.length + closer.length) % 3 === 0;
  return opener.mark === closer.mark && (!isAmbiguous || closer.length % 3 === 0);
}
