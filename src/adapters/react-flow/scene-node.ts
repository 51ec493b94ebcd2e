import { type Fields, isObject } from '../../fields';
import type { Rect } from '../../geometry/types';
import { defaultMeasurer } from '../../measure/default-measurer';
import { layoutText } from '../../measure/text-block';
import { LIMITS } from '../../scene/limits';
import type { SceneNode } from '../../scene/types';
import { textOf } from '../host-fields';
import { fontOf, lengthOf, styleOf } from './css';
import type { DrawnNode } from './nodes';
import type { FlowSettings } from './settings';

/** The padding and border of React Flow's own nodes, in pixels. */
const INSET = 11;

/** Pages set lines up to this far apart, as a multiple of the font size. */
const LINE_HEIGHT = 1.5;

export function toSceneNode({ id, box, fields, isParent }: DrawnNode, settings: FlowSettings): SceneNode {
  const shape = settings.getShape?.(fields);
  const text = isObject(fields.data) ? textOf(fields.data.label).slice(0, LIMITS.textLength) : '';
  const style = styleOf(fields.style);
  // A node of the type 'group' draws no text.
  const hasTitle = isParent && fields.type !== 'group' && text.trim() !== '';
  return {
    id,
    ...box,
    ...(shape ? { shape } : roundedBy(style.borderRadius)),
    ...((isParent || fields.type === 'group') && { group: true }),
    ...(text && { text }),
    ...(hasTitle && { titleBox: titleBoxOf(text, box, style, settings) }),
  };
}

/** What a CSS `border-radius` of one value makes of a box. */
export function roundedBy(radius: unknown): Pick<SceneNode, 'shape' | 'outline'> {
  if (textOf(radius).endsWith('%')) return Number.parseFloat(textOf(radius)) >= 50 ? { shape: 'ellipse' } : {};
  const cornerRadius = lengthOf(radius);
  return cornerRadius ? { outline: { cornerRadius } } : {};
}

/** React Flow's own nodes have their text at the top, in the middle, in 12 px of the page's font. */
function titleBoxOf(text: string, box: Rect, style: Fields, { labelDefaults }: FlowSettings): Rect {
  const font = { fontFamily: labelDefaults.style?.fontFamily, fontSize: 12, ...fontOf(style).font };
  const room = Math.max(box.width - 2 * INSET, 1);
  const { width, height } = layoutText(
    text,
    { style: font, maxWidth: room, wrap: 'whole-word', lineHeight: LINE_HEIGHT },
    defaultMeasurer(),
  );
  const share = style.textAlign === 'left' ? 0 : style.textAlign === 'right' ? 1 : 0.5;
  return { x: box.x + INSET + share * (room - width), y: box.y + INSET, width, height };
}
