import { boxOf } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import type { RunOptions } from '../measure/runs/read-runs';
import type { MeasuredFont, PlacedLine } from '../measure/types';
import type { BentText } from '../scene/types';
import { isClear } from './colors';
import { drawGlyphs, drawPieces, isBent } from './draw-bent-text';
import { drawText, transformOf } from './draw-text';
import { setTextIn } from './set-text';
import type { Sheet } from './sheet';
import { type Attributes, type SvgNode, svgNode } from './svg-node';

/** All that is needed to draw a label, checked. */
export type DrawableLabel = OrientedRect & {
  id?: string;
  text?: string;
  lines?: PlacedLine[];
  /** That the lines were measured in. */
  font?: MeasuredFont;
  bent?: BentText;
  textOptions: RunOptions;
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
  const { style = {} } = textOptions;
  const bent = lines && isBent(label) ? label.bent : undefined;
  const content: SvgNode[] = [];
  const isBacked =
    style.background === undefined
      ? labelBackground === 'always' || (labelBackground === 'on-edge' && label.onEdge && !label.hasNoBackground)
      : !isClear(style.background);
  if (isBacked) {
    const paint = { class: 'edgelabel-label-background', fill: style.background ?? colors.labelFill };
    content.push(bent ? drawPieces(sheet, bent, paint) : labelRect(label, paint));
  }
  if (lines || text !== undefined) {
    const set = lines
      ? { lines, style, font: label.font ?? measurer.resolveFont?.(style) }
      : setTextIn(text ?? '', textOptions, label, measurer);
    const drawn = bent ? drawGlyphs(sheet, set, bent, colors.labelText) : drawText(sheet, set, label, colors.labelText);
    for (const line of drawn) content.push(line);
    if (!bent) sheet.cover(boxOf(label));
  } else {
    const paint = {
      fill: style.color ?? colors.labelBox,
      'fill-opacity': 0.16,
      stroke: style.color ?? colors.labelBox,
    };
    content.push(labelRect(label, { class: 'edgelabel-label-box', ...paint }));
    sheet.cover(boxOf(label), 1);
  }
  const classes = style.className ? `edgelabel-label ${style.className}` : 'edgelabel-label';
  return svgNode(
    'g',
    { class: classes, 'data-id': label.id, transform: bent ? undefined : transformOf(label) },
    content,
  );
}
