import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { placeLabels } from '../../src';
import { launchChromium } from '../support/chromium';
import { codeBlocks, ROOT } from '../support/doc-examples';

const scene = JSON.parse(readFileSync(join(ROOT, 'examples/order.scene.json'), 'utf8'));
const boxes = placeLabels(scene).labels.map(({ id, cx, cy }) => ({
  id,
  cx: expect.closeTo(cx),
  cy: expect.closeTo(cy),
}));

/** Without the project's `paths`, the package's name leads to its build. */
const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: ROOT }, tsconfigRaw: {}, bundle: true, format: 'esm', write: false })
    .outputFiles[0].text;

const PAGES = new Map([
  ['/', '<!doctype html>'],
  ['/script-tag', codeBlocks('docs/package.md', 'html')[0].code],
  ['/module-worker.js', bundled(codeBlocks('docs/package.md', 'js worker')[0].code)],
  [
    '/classic-worker.js',
    "importScripts('/dist/edgelabel.min.js'); onmessage = ({ data }) => postMessage(edgelabel.placeLabels(data));",
  ],
]);

const server = createServer(({ url }, response) => {
  const built = /\/(dist\/[\w.]+\.js)$/.exec(url)?.[1];
  const body = built ? readFileSync(join(ROOT, built)) : PAGES.get(url);
  const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
  response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
});
let browser: Browser;

beforeAll(async () => {
  if (!existsSync(join(ROOT, 'dist/edgelabel.min.js'))) throw new Error('The package is not built; run npm run build');
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(path) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  return page;
}

test('one script tag places and draws, as the docs show', async () => {
  const page = await open('/script-tag');
  expect(await page.locator('svg text').allTextContents()).toContain('hello');
  expect((await page.evaluate((given) => edgelabel.placeLabels(given), scene)).labels).toMatchObject(boxes);
  const names = await page.evaluate(() => Object.keys(edgelabel));
  expect(names).toEqual(expect.arrayContaining(['CanvasTextMeasurer', 'placeMermaidLabels', 'LiveLayout']));
});

test.each(['module', 'classic'])('a %s worker places labels', async (type) => {
  const page = await open('/');
  const layout = await page.evaluate(
    ([type, scene]) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(`/${type}-worker.js`, { type });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
        worker.postMessage(scene);
      }),
    [type, scene],
  );
  expect(layout.labels).toMatchObject(boxes);
});
