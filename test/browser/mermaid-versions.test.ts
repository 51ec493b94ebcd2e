// Mermaid 11 and 12 with each layout: in the page, as a saved file, and through the one call on `mermaid`.
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fromSavedSvg, placeSvgLabels } from '../../src/adapters/saved-svg';
import { SavedSvg } from '../../src/adapters/svg/saved-svg';
import { expectSameBoxes, lettersCovered, summaryOf } from '../adapters/host-checks';
import { DOT_RICH, viz } from '../adapters/host-samples';
import { launchChromium } from '../support/chromium';
import { DIAGRAMS, ON_GRID, OWN_LAYOUTS } from './mermaid-diagrams';
import { mermaidPage, renderIn } from './mermaid-page';

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const read = () => page.evaluate('adapter.fromMermaid(document.body)');
const place = () => page.evaluate('adapter.placeMermaidLabels(document.body)');
const show = (html) => page.evaluate(`document.body.innerHTML = ${JSON.stringify(html)}`);
const markup = () => page.evaluate('document.body.innerHTML');
const saved = (name) => readFileSync(new URL(`../adapters/saved-svg/mermaid/${name}`, import.meta.url), 'utf8');
const quiet = { onWarning() {} };

const sidesOfRect = ({ x, y, width, height }) => [x, y, x + width, y + height];
const sidesOfBox = ({ cx, cy, width, height }) => sidesOfRect({ x: cx - width / 2, y: cy - height / 2, width, height });
const sidesIn = ({ scene, layout }) => [
  ...[...scene.nodes, ...(scene.obstacles ?? []).filter(({ points }) => !points)].flatMap(sidesOfRect),
  ...layout.labels.flatMap(sidesOfBox),
];

function expectWithinPixel(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  // Chromium rounds the ink of a letter outwards to a whole pixel.
  expect(Math.max(...actual.map((side, i) => Math.abs(side - expected[i])))).toBeLessThanOrEqual(1.01);
}

async function expectPlacedBothWays(source, config, labels?) {
  const svg = await renderIn(page, source, config);
  const before = await read();
  expect(before.warnings).toBeUndefined();
  expectWithinPixel(sidesIn(fromSavedSvg(svg)), sidesIn(before));
  await place();
  const [live, once] = [await read(), await markup()];
  await place();
  expect(await markup()).toBe(once);
  await show(placeSvgLabels(svg, quiet));
  for (const after of [live, await read()]) {
    expect([after.layout.labels.length, lettersCovered(after)]).toEqual([labels ?? before.layout.labels.length, 0]);
    expect(summaryOf(after).legible).toBeGreaterThanOrEqual(Math.max(1, summaryOf(before).legible));
  }
}

describe.each([11, 12])('Mermaid %i', (version) => {
  beforeAll(async () => {
    page = await mermaidPage(browser, version, { withElk: true });
  });

  describe.each(['dagre', 'elk'])('with %s', (layout) => {
    test.each(Object.keys(DIAGRAMS).flatMap((kind) => [true, false].map((htmlLabels) => ({ kind, htmlLabels }))))(
      'a $kind diagram with htmlLabels $htmlLabels is the same saved as live, and is placed',
      ({ kind, htmlLabels }) => expectPlacedBothWays(DIAGRAMS[kind], { layout, htmlLabels }),
    );
  });

  test.each(Object.entries(OWN_LAYOUTS))('so is a %s diagram', async (_, [source, labels]) => {
    await expectPlacedBothWays(source, {}, labels);
    expect((await read()).scene.nodes.filter(({ group }) => group)).toHaveLength(1);
  });

  if (version === 12) {
    test('so is a diagram on a grid', () => expectPlacedBothWays(ON_GRID, { layout: 'grid' }, 12));
  }

  describe('after installMermaidLabels', () => {
    const CROSSING = OWN_LAYOUTS.block[0];
    const installed = (body, config = {}) =>
      page.evaluate(`(async () => {
        const [source, warnings] = [${JSON.stringify(CROSSING)}, []];
        mermaid.initialize({ startOnLoad: false, ...${JSON.stringify(config)} });
        document.body.replaceChildren();
        const uninstall = adapter.installMermaidLabels(mermaid, { onWarning: (text) => warnings.push(text) });
        try { ${body} } finally { uninstall(); }
      })()`);

    test('render gives placed text and leaves nothing in the page, until it is undone', async () => {
      const svg = await installed(`return (await mermaid.render('a', source)).svg`);
      expect(await markup()).not.toContain('<svg');
      expect(summaryOf(fromSavedSvg(svg))).toMatchObject({ labels: 2, covered: 0 });
      expect(summaryOf(fromSavedSvg(await renderIn(page, CROSSING))).covered).toBe(2);
    });

    test("run places each diagram before the caller's callback, and goes on past a hidden one", async () => {
      const { readings, warnings } = await installed(`
        document.body.innerHTML = '<pre class="mermaid"></pre>'.repeat(2);
        const [hidden, shown] = document.body.children;
        hidden.textContent = shown.textContent = source;
        hidden.insertAdjacentHTML('afterend', '<style>pre:first-of-type > svg { display: none }</style>');
        const readings = [];
        await mermaid.run({ querySelector: '.mermaid', postRenderCallback(id) {
          if (shown.querySelector('#' + id)) readings.push(adapter.fromMermaid(shown));
        } });
        return { readings, warnings };`);
      expect(readings.map(summaryOf)).toMatchObject([{ labels: 2, covered: 0 }]);
      expect(warnings).toEqual([expect.stringContaining('the SVG is not rendered')]);
    });

    test('run with no arguments works, as it does on load', async () => {
      await installed(`document.body.innerHTML = '<pre class="mermaid"></pre>';
        document.body.firstChild.textContent = source;
        await mermaid.run();`);
      expect(summaryOf(await read())).toMatchObject({ labels: 2, covered: 0 });
    });

    test('a diagram in a sandbox is drawn, with a warning', async () => {
      const body = `document.body.innerHTML = (await mermaid.render('a', 'flowchart LR; a-->|x|b')).svg; return warnings`;
      expect(await installed(body, { securityLevel: 'sandbox' })).toEqual([expect.stringContaining('in an iframe')]);
      await expect(place()).rejects.toThrow('the diagram is in an iframe');
    });
  });
});

