// Splits a line into the pieces that HarfBuzz can shape: one font, one script and one direction each.
import { graphemeEnds, isRightToLeft } from '../characters';

/** ISO 15924 codes of the scripts in everyday use. HarfBuzz finds any other by itself. */
const SCRIPTS = `Latn Grek Cyrl Hebr Arab Hani Hira Kana Hang Bopo Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo
  Tibt Mymr Khmr Geor Armn Ethi Syrc Thaa Nkoo Mong Adlm`;

/** `start` and `end` are UTF-16 offsets. An odd bidi `level` runs right to left. `script` is `''` if not listed. */
export type Item<Font> = { start: number; end: number; font: Font; script: string; level: number };

let scriptPatterns: [string, RegExp][] | undefined;

/** Undefined for spaces, digits and signs, which belong to the script around them. */
function scriptOf(grapheme: string): string | undefined {
  if (/^[\p{sc=Zyyy}\p{sc=Zinh}]/u.test(grapheme)) return undefined;
  scriptPatterns ??= SCRIPTS.split(/\s+/).map((code) => [code, new RegExp(`^\\p{sc=${code}}`, 'u')]);
  return scriptPatterns.find(([, pattern]) => pattern.test(grapheme))?.[0] ?? '';
}

/** A number in right-to-left text. It runs left to right, but to its neighbours it is part of that text. */
const EMBEDDED_NUMBER = 2;
const PART_OF_NUMBER = /^(\p{Nd}[-+.,:/]\p{Nd}|\p{Nd}[%°\p{Sc}].|.[#\p{Sc}]\p{Nd})$/u;

/** The implicit rules of the bidi algorithm (UAX #9) in a left-to-right line, without embeddings or bracket pairs. */
function bidiLevels(graphemes: string[]): number[] {
  let letterLevel = 0;
  const levels = graphemes.map((grapheme, i) => {
    if (/^[\p{L}\u200e\u200f]/u.test(grapheme)) {
      letterLevel = Number(isRightToLeft(grapheme));
      return letterLevel;
    }
    const around = `${graphemes[i - 1] ?? ' '}${grapheme}${graphemes[i + 1] ?? ' '}`;
    return /^\p{Nd}/u.test(grapheme) || PART_OF_NUMBER.test(around) ? letterLevel * EMBEDDED_NUMBER : undefined;
  });
  // Spaces and signs run right to left only between two things that do.
  for (let start = 0; start < levels.length; start++) {
    let end = start;
    while (end < levels.length && levels[end] === undefined) end++;
    levels.fill(levels[start - 1] && levels[end] ? 1 : 0, start, end);
    start = end;
  }
  return levels as number[];
}

function inVisualOrder<Font>(items: Item<Font>[]): Item<Font>[] {
  const groups: Item<Font>[][] = [];
  items.forEach((item, i) => {
    if (item.level > 0 && items[i - 1]?.level > 0) groups[groups.length - 1].push(item);
    else groups.push([item]);
  });
  return groups.flatMap((group) => group.reverse());
}

/** The items of a line, from left to right. */
export function itemize<Font>(line: string, fontFor: (grapheme: string) => Font): Item<Font>[] {
  const ends = graphemeEnds(line);
  const graphemes = ends.map((end, i) => line.slice(ends[i - 1] ?? 0, end));
  const scripts = graphemes.map(scriptOf);
  const levels = /[\u0590-\uffff]/.test(line) ? bidiLevels(graphemes) : [];
  // A line of digits has no script, and would not be kerned without one.
  let script = scripts.find((own) => own !== undefined) ?? 'Latn';
  const items: Item<Font>[] = [];
  graphemes.forEach((grapheme, i) => {
    script = scripts[i] ?? script;
    const [font, level, last] = [fontFor(grapheme), levels[i] ?? 0, items.at(-1)];
    if (last && last.font === font && last.script === script && last.level === level) last.end = ends[i];
    else items.push({ start: last?.end ?? 0, end: ends[i], font, script, level });
  });
  return inVisualOrder(items);
}
