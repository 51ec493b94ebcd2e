// The files that are written, in Chromium: a model as maxGraph draws it, and a picture as it is.
import { fromDrawio, loadDrawioRouter, placeDrawioLabels, toDrawio } from 'edgelabel/drawio';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  BLOCKED,
  BLOCKED_MARKS,
  BLOCKED_PICTURE,
  childLabel,
  drawn,
  edge,
  file,
  page as model,
  picture,
  SHOP,
  VERTICES,
} from '../adapters/drawio/samples';
import { shiftedBy } from '../adapters/host-checks';
import { launchChromium } from '../support/chromium';
import { drawioPage, showModel } from './drawio-page';

const router = await loadDrawioRouter();

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await drawioPage(browser);
});
afterAll(() => browser.close());

/** A box of ours has a margin of 1 px all round. Labels are painted at whole pixels. */
function expectPaintedAt(painted, { id, cx, cy, width, height }) {
  const misses = [painted.cx - cx, painted.cy - cy, painted.width + 2 - width, painted.height + 2 - height];
  expect(Math.max(...misses.map(Math.abs)), id).toBeLessThanOrEqual(1.5);
}

const CURVES = model(
  ...VERTICES,
  edge('over', 'a', 'b', {
    value: 'over the top',
    style: 'html=1;curved=1',
    bends: [
      [120, 10],
      [300, 30],
    ],
  }),
  edge('under', 'b', 'a', { value: 'underneath', style: 'html=1', bends: [[220, 170]], offset: [0, -25] }),
  childLabel('many', 'under', '0..*', [-1, 0]),
);

test.each([
  ['orthogonal edges', SHOP],
  ['curves and child labels', CURVES],
])('maxGraph paints the labels of %s at their boxes, before and after', async (_, text) => {
  const placed = [{}, { previous: { labels: [] } }].map((options) => placeDrawioLabels(text, { router, ...options }));
  expect(placed).not.toContain(text);
  for (const xml of [text, ...placed]) {
    const painted = await showModel(page, xml);
    const { labels } = fromDrawio(xml, { router }).layout;
    expect(labels).toHaveLength(Object.keys(painted).length);
    for (const box of labels) expectPaintedAt(painted[box.id], box);
  }
});

test.each([
  ['HTML', BLOCKED_PICTURE],
  ['plain', picture(file(model(...BLOCKED)), BLOCKED_MARKS.with(-1, drawn.plain('größer', 220, 100)))],
])('a picture shows its %s label where the layout has it', async (_, svg) => {
  const layout = shiftedBy(fromDrawio(svg).layout, -70, -25);
  await page.setContent(`<body style="margin: 0">${toDrawio(svg, layout)}`);
  const { x, y, width, height } = await page.locator('.words').boundingBox();
  // The picture starts 10 px into the page.
  expectPaintedAt({ cx: x + width / 2 + 10, cy: y + height / 2 + 10, width, height }, layout.labels[0]);
});
