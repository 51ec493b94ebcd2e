import { placeLabels } from 'edgelabel';
import { renderLabel, renderSvg } from 'edgelabel/svg';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { layoutWith, numbersOf, parseSvg, sceneWith } from '../render/svg-tree';
import { bundleScript, launchChromium } from '../support/chromium';
import { codeBlocks } from '../support/doc-examples';

let browser: Browser;
let page: Page;
let library = '';
beforeAll(async () => {
  library = await bundleScript(`export * from 'edgelabel'; export * from 'edgelabel/svg';`, 'edgelabel');
  browser = await launchChromium();
  page = await browser.newPage();
});
beforeEach(async () => {
  await page.setContent('<svg id="target"><defs id="mine"/></svg><div id="holder"></div>');
  await page.addScriptTag({ content: library });
});
afterAll(() => browser.close());

const HOSTILE = '"><img src=x onerror=alert(1)> &amp; </text>';

test('the string, as XML or as HTML, and the elements are the same picture', async () => {
  const scene = sceneWith({ id: HOSTILE, text: HOSTILE, style: { fontFamily: HOSTILE } });
  const [drawn, ...parsed] = await page.evaluate(
    ([scene, layout, options]) => {
      const describe = (element) => ({
        name: `${element.namespaceURI} ${element.localName}`,
        attributes: [...element.attributes].map(({ name, value }) => [name, value]),
        content: element.children.length > 0 ? [...element.children].map(describe) : element.textContent,
      });
      const markup = edgelabel.renderSvg(scene, layout, options);
      holder.innerHTML = markup;
      const xml = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
      const roots = [edgelabel.renderSvgInto(target, scene, layout, options), xml, holder.firstChild];
      return roots.map((root) => describe(root).content);
    },
    [scene, layoutWith({ id: HOSTILE, cx: 50 }), { debug: true, background: HOSTILE }],
  );
  expect(drawn.length).toBeGreaterThan(4);
  expect(parsed).toEqual([drawn, drawn]);
});

test('drawing again replaces the drawing and nothing else, and a failure leaves it', async () => {
  const result = await page.evaluate(
    ([scene, layout]) => {
      edgelabel.renderSvgInto(target, scene, layout, { className: 'first' });
      edgelabel.renderLabelInto(target, { text: 'note' }, { className: 'note' });
      edgelabel.renderSvgInto(target, scene, layout, { className: 'second', width: 100 });
      try {
        edgelabel.renderSvgInto(target, scene, { labels: [] });
      } catch {}
      return [target.getAttribute('width'), ...[...target.children].map((child) => child.id || child.classList[1])];
    },
    [sceneWith({ text: 'a' }), layoutWith()],
  );
  expect(result).toEqual(['100', 'mine', 'second', 'note']);
});

const LABELS = [
  { text: 'Wavy AVATAR office' },
  { text: 'several words wrapped over three lines', maxWidth: 90, align: 'left' },
  { text: 'fjord', style: { fontFamily: 'Times New Roman', fontStyle: 'italic', fontSize: 30 } },
  { text: 'x = y;', style: { fontFamily: 'Courier New', fontWeight: 'bold' }, padding: [2, 9, 2, 1] },
  { text: 'שלום, עולם!' },
  { text: 'not measured, and too long', width: 70, height: 28 },
];

/** The extent of the pixels that an SVG document with a clear background paints, in its own coordinates. */
async function paintOf(markup) {
  const [x, y, width] = numbersOf(parseSvg(markup).attributes.viewBox);
  const { columns, left, top, right, bottom } = await page.evaluate(async (source) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data, width: columns, height: rows } = context.getImageData(0, 0, image.width, image.height);
    const found = { columns, left: columns, top: rows, right: 0, bottom: 0 };
    for (let i = 0; i < columns * rows; i++) {
      if (data[4 * i + 3] === 0) continue;
      found.left = Math.min(found.left, i % columns);
      found.right = Math.max(found.right, (i % columns) + 1);
      found.top = Math.min(found.top, Math.floor(i / columns));
      found.bottom = Math.floor(i / columns) + 1;
    }
    return found;
  }, markup);
  expect(right).toBeGreaterThan(left);
  const unit = width / columns;
  return { left: x + left * unit, top: y + top * unit, right: x + right * unit, bottom: y + bottom * unit };
}

/** How far the painted text reaches out of its placed box, in pixels. */
async function overflowOf(label, options, css = '') {
  const [{ width, height, lines }] = placeLabels(sceneWith(label)).labels;
  const markup = renderLabel(
    { ...label, width, height, lines },
    { ...options, background: 'none', margin: 40, scale: 4 },
  );
  const { left, top, right, bottom } = await paintOf(markup.replace('</svg>', `<style>${css}</style></svg>`));
  return Math.max(Math.max(-left, right) - width / 2, Math.max(-top, bottom) - height / 2);
}

test.each(LABELS)('$text is painted inside its box, at its natural width', async (label) => {
  expect(await overflowOf(label, { textLength: false })).toBeLessThan(0.5);
});

test('a line stays in its box when it is painted in a wider font', async () => {
  const css = 'text { font-family: "Courier New" }';
  expect(await overflowOf(LABELS[0], { textLength: false }, css)).toBeGreaterThan(5);
  expect(await overflowOf(LABELS[0], {}, css)).toBeLessThan(0.5);
});

test('the view box clips nothing, even with no margin', async () => {
  const scene = sceneWith({ text: 'Ågjf', style: { fontSize: 40, fontStyle: 'italic' } }, { arrows: 'both' });
  scene.nodes.push({ id: 'tiny', x: 400, y: 200, width: 4, height: 4, shape: 'diamond', text: 'Overflowing' });
  scene.edges.push({ id: 'rim', path: 'M100,300 h50' });
  const layout = layoutWith({ cx: -40, cy: -40, width: 80, height: 46, angle: 0.7 });
  const [x, y, width, height] = numbersOf(parseSvg(renderSvg(scene, layout, { margin: 0 })).attributes.viewBox);
  const { left, top, right, bottom } = await paintOf(renderSvg(scene, layout, { margin: 20, background: 'none' }));
  expect(Math.min(left - x, top - y, x + width - right, y + height - bottom)).toBeGreaterThanOrEqual(0);
});

test.each(codeBlocks('docs/rendering.md', 'js browser'))(
  'the example at line $line of the docs draws',
  async ({ code }) => {
    await page.addScriptTag({ content: await bundleScript(code) });
    expect(await page.locator('.edgelabel-label text').allTextContents()).toEqual(['retry', 'draft']);
  },
);
