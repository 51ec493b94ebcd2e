import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Point } from 'edgelabel';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/doc-examples';
import { buildPlayground, near, plus } from './playground-page';
import { centerOf, drag, servePage } from './served-page';

const visit = buildPlayground();

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

describe('the first screen', () => {
  test.each([
    ['a desktop', {}, ['#code', '#preferences']],
    ['a phone', PHONE, []],
  ])('of %s has the name, the install line and both pictures', async (_, device, more) => {
    const play = await visit(device);
    const { width, height } = play.page.viewportSize();
    for (const selector of ['h1', '#install', '#before', '#after', ...more]) {
      const box = await play.page.locator(selector).boundingBox();
      expect([selector, box.x + box.width <= width, box.y + box.height <= height]).toEqual([selector, true, true]);
    }
    expect(await play.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect([await play.score('before'), await play.score()]).toEqual(['4 of 10 legible', '10 of 10 legible']);
    expect([await play.count('#before .fault'), await play.count('#after .fault')]).toEqual([6, 0]);
  });

  test('names the file that npm pack writes, and loads no large library', async () => {
    const play = await visit();
    const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await play.copy('#copy-install')).toBe(`npm install /path/to/${name}-${version}.tgz`);
    expect(play.requests.map((url) => basename(url)).filter((file) => file.endsWith('.js'))).toEqual(['main.js']);
  });

  test('follows the colour scheme', async () => {
    const play = await visit({ colorScheme: 'dark' });
    const fill = () => play.item('node', 'cart').locator('rect').getAttribute('fill');
    const dark = await fill();
    await play.page.emulateMedia({ colorScheme: 'light' });
    await expect.poll(fill, { timeout: 30_000 }).not.toBe(dark);
  });
});

test('each entry of the gallery shows what it is there for, and gets better', async () => {
  const play = await visit();
  const features = {
    Map: '#after .backdrop[d^=M]',
    Leaders: '#after .edgelabel-leader',
    'Bent text': '#after .edgelabel-label:not([transform])',
    'Large network': '#after .edgelabel-label:nth-child(1000)',
    Graphviz: '#after image',
    Mermaid: '#after image',
  };
  const legible = async (pane: string) => Number.parseInt((await play.score(pane)).replace(',', ''), 10);
  for (const title of await play.page.locator('#gallery button').allTextContents()) {
    await play.choose(title);
    expect(await play.page.textContent('#message'), title).toBe('');
    expect(await legible('after'), title).toBeGreaterThan(await legible('before'));
    expect(await play.count(features[title] ?? '#after .edgelabel-label'), title).toBeGreaterThan(0);
  }
  expect(play.requests.filter((url) => !/^(file|data):/.test(url))).toEqual([]);
});

test('the background pans both pictures, Ctrl and the wheel zoom them, and Fit undoes that', async () => {
  const play = await visit();
  const cart = (pane = 'before') => play.item('node', 'cart', pane).boundingBox();
  const [start, canvas] = [await cart(), await play.page.locator('#after').boundingBox()];
  await drag(play.page, plus(canvas, { x: 20, y: 10 }), { x: 30, y: 40 });
  expect(await cart()).toMatchObject(near(plus(start, { x: 30, y: 40 })));
  await play.page.keyboard.down('Control');
  await play.page.mouse.wheel(0, 100);
  await expect.poll(async () => (await cart()).width, { timeout: 30_000 }).toBeLessThan(0.9 * start.width);
  await play.page.keyboard.up('Control');
  expect((await cart('after')).width).toBeCloseTo((await cart()).width);
  await play.page.click('#fit');
  expect(await cart()).toMatchObject(near(start));
});

describe('touch', () => {
  /** Each finger goes from its first point to its second. */
  async function touch(page: Page, ...fingers: [Point, Point][]): Promise<void> {
    const session = await page.context().newCDPSession(page);
    const at = (t: number) =>
      fingers.map(([from, to], id) => ({ id, x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const t of [0.5, 1]) await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(t) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('one finger drags a node, and two zoom', async () => {
    const play = await visit(PHONE);
    const node = play.item('node', 'hold');
    const from = await centerOf(node);
    const to = plus(from, { x: 30, y: -40 });
    await touch(play.page, [from, to]);
    await play.page.waitForSelector('#undo:enabled');
    expect(await centerOf(node)).toEqual(near(to));
    const [{ width }, { y }] = [await node.boundingBox(), await play.page.locator('#after').boundingBox()];
    const at = (x: number): Point => ({ x, y: y + 8 });
    await touch(play.page, [at(160), at(120)], [at(240), at(280)]);
    await expect.poll(async () => (await node.boundingBox()).width, { timeout: 30_000 }).toBeCloseTo(2 * width, 0);
  });
});

describe('gliding', () => {
  test.each([
    ['no-preference', true],
    ['reduce', false],
  ] as const)('with the motion setting %s, it is %s that moved labels glide', async (reducedMotion, glides) => {
    const { page } = await visit({ reducedMotion });
    // All in one task, so no time passes.
    const ways = await page.evaluate(() => {
      const label = () => document.querySelector('#after [data-id="expired"]').getBoundingClientRect();
      const [start, side] = [label(), document.querySelector<HTMLSelectElement>('[name=side]')];
      side.value = 'on';
      side.dispatchEvent(new Event('change'));
      const atOnce = label();
      for (const animation of document.getAnimations()) animation.finish();
      return [atOnce, label()].map(({ x, width }) => Math.round(Math.abs(x + width / 2 - start.x - start.width / 2)));
    });
    expect(ways[1]).toBeGreaterThan(10);
    expect(ways[0]).toBe(glides ? 0 : ways[1]);
  });
});

describe('npm run playground', () => {
  let served: Page;
  servePage('playground', (page) => {
    served = page;
  });

  test('serves the page and the libraries that it loads later', async () => {
    await served.getByRole('button', { name: 'Graphviz' }).click();
    await served.waitForSelector('#after image');
    expect(await served.textContent('#before-note')).toBe('as Graphviz has them');
  });
});
