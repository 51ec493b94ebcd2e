// Runs the command, in this process, on every diagram of DIR/corpus, DIR/native and DIR/yed/files.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { command } from '../../test/cli/command';

const KINDS = [
  { kind: 'scene', folder: 'corpus', name: /\.scene\.json$/ },
  { kind: 'dagre', folder: 'native', name: /^dagre-.*\.json$/ },
  { kind: 'ELK', folder: 'native', name: /^elk-.*\.json$/ },
  { kind: 'Graphviz', folder: 'native', name: /^graphviz-.*\.json$/ },
  { kind: 'GraphML', folder: 'yed/files', name: /\.graphml$/ },
  { kind: 'DOT source', folder: 'native', name: /\.gv$/ },
  { kind: 'Mermaid SVG', folder: 'native', name: /^mermaid-.*\.svg$/ },
];

async function succeed(args, input?) {
  const result = await command(args, input);
  if (result.status !== 0) throw new Error(result.stderr.trim());
  return result;
}

/** Places the file, draws it, and checks what was written. The summary must be true of that. */
async function placeAndCheck(file, isScene) {
  const { stdout, stderr } = await succeed(['place', file]);
  const [, labels = 0, before = 0, after = 0] = (/(\d+) labels?: (\d+) clean .*?(\d+) after/.exec(stderr) ?? []).map(
    Number,
  );
  const checked = await succeed(['check', ...(isScene ? [file] : []), '-', '--json', '--fail-on', 'never'], stdout);
  const { clean } = JSON.parse(checked.stdout).summary;
  if (clean !== after || after < before) throw new Error(`${before} clean, then ${after}, and ${clean} when read back`);
  parseXml((await succeed(['place', file, '--to', 'svg', '--quiet'])).stdout);
  return { labels, 'clean before': before, 'clean after': after };
}

export default async function (sharedDir: string): Promise<boolean> {
  const rows = {};
  for (const { kind, folder, name } of KINDS) {
    const row = { files: 0, passed: 0, labels: 0, 'clean before': 0, 'clean after': 0 };
    for (const entry of readdirSync(join(sharedDir, folder)).filter((file) => name.test(file))) {
      const file = join(sharedDir, folder, entry);
      row.files++;
      try {
        const counts = await placeAndCheck(file, kind === 'scene');
        for (const [column, count] of Object.entries({ passed: 1, ...counts })) row[column] += count;
      } catch (error) {
        console.log(`${entry}: ${error.message}`);
      }
    }
    rows[kind] = row;
  }
  console.table(rows);
  return Object.values(rows).every(({ files, passed }) => files > 0 && passed === files);
}
