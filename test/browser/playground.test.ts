import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { byClass, parseSvg, textsOf } from '../render/svg-tree';
import { ROOT } from '../support/doc-examples';
import { centerOf, drag, servePage } from './served-page';

let page: Page;
servePage('playground', (opened) => {
  page = opened;
});

const item = (kind, id) => page.locator(`.edgelabel-${kind}[data-id="${id}"]`);
const count = (selector) => page.locator(selector).count();
const score = (view = 'placed') => page.locator(`#${view}-score`).textContent();
const placeOf = (id) => item('label', id).getAttribute('transform');
const routeOf = async (id) => (await item('edge', id).locator('polyline').getAttribute('points')).split(' ');
const near = ({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
const plus = (a, b) => ({ x: a.x + b.x, y: a.y + b.y });

test('switches between colliding midpoints and placed labels', async () => {
  expect([await score('midpoint'), await score()]).toEqual(['4 of 10 clean', '10 of 10 clean']);
  expect(await count('.edgelabel-collision')).toBe(0);
  await page.check('#midpoint');
  expect(await count('.edgelabel-collision')).toBe(6);
  await page.uncheck('#collisions');
  expect(await count('.edgelabel-collision')).toBe(0);
});

describe('drags', () => {
  test('a node takes its edges along, its labels keep clear, and far ones stay', async () => {
    const [from, by] = [await centerOf(item('node', 'shipped')), { x: 110, y: 90 }];
    const [own, far] = [await placeOf('returned'), await placeOf('expired')];
    const scores = new Set();
    await drag(page, from, by, { steps: 15, afterStep: async () => scores.add(await score()) });
    expect(await centerOf(item('node', 'shipped'))).toEqual(near(plus(from, by)));
    expect([...scores]).toEqual(['10 of 10 clean']);
    expect(await placeOf('returned')).not.toBe(own);
    expect(await placeOf('expired')).toBe(far);
  });

  test('an edge still ends on the outline of a node that has gone to its other side', async () => {
    const [from, over] = [await centerOf(item('node', 'cancelled')), await centerOf(item('node', 'cart'))];
    await drag(page, from, { x: 0, y: over.y - from.y - 150 });
    const node = await item('node', 'cancelled').locator('rect').boundingBox();
    const arrowhead = await item('edge', 'cart-cancelled').locator('polygon').boundingBox();
    expect(Math.abs(arrowhead.y - (node.y + node.height))).toBeLessThan(2);
  });

  test('an edge gets a bend, which moves and goes again', async () => {
    const from = await centerOf(item('edge', 'hold-paid'));
    await drag(page, from, { x: -40, y: -30 });
    expect(await routeOf('hold-paid')).toHaveLength(3);
    const bend = await centerOf(page.locator('.bend'));
    expect(bend).toEqual(near(plus(from, { x: -40, y: -30 })));
    await drag(page, bend, { x: 60, y: 80 });
    const moved = await centerOf(page.locator('.bend'));
    expect(moved).toEqual(near(plus(bend, { x: 60, y: 80 })));
    await page.mouse.dblclick(moved.x, moved.y);
    expect(await routeOf('hold-paid')).toHaveLength(2);
  });

  test('a label snaps to its edge with a guide, unless Alt is held', async () => {
    const [from, edge] = [await centerOf(item('label', 'withdrawn')), await centerOf(item('edge', 'hold-cancelled'))];
    let guides = 0;
    const afterStep = async () => {
      guides = await count('.guide');
    };
    await drag(page, from, { x: 20, y: edge.y - from.y + 3 }, { afterStep });
    expect(await placeOf('withdrawn')).toMatch(/ 186\)$/);
    expect([guides > 0, await count('.guide')]).toEqual([true, 0]);
    await page.keyboard.down('Alt');
    await drag(page, await centerOf(item('label', 'withdrawn')), { x: 0, y: 4 }, { afterStep });
    expect(await placeOf('withdrawn')).not.toMatch(/ 186\)$/);
    expect(guides).toBe(0);
  });

  test('a label stays pinned on a node, also when its edge moves, until it is released', async () => {
    const [from, onto] = [await centerOf(item('label', 'charged')), await centerOf(item('node', 'paid'))];
    await drag(page, from, { x: onto.x - from.x, y: onto.y - from.y });
    await drag(page, await centerOf(item('node', 'pending')), { x: 0, y: -8 });
    expect([await score(), await count('.pin'), await item('collision', 'charged').count()]).toEqual([
      '9 of 10 clean',
      1,
      1,
    ]);
    await page.getByRole('button', { name: 'Release 1 pinned' }).click();
    expect([await score(), await count('.pin')]).toEqual(['10 of 10 clean', 0]);
  });

  test('a label on a curve can be dragged, and a double click unpins it', async () => {
    await page.selectOption('#example', 'Services');
    await page.uncheck('#snap');
    const from = await centerOf(item('label', 'https'));
    await drag(page, from, { x: -20, y: 30 });
    const to = await centerOf(item('label', 'https'));
    expect(to).toEqual(near(plus(from, { x: -20, y: 30 })));
    await page.mouse.dblclick(to.x, to.y);
    expect(await count('.pin')).toBe(0);
  });

  test('the background pans, the wheel zooms, and Fit undoes both', async () => {
    const cart = () => item('node', 'cart').boundingBox();
    const start = await cart();
    await drag(page, { x: 320, y: 100 }, { x: 30, y: 40 });
    expect(await cart()).toMatchObject(near(plus(start, { x: 30, y: 40 })));
    await page.mouse.wheel(0, 500);
    await expect.poll(async () => (await cart()).width).toBeCloseTo(start.width / 2, 0);
    await page.click('#fit');
    expect(await cart()).toMatchObject(near(start));
  });
});

