import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLayout } from 'edgelabel';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { codeBlocks, ROOT } from '../support/doc-examples';
import { centerOf, drag, servePage } from './served-page';

let page: Page;
const settled = () =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const labelsAreShown = (count) =>
  page.waitForFunction(
    (wanted) => document.querySelectorAll('.react-flow__edge-textwrapper[visibility=visible]').length === wanted,
    count,
  );
const node = (id) => page.locator(`.react-flow__node[data-id=${id}]`);

servePage('react-flow', async (opened) => {
  page = opened;
  await labelsAreShown(8);
  await settled();
});

/** What is painted, in flow coordinates, read from the DOM without the adapter. */
function readPainted() {
  return page.evaluate(() => {
    const toFlow = document.querySelector('.react-flow__edge-path').getScreenCTM().inverse();
    const rectOf = (element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const { x, y } = new DOMPoint(left, top).matrixTransform(toFlow);
      return { x, y, width: width * toFlow.a, height: height * toFlow.d };
    };
    const nodes = [...document.querySelectorAll('.react-flow__node')].map((item) => ({
      id: item.dataset.id,
      ...rectOf(item),
    }));
    const labels = [];
    const edges = [...document.querySelectorAll('.react-flow__edge')].map((item) => {
      const { id } = item.dataset;
      const { x, y, width, height } = rectOf(item.querySelector('.react-flow__edge-textbg'));
      labels.push({ id, cx: x + width / 2, cy: y + height / 2, width, height, angle: 0 });
      return { id, path: item.querySelector('path').getAttribute('d'), labels: [{ id, width, height }] };
    });
    return { scene: { nodes, edges }, layout: { labels } };
  });
}

async function defects() {
  await settled();
  const { scene, layout } = await readPainted();
  return checkLayout(scene, layout).labels.flatMap(({ id, defects: names }) => names.map((name) => `${id}: ${name}`));
}

test("the labels are clean where React Flow's own collide", async () => {
  expect(await defects()).toEqual([]);
  await page.getByRole('checkbox').uncheck();
  await labelsAreShown(8);
  expect(await defects()).toContain('commit-browser: label');
});

test("a label with room is where React Flow puts it, so the adapter's paths are the painted ones", async () => {
  const labelOf = async () => (await readPainted()).layout.labels.find(({ id }) => id === 'commit-unit');
  const placed = await labelOf();
  await page.getByRole('checkbox').uncheck();
  await labelsAreShown(8);
  await settled();
  const own = await labelOf();
  expect(Math.hypot(placed.cx - own.cx, placed.cy - own.cy)).toBeLessThan(0.1);
});

test.each([
  ['unit', { x: -160, y: 40 }],
  ['browser', { x: -150, y: -30 }],
  ['nightly', { x: -220, y: 0 }],
])('the labels keep clear at every step while %s is dragged', async (id, by) => {
  const before = await readPainted();
  const from = await centerOf(node(id));
  const found = [];
  await drag(page, from, by, { steps: 20, afterStep: async () => found.push(...(await defects())) });
  expect(found).toEqual([]);
  expect(Math.abs((await centerOf(node(id))).x - from.x)).toBeGreaterThan(130);
  expect((await readPainted()).layout).not.toEqual(before.layout);
});

test('a deleted node takes its labels along, and the others stay clean', async () => {
  await node('nightly').click();
  await page.keyboard.press('Backspace', { delay: 100 });
  await labelsAreShown(6);
  expect(await defects()).toEqual([]);
});

test('the docs show the code that runs here', () => {
  const code = readFileSync(join(ROOT, 'examples/react-flow/placed-labels.tsx'), 'utf8');
  expect(codeBlocks('docs/react-flow.md', 'tsx').map((block) => block.code)).toEqual([code]);
});