describe('in a page with styles and content of its own', () => {
  beforeAll(async () => {
    page = await mermaidPage(browser, 11);
  });

  /** The painted text of each label, and the frame, in the page's coordinates. */
  const painted = () =>
    page.evaluate(() => {
      const rectOf = (element) => element.getBoundingClientRect().toJSON();
      const svg = document.querySelector('svg');
      return { frame: rectOf(svg), labels: [...svg.querySelectorAll('.edgeLabel p, .edgeLabel text')].map(rectOf) };
    });
  const expectInside = ({ frame, labels }) => {
    expect(Math.min(...labels.map(({ left }) => left))).toBeGreaterThanOrEqual(frame.left);
    expect(Math.max(...labels.map(({ right }) => right))).toBeLessThanOrEqual(frame.right);
  };

  test('labels that are painted wider than Mermaid measured end up apart, and inside the frame', async () => {
    await show(
      `<style>body{letter-spacing:2px} foreignObject{overflow:visible}</style>${saved('painted-wider.11.svg')}`,
    );
    const overlap = ({ labels: [a, b] }) =>
      Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
    expect(overlap(await painted())).toBeGreaterThan(10);
    await place();
    expect(overlap(await painted())).toBeLessThanOrEqual(1);
    expectInside(await painted());
  });

  test('the frame grows for a label that has not moved', async () => {
    await show(`<style>body{font-family:"DejaVu Sans"}</style>${saved('label-outside-frame.11.svg')}`);
    expect((await place()).labels.map(({ kept }) => kept)).toEqual([true, true]);
    expectInside(await painted());
  });

  test.each([
    '<div style="visibility: hidden">',
    '<details>',
    '<div dir="rtl">',
    '<div style="content-visibility: hidden">',
  ])('positions are the same in %s', async (wrapper) => {
    await show(saved('grid-labels-unseen.12.svg'));
    const expected = await place();
    await show(wrapper + saved('grid-labels-unseen.12.svg'));
    expectSameBoxes(await place(), expected);
  });

  test('the diagram is found beside an icon, and forEach can be given the function', async () => {
    await show(`<div class="mermaid"><button><svg></svg></button>${saved('saved-file.11.svg')}</div>`);
    await page.evaluate("document.querySelectorAll('.mermaid').forEach(adapter.placeMermaidLabels)");
    expect(summaryOf(await read())).toMatchObject({ labels: 4, legible: 4 });
  });

  test('the labels of a kind of diagram that is not known are reported', async () => {
    await renderIn(page, 'architecture-beta\n service a(server)[A]\n service b(disk)[B]\n a:R -[writes]- L:b');
    expect(await place()).toMatchObject({ labels: [], warnings: [expect.stringContaining('"writes" is not placed')] });
  });

  test("the boxes in Graphviz's SVG are those that the browser gives", async () => {
    const svg = viz.renderString(DOT_RICH.replace('{', '{ m -> n [label=" two\\nlines" fontname="Helvetica-Bold"];'), {
      format: 'svg',
    });
    const reading = new SavedSvg(svg);
    await show(svg.slice(svg.indexOf('<svg')));
    const drawn = await page.evaluate(() =>
      [...document.querySelectorAll('.edge text')].map((text) => {
        const { x, y, width, height } = text.getBBox();
        return { x, y, width, height };
      }),
    );
    expectWithinPixel(
      reading.svg
        .querySelectorAll('.edge text')
        .map((text) => reading.localBox(text))
        .flatMap(sidesOfRect),
      drawn.flatMap(sidesOfRect),
    );
  });
});
