import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MetricsTextMeasurer } from '../../src/measure';
import { FontTextMeasurer } from '../../src/measure/font';
import { liberationFont, liberationFonts } from '../measure/system-fonts';
import { bundleScript, launchChromium } from '../support/chromium';
import { codeBlocks, ROOT } from '../support/doc-examples';

const ORIGIN = 'http://127.0.0.1';
const TEXTS = [
  'To AVOID a Year of 11 retries',
  'GET /carts/7?expand=lines&sort=-price',
  '[size>0]/pop(); left -= 1',
  'Lieferschein\xadnummer prüfen – später',
  'được phe\u0302 duyệt “ngay”',
  'Τελική έγκριση',
  'Удалить ГЛАВУ, затем выйти',
  'תשלום דרך הבנק',
  '  spaced \t out\xa0here ',
];
const STYLES = ['Sans', 'Serif', 'Mono'].flatMap((family) =>
  [400, 700].flatMap((fontWeight) =>
    ['normal', 'italic'].map((fontStyle) => ({
      fontFamily: `Liberation ${family}`,
      fontSize: 14,
      fontWeight,
      fontStyle,
    })),
  ),
);
const CASES = STYLES.flatMap((style) => TEXTS.map((text) => ({ text, style })));

let browser: Browser;
let script: string;
beforeAll(async () => {
  browser = await launchChromium();
  script = await bundleScript("export * from './src/measure/dom'", 'dom');
});
afterAll(() => browser.close());

/** Every request is answered from `files` or fails, so nothing reaches a network. */
async function openPage(body = '', files = {}) {
  const page = await browser.newPage();
  const served = { '/': { contentType: 'text/html', body: `<!doctype html><html lang="en"><body>${body}` }, ...files };
  await page.route('**', (route) => route.fulfill(served[new URL(route.request().url()).pathname] ?? { status: 404 }));
  await page.goto(ORIGIN);
  await page.addScriptTag({ content: script });
  return page;
}

describe('against what Chromium lays out', () => {
  let page: Page;
  let lengths: number[];
  beforeAll(async () => {
    page = await openPage('<svg text-rendering="geometricPrecision"><text></text></svg><div></div>');
    lengths = await page.evaluate((cases) => {
      const element = document.querySelector('text');
      return cases.map(({ text, style }) => {
        Object.assign(element.style, style, { fontSize: `${style.fontSize}px` });
        element.textContent = text;
        return element.getComputedTextLength();
      });
    }, CASES);
  });
  const missed = (widths) => CASES.filter((_, i) => !(Math.abs(widths[i] - lengths[i]) <= 0.1));

  test('the tables and the font files give its widths', async () => {
    for (const measurer of [new MetricsTextMeasurer(), await FontTextMeasurer.load(liberationFonts())]) {
      expect(missed(CASES.map(({ text, style }) => measurer.measure(text, style).width))).toEqual([]);
    }
  });

  test.each(['CanvasTextMeasurer', 'SvgTextMeasurer'])('%s gives its widths', async (name) => {
    const widths = await page.evaluate(
      ([cases, name]) => {
        const measurer = new dom[name]();
        return cases.map(({ text, style }) => measurer.measure(text, style).width);
      },
      [CASES, name],
    );
    expect(missed(widths)).toEqual([]);
  });

  test('the canvas measurer works in a worker', async () => {
    const source = `${script}; const measurer = new dom.CanvasTextMeasurer();
      postMessage(${JSON.stringify(CASES)}.map(({ text, style }) => measurer.measure(text, style).width));`;
    const widths = await page.evaluate(
      (source) =>
        new Promise((onmessage, onerror) => {
          Object.assign(new Worker(URL.createObjectURL(new Blob([source]))), { onmessage, onerror });
        }).then(({ data }) => data),
      source,
    );
    expect(missed(widths)).toEqual([]);
  });

  test('the font files shape Arabic and a fallback chain as it does', async () => {
    const data = readFileSync('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf');
    const measurer = await FontTextMeasurer.load([liberationFont('Sans-Regular'), data]);
    for (const text of ['السلام عليكم', 'طلب 25 API لاحقاً', 'x ⇒ AV ✓']) {
      const style = { fontFamily: '"Liberation Sans", "DejaVu Sans"', fontSize: 16 };
      const width = await page.evaluate((args) => new dom.SvgTextMeasurer().measure(...args).width, [text, style]);
      expect(measurer.measure(text, style)).toMatchObject({ width: expect.closeTo(width, 0.7), estimated: false });
    }
  });

  test.each([70, 130])('the default measurer starts its lines at a width of %d', async (maxWidth) => {
    const starts = await page.evaluate(
      ([cases, maxWidth]) => {
        const block = document.querySelector('div');
        block.style.cssText = `width: ${maxWidth}px; overflow-wrap: anywhere; text-rendering: geometricPrecision`;
        return cases.map(({ text, style }) => {
          Object.assign(block.style, style, { fontSize: `${style.fontSize}px` });
          block.textContent = text;
          const firstByTop = new Map();
          for (const { index } of text.matchAll(/[^ \t\xad\p{M}]/gu)) {
            const range = new Range();
            range.setStart(block.firstChild, index);
            range.setEnd(block.firstChild, index + 1);
            const { top } = [...range.getClientRects()].at(-1);
            if (!firstByTop.has(top)) firstByTop.set(top, index);
          }
          return [...firstByTop.values()];
        });
      },
      [CASES, maxWidth],
    );
    const measurer = new MetricsTextMeasurer();
    const wrapped = CASES.map(({ text, style }) => measurer.measureWrapped(text, style, { maxWidth }));
    expect(wrapped.map(({ lines }) => lines.map((line) => line.start))).toEqual(starts);
  });
});

