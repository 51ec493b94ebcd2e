// Scores the measurers against widths and line breaks recorded in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FontTextMeasurer } from '../../src/measure/font';
import { MetricsTextMeasurer, type TextMeasurer } from '../../src/measure/index';
import { liberationFonts } from '../../test/measure/system-fonts';

type Measured = { svg: number; breaks: number[][]; fallback?: string[] };
type Truth = {
  widths: number[];
  styles: { id: string; family: string; weight: number; size: number }[];
  items: { text: string; m: Record<string, Measured> }[];
};

const TOLERANCE = 0.1;

const shareOf = (passes: boolean[]): number => (100 * passes.filter(Boolean).length) / passes.length;

/** Scores the strings that need a fallback font, or those that need none. */
function score(truth: Truth, measurer: Required<TextMeasurer>, withFallback: boolean) {
  const widths: boolean[] = [];
  const wraps: boolean[] = [];
  const flags: boolean[] = [];
  for (const { id, family, weight, size } of truth.styles) {
    const style = { fontFamily: family, fontWeight: weight, fontSize: size };
    for (const item of truth.items.filter(({ m }) => Boolean(m[id].fallback) === withFallback)) {
      // The recording page showed a newline as a space; to a measurer it starts a line.
      const text = item.text.replaceAll('\n', ' ');
      const { width, estimated } = measurer.measure(text, style);
      widths.push(Math.abs(width - item.m[id].svg) <= TOLERANCE);
      flags.push(Boolean(estimated));
      truth.widths.forEach((maxWidth, i) => {
        const starts = measurer.measureWrapped(text, style, { maxWidth }).lines.map((line) => line.start);
        const expected = item.m[id].breaks[i];
        if (expected.length > 0 || starts.length > 1) wraps.push(String(starts.slice(1)) === String(expected));
      });
    }
  }
  return { widths, wraps, flags };
}

export default async function (sharedDir: string): Promise<boolean> {
  const truth: Truth = JSON.parse(readFileSync(join(sharedDir, 'text/truth.json'), 'utf8'));
  const tables = new MetricsTextMeasurer();
  const files = await FontTextMeasurer.load(liberationFonts());
  const rows = [
    { name: 'default', ...score(truth, tables, false), floors: [99, 99.5] },
    { name: 'font files', ...score(truth, files, false), floors: [99.9, 0] },
    { name: 'default, fallback strings', ...score(truth, tables, true), floors: [0, 0] },
  ];
  const cell = (passes: boolean[], floor = 0): string =>
    `${shareOf(passes).toFixed(2)} % of ${passes.length}${floor ? ` (floor ${floor})` : ''}`;
  const table = rows.map(({ name, widths, wraps, flags, floors }) => [
    name,
    {
      'widths within 0.1 px': cell(widths, floors[0]),
      'same multi-line wraps': cell(wraps, floors[1]),
      estimated: cell(flags),
    },
  ]);
  console.table(Object.fromEntries(table));
  return rows.every(({ widths, wraps, floors }) => shareOf(widths) >= floors[0] && shareOf(wraps) >= floors[1]);
}
