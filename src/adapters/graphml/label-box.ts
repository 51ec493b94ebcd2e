// The box and the text that a label element holds. Edge labels and node labels hold them alike.
import type { XmlElement } from '@rgrove/parse-xml';
import { fail } from '../../errors';
import { getBounds } from '../../geometry/oriented-rect';
import { norm, normalizeAngle } from '../../geometry/scalar';
import type { OrientedRect, Point, Size } from '../../geometry/types';
import { fitText } from '../../measure/fit-text';
import type { TextMeasurer, TextStyle } from '../../measure/types';
import { readText } from '../../scene/read-values';
import { type ShownText, shownText } from '../markup';
import { Attributes, leadingText } from '../xml/document';

export type LabelContent = ShownText & { style: TextStyle };

/** The CSS families for Java's logical fonts. */
const LOGICAL_FONTS: Record<string, string | undefined> = {
  Dialog: undefined,
  SansSerif: undefined,
  Serif: 'serif',
  Monospaced: 'monospace',
  DialogInput: 'monospace',
};

/** Nothing for a label that draws nothing: an invisible one, or one with neither text nor icon. */
export function readContent(element: XmlElement, owner: string): LabelContent | undefined {
  const label = new Attributes(element, owner);
  const given = label.flag('hasText', true) ? leadingText(element) : '';
  const text = given.trim() ? (readText(given, owner) as string) : '';
  // HTML with no text may still draw an image or a rule.
  if (!label.flag('visible', true) || !(given.trim() || label.has('iconData'))) return undefined;
  const family = label.text('fontFamily') ?? 'Dialog';
  const fontFamily = Object.hasOwn(LOGICAL_FONTS, family) ? LOGICAL_FONTS[family] : family;
  const face = label.text('fontStyle') ?? '';
  const style: TextStyle = {
    ...(fontFamily && { fontFamily }),
    fontSize: label.number('fontSize', 12, 0),
    ...(face.includes('bold') && { fontWeight: 'bold' }),
    ...(face.includes('italic') && { fontStyle: 'italic' }),
  };
  // yEd draws a label that starts with <html> as Swing does.
  return { ...(/^\s*<html[\s>]/i.test(text) ? shownText(text) : { text }), style };
}

/** What yEd leaves round the text, on each side, in pixels. */
const INSET = 2;

/** The size that yEd gives a label for its text. */
export function measureContent({ text, runs, style }: LabelContent, measurer: TextMeasurer): Size {
  const { width, height } = runs ? fitText(runs, { style, measurer }) : measurer.measure(text, style);
  return { width: width + 2 * INSET, height: height + 2 * INSET };
}

/** A colour of eight digits ends in its opacity. */
export function hasBackground(label: Attributes): boolean {
  const colour = label.text('backgroundColor');
  return colour !== undefined && !/^#\w{6}[0-7]\w$/.test(colour) && label.text('hasBackgroundColor') !== 'false';
}

export function readSavedSize(label: Attributes): Size | undefined {
  if (!label.has('width', 'height')) return undefined;
  return { width: label.number('width', 0, 0), height: label.number('height', 0, 0) };
}

/** Nothing if the file gives no position. Saved positions count from `origin`. */
export function readSavedBox(label: Attributes, size: Size, origin: Point): OrientedRect | undefined {
  const { width, height } = size;
  if (label.has('anchorX', 'anchorY', 'upX', 'upY')) {
    // The anchor is the label's own bottom-left corner.
    const length = norm(label.number('upX'), label.number('upY'));
    if (length === 0) fail(label.path('upY'), 0, 'with upX, a vector of length 1');
    const [upX, upY] = [label.number('upX') / length, label.number('upY') / length];
    return {
      cx: origin.x + label.number('anchorX') + (height * upX - width * upY) / 2,
      cy: origin.y + label.number('anchorY') + (height * upY + width * upX) / 2,
      width,
      height,
      angle: Math.atan2(upX, -upY) + 0,
    };
  }
  if (!label.has('x', 'y')) return undefined;
  const angle = normalizeAngle((label.number('rotationAngle', 0) * Math.PI) / 180);
  const corner = getBounds({ cx: 0, cy: 0, width, height, angle });
  const [cx, cy] = [origin.x + label.number('x') - corner.x, origin.y + label.number('y') - corner.y];
  return { cx, cy, width, height, angle };
}

/** The attributes from which `readSavedBox` gives `box`. Those that must go are `undefined`. */
export function savedBoxAttributes(box: OrientedRect, origin: Point): Record<string, number | undefined> {
  const { cx, cy, width, height, angle } = box;
  const bounds = getBounds(box);
  const [upX, upY] = [Math.sin(angle), -Math.cos(angle)];
  const ifTurned = (value: number): number | undefined => (angle === 0 ? undefined : value);
  return {
    x: bounds.x - origin.x,
    y: bounds.y - origin.y,
    width,
    height,
    anchorX: ifTurned(cx - origin.x - (height * upX - width * upY) / 2),
    anchorY: ifTurned(cy - origin.y - (height * upY + width * upX) / 2),
    upX: ifTurned(upX),
    upY: ifTurned(upY),
    rotationAngle: undefined,
  };
}

/** Boxes this near to each other, in pixels, are in the same place: yEd's own arithmetic is no more exact. */
export const SAME_PLACE = 0.1;

/** How far two boxes are apart, in pixels: their centres, plus what a turn moves their ends. A half turn is none. */
export function missBetween(a: OrientedRect, b: OrientedRect): number {
  return norm(a.cx - b.cx, a.cy - b.cy) + (norm(a.width, a.height) / 2) * Math.abs(Math.sin(a.angle - b.angle));
}
