import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { lazyLinebreak } from '../../scripts/lazy-linebreak';
import { ROOT } from '../support/doc-examples';

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options });
  return outputFiles[0].text;
}

test('setting text needs neither the tables nor the Unicode line breaker', async () => {
  expect(gzipSync(await bundle("export { layoutText } from './src/measure/text-block'")).length).toBeLessThan(3000);
});

test('the line breaker works when bundled lazily, and a later bundler can drop it', async () => {
  const lazy = await bundle("export * from './src/measure/line-breaks'", { plugins: [lazyLinebreak], minify: false });
  const { findLineBreaks } = await import(`data:text/javascript;base64,${Buffer.from(lazy).toString('base64')}`);
  expect(findLineBreaks('发送，请')).toEqual([1, 3]);
  const unused = await bundle(lazy.replace(/export \{[^}]*\};/, ''), { legalComments: 'none' });
  expect(unused).toBe('');
});
