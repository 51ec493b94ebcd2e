// `linebreak` inflates its tables as it is imported, which takes time and stops bundlers from dropping it.
// This esbuild plugin bundles it inside a function that runs when the first breaker is made.
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

const NAME = 'lazy-linebreak';

const NOTICE = `/*! Includes linebreak and unicode-trie, copyright Devon Govett, and part of fflate, copyright Arjun Barrett.
 * All three are under the MIT licence. */`;

/** The trie comes as a list of decimal bytes, which gzips worse than base 64. */
const compactTrie: Plugin = {
  name: 'compact-trie',
  setup(bundler) {
    bundler.onLoad({ filter: /classes-trie-data\.js$/ }, async ({ path }) => {
      const base64 = Buffer.from((await import(pathToFileURL(path).href)).default).toString('base64');
      return { contents: `export default Uint8Array.from(atob('${base64}'), (byte) => byte.charCodeAt(0));` };
    });
  },
};

async function lazyModule(resolveDir: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: "import { LineBreaker } from 'linebreak'; Loaded = LineBreaker;", resolveDir },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    plugins: [compactTrie],
    write: false,
  });
  return `${NOTICE}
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
    bundler.onResolve({ filter: /^linebreak$/ }, ({ resolveDir }) => ({
      path: 'linebreak',
      namespace: NAME,
      sideEffects: false,
      pluginData: resolveDir,
    }));
    bundler.onLoad({ filter: /^/, namespace: NAME }, async ({ pluginData }) => ({
      contents: await lazyModule(pluginData),
    }));
  },
};