test("the SVG measurer gives getBBox() under the page's CSS, and leaves the page as it was", async () => {
  const page = await openPage(`<style>svg .note { font: italic 30px "Liberation Serif"; letter-spacing: -1px }</style>
    <svg text-rendering="geometricPrecision"><text class="note" text-anchor="middle">jiff</text></svg>`);
  const { box, measured, extents, isUnchanged } = await page.evaluate(() => {
    const before = document.body.innerHTML;
    const measurer = new dom.SvgTextMeasurer({ parent: document.querySelector('svg'), className: 'note' });
    const { x, width, height } = document.querySelector('text').getBBox();
    const [measured, extents] = [measurer.measureBox('jiff'), measurer.measureExtents('jiff')];
    new dom.SvgTextMeasurer().measure('<b>text</b>');
    return { box: { x, width, height }, measured, extents, isUnchanged: document.body.innerHTML === before };
  });
  expect(measured).toEqual({ width: expect.closeTo(box.width, 2), height: expect.closeTo(box.height, 2) });
  expect(extents.left).toBeCloseTo(-box.x, 2);
  expect(isUnchanged).toBe(true);
});

test('a hidden parent and a family list that CSS cannot parse are refused', async () => {
  const page = await openPage('<p hidden><svg></svg></p>');
  for (const parent of ['p', 'svg']) {
    const call = `new dom.SvgTextMeasurer({ parent: document.querySelector('${parent}') }).measure('a')`;
    await expect(page.evaluate(call)).rejects.toThrow('options.parent is not displayed');
  }
  for (const name of ['CanvasTextMeasurer', 'SvgTextMeasurer']) {
    await expect(page.evaluate(`new dom.${name}().measure('a', { fontFamily: '3D!' })`)).rejects.toThrow(
      'CSS family list',
    );
  }
});

test.each(['CanvasTextMeasurer', 'SvgTextMeasurer'])('%s sees a web font once its cache is cleared', async (name) => {
  const page = await openPage('<style>@font-face { font-family: Late; src: url(/late.ttf) }</style>', {
    '/late.ttf': { body: liberationFont('Mono-Regular') },
  });
  const [early, kept, late] = await page.evaluate(async (name) => {
    const measurer = new dom[name]();
    const measure = () => measurer.measure('iiii', { fontFamily: 'Late, Arial', fontSize: 20 });
    const early = measure();
    await document.fonts.load('20px Late');
    const kept = measure();
    measurer.clearCache('Late');
    return [early, kept, measure()];
  }, name);
  expect(early).toMatchObject({ width: expect.closeTo(17.8, 1), estimated: true });
  expect(kept).toEqual(early);
  expect(late).toMatchObject({ width: expect.closeTo(48, 1), estimated: false });
});

test.each(codeBlocks('docs/text.md', 'js browser'))(
  'the example at line $line of docs/text.md runs',
  async ({ code }) => {
    const check = (_, value, expected) =>
      `if (JSON.stringify(${value}) !== JSON.stringify(${expected})) throw new Error(JSON.stringify(${value}));`;
    const stdin = { contents: code.replace(/^(.+); \/\/ → (.+)$/gm, check), resolveDir: ROOT };
    const tsconfig = join(ROOT, 'tsconfig.json');
    const { outputFiles } = await build({
      stdin,
      tsconfig,
      bundle: true,
      format: 'esm',
      external: ['module'],
      write: false,
    });
    const page = await openPage('<svg id="diagram"></svg>', {
      '/example.js': { contentType: 'text/javascript', body: outputFiles[0].text },
      '/harfbuzz.wasm': {
        path: join(ROOT, 'node_modules/harfbuzzjs/dist/harfbuzz.wasm'),
        contentType: 'application/wasm',
      },
      '/fonts/LiberationSans-Regular.ttf': { body: liberationFont('Sans-Regular') },
      '/fonts/LiberationSans-Bold.ttf': { body: liberationFont('Sans-Bold') },
    });
    expect(await page.evaluate("import('/example.js').then(() => 'ran')")).toBe('ran');
  },
);
