// Turns a placed line into the outlines of its glyphs.
import type { Point } from '../../geometry/types';
import { fontOf } from '../font-family';
import type { Font, PlacedLine, PlacedRun } from '../types';
import { itemize } from './itemize';
import { emptyLine, type ShapedGlyph, type Shaper } from './shaper';

/** One step of a path, as in SVG: M, L, Q, C or Z with its points. */
export type Step = { type: string; points: Point[] };

/** A glyph or an underline, in the run that it belongs to. */
type Trace = { steps: Step[]; run: PlacedRun };

export type TracedLine = { traces: Trace[]; texts: PlacedRun[] };

/** `runs` make up the line. It is held to its `width`, as `textLength` holds text. */
export function traceLine(line: PlacedLine, runs: PlacedRun[], shaperOf: (font: Font) => Shaper): TracedLine {
  const text = runs.map((run) => run.text).join('');
  const partAt = runs.flatMap((run) => {
    const part = { run, shaper: shaperOf(fontOf(run)) };
    return Array.from({ length: run.text.length }, () => part);
  });
  const glyphs: ShapedGlyph[] = [];
  const shaped = { ...emptyLine(), glyphs };
  const texts: PlacedRun[] = [];
  for (const item of itemize(text, (grapheme, at) => partAt[at].shaper.fontFor(grapheme), line.direction)) {
    const { run, shaper } = partAt[item.start];
    const [x, count] = [shaped.advance, glyphs.length];
    shaper.addItem(shaped, text, item);
    if (typeof item.font !== 'number' && !item.font.isColor) continue;
    glyphs.length = count;
    texts.push({ ...run, text: text.slice(item.start, item.end), x, width: Math.max(0, shaped.advance - x) });
  }

  const stretch = shaped.advance > 0 ? line.width / shaped.advance : 1;
  const placed = (x: number): number => line.x + stretch * x;
  const traces: Trace[] = [];
  let underlineStart = 0;
  glyphs.forEach(({ font: { font, scale }, id, offset, x, y, left, right }, i) => {
    const { run, shaper } = partAt[offset];
    // A font's y points up.
    const steps = font.glyphToJson(id).map(({ type, values }) => ({
      type,
      points: Array.from({ length: values.length / 2 }, (_, k) => ({
        x: placed(x + values[2 * k] * scale),
        y: run.y + y - values[2 * k + 1] * scale,
      })),
    }));
    if (steps.length > 0) traces.push({ steps, run });
    if (!run.underline) return;
    const [before, after] = [glyphs[i - 1], glyphs[i + 1]];
    if (before?.right !== left || partAt[before.offset].run !== run) underlineStart = left;
    if (after?.left === right && partAt[after.offset].run === run) return;
    const { top, thickness } = shaper.underline();
    traces.push({ steps: rectangle(placed(underlineStart), placed(right), run.y + top, run.y + top + thickness), run });
  });
  return { traces, texts: texts.map((run) => ({ ...run, x: placed(run.x), width: stretch * run.width })) };
}

function rectangle(left: number, right: number, top: number, bottom: number): Step[] {
  const to = (type: string, x: number, y: number): Step => ({ type, points: [{ x, y }] });
  return [
    to('M', left, top),
    to('L', right, top),
    to('L', right, bottom),
    to('L', left, bottom),
    { type: 'Z', points: [] },
  ];
}

/** Its numbers are exact to a thousandth of the font size, or better. */
export function toPathData({ steps, run }: Trace): string {
  const factor = 10 ** Math.min(Math.max(2, Math.ceil(3 - Math.log10(run.fontSize))), 9);
  const round = (value: number): number => Math.round(value * factor) / factor;
  return steps.map(({ type, points }) => type + points.map(({ x, y }) => `${round(x)} ${round(y)}`).join(' ')).join('');
}
