import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { initialEdges, initialNodes } from '../../examples/react-flow/diagram';
import { launchChromium } from '../support/chromium';
import { codeBlocks } from '../support/doc-examples';
import { bundleFlow, paintedDefects, paintedLabel, readPainted, settled } from './flow-page';
import { centerOf, drag } from './served-page';

const ZOOM = 1.25;
const node = (id, x, y, more) => ({ id, position: { x, y }, data: { label: id }, ...more });
const PIPELINE = { nodes: initialNodes, edges: initialEdges };
const oneEdge = (fields, endY = 200) => ({
  nodes: [node('depot', 0, 0), node('van', 0, endY)],
  edges: [{ id: 'e', source: 'depot', target: 'van', label: 'parcel', ...fields }],
});
const near = ({ cx, cy }, dx = 0, dy = 0) => ({ cx: expect.closeTo(cx + dx, 0), cy: expect.closeTo(cy + dy, 0) });

let browser: Browser;
let page: Page;
let problems: string[];
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

async function open({ script, css }) {
  page = await browser.newPage({ viewport: { width: 1000, height: 820 } });
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.setContent(
    `<style>${css} body { margin: 0; font-family: Arial }</style><div id="root" style="height: 800px"></div>`,
  );
  await page.addScriptTag({ content: script });
}
async function show(...flows) {
  await page.evaluate((given) => window.show(given), flows);
  await settled(page, 8);
}
const nodeAt = (id) => centerOf(page.locator(`.react-flow__node[data-id=${id}]`).first());
const labelAt = (id) =>
  centerOf(page.locator(`[data-id=${id}] .react-flow__edge-textwrapper, [data-edge-label=${id}]`));
const warnings = () => page.evaluate('warnings');