describe('models and preferences', () => {
  test('every model places the labels, shows its candidates and lets a label be dragged', async () => {
    await page.check('#candidates');
    for (const type of ['path', 'segment', 'smart', 'rotated-slider', 'slider', 'discrete', 'free']) {
      await page.selectOption('#model', type);
      const blank = await page.$$eval(
        '#model-options input[type=number]',
        (inputs) => inputs.filter(({ value }) => !value).length,
      );
      expect([type, blank, await count('.edgelabel-candidate'), await count('.pin')]).toEqual([type, 0, 10, 0]);
      await drag(page, await centerOf(item('label', 'in-stock')), { x: 30, y: -50 }, { steps: 2 });
      expect([type, await count('.pin'), await page.isHidden('#message')]).toEqual([type, 1, true]);
    }
  });

  test("a model's options move the labels, and a wrong one is explained and changes nothing", async () => {
    await page.selectOption('#model', 'segment');
    expect(await placeOf('expired')).toMatch(/^translate\(30 .*rotate/);
    await page.getByLabel('Turn with the edge').uncheck();
    await page.getByLabel('Offset').fill('10');
    expect(await placeOf('expired')).toMatch(/^translate\(20 [\d.]+\)$/);
    await page.getByRole('checkbox', { name: 'on', exact: true }).uncheck();
    expect(await page.textContent('#message')).toContain('sides is an array of 0; expected at least one');
    expect(await placeOf('expired')).toMatch(/^translate\(20 [\d.]+\)$/);
  });

  test('a preference keeps what was dragged', async () => {
    await drag(page, await centerOf(item('node', 'shipped')), { x: 50, y: 0 });
    const route = await routeOf('paid-shipped');
    await page.getByLabel('Rotate').selectOption('always');
    expect(await placeOf('in-stock')).toContain('rotate');
    expect(await routeOf('paid-shipped')).toEqual(route);
  });
});

test('saves the diagram without handles or marks', async () => {
  await page.check('#candidates');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  const svg = parseSvg(readFileSync(await download.path(), 'utf8'));
  expect(textsOf(svg)).toContain('pre-order');
  expect([byClass(svg, 'label').length, byClass(svg, 'candidate').length]).toEqual([10, 0]);
});

test('the static build runs from a folder', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'edgelabel-playground-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/page.ts', 'playground', '--out', folder], { cwd: ROOT });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  expect(await score()).toBe('10 of 10 clean');
});
