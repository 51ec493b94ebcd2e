import { fail } from '../../errors';
import { readObject } from '../../fields';
import { readTextStyle } from '../../measure/text-options';
import type { TextOptions } from '../../measure/types';
import type { SceneLabel } from '../../scene/types';
import { type Item, textOf } from '../host-fields';
import { readPair } from './nodes';

/** As React Flow's style sheet and `EdgeText` set a label. */
export function withBuiltInDefaults(given: TextOptions = {}): TextOptions {
  return { padding: [4, 2], ...given, style: { fontSize: 10, ...given.style } };
}

/** The edge's `label`, as `EdgeText` draws it: on one line, in its `labelStyle`. */
export function builtInLabels(id: string, { fields, path }: Item): SceneLabel[] {
  if (!fields.label) return [];
  const text = textOf(fields.label) || fail(`${path}.label`, fields.label, 'text; give its size by options.getLabels');
  const label: SceneLabel = { id, text: text.replace(/[\r\n]+/g, ' ') };
  if (fields.labelStyle != null) {
    const { fontFamily, fontSize, fontWeight, fontStyle } = readObject(fields.labelStyle, `${path}.labelStyle`);
    const pixels = typeof fontSize === 'string' ? fontSize.replace(/px$/, '') : fontSize;
    label.style = readTextStyle({ fontFamily, fontSize: pixels, fontWeight, fontStyle }, `${path}.labelStyle`);
  }
  if (fields.labelBgPadding != null) {
    const [horizontal, vertical] = readPair(fields.labelBgPadding, `${path}.labelBgPadding`);
    label.padding = [vertical, horizontal];
  }
  return [label];
}
