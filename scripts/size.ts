// Bundles imports of the built package as a user's bundler would, prints their sizes, and fails past a budget.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');

type Row = [name: string, entry: string, budget?: number];

const MODELS = [
  'EdgePathLabelModel',
  'EdgeSegmentLabelModel',
  'SmartEdgeLabelModel',
  'RotatedSliderEdgeLabelModel',
  'SliderEdgeLabelModel',
  'DiscreteEdgeLabelModel',
  'FreeEdgeLabelModel',
];

/** Budgets are in gzipped bytes. They are tripwires for a mistake in bundling, and no reason to bend the code. */
const ROWS: Row[] = [
  ...MODELS.map((name): Row => [name, 'edgelabel', 6000]),
  ['placeLabels', 'edgelabel/core', 40_000],
  ['placeLabels', 'edgelabel', 80_000],
  ['MetricsTextMeasurer', 'edgelabel'],
  ['renderSvg', 'edgelabel/svg'],
  ['markdownToRuns', 'edgelabel/markup'],
  ...['TableTextMeasurer', 'dejaVuSans', 'inter', 'notoSans', 'roboto'].map((name): Row => [name, 'edgelabel/tables']),
];

async function bundle(name: string, entry: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '${entry}';`, resolveDir: ROOT },
    // Without the project's `paths`, the name resolves through the `exports` of package.json.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].contents;
}

/** Prints one row, and says whether it is within its budget. */
function report(title: string, code: Uint8Array, budget = Infinity): boolean {
  const gzipped = gzipSync(code, { level: 9 }).length;
  const cells = [code.length, gzipped, budget].map((bytes) => (bytes < Infinity ? bytes.toLocaleString('en') : ''));
  printRow(title, [...cells, gzipped > budget ? 'TOO LARGE' : '']);
  return gzipped <= budget;
}

function printRow(title: string, cells: string[]): void {
  console.log((title.padEnd(46) + cells.map((cell) => cell.padStart(11)).join('')).trimEnd());
}

const scriptTag = join(ROOT, 'dist/edgelabel.min.js');
if (existsSync(scriptTag)) {
  printRow('Bytes', ['minified', 'gzipped', 'budget']);
  for (const [name, entry, budget] of ROWS) {
    if (!report(`${name} from '${entry}'`, await bundle(name, entry), budget)) process.exitCode = 1;
  }
  report('dist/edgelabel.min.js', readFileSync(scriptTag));
} else {
  console.error('The package is not built; run npm run build first');
  process.exitCode = 1;
}
