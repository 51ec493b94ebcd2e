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

/** The implicit rules of the bidi algorithm (UAX #9), without embeddings or bracket pairs. */
function bidiLevels(graphemes: string[], base: number): number[] {
  const leftToRight = 2 * base;
  let lastLetter = base;
  const levels = graphemes.map((grapheme, i) => {
    if (/^[\p{L}\u200e\u200f]/u.test(grapheme)) {
      lastLetter = isRightToLeft(grapheme) ? 1 : leftToRight;
      return lastLetter;
    }
    const around = `${graphemes[i - 1] ?? ' '}${grapheme}${graphemes[i + 1] ?? ' '}`;
    const isNumber =
      /^\p{Nd}/u.test(grapheme) || /^(\p{Nd}[-+.,:/]\p{Nd}|\p{Nd}[%°\p{Sc}].|.[#\p{Sc}]\p{Nd})$/u.test(around);
    // -2 stands for a number in right-to-left text: it runs left to right, but its neighbours see it as the text.
    if (isNumber) return lastLetter === 1 ? -2 : leftToRight;
    return undefined;
  });
  const sideOf = (level = base): number => (level === -2 ? 1 : level);
  for (let start = 0; start < levels.length; start++) {
    let end = start;
    while (end < levels.length && levels[end] === undefined) end++;
    const before = sideOf(levels[start - 1]);
    levels.fill(before === sideOf(levels[end]) ? before : base, start, end);
    start = end;
  }
  return levels.map((level = base) => Math.abs(level));
}

function inVisualOrder<Font>(items: Item<Font>[]): Item<Font>[] {
  let ordered = items;
  for (const level of [2, 1]) {
    const groups: Item<Font>[][] = [];
    ordered.forEach((item, i, all) => {
      if (item.level >= level && all[i - 1]?.level >= level) groups[groups.length - 1].push(item);
      else groups.push([item]);
    });
    ordered = groups.flatMap((group) => group.reverse());
  }
  return ordered;
}

/** The items of a line, from left to right. */
export function itemize<Font>(line: string, fontFor: (grapheme: string) => Font): Item<Font>[] {
  const ends = graphemeEnds(line);
  const graphemes = ends.map((end, i) => line.slice(ends[i - 1] ?? 0, end));
  const scripts = graphemes.map(scriptOf);
  const levels = /[\u0590-\uffff]/.test(line) ? bidiLevels(graphemes, Number(isRightToLeft(line))) : [];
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
