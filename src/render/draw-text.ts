import { Box } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import { fontOf } from '../measure/font-family';
import { DEFAULT_STYLE } from '../measure/text-options';
import type { Look, PlacedLine, PlacedRun, TextOutlines } from '../measure/types';
import { isClear } from './colors';
import type { SetText } from './set-text';
import type { Sheet } from './sheet';
import { round, type SvgNode, svgNode } from './svg-node';
import { type TextSettings, textElement } from './text-element';

/** How far glyphs may reach from the baseline and past the ends of a line, in ems. */
const REACH = { up: 1.1, down: 0.4, sideways: 0.25 };

/** The transform from the centre of a box, before it is turned, to the scene. */
export function transformOf({ cx, cy, angle }: OrientedRect): string {
  const degrees = round(((angle % (2 * Math.PI)) * 180) / Math.PI, 4);
  return `translate(${round(cx)} ${round(cy)})${degrees === 0 ? '' : ` rotate(${degrees})`}`;
}

/** The lines, as `<text>` elements or as paths, in the coordinates of `transformOf(box)`. */
export function drawText(sheet: Sheet, set: SetText, box: OrientedRect, fill: string): SvgNode[] {
  const shown = { ...set, lines: set.lines.filter(({ text }) => text !== '') };
  if (shown.lines.length === 0) return [];
  return withHalo(sheet, shown, letteringOf(sheet, shown, box, false), fill, sheet.settings.outliner !== undefined);
}

export type Paint = Pick<TextSettings, 'fill' | 'isPlain'>;

/** Returns what draws the lines in a given paint. The line of a single letter keeps its own width, and starts at its x. */
export function letteringOf(
  sheet: Sheet,
  set: SetText,
  box: OrientedRect,
  isLetter: boolean,
): (paint: Paint) => SvgNode[] {
  const { outliner, textLength } = sheet.settings;
  const { lines, style = {}, font } = set;
  const { color, underline, halo = 0 } = style;
  const look: Look = { ...DEFAULT_STYLE, ...style, ...font };
  for (const line of lines) for (const run of line.runs ?? [{ ...line, ...look }]) cover(sheet, run, box, halo);
  const outlines = outliner?.getOutlines(lines, {
    ...fontOf({ ...style, ...font }),
    color,
    underline,
  });
  return (paint) => {
    const settings = { look, textLength, isLetter, className: font?.className, ...paint };
    return outlines ? drawOutlines(outlines, settings) : lines.map((line) => textElement(line, settings));
  };
}

/** The letters over their halo, if they have one. If they `needWords`, a screen reader could not read them as they are drawn. */
export function withHalo(
  sheet: Sheet,
  { lines, style = {} }: SetText,
  draw: (paint: Paint) => SvgNode[],
  fill: string,
  needWords: boolean,
): SvgNode[] {
  const { halo = 0, background } = style;
  const letters = needWords
    ? [svgNode('g', { role: 'img', 'aria-label': wordsOf(lines) }, draw({ fill }))]
    : draw({ fill });
  if (halo === 0) return letters;
  // A stroke on the letters themselves would bite into their neighbours, so the halo is a copy behind all of them.
  const stroke = style.haloColor ?? (background && !isClear(background) ? background : sheet.settings.colors.labelFill);
  const attributes = { class: 'edgelabel-halo', stroke, 'stroke-width': 2 * halo, 'aria-hidden': 'true' };
  return [svgNode('g', attributes, draw({ fill: stroke, isPlain: true })), ...letters];
}

const wordsOf = (lines: PlacedLine[]): string => lines.map(({ text }) => text).join(' ');

/** One path for each colour, and text for what has no outline. */
function drawOutlines({ paths, texts }: TextOutlines, settings: TextSettings): SvgNode[] {
  const dataByFill = new Map<string, string>();
  for (const { data, color } of paths) {
    const fill = (!settings.isPlain && color) || settings.fill;
    dataByFill.set(fill, (dataByFill.get(fill) ?? '') + data);
  }
  return [
    ...Array.from(dataByFill, ([fill, d]) => svgNode('path', { d, fill })),
    ...texts.map((run) => textElement(run, { ...settings, look: run })),
  ];
}

function cover(sheet: Sheet, { x: left, y, width, fontSize }: PlacedRun, box: OrientedRect, halo: number): void {
  const [cos, sin] = [Math.cos(box.angle), Math.sin(box.angle)];
  const x = left + width / 2;
  const middle = y - ((REACH.up - REACH.down) * fontSize) / 2;
  const [cx, cy] = [box.cx + x * cos - middle * sin, box.cy + x * sin + middle * cos];
  const [along, across] = [width + 2 * REACH.sideways * fontSize, (REACH.up + REACH.down) * fontSize];
  sheet.cover(new Box().set(cx, cy, along, across, box.angle), 2 * halo);
}
