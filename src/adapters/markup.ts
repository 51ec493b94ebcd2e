import { htmlToRuns } from '../measure/markup/html';
import { contentOf } from '../measure/runs/read-runs';
import type { TextRun } from '../measure/types';

/** A label's plain text, and its runs if any of them has a style. */
export type ShownText = { text: string; runs?: TextRun[] };

/** What a host shows for a label in HTML. */
export function shownText(html: string): ShownText {
  return contentOf(htmlToRuns(html));
}

/** The `runs` of `html`, but only if it spells the text that the host is known to have drawn. */
export function runsOfDrawn(html: string, drawn: string): Pick<ShownText, 'runs'> {
  const { text, runs } = shownText(html);
  return runs && text.replace(/\s/g, '') === drawn.replace(/\s/g, '') ? { runs } : {};
}
