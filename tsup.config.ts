import { readFile, rm, writeFile } from 'node:fs/promises';
import { build, type Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { lazyLinebreak } from './scripts/lazy-linebreak';
import { noticeComment, thirdPartyNotices } from './scripts/notices';
import tsconfig from './tsconfig.json';

const entries = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => [name.split('/')[1] ?? 'index', file]),
);

/**
 * A user's bundler drops an unused file whole, but from a used one only what it can prove to have no effect. Building
 * these parts as entries too, which are then deleted, cuts the chunks so that each part comes with its own code only.
 */
const PARTS = [
  ...['path', 'segment', 'smart', 'rotated-slider', 'slider', 'discrete', 'free', 'drag'].map(
    (name) => `models/${name}`,
  ),
  'measure/metrics/metrics-measurer',
];
const parts = Object.fromEntries(PARTS.map((part) => [`parts/${part}`, `src/${part}.ts`]));

const SCRIPT_TAG_ENTRIES = ['index', 'svg', 'dom', 'mermaid'];

/** A CommonJS module would be bundled as a call at the top level, which no later bundler may drop. */
const pathParserAsModule: Plugin = {
  name: 'path-parser-as-module',
  setup(bundler) {
    bundler.onLoad({ filter: /svgpath.lib.path_parse\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace('module.exports =', 'export default'),
    }));
  },
};

/** esbuild escapes strings but not regular expressions, which then break on a page that declares no encoding. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function buildScriptTag(): Promise<void> {
  const contents = SCRIPT_TAG_ENTRIES.map((name) => `export * from './${name}.js';`).join('\n');
  await build({
    stdin: { contents, resolveDir: 'dist' },
    outfile: 'dist/edgelabel.min.js',
    globalName: 'edgelabel',
    footer: { js: noticeComment() },
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    logLevel: 'error',
  });
}

// Libraries that are not `dependencies` or peers are bundled: rbush and kdbush, which `require` cannot load, and
// linebreak and svgpath, of which only a part is needed.
export default defineConfig({
  entry: { ...entries, ...parts, cli: 'src/cli/main.ts' },
  dts: { entry: entries },
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: true,
  // Entries share chunks, so each format has one copy of every class.
  splitting: true,
  // Rollup then writes the CommonJS, and it leaves `import()` as it is.
  treeshake: true,
  // Inlines constants, which a user's bundler no longer can once esbuild has made them variables. Names stay.
  minifySyntax: true,
  removeNodeProtocol: false,
  plugins: [{ name: 'ascii', renderChunk: (code) => ({ code: toAscii(code) }) }],
  esbuildPlugins: [lazyLinebreak, pathParserAsModule],
  esbuildOptions(options, { format }) {
    options.chunkNames = 'chunks/[hash]';
    if (format === 'cjs') options.entryPoints = entries;
  },
  async onSuccess() {
    await rm('dist/parts', { recursive: true });
    await writeFile('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices());
    await buildScriptTag();
  },
});
