import { layoutText } from '../../measure/text-block';
import type { TextMeasurer, TextOptions } from '../../measure/types';
import type { ResolvedLabel } from '../../scene/resolved';
import type { Form } from './forms';

/** Other line breaks are tried at these shares of the label's width. */
const NARROWER = [0.7, 0.55, 0.4];

/** The text as it was asked for, and then with `rewrap` in narrower forms. */
export function measureForms(label: ResolvedLabel, measurer: TextMeasurer): Form[] {
  const { text = '', width, height, preferences } = label;
  const options: TextOptions = { ...label.textOptions };
  if (width !== undefined) options.minWidth = options.maxWidth = width;
  if (height !== undefined) options.minHeight = height;
  const asked = layoutText(text, options, measurer);
  const { lines } = asked;
  const forms: Form[] = [{ width: width ?? asked.width, height: height ?? asked.height, lines, extraLines: 0 }];
  if (!preferences.rewrap || width !== undefined || height !== undefined || options.wrap === 'none') return forms;
  for (const share of NARROWER) {
    const block = layoutText(text, { ...options, maxWidth: share * asked.width, wrap: 'whole-word' }, measurer);
    if (block.truncated || block.width > 0.9 * forms[forms.length - 1].width) continue;
    // A column of single words reads badly.
    if (block.height > 1.5 * block.width) break;
    const extraLines = Math.max(block.lines.length - lines.length, 1);
    forms.push({ width: block.width, height: block.height, lines: block.lines, extraLines });
  }
  return forms;
}
