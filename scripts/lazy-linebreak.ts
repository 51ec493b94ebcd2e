// `linebreak` inflates a trie as it is imported, which takes time and room and stops bundlers from dropping it.
// This esbuild plugin bundles its rules inside a function that runs when the first breaker is made, and gives them the
// same character classes as a table of runs.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { UnicodeTrie } from 'unicode-trie';

const NAME = 'lazy-linebreak';
const LIBRARY = createRequire(import.meta.url).resolve('linebreak');
const LAST_CODE_POINT = 0x10ffff;

const importPart = (file: string) => import(pathToFileURL(join(dirname(LIBRARY), file)).href);

/** The library's value for each code point, with the classes that its rules never tell apart (UAX #14, LB1) merged. */
export async function libraryValues(): Promise<(codePoint: number) => number> {
  const { AI, AL, CJ, NS, SA, SG, XX } = await importPart('classes.js');
  const { CLASS_MASK } = await importPart('trie-properties.js');
  const trie = new UnicodeTrie((await importPart('classes-trie-data.js')).default);
  const merged = { [AI]: AL, [SA]: AL, [SG]: AL, [XX]: AL, [CJ]: NS };
  return (codePoint) => {
    const value = trie.get(codePoint);
    const type = value & CLASS_MASK;
    return value - type + (merged[type] ?? type);
  };
}

/** The source of a module that stands in for `unicode-trie`. Lengths and values gzip best as two lists. */
export async function runTableModule(): Promise<string> {
  const valueAt = await libraryValues();
  const lengths: number[] = [];
  const values: number[] = [];
  for (let codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++) {
    const value = valueAt(codePoint);
    if (value === values.at(-1)) lengths[lengths.length - 1]++;
    else {
      lengths.push(1);
      values.push(value);
    }
  }
  const palette = [...new Set(values)];
  const letters = String.fromCharCode(...values.map((value) => 40 + palette.indexOf(value)));
  return `
    const lengths = ${JSON.stringify(lengths.join())};
    const palette = ${JSON.stringify(palette.join())}.split(',').map(Number);
    const letters = ${JSON.stringify(letters)};
    let end = 0;
    const ends = lengths.split(',').map((length) => (end += Number(length)));
    export class UnicodeTrie {
      get(codePoint) {
        let low = 0;
        let high = ends.length - 1;
        while (low < high) {
          const middle = (low + high) >> 1;
          if (ends[middle] > codePoint) high = middle;
          else low = middle + 1;
        }
        return palette[letters.charCodeAt(low) - 40];
      }
    }`;
}

const runTable: Plugin = {
  name: 'run-table',
  setup(bundler) {
    bundler.onResolve({ filter: /^unicode-trie$/ }, () => ({ path: 'classes', namespace: 'run-table' }));
    bundler.onLoad({ filter: /^/, namespace: 'run-table' }, async () => ({ contents: await runTableModule() }));
    bundler.onLoad({ filter: /classes-trie-data\.js$/ }, () => ({ contents: 'export default undefined;' }));
  },
};

async function lazyModule(): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: "import { LineBreaker } from 'linebreak'; Loaded = LineBreaker;",
      resolveDir: dirname(LIBRARY),
    },
    bundle: true,
    format: 'esm',
    // Writes the numbers of the classes in place of their names.
    minifySyntax: true,
    plugins: [runTable],
    write: false,
  });
  return `
    let Loaded;
    function load() {
      ${outputFiles[0].text}
    }
    export class LineBreaker {
      constructor(text) {
        if (!Loaded) load();
        return new Loaded(text);
      }
    }`;
}

export const lazyLinebreak: Plugin = {
  name: NAME,
  setup(bundler) {
    bundler.onResolve({ filter: /^linebreak$/ }, () => ({ path: 'linebreak', namespace: NAME, sideEffects: false }));
    bundler.onLoad({ filter: /^/, namespace: NAME }, async () => ({ contents: await lazyModule() }));
  },
};
