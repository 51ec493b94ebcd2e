import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fitText, MetricsTextMeasurer } from '../../src';
import { FontTextMeasurer } from '../../src/measure/font';
import { htmlToRuns } from '../../src/measure/markup';
import { dejaVuSans, inter, notoSans, roboto, TableTextMeasurer } from '../../src/measure/tables';
import { renderLabel } from '../../src/render';
import { webFont } from '../measure/package-fonts';
import { bundleScript, launchChromium } from '../support/chromium';
import { openFontPage, widthsInPage } from '../support/font-page';

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await openFontPage(browser);
  const entries = ['edgelabel', 'edgelabel/dom', 'edgelabel/svg'].map((entry) => `export * from '${entry}';`);
  await page.addScriptTag({ content: await bundleScript(entries.join(''), 'edgelabel') });
});
afterAll(() => browser.close());

async function expectWidths(measurer, cases) {
  const widths = await widthsInPage(page, cases);
  const misses = cases.filter(
    ({ text, style }, i) => !(Math.abs(measurer.measure(text, style).width - widths[i]) <= 0.1),
  );
  expect(misses).toEqual([]);
}

/** Whether each pixel of a PNG is dark, and the bounds of those that are. */
function inkOf(png) {
  return page.evaluate(async (data) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = context.getImageData(0, 0, image.width, image.height).data;
    const dark = Array.from({ length: pixels.length / 4 }, (_, i) => i).filter(
      (i) => pixels[4 * i] < 128 && pixels[4 * i + 3] > 128,
    );
    const [xs, ys] = [dark.map((i) => i % image.width), dark.map((i) => Math.floor(i / image.width))];
    return { dark, bounds: [xs, ys].flatMap((values) => [Math.min(...values), Math.max(...values)]) };
  }, Buffer.from(png).toString('base64'));
}

async function paint(svg) {
  await page.evaluate(async (markup) => {
    document.querySelector('#stage').innerHTML = markup;
    document.querySelector('#stage svg').getBBox();
    await document.fonts.ready;
  }, svg);
  return page.locator('#stage > svg').screenshot();
}

const farthest = (a, b) => Math.max(...a.bounds.map((side, i) => Math.abs(side - b.bounds[i])));

describe('widths are within 0.1 px of Chromium', () => {
  const TEXTS = [
    'To AVOID a Year of 11 retries',
    'office traffic (A-1) -> 0..*',
    'Größe prüfen – „später“',
    'żółć i řeka, 12:30',
  ];
  const casesOf = (styles) => styles.flatMap((style) => TEXTS.map((text) => ({ text, style })));

  test.each([dejaVuSans, inter, notoSans, roboto])('by the table of $family', (table) => {
    const styles = [400, 700].flatMap((fontWeight) =>
      [0, 1.5].map((letterSpacing) => ({ fontFamily: table.family, fontSize: 14, fontWeight, letterSpacing })),
    );
    return expectWidths(new TableTextMeasurer([table]), casesOf(styles));
  });

  test('by the WOFF2 files of two scripts and two weights', async () => {
    const files = ['cyrillic', 'latin'].flatMap((subset) =>
      [400, 700].map((weight) => webFont('inter', subset, weight)),
    );
    const cases = ['Удалить ГЛАВУ, затем выйти', 'Заказ 42 (fit)'].flatMap((text) =>
      [400, 700].flatMap((fontWeight) =>
        [0, -0.5].map((letterSpacing) => ({
          text,
          style: { fontFamily: 'Inter', fontSize: 14, fontWeight, letterSpacing },
        })),
      ),
    );
    await expectWidths(await FontTextMeasurer.load(files), cases);
  });

  test('with letter spacing, by the default measurer and by those of the page', async () => {
    const cases = casesOf(
      [2, -0.4].map((letterSpacing) => ({ fontFamily: 'Liberation Serif', fontSize: 14, letterSpacing })),
    );
    await expectWidths(new MetricsTextMeasurer(), cases);
    const widths = (await widthsInPage(page, cases)).map((width) => expect.closeTo(width, 1));
    for (const name of ['CanvasTextMeasurer', 'SvgTextMeasurer']) {
      const measure = ([name, cases]) =>
        cases.map(({ text, style }) => new edgelabel[name]().measure(text, style).width);
      expect(await page.evaluate(measure, [name, cases])).toEqual(widths);
    }
  });
});

describe('runs', () => {
  const style = { fontFamily: 'Liberation Sans', fontSize: 20, color: '#000000' };
  const HTML = [
    '<b>A</b>V<u>AT</u>AR <i>jiffy </i> x<sub>i</sub><sup>2</sup> <big>To</big>',
    'תשלום <b>דרך</b> <i>bank</i> <u>הבנק</u>',
  ];

  test.each(HTML)('of %s are painted where the result says, with every measurer', async (html) => {
    const compare = ([runs, style]) =>
      [undefined, new edgelabel.CanvasTextMeasurer(), new edgelabel.SvgTextMeasurer()].flatMap((measurer) => {
        const { lines, width, height } = edgelabel.fitText(runs, { style, measurer });
        const stage = document.querySelector('#stage');
        stage.innerHTML = edgelabel.renderLabel({ lines, width, height, style }, { textLength: false });
        const text = stage.querySelector('text');
        let start = 0;
        return lines[0].runs.map((run) => {
          const lefts = Array.from(run.text, () => text.getExtentOfChar(start++).x);
          return Math.max(
            Math.abs(Math.min(...lefts) - run.x),
            Math.abs(text.getStartPositionOfChar(start - 1).y - run.y),
          );
        });
      });
    const misses = await page.evaluate(compare, [htmlToRuns(html), style]);
    expect(Math.max(...misses)).toBeLessThan(0.6);
  });

  test.each([
    { runs: htmlToRuns(HTML[0]), style },
    { text: 'NORTH RIVER', style: { ...style, letterSpacing: 2 } },
  ])('and letter spacing take the same room in Chromium, rsvg and resvg: %#', async (label) => {
    const svg = renderLabel(label);
    const inChromium = await inkOf(await paint(svg));
    for (const png of [execFileSync('rsvg-convert', { input: svg }), new Resvg(svg).render().asPng()]) {
      expect(farthest(await inkOf(png), inChromium)).toBeLessThanOrEqual(2);
    }
  });
});

