// Text that bends is written one letter at a time. Of the ways that SVG has, only that one shows in every viewer.
import { boxOf } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import { fontOf } from '../measure/font-family';
import { DEFAULT_STYLE } from '../measure/text-options';
import type { BentText } from '../scene/types';
import { letteringOf, type Paint, transformOf, withHalo } from './draw-text';
import type { SetText } from './set-text';
import type { Sheet } from './sheet';
import { type Attributes, pathDataOf, type SvgNode, svgNode } from './svg-node';

/** Letters that are all turned by less than this from their box, in radians, are drawn as whole lines. */
const STRAIGHT = 1e-4;

const NO_BREAK_SPACE = '\u00a0';

export function isBent({ angle, bent }: OrientedRect & { bent?: BentText }): boolean {
  return bent?.glyphs.some((glyph) => Math.abs(Math.sin(glyph.angle - angle)) > STRAIGHT) ?? false;
}

/** The area that the label covers, in the scene's coordinates. As one path, it is no darker where pieces overlap. */
export function drawPieces(sheet: Sheet, { pieces }: BentText, attributes: Attributes): SvgNode {
  for (const piece of pieces) sheet.cover(boxOf(piece));
  return svgNode('path', { d: pathDataOf(pieces), ...attributes });
}

/** The letters, in the scene's coordinates. */
export function drawGlyphs(sheet: Sheet, set: SetText, { glyphs, pieces }: BentText, fill: string): SvgNode[] {
  const { outliner, measurer } = sheet.settings;
  const { style = {}, font } = set;
  for (const piece of pieces) sheet.cover(boxOf(piece));
  const letters = glyphs.flatMap(({ text, x, y, angle, width, ...ofRun }) => {
    const look = { ...DEFAULT_STYLE, ...style, ...font, ...ofRun };
    if (text.trim() === '' && !look.underline) return [];
    const place = { cx: x, cy: y, width: 0, height: 0, angle };
    const line = { text: text.trim() || NO_BREAK_SPACE, x: 0, y: 0, width };
    // Outlines are held to the line's width, so that must be the letter's own, without its kerning.
    if (outliner) line.width = measurer.measure(line.text, fontOf(look)).width;
    const draw = letteringOf(sheet, { lines: [line], style: look, font: { className: font?.className } }, place, true);
    return { transform: transformOf(place), draw };
  });
  const drawAll = (paint: Paint): SvgNode[] =>
    letters.map(({ transform, draw }) => svgNode('g', { transform }, draw(paint)));
  return withHalo(sheet, set, drawAll, fill, true);
}
