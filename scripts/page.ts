// Serves one of the pages on 127.0.0.1, rebuilding it on each reload, or builds it as static files.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type BuildOptions, build, context } from 'esbuild';

const USAGE = 'Usage: tsx scripts/page.ts playground|react-flow [--port PORT | --out FOLDER]';
const HOST = '127.0.0.1';
const PAGES = new Map([
  ['playground', { folder: 'playground', script: 'main.ts' }],
  ['react-flow', { folder: 'examples/react-flow', script: 'main.tsx' }],
]);

async function main(): Promise<void> {
  const flags = { port: { type: 'string' }, out: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
  const page = PAGES.get(positionals[0]);
  if (!page || positionals.length > 1 || !/^\d*$/.test(values.port ?? '')) throw new Error(USAGE);
  const options: BuildOptions = {
    absWorkingDir: join(import.meta.dirname, '..', page.folder),
    entryPoints: ['index.html', page.script],
    loader: { '.html': 'copy' },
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
