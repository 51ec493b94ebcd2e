import { layoutText } from '../measure/text-block';
import type { TextBlock, TextMeasurer, TextOptions } from '../measure/types';
import type { ResolvedLabel } from '../scene/resolved';
import * as COST from './costs';
import type { Form } from './label';

/** Other line breaks are tried at these shares of the label's width. */
const NARROWER = [0.7, 0.55, 0.4];

/** The sizes that a label's text may take: the one asked for, then with `rewrap` narrower ones. */
export function formsOf(label: ResolvedLabel, measurer: TextMeasurer): Form[] {
  const { text = '', width, height, preferences } = label;
  const options: TextOptions = { ...label.textOptions };
  if (width !== undefined) options.minWidth = options.maxWidth = width;
  if (height !== undefined) options.minHeight = height;
  const measure = (changes?: TextOptions): TextBlock => layoutText(text, { ...options, ...changes }, measurer);
  const asked = measure();
  const forms: Form[] = [{ width: width ?? asked.width, height: height ?? asked.height, lines: asked.lines, cost: 0 }];
  if (!preferences.rewrap || width !== undefined || height !== undefined || options.wrap === 'none') return forms;
  for (const share of NARROWER) {
    const block = measure({ maxWidth: share * asked.width, wrap: 'whole-word' });
    if (block.truncated || block.width > 0.9 * forms[forms.length - 1].width) continue;
    // A column of single words reads badly.
    if (block.height > 1.5 * block.width) break;
    const cost = COST.rewrapped * Math.max(block.lines.length - asked.lines.length, 1);
    forms.push({ width: block.width, height: block.height, lines: block.lines, cost });
  }
  return forms;
}
