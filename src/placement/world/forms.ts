import { describe, fail } from '../../errors';
import type { Box } from '../../geometry/box';
import type { Size } from '../../geometry/types';
import type { PlacedLine } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import type { ResolvedLabel } from '../../scene/resolved';
import type { BentText, PlacedLabel } from '../../scene/types';
import type { Edge } from './edge';

/** What a result says about how its text was measured. */
export type TextNotes = Pick<PlacedLabel, 'estimated' | 'truncated' | 'font'>;

/** How a label's text bends along its edge. */
export interface Bend {
  /** Gives the label's straight box the pieces that the text covers there, unless it cannot bend there. */
  apply(box: Box): Box;
  /** For a box that has been through `apply`. */
  textAt(box: Box): BentText | undefined;
}

/** One way to set a label's text: its size, its lines if it was measured, and how many more those are than asked for. */
export type Form = Readonly<
  Size & { lines: PlacedLine[] | undefined; extraLines: number; notes?: TextNotes; bend?: Bend }
>;

/** The forms of a label that has text to measure. */
export type FormMeasurer = (label: ResolvedLabel, edge?: Edge) => Form[];

export function plainForm(width: number, height: number): Form {
  return { width, height, lines: undefined, extraLines: 0 };
}

/** The sizes that a label may take. The first is the one asked for. */
export function formsOf(label: ResolvedLabel, measure: FormMeasurer | undefined, edge?: Edge): Form[] {
  const { id, width, height } = label;
  if (width !== undefined && height !== undefined) return [plainForm(width, height)];
  if (!measure) fail(`the size of label ${describe(id)}`, undefined, 'a width and a height, or options.measurer');
  const forms = measure(label, edge);
  for (const form of forms) {
    const size = form.width + form.height;
    if (form.width >= 0 && form.height >= 0 && size <= 2 * LIMITS.coordinate) continue;
    fail(`the measured size of label ${describe(id)}`, size, 'pixels from options.measurer');
  }
  return forms;
}

/** The form of that size, or else the first. */
export function formLike(forms: readonly Form[], size: Size | undefined): Form {
  return forms.find(({ width, height }) => width === size?.width && height === size.height) ?? forms[0];
}
