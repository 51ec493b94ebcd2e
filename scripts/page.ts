// Serves one of the pages on 127.0.0.1, rebuilding it on each reload, or builds it as static files.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { type BuildOptions, build, context, type Plugin } from 'esbuild';

const USAGE = 'Usage: tsx scripts/page.ts playground|react-flow [--port PORT | --out FOLDER]';
const HOST = '127.0.0.1';
const ROOT = join(import.meta.dirname, '..');

const playgroundPlugin: Plugin = {
  name: 'playground',
  setup(builder) {
    // These are finished scripts.
    builder.onLoad({ filter: /(viz-global|mermaid\.min)\.js$/ }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'copy',
    }));
    // The page gets the diagrams, and not the tables and the code that they are made from.
    builder.onLoad({ filter: /gallery[\\/]datasets\.ts$/ }, async ({ path }) => ({
      contents: JSON.stringify({ ...(await import(pathToFileURL(path).href)) }),
      loader: 'json',
    }));
    // The page shares files with the command, but none of their functions that need Node.
    builder.onResolve({ filter: /^node:buffer$/ }, () => ({ external: true, sideEffects: false }));
  },
};

const PAGES = new Map<string, BuildOptions>([
  [
    'playground',
    {
      absWorkingDir: join(ROOT, 'playground'),
      entryPoints: {
        index: 'index.html',
        main: 'main.ts',
        routers: 'files/routers.ts',
        viz: '../node_modules/@viz-js/viz/dist/viz-global.js',
        mermaid: '../node_modules/mermaid/dist/mermaid.min.js',
      },
      plugins: [playgroundPlugin],
    },
  ],
  ['react-flow', { absWorkingDir: join(ROOT, 'examples/react-flow'), entryPoints: ['index.html', 'main.tsx'] }],
]);

async function main(): Promise<void> {
  const flags = { port: { type: 'string' }, out: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
  const page = PAGES.get(positionals[0]);
  if (!page || positionals.length > 1 || !/^\d*$/.test(values.port ?? '')) throw new Error(USAGE);
  const options: BuildOptions = {
    ...page,
    loader: { '.html': 'copy', '.gv': 'text', '.mmd': 'text', '.woff2': 'dataurl' },
    bundle: true,
    target: 'es2022',
  };
  if (values.out !== undefined) {
    await build({ ...options, minify: true, outdir: resolve(values.out) });
    console.log(`Wrote ${join(values.out, 'index.html')}`);
    return;
  }
  // Nothing is written: the folder only gives the served files their paths.
  const builder = await context({ ...options, sourcemap: true, outdir: 'served', write: false });
  try {
    // Without a port, esbuild takes the first free one from 8000 on.
    const { port } = await builder.serve({ host: HOST, ...(values.port && { port: Number(values.port) }) });
    console.log(`Open http://${HOST}:${port}/`);
  } catch (error) {
    await builder.dispose();
    throw error;
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
