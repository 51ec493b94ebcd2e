// Usage: tsx bench/run.ts NAME [ARGUMENTS]. Bundles a benchmark and runs it in plain Node, because a loader's
// wrappers would be timed too, and d3fc's source needs a bundler.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';

const [name, ...rest] = process.argv.slice(2);
const outfile = join(import.meta.dirname, `../.scratch/bench-${name}.mjs`);
await build({
  entryPoints: [join(import.meta.dirname, `${name}.ts`)],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'es2022',
  external: ['canvas', 'fontkit', 'harfbuzzjs', 'vega-*', '@viz-js/viz', 'elkjs'],
});
process.exitCode = spawnSync(process.execPath, ['--expose-gc', outfile, ...rest], { stdio: 'inherit' }).status ?? 1;
