import { execFileSync } from 'node:child_process';
import { Resvg } from '@resvg/resvg-js';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { containsPoint, FreeEdgeLabelModel, flattenPath, placeLabels } from '../../src';
import { FontTextMeasurer } from '../../src/measure/font';
import { renderLabel } from '../../src/render';
import { webFont } from '../measure/package-fonts';
import { launchChromium } from '../support/chromium';

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser.close());

const TEXT = 'Waits To renew a lease';
const style = { fontFamily: 'Liberation Sans', fontSize: 14, color: '#000' };
const PATHS = {
  arc: 'M20,90 A110,110 0 0 1 220,90',
  bowl: 'M20,40 Q120,140 220,40',
  wave: 'M10,120 C90,20 150,160 240,50',
  slope: 'M20,130 L220,30',
  loop: 'M60,160 C-10,10 250,10 180,160',
};

function placed(path, label = {}, options = {}) {
  const edges = [{ id: 'e', path, labels: [{ id: 'l', text: TEXT, style, ...label }] }];
  return { style, ...label, ...placeLabels({ nodes: [], edges, preferences: { bend: true } }, options).labels[0] };
}

test.each(Object.entries(PATHS))('%s: letters are within 0.5 px and 2° of those on a text path', async (_, path) => {
  await page.setContent(`<svg text-rendering="geometricPrecision"><path id="p" d="${path}"/>
    <text font-family="Liberation Sans" font-size="14" text-anchor="middle">
    <textPath href="#p" startOffset="50%">${TEXT}</textPath></text></svg>`);
  const theirs = await page.$eval('textPath', (text) =>
    Array.from({ length: text.getNumberOfChars() }, (_, i) => {
      const { x, y } = text.getStartPositionOfChar(i);
      return { x, y, degrees: text.getRotationOfChar(i) };
    }),
  );
  const [before, middle, after] = await page.$eval('#p', (p) =>
    [-1, 0, 1].map((step) => p.getPointAtLength(p.getTotalLength() / 2 + step)).map(({ x, y }) => ({ x, y })),
  );
  // The box whose baseline has its middle on the middle of the path.
  const { lines, width, height } = placed(path);
  const angle = Math.atan2(after.y - before.y, after.x - before.x);
  const box = {
    cx: middle.x + lines[0].y * Math.sin(angle),
    cy: middle.y - lines[0].y * Math.cos(angle),
    width,
    height,
    angle,
  };
  const model = new FreeEdgeLabelModel();
  const { glyphs } = placed(path, { model, parameter: model.findBestParameter(box, { points: flattenPath(path) }) });
  expect(glyphs.length).toBe(theirs.length);
  theirs.forEach(({ x, y, degrees }, i) => {
    expect(Math.hypot(glyphs[i].x - x, glyphs[i].y - y)).toBeLessThan(0.5);
    expect(Math.abs((glyphs[i].angle * 180) / Math.PI - degrees)).toBeLessThan(2);
  });
});

const SCALE = 3;
const FRAME = { crop: { x: -20, y: -20, width: 300, height: 220 }, margin: 0, scale: SCALE };

const VIEWERS = {
  async Chromium(svg) {
    await page.setContent(svg);
    return page.locator('body > svg').screenshot();
  },
  resvg: (svg) => new Resvg(svg).render().asPng(),
  rsvg: (svg) => execFileSync('rsvg-convert', { input: svg }),
};

/** The middles of the dark pixels, in the scene. */
async function inkOf(png) {
  const pixels = await page.evaluate(async (data) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const bytes = context.getImageData(0, 0, image.width, image.height).data;
    const dark = [];
    for (let i = 0; i < bytes.length / 4; i++) {
      if (bytes[4 * i] < 128 && bytes[4 * i + 3] > 128) dark.push([i % image.width, Math.floor(i / image.width)]);
    }
    return dark;
  }, Buffer.from(png).toString('base64'));
  return pixels.map(([x, y]) => ({ x: (x + 0.5) / SCALE + FRAME.crop.x, y: (y + 0.5) / SCALE + FRAME.crop.y }));
}

async function expectInk(label, png) {
  const ink = await inkOf(png);
  expect(ink.filter((point) => !label.pieces.some((piece) => containsPoint(piece, point, 1 / SCALE)))).toEqual([]);
  const isPainted = ({ x, y, angle, width }) => {
    const [along, up] = [width / 2, 3];
    const centre = {
      cx: x + along * Math.cos(angle) + up * Math.sin(angle),
      cy: y + along * Math.sin(angle) - up * Math.cos(angle),
    };
    return ink.some((point) => containsPoint({ ...centre, width: 0.6 * width, height: 6, angle }, point));
  };
  expect(label.glyphs.filter((glyph) => glyph.text !== ' ' && !isPainted(glyph))).toEqual([]);
}

test.each(Object.entries(VIEWERS))('%s paints every letter, and no ink outside the pieces', async (_, paint) => {
  for (const path of Object.values(PATHS)) {
    const label = placed(path, { text: 'Waits To renew\nÅ jiggy lease' });
    await expectInk(label, await paint(renderLabel(label, FRAME)));
  }
});

test('as outlines too', async () => {
  const measurer = await FontTextMeasurer.load([webFont('inter', 'latin', 400)]);
  const label = placed(PATHS.arc, { style: { ...style, fontFamily: 'Inter' } }, { measurer });
  const svg = renderLabel(label, { ...FRAME, measurer, outlines: true });
  expect(svg).not.toContain('<text');
  await expectInk(label, await VIEWERS.rsvg(svg));
});
