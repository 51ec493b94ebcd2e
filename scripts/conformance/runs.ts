// Scores styled runs against widths, heights and line breaks recorded in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FontTextMeasurer } from '../../src/measure/font';
import { fitText, MetricsTextMeasurer, type TextMeasurer, type TextRun, type TextStyle } from '../../src/measure/index';
import { liberationFonts } from '../../test/measure/system-fonts';

type Case = {
  style: TextStyle;
  runs: TextRun[];
  width: number;
  height: number;
  maxWidth: number;
  lines: { text: string; width: number }[];
  nearTie: boolean;
};

function score(cases: Case[], measurer: TextMeasurer): Record<string, boolean[]> {
  const results = cases.map((truth) => {
    const { runs, style, maxWidth } = truth;
    return { truth, whole: fitText(runs, { style, measurer }), wrapped: fitText(runs, { style, measurer, maxWidth }) };
  });
  return {
    'widths within 0.1 px': results.map(({ truth, whole }) => Math.abs(whole.bounds.width - truth.width) <= 0.1),
    'line widths within 0.1 px': results.flatMap(({ truth, wrapped }) =>
      truth.lines.map(({ width }, i) => Math.abs(wrapped.lines[i]?.width - width) <= 0.1),
    ),
    'same breaks': results
      .filter(({ truth }) => !truth.nearTie)
      .map(({ truth, wrapped }) => wrapped.text === truth.lines.map(({ text }) => text).join('\n')),
    'heights within 2 px': results.map(({ truth, whole }) => Math.abs(whole.height - truth.height) <= 2),
  };
}

export default async function (sharedDir: string): Promise<boolean> {
  const { cases } = JSON.parse(readFileSync(join(sharedDir, 'text/rich-truth.json'), 'utf8'));
  const tables = new MetricsTextMeasurer();
  const measurers: Record<string, TextMeasurer> = {
    default: tables,
    'font files': await FontTextMeasurer.load(liberationFonts()),
    'only measure': { measure: (text, style) => tables.measure(text, style) },
  };
  const rows = Object.entries(measurers).map(([name, measurer]) => ({
    name,
    scores: Object.entries(score(cases, measurer)),
  }));
  const cell = ([title, passes]: [string, boolean[]]) => [
    title,
    `${passes.filter(Boolean).length} of ${passes.length}`,
  ];
  console.table(Object.fromEntries(rows.map(({ name, scores }) => [name, Object.fromEntries(scores.map(cell))])));
  return rows.every(({ scores }) => scores.every(([, passes]) => passes.every(Boolean)));
}
