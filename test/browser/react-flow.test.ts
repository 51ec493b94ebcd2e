import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { paintedDefects, paintedLabel, readPainted, settled } from './flow-page';
import { centerOf, drag, servePage } from './served-page';

let page: Page;
const labelsAreShown = (count) =>
  page.waitForFunction(
    (wanted) => document.querySelectorAll('.react-flow__edge-textwrapper[visibility=visible]').length === wanted,
    count,
  );
const node = (id) => page.locator(`.react-flow__node[data-id=${id}]`);

servePage('react-flow', async (opened) => {
  page = opened;
  await labelsAreShown(8);
  await settled(page);
});

const defects = () => paintedDefects(page);

test("the labels are clean where React Flow's own collide", async () => {
  expect(await defects()).toEqual([]);
  await page.getByRole('checkbox').uncheck();
  await labelsAreShown(8);
  expect(await defects()).toContain('commit-browser: label');
});

test('a label with room is where React Flow puts it', async () => {
  const labelOf = () => paintedLabel(page, 'commit-unit');
  const placed = await labelOf();
  await page.getByRole('checkbox').uncheck();
  await labelsAreShown(8);
  await settled(page);
  const own = await labelOf();
  expect(Math.hypot(placed.cx - own.cx, placed.cy - own.cy)).toBeLessThan(0.1);
});

test.each([
  ['unit', { x: -160, y: 40 }],
  ['browser', { x: -150, y: -30 }],
  ['nightly', { x: -220, y: 0 }],
])('the labels keep clear at every step while %s is dragged', async (id, by) => {
  const before = await readPainted(page);
  const from = await centerOf(node(id));
  const found = [];
  await drag(page, from, by, { steps: 20, afterStep: async () => found.push(...(await defects())) });
  expect(found).toEqual([]);
  expect(Math.abs((await centerOf(node(id))).x - from.x)).toBeGreaterThan(130);
  expect((await readPainted(page)).layout).not.toEqual(before.layout);
});

test('a deleted node takes its labels along, and the others stay clean', async () => {
  await node('nightly').click();
  await page.keyboard.press('Backspace', { delay: 100 });
  await labelsAreShown(6);
  expect(await defects()).toEqual([]);
});
