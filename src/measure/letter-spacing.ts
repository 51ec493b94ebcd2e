// Letter spacing for the measurers that have none of their own, as Chromium adds it.
import { graphemesOf, MAY_JOIN } from './characters';
import type { Run } from './run-measurer';

/** Invisible characters get no spacing, and nor do letters that join their neighbours. */
const UNSPACED = /^[\p{DI}\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mong}]/u;

export const isSpaced = (grapheme: string): boolean => !UNSPACED.test(grapheme);

/** What the spacing adds to a line, in pixels. It follows the last letter too. */
export function spacingOf(line: string, letterSpacing: number): number {
  if (!MAY_JOIN.test(line)) return letterSpacing * line.replaceAll('\xad', '').length;
  return letterSpacing * graphemesOf(line).filter(isSpaced).length;
}

export function spacedOut(run: Run, line: string, letterSpacing: number | undefined): Run {
  if (!letterSpacing || !line) return run;
  const advance = Math.max(0, run.advance + spacingOf(line, letterSpacing));
  return { ...run, advance, rightOverhang: Math.max(0, run.rightOverhang - letterSpacing) };
}
