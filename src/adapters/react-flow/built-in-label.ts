import { describe } from '../../errors';
import { type Fields, isObject } from '../../fields';
import { expandSides } from '../../measure/text-options';
import type { TextOptions } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import type { SceneLabel } from '../../scene/types';
import { textOf } from '../host-fields';
import { fontOf, isOpaque, lengthOf, pixelsOf, styleOf, transformText } from './css';

const FONT_SIZE = 10;

/** Stands for a label whose text only a render would show. */
const GUESSED_SIZE = { width: 40, height: 20 };

/** As React Flow's style sheet and `EdgeText` set a label. */
export function withBuiltInDefaults(given: TextOptions = {}): TextOptions {
  return { padding: [4, 2], ...given, style: { fontSize: FONT_SIZE, ...given.style } };
}

/** The edge's `label`, as `EdgeText` draws it: on one line, in its `labelStyle`. It warns where it has to guess. */
export function builtInLabels(
  id: string,
  edge: Fields,
  defaults: TextOptions,
  warn: (message: string) => void,
): SceneLabel[] {
  if (!edge.label || edge.label === true) return [];
  const style = styleOf(edge.labelStyle);
  const { font, unknown } = fontOf(style);
  const content = textIn(edge.label, 0).replace(/[\r\n]+/g, ' ');
  const text = transformText(content, style.textTransform).slice(0, LIMITS.textLength);
  const label: SceneLabel = text ? { id, text } : { id, ...GUESSED_SIZE };
  if (edge.labelStyle != null) label.style = font;
  if (Array.isArray(edge.labelBgPadding)) {
    const [horizontal, vertical] = edge.labelBgPadding;
    label.padding = [lengthOf(vertical) ?? 0, lengthOf(horizontal) ?? 0];
  }
  const spacing = addedSpacing(text, style, font.fontSize ?? defaults.style?.fontSize ?? FONT_SIZE);
  if (spacing > 0) {
    const [top, right, bottom, left] = expandSides(label.padding ?? defaults.padding);
    label.padding = [top, right + spacing / 2, bottom, left + spacing / 2];
  }
  const showsBackground = edge.labelShowBg === undefined || Boolean(edge.labelShowBg);
  if (!showsBackground || !isOpaque(styleOf(edge.labelBgStyle))) {
    label.preferences = { side: 'beside', background: false };
  }
  const causes = [...(textOf(edge.label) ? [] : ['content']), ...unknown.map((name) => `labelStyle.${name}`)];
  if (causes.length > 0) {
    const cause = `its ${causes.join(' and ')} cannot be resolved without the page`;
    warn(`the size of the label of edge ${describe(id)} is a guess, as ${cause}; give it by options.getLabels`);
  }
  return [label];
}

/** The text in a React node: a string, a number, an array or an element. */
function textIn(node: unknown, depth: number): string {
  if (depth > LIMITS.nesting) return '';
  if (Array.isArray(node)) return node.map((child) => textIn(child, depth + 1)).join('');
  return isObject(node) && isObject(node.props) ? textIn(node.props.children, depth + 1) : textOf(node);
}

/** The width that `letterSpacing` and `wordSpacing` add to the text, in pixels. */
function addedSpacing(text: string, { letterSpacing, wordSpacing }: Fields, em: number): number {
  const [letter, word] = [pixelsOf(letterSpacing, em) ?? 0, pixelsOf(wordSpacing, em) ?? 0];
  return letter === 0 && word === 0 ? 0 : letter * [...text].length + word * (text.split(' ').length - 1);
}
