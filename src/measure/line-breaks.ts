// Where Chromium lets a line break: Unicode's algorithm (UAX #14), with Chromium's departures from it.
import { LineBreaker } from 'linebreak';
import { segmentEnds } from './characters';

/** Characters that Chromium classes otherwise than `linebreak` does, each with one of the class that it gives them. */
const STAND_INS: [RegExp, string][] = [
  [/[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g, 'あ'],
  [/\t/g, ' '],
  [/·/g, 'a'],
  [/[\u2012\u2013]/g, '\u2010'],
];

/** Thai, Lao, Myanmar and Khmer put no spaces between words, so a dictionary must find them. */
const UNSPACED_WORDS = /[\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ecd\u1000-\u103f\u1780-\u17d3]{2,}/g;

const NOT_ASCII = /[^\t -~]/;
const BINDS_TO_NEXT = /[$'(/<@[^`{\w]/;
const BINDS_TO_PREVIOUS = /[!),./:;?\]}]/;

/** Between two ASCII characters, neither a space, Chromium has rules of its own that keep URLs and code together. */
function breaksInAscii(text: string, at: number): boolean {
  const [before, after] = [text[at - 1], text[at]];
  if (before !== '-' && before !== '?') return '(<[{'.includes(after) && !BINDS_TO_NEXT.test(before);
  if (BINDS_TO_PREVIOUS.test(after)) return false;
  if (before === '?') return after !== '"' && after !== "'";
  // A hyphen before a digit is a minus sign, unless it follows a letter or a digit.
  return /\d/.test(after) ? /[a-z\d]/i.test(text[at - 2] ?? '') : after !== '$';
}

function unicodeBreaks(paragraph: string): Set<number> {
  const breaks = new Set<number>();
  const breaker = new LineBreaker(
    STAND_INS.reduce((text, [characters, by]) => text.replace(characters, by), paragraph),
  );
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) breaks.add(next.position);
  for (const { 0: run, index } of paragraph.matchAll(UNSPACED_WORDS)) {
    for (const end of segmentEnds(run, 'word').slice(0, -1)) breaks.add(index + end);
  }
  return breaks;
}

/** The ascending offsets inside a paragraph at which a line may start. */
export function findLineBreaks(paragraph: string): number[] {
  const unicode = NOT_ASCII.test(paragraph) ? unicodeBreaks(paragraph) : undefined;
  const isSpace = (at: number): boolean => paragraph[at] === ' ' || paragraph[at] === '\t';
  const isAscii = (at: number): boolean => paragraph.charCodeAt(at) < 0x7f;
  const breaks: number[] = [];
  for (let at = 1; at < paragraph.length; at++) {
    if (isSpace(at)) continue;
    if (isSpace(at - 1) || (isAscii(at - 1) && isAscii(at) ? breaksInAscii(paragraph, at) : unicode?.has(at))) {
      breaks.push(at);
    }
  }
  return breaks;
}
