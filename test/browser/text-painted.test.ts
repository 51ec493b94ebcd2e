import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { placeLabels } from '../../src';
import { FontTextMeasurer } from '../../src/measure/font';
import { renderLabel } from '../../src/render';
import { liberationFonts } from '../measure/system-fonts';
import { launchChromium } from '../support/chromium';

const ZOOM = 4;
/** In pixels: a part-covered device pixel, and the rounding of the overhang table. */
const SLACK = 0.5;

const LABELS = [
  { text: 'jiffy proof' },
  { text: 'Wavy AVATAR_' },
  { text: 'Égypte (ça gèle) ï' },
  { text: 'a longer label that has to wrap, with a Supercalifragilistic word', maxWidth: 90, padding: [0, 3] },
  { text: 'first of\nthe two lines', align: 'right' },
  { text: 'cut off well before its end', maxWidth: 80, maxLines: 1, padding: [0, 3] },
  { text: 'תשלום דרך הבנק (מיידי)', maxWidth: 70, align: 'right', padding: [0, 3] },
  { text: 'Удалить γράφο', angle: 0.6 },
];
const STYLES = [
  {},
  { fontFamily: 'Liberation Sans', fontSize: 20, fontWeight: 'bold', fontStyle: 'italic' },
  { fontFamily: 'Times New Roman', fontSize: 15 },
  { fontFamily: 'Liberation Serif', fontSize: 24, fontStyle: 'italic' },
  { fontFamily: 'Liberation Mono', fontSize: 13, fontWeight: 700 },
];

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Paints the markup round the origin, and gives how far its ink reaches along and across a box turned by `angle`. */
async function reachOfInk([markup, angle, zoom]) {
  const [width, height] = [240, 240];
  const image = new Image();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width * zoom}" height="${height * zoom}"
    viewBox="${-width / 2} ${-height / 2} ${width} ${height}">${markup}</svg>`;
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const reach = { along: 0, across: 0 };
  for (let i = 0; i < data.length / 4; i++) {
    if (data[4 * i + 3] < 64) continue;
    const x = ((i % image.width) + 0.5) / zoom - width / 2;
    const y = (Math.floor(i / image.width) + 0.5) / zoom - height / 2;
    reach.along = Math.max(reach.along, Math.abs(x * Math.cos(angle) + y * Math.sin(angle)));
    reach.across = Math.max(reach.across, Math.abs(y * Math.cos(angle) - x * Math.sin(angle)));
  }
  return reach;
}

test.each([
  ['the default measurer', STYLES, async () => undefined],
  [
    'font files',
    STYLES.filter((style) => style.fontFamily?.startsWith('Liberation')),
    () => FontTextMeasurer.load(liberationFonts()),
  ],
])('text measured by %s is painted inside its box, and fills it', async (_, styles, makeMeasurer) => {
  const page = await browser.newPage();
  const measurer = await makeMeasurer();
  for (const style of styles) {
    for (const { angle = 0, ...options } of LABELS) {
      const label = { id: 'label', padding: 0, style, ...options };
      const points = [0, 500].map((x) => ({ x, y: 0 }));
      const [placed] = placeLabels(
        { nodes: [], edges: [{ id: 'edge', points, labels: [label] }] },
        { measurer },
      ).labels;
      // Without textLength nothing squeezes the text into the box.
      const drawing = { fragment: true, textLength: false, labelBackground: 'never' };
      const markup = renderLabel({ ...label, ...placed, cx: 0, cy: 0, angle }, drawing);
      const { along, across } = await page.evaluate(reachOfInk, [markup, angle, ZOOM]);
      const which = JSON.stringify(label);
      expect(along, which).toBeLessThanOrEqual(placed.width / 2 + SLACK);
      expect(across, which).toBeLessThanOrEqual(placed.height / 2 + SLACK);
      expect(along, which).toBeGreaterThan(placed.width / 2 - 6);
    }
  }
});
