// Builds dist/: ES modules, CommonJS, types for each, and a script for a tag.
import { existsSync } from 'node:fs';
import { chmod, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { type OutputOptions, type Plugin, type RollupOptions, rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import manifest from '../package.json';
import tsconfig from '../tsconfig.json';
import { lazyLinebreak } from './lazy-linebreak';
import { noticeComment, thirdPartyNotices } from './notices';

const ENTRIES = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => [name.split('/')[1] ?? 'index', file]),
);

const SCRIPT_TAG_ENTRIES = ['index', 'svg', 'dom', 'mermaid'];

const INSTALLED = [...Object.keys(manifest.dependencies), ...Object.keys(manifest.peerDependencies)];

/**
 * What every build takes from these libraries. `linebreak` has to be changed to load lazily, and the parser of `svgpath` is
 * CommonJS, which a browser cannot import. `bidi-js` serves one entry only, and need not be installed for the others.
 */
const COPIED: Record<string, string> = {
  linebreak: '*',
  'svgpath/lib/path_parse.js': '{ default }',
  'bidi-js': '{ default }',
};

/** These are ES modules only, which `require` cannot load on every Node 20. */
const COPIED_INTO_COMMONJS = ['rbush', 'kdbush'];

const isAmong = (packages: string[], id: string): boolean =>
  id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`));

/** The `\u` escapes keep the code working on a page that declares no encoding. esbuild leaves regular expressions alone. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Compiles the source file by file. */
const compile: Plugin = {
  name: 'compile',
  resolveId(id, importer) {
    if (!importer) return undefined;
    if (id in COPIED) return `\0${id}`;
    if (!id.startsWith('.')) return createRequire(importer).resolve(id);
    const base = resolve(dirname(importer), id);
    return [`${base}.ts`, `${base}.tsx`, `${base}/index.ts`, base].find((file) => existsSync(file));
  },
  async load(id) {
    if (id.endsWith('package.json')) return `export const version = ${JSON.stringify(manifest.version)};`;
    if (id.startsWith('\0')) return copyOf(id.slice(1));
    if (!/\.tsx?$/.test(id)) return undefined;
    const loader = id.endsWith('.tsx') ? 'tsx' : 'ts';
    const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
    const settings = { loader, tsconfigRaw, target: 'es2022', sourcemap: true, sourcefile: id } as const;
    return transform(await readFile(id, 'utf8'), settings);
  },
  generateBundle(_, files) {
    for (const file of Object.values(files)) if (file.type === 'chunk') file.code = toAscii(file.code);
  },
};

/**
 * A user's bundler drops an unused file whole, but from a used one only what it can prove to have no effect. So each of
 * the parts that people import alone starts a chunk of its own. So do the two files of constants, which a bundler can
 * inline only from a file that starts with them.
 */
const split: Plugin = {
  name: 'split',
  buildStart() {
    const models = ['path', 'segment', 'smart', 'rotated-slider', 'slider', 'discrete', 'free', 'drag'];
    const constants = ['placement/rules/flaws', 'placement/rules/prices'];
    for (const part of [...models.map((name) => `models/${name}`), 'measure/metrics/metrics-measurer', ...constants]) {
      this.emitFile({ type: 'chunk', id: `src/${part}.ts`, preserveSignature: 'allow-extension' });
    }
  },
};

async function copyOf(library: string): Promise<string> {
  const stdin = { contents: `export ${COPIED[library]} from '${library}';`, resolveDir: '.' };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', plugins: [lazyLinebreak], write: false });
  return outputFiles[0].text;
}

async function write(options: RollupOptions, ...outputs: OutputOptions[]): Promise<void> {
  const bundle = await rollup({
    ...options,
    preserveEntrySignatures: 'strict',
    treeshake: { moduleSideEffects: false },
  });
  for (const output of outputs) await bundle.write({ dir: 'dist', hoistTransitiveImports: false, ...output });
}

await rm('dist', { recursive: true, force: true });

await write(
  {
    input: { ...ENTRIES, cli: 'src/cli/main.ts' },
    external: (id) => isAmong(INSTALLED, id),
    plugins: [compile, split],
  },
  { format: 'es', chunkFileNames: 'modules/[name].js', sourcemap: true },
);
await chmod('dist/cli.js', 0o755);

// The entries share chunks, so that there is one copy of every class.
const required = INSTALLED.filter((name) => !COPIED_INTO_COMMONJS.includes(name));
await write(
  { input: ENTRIES, external: (id) => isAmong(required, id), plugins: [compile] },
  { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'commonjs/[name].cjs', sourcemap: true },
);

await write(
  { input: ENTRIES, external: (id) => isAmong(INSTALLED, id), plugins: [dts()], logLevel: 'silent' },
  ...['d.ts', 'd.cts'].map((ending) => ({
    entryFileNames: `[name].${ending}`,
    chunkFileNames: `types/[name].${ending}`,
  })),
);

await writeFile('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices());
await build({
  stdin: { contents: SCRIPT_TAG_ENTRIES.map((name) => `export * from './${name}.js';`).join('\n'), resolveDir: 'dist' },
  outfile: 'dist/edgelabel.min.js',
  globalName: 'edgelabel',
  footer: { js: noticeComment() },
  bundle: true,
  minify: true,
  sourcemap: true,
  format: 'iife',
  target: 'es2022',
  logLevel: 'error',
});
