import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test } from 'vitest';
import { lazyLinebreak, libraryValues, runTableModule } from '../../scripts/lazy-linebreak';
import { ROOT } from '../support/doc-examples';

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options });
  return outputFiles[0].text;
}

const importText = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

test('setting text needs neither the tables nor the Unicode line breaker', async () => {
  expect(gzipSync(await bundle("export { layoutText } from './src/measure/text-block'")).length).toBeLessThan(3000);
});

test('the line breaker works when bundled lazily, and a later bundler can drop it', async () => {
  const lazy = await bundle("export * from './src/measure/line-breaks'", { plugins: [lazyLinebreak], minify: false });
  const { findLineBreaks } = await importText(lazy);
  expect(findLineBreaks('发送，请')).toEqual([1, 3]);
  const unused = await bundle(lazy.replace(/export \{[^}]*\};/, ''), { legalComments: 'none' });
  expect(unused).toBe('');
});

test("the table of runs has the library's value for every code point", async () => {
  const valueAt = await libraryValues();
  const table = new (await importText(await runTableModule())).UnicodeTrie();
  const wrong = [];
  for (let point = 0; point <= 0x10ffff; point++) if (table.get(point) !== valueAt(point)) wrong.push(point);
  expect(wrong).toEqual([]);
});

test('the bundled breaker breaks where the library does, at every code point and between any classes', async () => {
  const bundled = await importText(await bundle("export * from 'linebreak'", { plugins: [lazyLinebreak] }));
  const breaksOf = (breaker) => {
    const positions = [];
    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) positions.push(next.position);
    return positions.join();
  };
  const agree = (text) => breaksOf(new bundled.LineBreaker(text)) === breaksOf(new LineBreaker(text));
  const valueAt = await libraryValues();
  const oneOfEachClass = new Map();
  const wrong = [];
  for (let point = 0; point <= 0x10ffff; point++) {
    const character = String.fromCodePoint(point);
    oneOfEachClass.set(valueAt(point), character);
    if (!agree(`a${character}发${character}1`)) wrong.push(point);
  }
  expect(wrong).toEqual([]);
  const unit = fc.constantFrom(...oneOfEachClass.values(), '§', 'ก', 'ぁ', '\ud800');
  fc.assert(fc.property(fc.string({ unit, maxLength: 400, size: 'max' }), agree));
});
