// Runs the command on the example graphs of Debian's graphviz-doc. Its SVG has to be that of `dot -Tsvg` in all but the
// labels of edges and the frame, no fewer labels may be legible, and a second run on the SVG has to change nothing.
// Usage: npm run conformance:graphviz [-- FOLDER [ENGINE]]
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeGraphviz } from '../src/cli/decode';
import { withoutPositions } from '../test/adapters/saved-svg/without-positions';
import { command } from '../test/cli/command';

const [folder = '/usr/share/doc/graphviz', engine = 'dot'] = process.argv.slice(2);

async function place(input: string | Buffer, ...flags: string[]): Promise<{ stdout: string; stderr: string }> {
  const result = await command(['place', '-', ...flags], input);
  if (result.status !== 0) throw new Error(`refused: ${result.stderr.trim()}`);
  return result;
}

async function compare(file: string): Promise<Record<string, number>> {
  const input = file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file);
  const run = spawnSync('dot', [`-K${engine}`, '-Tsvg'], { input, maxBuffer: 2 ** 28 });
  if (run.error) throw run.error;
  const { stdout, stderr } = await place(input, '--engine', engine);
  const saved = (await place(run.stdout)).stdout;
  const expected = withoutPositions(decodeGraphviz(run.stdout));
  if (withoutPositions(stdout) !== expected) throw new Error('from the source, more than labels and frame differs');
  if (withoutPositions(saved) !== expected) throw new Error('from the SVG, more than labels and frame differs');
  if ((await place(saved)).stdout !== saved) throw new Error('a second run on the SVG changes it');
  const counts = /(\d+) labels?: .*?(\d+) legible before, (\d+) after; (\d+) moved/.exec(stderr) ?? [];
  const [, labels = 0, before = 0, after = 0, moved = 0] = counts.map(Number);
  if (after < before) throw new Error(`${before} labels were legible, and ${after} are`);
  return { passed: 1, labels, 'legible before': before, 'legible after': after, moved };
}

const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.(gv|dot)(\.gz)?$/.test(name),
);
const totals: Record<string, number> = { graphs: files.length, passed: 0 };
for (const name of files.sort()) {
  try {
    for (const [column, count] of Object.entries(await compare(join(folder, name)))) {
      totals[column] = (totals[column] ?? 0) + count;
    }
  } catch (error) {
    console.log(`${name}: ${(error as Error).message}`);
  }
}
console.table([totals]);
if (files.length === 0) console.error(`There are no graphs in ${folder}; install graphviz-doc`);
process.exitCode = files.length > 0 && totals.passed === files.length ? 0 : 1;
