import { layoutRuns } from '../../measure/runs/layout-runs';
import type { TextBlock, TextMeasurer } from '../../measure/types';
import type { ResolvedLabel } from '../../scene/resolved';
import type { Form } from './forms';

/** Other line breaks are tried at these shares of the label's width. */
const NARROWER = [0.7, 0.55, 0.4];

/** The text as it was asked for, and then with `rewrap` in narrower forms. */
export function measureForms(label: ResolvedLabel, measurer: TextMeasurer): Form[] {
  const { text = '', width, height, preferences } = label;
  const options = { ...label.textOptions };
  if (width !== undefined) options.minWidth = options.maxWidth = width;
  if (height !== undefined) options.minHeight = height;
  const asked = layoutRuns(text, options, measurer);
  const forms: Form[] = [formOf(asked, 0, width, height)];
  if (!preferences.rewrap || width !== undefined || height !== undefined || options.wrap === 'none') return forms;
  for (const share of NARROWER) {
    const block = layoutRuns(text, { ...options, maxWidth: share * asked.width, wrap: 'whole-word' }, measurer);
    if (block.truncated || block.width > 0.9 * forms[forms.length - 1].width) continue;
    // A column of single words reads badly.
    if (block.height > 1.5 * block.width) break;
    forms.push(formOf(block, Math.max(block.lines.length - asked.lines.length, 1)));
  }
  return forms;
}

function formOf(block: TextBlock, extraLines: number, width = block.width, height = block.height): Form {
  const { lines, estimated, truncated, font } = block;
  const form = { width, height, lines, extraLines };
  if (!estimated && !truncated && !font) return form;
  return {
    ...form,
    notes: { ...(estimated && { estimated }), ...(truncated && { truncated }), ...(font && { font }) },
  };
}