describe.each([12, 13])('React Flow %d', async (version) => {
  const app = await bundleFlow(readFileSync(join(import.meta.dirname, 'flow-app.tsx'), 'utf8'), version);
  beforeEach(() => open(app));

  test.each(['default', 'straight', 'step', 'smoothstep', 'simplebezier', 'html', 'floating'])(
    'the labels of %s edges are parted, and stay so at each step of a drag',
    async (type) => {
      const covered = async () => (await paintedDefects(page)).filter((defect) => /label|node|detached/.test(defect));
      const flow = { ...PIPELINE, defaultEdgeOptions: { type } };
      await show({ ...flow, placed: false });
      expect(await covered()).toContain('commit-browser: label');
      await show(flow);
      const found = await covered();
      const from = await nodeAt('unit');
      await drag(page, from, { x: -120, y: 20 }, { afterStep: async () => found.push(...(await covered())) });
      expect((await nodeAt('unit')).x).toBeLessThan(from.x - 90);
      expect([found, await warnings()]).toEqual([[], []]);
    },
  );

  test('all that React Flow draws stays as it is, but for where the labels are', async () => {
    const style = {
      style: { stroke: 'red', strokeWidth: 2 },
      markerStart: { type: 'arrow' },
      labelStyle: { fill: 'blue', fontSize: '0.8rem' },
      labelBgStyle: { fill: 'pink' },
      pathOptions: { curvature: 0.6 },
    };
    const markup = () => page.locator('.react-flow__viewport').innerHTML();
    await show({ ...PIPELINE, defaultEdgeOptions: style, placed: false });
    const own = await markup();
    await show({ ...PIPELINE, defaultEdgeOptions: style });
    expect(await markup()).not.toBe(own);
    expect((await markup()).replace(/(<g [^>]*) style="transform: [^"]*"/g, '$1')).toBe(own);
    await show({ ...PIPELINE, defaultEdgeOptions: style, placed: false });
    expect((await markup()).replaceAll(' style=""', '')).toBe(own);
  });

  test.each([
    { labelStyle: { fontSize: 'var(--none, 18px)', fontWeight: 'bolder' } },
    { labelStyle: { font: 'italic 12pt "DejaVu Sans"', letterSpacing: 2, textTransform: 'uppercase' } },
    { label: 'tspan' },
    { label: ['two', ' parts'] },
  ])('a label with %j is measured as it is drawn', async (fields) => {
    const { nodes, edges } = oneEdge(fields);
    await show({ nodes, edges: [...edges, { ...edges[0], id: 'twin' }] });
    expect((await paintedDefects(page)).filter((defect) => /label|node/.test(defect))).toEqual([]);
    expect(await warnings()).toEqual([]);
  });

  test('a label with no background is beside its edge', async () => {
    await show(oneEdge({ labelShowBg: false }));
    const { cx, width } = await paintedLabel(page, 'e');
    expect(Math.abs(cx - 75) - width / 2).toBeCloseTo(4, 0);
  });

  test('a label keeps off a large arrowhead', async () => {
    await show(oneEdge({ style: { strokeWidth: 5 }, markerEnd: { type: 'arrowclosed', width: 20, height: 20 } }, 100));
    const { cx, cy, width, height } = await paintedLabel(page, 'e');
    expect(cy + height / 2 <= 72 || Math.abs(cx - 75) - width / 2 >= 20).toBe(true);
  });

  test('a label keeps off the title of a sub-flow', async () => {
    const zone = node('zone', 0, 100, { style: { width: 420, height: 260 } });
    const nodes = [zone, node('api', 135, 100, { parentId: 'zone' }), node('web', 135, 0)];
    await show({ nodes, edges: [{ id: 'e', source: 'web', target: 'api', label: 'calls' }] });
    const { cx, cy, height } = await paintedLabel(page, 'e');
    expect(cx).toBeCloseTo(210, 0);
    expect(Math.abs(cy - 118) - height / 2).toBeGreaterThan(7);
    expect(await paintedDefects(page)).toEqual([]);
  });

  test('an HTML label that grows is placed again', async () => {
    const { nodes, edges } = oneEdge({ type: 'html' });
    await show({ nodes: [...nodes, node('shed', 130, 100)], edges });
    await page.addStyleTag({ content: '[data-edge-label] { padding: 0 60px }' });
    expect((await paintedLabel(page, 'e')).width).toBeGreaterThan(150);
    expect(await paintedDefects(page)).toEqual([]);
  });

  test.each([{}, { labelShowBg: false }, { type: 'html' }])(
    'a label with %j is dragged, pinned, saved and freed',
    async (fields) => {
      const flow = oneEdge(fields);
      await show(flow);
      const start = await paintedLabel(page, 'e');
      await drag(page, await labelAt('e'), { x: 80 * ZOOM, y: -32 * ZOOM });
      expect(await paintedLabel(page, 'e')).toMatchObject(near(start, 80, -32));
      const defaultPins = await page.evaluate('pins');
      expect(Object.keys(defaultPins)).toEqual(['e']);

      await show({ ...flow, edges: [] });
      await show(flow);
      expect(await paintedLabel(page, 'e')).toMatchObject(near(start, 80, -32));
      await drag(page, await nodeAt('van'), { x: 0, y: 120 });
      const followed = await paintedLabel(page, 'e');
      expect(followed.cx).toBeCloseTo(start.cx + 80, 0);
      expect(followed.cy).toBeGreaterThan(start.cy - 32 + 10);

      await show({ ...flow, name: 'reopened', placed: { defaultPins } });
      expect(await paintedLabel(page, 'e')).toMatchObject(near(start, 80, -32));
      const { x, y } = await labelAt('e');
      await page.mouse.dblclick(x, y);
      expect(await paintedLabel(page, 'e')).toMatchObject(near(start));
      expect(await page.evaluate('pins')).toEqual({});
    },
  );

  test('a click on a label still reaches its edge, and with draggable off a drag moves nothing', async () => {
    const { nodes, edges } = oneEdge({});
    await show({ nodes, edges, placed: { draggable: false } });
    const start = await paintedLabel(page, 'e');
    await drag(page, await labelAt('e'), { x: 80, y: 0 });
    expect(await paintedLabel(page, 'e')).toMatchObject(near(start));
    await show({ nodes, edges });
    await page.evaluate(() =>
      document.addEventListener('click', (event) =>
        Object.assign(window, { clicked: event.target.closest('.react-flow__edge')?.dataset.id }),
      ),
    );
    const { x, y } = await labelAt('e');
    await page.mouse.click(x, y);
    expect(await page.evaluate('[window.clicked, window.pins]')).toEqual(['e', undefined]);
  });

  test('two flows on a page are placed apart', async () => {
    await show({ ...PIPELINE, name: 'upper' }, { ...PIPELINE, name: 'lower' });
    const lower = await readPainted(page, '#lower');
    await drag(page, await nodeAt('commit'), { x: -120, y: 0 });
    expect([await paintedDefects(page, '#upper'), await paintedDefects(page, '#lower')]).toEqual([[], []]);
    expect(await readPainted(page, '#lower')).toEqual(lower);
  });

  test('a drag step measures no label again', async () => {
    await show(PIPELINE);
    await page.evaluate(() => {
      const { getBBox } = SVGGraphicsElement.prototype;
      window.measured = 0;
      SVGGraphicsElement.prototype.getBBox = function () {
        window.measured++;
        return getBBox.call(this);
      };
    });
    const counts = [];
    await drag(
      page,
      await nodeAt('unit'),
      { x: -120, y: 0 },
      { afterStep: async () => counts.push(await page.evaluate('measured')) },
    );
    expect(counts.at(-1)).toBe(counts[1]);
  });

  test('what cannot be placed is reported, and the rest is placed', async () => {
    const ends = { source: 'release', target: 'report', label: 'odd' };
    const odd = [
      { id: 'pathless', type: 'empty', ...ends },
      { id: 'unmarked', type: 'html', data: { isUnmarked: true }, ...ends },
    ];
    await show({ ...PIPELINE, edges: [...initialEdges, ...odd] });
    expect((await warnings()).sort()).toEqual([
      'elements in EdgeLabelRenderer that are not placed: 1; give each data-edge-label={id}',
      'the path of edge "pathless" is missing; its labels stay where they are',
    ]);
    const [a, b] = [await paintedLabel(page, 'commit-browser'), await paintedLabel(page, 'nightly-unit')];
    expect(Math.hypot(a.cx - b.cx, a.cy - b.cy)).toBeGreaterThan(20);
  });

  test('a flow that draws only what is in view is placed while it is panned', async () => {
    await show({ ...PIPELINE, onlyRenderVisibleElements: true });
    await drag(page, { x: 60, y: 700 }, { x: 0, y: -150 });
    expect(await page.locator('.react-flow__node').count()).toBeLessThan(6);
    expect([await paintedDefects(page), await warnings()]).toEqual([[], []]);
  });

  test('the app in the docs places its labels', async () => {
    const [{ code }] = codeBlocks('docs/react-flow.md', 'tsx');
    const start = `import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('root')).render(<Flow {...${JSON.stringify(PIPELINE)}} />);`;
    await page.close();
    await open(await bundleFlow(code + start, version));
    await settled(page, 8);
    expect(await paintedDefects(page)).toEqual([]);
  });
});
