import { fail } from '../../errors';
import { choiceOf, readEach, readObject, readOptions, readString } from '../../fields';
import { styleFromCss } from '../css-lengths';
import { type Readers, STYLE_READERS } from '../text-options';
import type { TextOptions, TextRun, TextStyle } from '../types';

/** A run that has been checked, with its lengths in pixels. */
export type ReadRun = Omit<TextRun, 'fontSize' | 'letterSpacing'> & Pick<TextStyle, 'fontSize' | 'letterSpacing'>;

/** The options of a text that may be styled. `runs` then make up that text. */
export type RunOptions = TextOptions & { runs?: ReadRun[] };

/** A text, and its runs if any of them has a style. */
export type Content = { text: string; runs?: ReadRun[] };

/** The readers of the fields that a run shares with a style. */
export function runStyleReaders(): Readers<Omit<ReadRun, 'text' | 'script'>> {
  const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, color, underline } = STYLE_READERS;
  return { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, color, underline };
}

/** `style` is the label's, whose size an `em` stands for. `longest` limits the runs, and their text together. */
export function readRuns(value: unknown, path: string, style: TextStyle | undefined, longest = Infinity): Content {
  const readers = { text: readString, script: choiceOf(['sub', 'super']), ...runStyleReaders() };
  const readRun = (item: unknown, at: string): ReadRun => {
    const given = styleFromCss(readObject(item, at), style?.fontSize);
    const run = readOptions<ReadRun>(given, at, readers);
    return { ...run, text: readString(run.text, `${at}.text`) };
  };
  const runs = readEach(value, path, readRun, longest).filter((run) => run.text !== '');
  const content = contentOf(runs);
  if (content.text.length > longest) fail(`the text of ${path}`, content.text, `at most ${longest} characters`);
  return content;
}

/** The text that the runs make up, with the runs only if any of them has a style. */
export function contentOf<Run extends TextRun>(runs: Run[]): { text: string; runs?: Run[] } {
  const text = runs.map((run) => run.text).join('');
  return runs.some((run) => Object.keys(run).length > 1) ? { text, runs } : { text };
}
