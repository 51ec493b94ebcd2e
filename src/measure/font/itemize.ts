// Splits a line into the pieces that HarfBuzz can shape: one font, one script and one direction each.
import bidiFactory, { type Bidi } from 'bidi-js';
import { graphemesOf } from '../characters';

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

let bidi: Bidi | undefined;

/** The level of each code unit by the bidi algorithm (UAX #9). Empty if all are 0. */
function bidiLevels(line: string, direction: 'ltr' | 'rtl'): ArrayLike<number> {
  if (direction === 'ltr' && !/[\u0590-\uffff]/.test(line)) return [];
  bidi ??= bidiFactory();
  // The library reads code units, so a character of two is replaced by two of its own class.
  const standIn = (character: string): string => STAND_INS[(bidi as Bidi).getBidiCharTypeName(character)] ?? '**';
  return bidi.getEmbeddingLevels(line.replace(/[\u{10000}-\u{10ffff}]/gu, standIn), direction).levels;
}

const STAND_INS: Record<string, string> = {
  L: 'aa',
  R: '\u05d0\u05d0',
  AL: '\u0627\u0627',
  EN: '00',
  NSM: '\u0300\u0300',
};

/** From the highest level down, each stretch of that level or higher is reversed. */
function inVisualOrder<Font>(items: Item<Font>[]): Item<Font>[] {
  for (let level = items.reduce((most, item) => Math.max(most, item.level), 0); level > 0; level--) {
    for (let start = 0; start < items.length; start++) {
      let end = start;
      while (items[end]?.level >= level) end++;
      for (let [i, k] = [start, end - 1]; i < k; i++, k--) [items[i], items[k]] = [items[k], items[i]];
      start = end;
    }
  }
  return items;
}

/** The items of a line, from left to right. */
export function itemize<Font>(
  line: string,
  fontFor: (grapheme: string, offset: number) => Font,
  direction: 'ltr' | 'rtl' = 'ltr',
): Item<Font>[] {
  const graphemes = graphemesOf(line);
  const scripts = graphemes.map(scriptOf);
  const levels = bidiLevels(line, direction);
  // A line of digits has no script, and would not be kerned without one.
  let script = scripts.find((own) => own !== undefined) ?? 'Latn';
  const items: Item<Font>[] = [];
  graphemes.forEach((grapheme, i) => {
    script = scripts[i] ?? script;
    const start = items.at(-1)?.end ?? 0;
    const end = start + grapheme.length;
    const [font, level, last] = [fontFor(grapheme, start), levels[start] ?? 0, items.at(-1)];
    if (last && last.font === font && last.script === script && last.level === level) last.end = end;
    else items.push({ start, end, font, script, level });
  });
  return inVisualOrder(items);
}
