// `linebreak` inflates its tables as it is imported, which takes time and stops bundlers from dropping it.
// This esbuild plugin bundles it inside a function that runs when the first breaker is made.
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';

const NAME = 'lazy-linebreak';

const NOTICE = `/*! Includes linebreak and unicode-trie, copyright Devon Govett, and part of fflate, copyright Arjun Barrett.
 * All three are under the MIT licence. */`;

async function lazyModule(): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: "export { LineBreaker } from 'linebreak';", resolveDir: join(import.meta.dirname, '..') },
    bundle: true,
    format: 'iife',
    globalName: 'loaded',
    platform: 'browser',
    write: false,
  });
  return `${NOTICE}
    function load() {
      ${outputFiles[0].text}
      return loaded.LineBreaker;
    }
    let Loaded;
    export class LineBreaker {
      constructor(text) {
        Loaded ??= load();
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
