// A line of text letter by letter, for text that bends.
import { graphemesOf } from './characters';
import { fontOf } from './font-family';
import type { PlacedLine, PlacedRun, TextMeasurer, TextStyle } from './types';

/** One grapheme, placed as a line is. That of a styled text has the other fields of its run. */
export type Letter = Partial<PlacedRun> & Pick<PlacedRun, 'text' | 'x' | 'y' | 'width'>;

/** Scripts that run right to left, or whose letters join: from Hebrew to Sinhala, Tibetan, Mongolian, and their annexes. */
const STAYS_WHOLE =
  /[\u0590-\u0dff\u0f00-\u0fff\u1800-\u18af\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1eeff}]/u;

/** Stands on both sides of what is measured, since a measurer drops spaces there. Fonts do not kern it. */
const GUARD = '|';

/** Whether the lines can be drawn one letter at a time, from left to right. */
export function splitsIntoLetters(lines: readonly PlacedLine[]): boolean {
  return !lines.some(({ text, direction }) => direction || STAYS_WHOLE.test(text));
}

export function lettersOf(line: PlacedLine, style: TextStyle, measurer: TextMeasurer): Letter[] {
  return line.runs?.flatMap((run) => split(run, fontOf(run), measurer)) ?? split(line, style, measurer);
}

/** A letter's advance includes its kerning against the next. Together they are as wide as the part. */
function split(part: Letter, style: TextStyle, measurer: TextMeasurer): Letter[] {
  const texts = graphemesOf(part.text);
  const widthOf = (text: string): number => measurer.measure(GUARD + text + GUARD, style).width;
  const advances = texts.map((text, i) => {
    const next = texts[i + 1] ?? '';
    return Math.max(widthOf(text + next) - widthOf(next), 0);
  });
  const scale = part.width / (advances.reduce((sum, advance) => sum + advance, 0) || 1);
  let end = part.x;
  return texts.map((text, i) => {
    const [x, width] = [end, scale * advances[i]];
    end += width;
    return { ...part, text, x, width };
  });
}
