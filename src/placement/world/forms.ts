import { describe, fail } from '../../errors';
import type { Size } from '../../geometry/types';
import { layoutText } from '../../measure/text-block';
import type { PlacedLine, TextMeasurer, TextOptions } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import type { ResolvedLabel } from '../../scene/resolved';

/** One way to set a label's text: its size, its lines if it was measured, and how many more those are than asked for. */
export type Form = Readonly<Size & { lines: PlacedLine[] | undefined; extraLines: number }>;

/** Other line breaks are tried at these shares of the label's width. */
const NARROWER = [0.7, 0.55, 0.4];

export function plainForm(width: number, height: number): Form {
  return { width, height, lines: undefined, extraLines: 0 };
}

/** The sizes that a label may take: the one asked for, then with `rewrap` narrower ones. */
export function formsOf(label: ResolvedLabel, measurer: TextMeasurer | undefined): Form[] {
  const { id, width, height } = label;
  if (width !== undefined && height !== undefined) return [plainForm(width, height)];
  if (!measurer) fail(`the size of label ${describe(id)}`, undefined, 'a width and a height, or options.measurer');
  const forms = measureForms(label, measurer);
  for (const form of forms) {
    const size = form.width + form.height;
    if (form.width >= 0 && form.height >= 0 && size <= 2 * LIMITS.coordinate) continue;
    fail(`the measured size of label ${describe(id)}`, size, 'pixels from options.measurer');
  }
  return forms;
}

function measureForms(label: ResolvedLabel, measurer: TextMeasurer): Form[] {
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

/** The form of that size, or else the first. */
export function formLike(forms: readonly Form[], size: Size | undefined): Form {
  return forms.find(({ width, height }) => width === size?.width && height === size.height) ?? forms[0];
}