test.each([
  ['Times, serif', 'Liberation Serif'],
  ['Times-Roman, serif', 'Liberation Serif'],
  ['Times', 'Liberation Serif'],
  ['Helvetica, sans-serif', 'Liberation Sans'],
  ['ArialMT, sans-serif', 'Liberation Sans'],
  ['"Courier", monospace', 'Liberation Mono'],
])('rsvg, which does not fit text, paints %s with the widths of %s', async (asked, measured) => {
  const inkIn = (fontFamily) => {
    const input = renderLabel({ text: 'Hidden wiring diagram', style: { fontFamily, fontSize: 20 } });
    return inkOf(execFileSync('rsvg-convert', { input }));
  };
  expect(farthest(await inkIn(asked), await inkIn(measured))).toBeLessThanOrEqual(2);
});

test.each([
  ['nothing', {}],
  ['its size', { fontSize: 11 }],
])("text that was measured under a page's CSS is painted so, if its style sets %s", async (_, style) => {
  const sheet = await page.addStyleTag({
    content:
      '#stage { font-family: "Liberation Serif" } .caps { font-size: 20px; letter-spacing: 1px; text-transform: uppercase }',
  });
  const { stretch, fontSize } = await page.evaluate((style) => {
    document.querySelector('#stage').innerHTML = '<svg></svg>';
    const parent = document.querySelector('#stage svg');
    const measurer = new edgelabel.SvgTextMeasurer({ parent, className: 'caps' });
    const scene = {
      nodes: [],
      edges: [{ id: 'e', path: 'M0 0H400', labels: [{ id: 'l', text: 'parcel leaves depot', style }] }],
    };
    const layout = edgelabel.placeLabels(scene, { measurer });
    const text = edgelabel.renderSvgInto(parent, scene, layout, { textLength: false }).querySelector('text');
    return {
      stretch: layout.labels[0].lines[0].width / text.getComputedTextLength(),
      fontSize: getComputedStyle(text).fontSize,
    };
  }, style);
  await sheet.evaluate((element) => element.remove());
  expect([stretch, fontSize]).toEqual([expect.closeTo(1, 2), `${style.fontSize ?? 20}px`]);
});

describe('outlines', () => {
  test.each([
    ['Latin', 'inter', 'latin', 'To AVOID office traffic'],
    ['Arabic', 'noto-sans-arabic', 'arabic', 'تم إرسال الطلب (42) ok'],
    ['Japanese', 'kosugi', 'japanese', '注文を発送しました'],
    ['Thai', 'noto-sans-thai', 'thai', 'ส่งคำสั่งซื้อแล้ว'],
    ['Devanagari', 'noto-sans-devanagari', 'devanagari', 'ऑर्डर भेजा गया क्षत्रिय'],
  ])("in %s cover the pixels of Chromium's own text, in every viewer", async (_, name, subset, text) => {
    const measurer = await FontTextMeasurer.load([webFont(name, subset), webFont(name)]);
    const style = { fontSize: 48, color: '#000000' };
    const { width, height, lines } = fitText(text, { style, measurer });
    // Browsers put the baseline of text, but not of a path, on a whole pixel.
    const label = { width, height, lines, style, cy: -lines[0].y };
    const own = await inkOf(await paint(renderLabel(label, { measurer, textLength: false })));
    const svg = renderLabel(label, { measurer, outlines: true });
    expect(svg).not.toContain('<text');
    const withoutFonts = new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
    for (const png of [await paint(svg), execFileSync('rsvg-convert', { input: svg }), withoutFonts]) {
      const ink = await inkOf(png);
      const either = new Set([...own.dark, ...ink.dark]).size;
      expect((own.dark.length + ink.dark.length - either) / either).toBeGreaterThanOrEqual(0.9);
      expect(farthest(own, ink)).toBeLessThanOrEqual(1);
    }
  });

  test('leave a bitmap emoji as text, whose width is a guess', async () => {
    const emoji = readFileSync('/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf');
    const measurer = await FontTextMeasurer.load([webFont('inter'), emoji]);
    const svg = renderLabel({ text: 'ok 🚚 go' }, { measurer, outlines: true });
    expect(svg.match(/>[^<]*<\/text>/g)).toEqual(['>🚚</text>']);
    expect(['ok 1', 'ok 🚚'].map((text) => measurer.measure(text).estimated)).toEqual([false, true]);
  });
});

test('embedded CSS applies and stays CSS in a page, and a crop clips', async () => {
  const css = 'g > text { fill: rgb(0, 0, 9) } /* </style><img src=x> */';
  const crop = { x: -20, y: -30, width: 40, height: 60 };
  const { bounds } = await inkOf(
    await paint(renderLabel({ text: 'MMMMMMMMMM', style: { fontSize: 30 } }, { css, crop, margin: 20 })),
  );
  expect([bounds[0] >= 20, bounds[1] < 60, await page.locator('img').count()]).toEqual([true, true, 0]);
  expect(await page.locator('#stage text').evaluate((text) => getComputedStyle(text).fill)).toBe('rgb(0, 0, 9)');
});
