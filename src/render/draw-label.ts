import { boxOf } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import type { PlacedLine, TextOptions } from '../measure/types';
import { drawText, transformOf } from './draw-text';
import { setTextIn } from './set-text';
import type { Sheet } from './sheet';
import { type Attributes, type SvgNode, svgNode } from './svg-node';

/** All that is needed to draw a label, checked. */
export type DrawableLabel = OrientedRect & {
  id?: string;
  text?: string;
  lines?: PlacedLine[];
  textOptions: TextOptions;
  onEdge: boolean;
  /** The scene says that the label is drawn without one. */
  hasNoBackground?: boolean;
  hidden?: boolean;
};

const CORNER_RADIUS = 3;

/** The label's box in the coordinates of `transformOf(box)`. */
export function labelRect({ width, height }: OrientedRect, attributes: Attributes): SvgNode {
  return svgNode('rect', { x: -width / 2, y: -height / 2, width, height, rx: CORNER_RADIUS, ...attributes });
}

export function drawLabel(sheet: Sheet, label: DrawableLabel): SvgNode {
  const { colors, labelBackground, measurer } = sheet.settings;
  const { text, lines, textOptions } = label;
  const content: SvgNode[] = [];
  if (labelBackground === 'always' || (labelBackground === 'on-edge' && label.onEdge && !label.hasNoBackground)) {
    content.push(labelRect(label, { class: 'edgelabel-label-background', fill: colors.labelFill }));
  }
  if (lines || text !== undefined) {
    const set = lines ? { lines, style: textOptions.style } : setTextIn(text ?? '', textOptions, label, measurer);
    for (const line of drawText(sheet, set, label, colors.labelText)) content.push(line);
    sheet.cover(boxOf(label));
  } else {
    const paint = { fill: colors.labelBox, 'fill-opacity': 0.16, stroke: colors.labelBox };
    content.push(labelRect(label, { class: 'edgelabel-label-box', ...paint }));
    sheet.cover(boxOf(label), 1);
  }
  return svgNode('g', { class: 'edgelabel-label', 'data-id': label.id, transform: transformOf(label) }, content);
}
