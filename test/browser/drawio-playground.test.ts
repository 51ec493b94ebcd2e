import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { LEAVE_REQUEST } from '../adapters/bpmn/samples';
import { BLOCKED_PICTURE, compressed, file, SHOP } from '../adapters/drawio/samples';
import { servePage } from './served-page';

let page: Page;
servePage('playground', (opened) => {
  page = opened;
});

test.each([
  ['compressed pages of draw.io, whose routes are not stored', file(compressed(SHOP), SHOP), 16],
  ['a .drawio.svg', BLOCKED_PICTURE, 1],
  ['BPMN', LEAVE_REQUEST, 9],
])('the playground opens %s', async (_, text, labels) => {
  await page.setInputFiles('#file', {
    name: 'upload',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(text),
  });
  await expect.poll(() => page.locator('.edgelabel-label').count(), { timeout: 20_000 }).toBe(labels);
  expect(await page.isHidden('#message')).toBe(true);
});
