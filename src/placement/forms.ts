import { describe, EdgeLabelError, fail } from '../errors';
import { layoutText } from '../measure/text-block';
import type { TextBlock, TextMeasurer, TextOptions } from '../measure/types';
import { LIMITS } from '../scene/limits';
import type { ResolvedLabel } from '../scene/resolved';
import { COST } from './costs';
import type { Form } from './label';

/** Other line breaks are tried at these shares of the label's width. */
const NARROWER = [0.7, 0.55, 0.4];

/** The sizes that a label may take: the one asked for, then with `rewrap` narrower ones. */
export function formsOf(label: ResolvedLabel, rewrap: boolean, measurer: TextMeasurer | undefined): Form[] {
  const { id, text = '', width, height } = label;
  if (width !== undefined && height !== undefined) return [{ width, height, lines: undefined, cost: 0 }];
  if (!measurer) {
    throw new EdgeLabelError(
      `label ${describe(id)} has no size; give it a width and a height, or set options.measurer`,
    );
  }
  const options: TextOptions = { ...label.textOptions };
  if (width !== undefined) options.minWidth = options.maxWidth = width;
  if (height !== undefined) options.minHeight = height;
  const measure = (changes?: TextOptions): TextBlock => {
    const block = layoutText(text, { ...options, ...changes }, measurer);
    for (const size of [block.width, block.height]) {
      if (size >= 0 && size <= LIMITS.coordinate) continue;
      fail(`the measured size of label ${describe(id)}`, size, 'a width and a height in pixels from options.measurer');
    }
    return block;
  };
  const asked = measure();
  const forms: Form[] = [{ width: width ?? asked.width, height: height ?? asked.height, lines: asked.lines, cost: 0 }];
  if (!rewrap || width !== undefined || height !== undefined || options.wrap === 'none') return forms;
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
