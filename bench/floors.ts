// Usage: npm run bench:floors. Fails if quality on our own corpus falls, or if the README's table is not today's.
// With --write, it puts today's table into the README and today's chart into docs/images.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawChart } from './chart';
import { readFamilies } from './families';
import { PEERS } from './peers';
import { formatShare, type Measure, placeAll, shareOf } from './quality';
import { ROOT } from './sample';

/** Per cent, with the default effort. */
const FLOORS: Record<string, Record<Measure, number>> = {
  'Graphviz dot': { legible: 95, clean: 95 },
  'Graphviz xlabel': { legible: 86, clean: 86 },
  'Graphviz neato': { legible: 94, clean: 94 },
  'ELK layered': { legible: 99, clean: 99 },
  'ELK stress': { legible: 96, clean: 96 },
  dagre: { legible: 98, clean: 98 },
  Networks: { legible: 95, clean: 72 },
  'Maps and plots': { legible: 93, clean: 93 },
};

const COLUMNS = {
  midpoint: 'Midpoint',
  'own tool': 'Their own tool',
  'vega-label': 'vega-label',
  edgelabel: 'edgelabel',
  leaders: 'With leaders',
};
const README = join(ROOT, 'README.md');
const TABLE = /^\| Diagrams .*\n(\|.*\n)+/m;

const results = await placeAll(await readFamilies(undefined));
const problems: string[] = [];
for (const family of results.keys()) {
  const share = (placer: string, measure: Measure = 'legible'): number => shareOf(results, family, placer, measure);
  for (const measure of ['legible', 'clean'] as const) {
    const [ours, floor] = [share('edgelabel', measure), FLOORS[family][measure]];
    console.log(`${family}: ${formatShare(ours)} % ${measure} (floor ${floor})`);
    if (!(ours >= floor)) problems.push(`${family}: too few labels are ${measure}`);
  }
  for (const rival of ['midpoint', 'own tool', ...Object.keys(PEERS)]) {
    if (share(rival) > share('edgelabel')) problems.push(`${family}: ${rival} has more legible labels`);
  }
  if (share('own, mended') < share('own tool')) problems.push(`${family}: mending the tool's labels made them worse`);
}

// Rounded down, so that 100 means every label.
const rows = [...results.keys()].map((family) => {
  const cells = Object.keys(COLUMNS).map((placer) => {
    const share = shareOf(results, family, placer, 'legible');
    if (Number.isNaN(share)) return '';
    return placer === 'edgelabel' ? `**${Math.floor(share)} %**` : `${Math.floor(share)} %`;
  });
  return [family, ...cells];
});
const header = ['Diagrams', ...Object.values(COLUMNS)];
const table = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
const readme = readFileSync(README, 'utf8');
const withoutPadding = (text = ''): string => text.replace(/[ -]/g, '');
if (process.argv.includes('--write')) {
  writeFileSync(README, readme.replace(TABLE, table));
  writeFileSync(join(ROOT, 'docs/images/chart.svg'), drawChart(results));
} else if (withoutPadding(TABLE.exec(readme)?.[0]) !== withoutPadding(table)) {
  problems.push("The README's table is out of date; run npm run bench:floors -- --write, and then npm run format");
}

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
