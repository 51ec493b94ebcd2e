import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { bundleScript, launchChromium } from '../support/chromium';
import { codeBlocks } from '../support/doc-examples';

const LIBRARIES = `
  export { curveBasis, select } from 'd3';
  export { graphlib, render } from 'dagre-d3-es';
  export { fromDagre, placeDagreLabels } from 'edgelabel/dagre';`;

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
beforeEach(() => page.setContent('<body style="margin: 0"><svg width="800" height="600"><g></g></svg>'));
afterAll(() => browser.close());

/** Draws a cluster of three shapes. Returns the scene, and the boxes that are painted. */
async function drawMail(cluster) {
  await page.addScriptTag({ content: await bundleScript(LIBRARIES, 'lib') });
  return page.evaluate((more) => {
    const graph = new lib.graphlib.Graph({ compound: true }).setGraph({});
    graph.setNode('mail', { label: 'Mail', ...more });
    const members = { inbox: {}, archive: { shape: 'diamond' }, bin: { width: 30, height: 20, shape: 'ellipse' } };
    for (const [id, value] of Object.entries(members)) graph.setNode(id, value).setParent(id, 'mail');
    graph.setEdge('inbox', 'archive', { label: 'file away', style: 'stroke-width: 2px' });
    graph.setEdge('inbox', 'bin', { label: '<b>delete</b>', labelType: 'html' });
    new lib.render()(lib.select('svg g'), graph);
    const boxOf = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    };
    const all = (selector) => [...document.querySelectorAll(selector)].map(boxOf);
    return {
      ...lib.fromDagre(graph),
      shapes: all('.cluster > rect, .label-container'),
      title: all('.cluster .label')[0],
      labels: all('.edgeLabel'),
    };
  }, cluster);
}
const closeTo = (box) =>
  Object.fromEntries(Object.entries(box).map(([name, value]) => [name, expect.closeTo(value, 1)]));

test.each([{}, { clusterLabelPos: 'top' }])(
  'after render, nodes and a cluster with %j are read as drawn',
  async (cluster) => {
    const { scene, layout, shapes, title, labels, warnings } = await drawMail(cluster);
    expect(scene.nodes).toMatchObject(shapes.map(closeTo));
    expect(scene.nodes[0].titleBox).toEqual(closeTo(title));
    // dagre-d3 starts a text 1 px right of its box.
    expect(layout.labels).toMatchObject(
      labels.map(({ x, width }, i) => closeTo({ cx: x + width / 2 - [1, 0][i], width })),
    );
    expect([scene.edges.map(({ strokeWidth }) => strokeWidth), warnings]).toEqual([[2, 1], undefined]);
  },
);

test('the recipe in the docs moves the drawn labels beside their drawn curves', async () => {
  const [{ code }] = codeBlocks('docs/dagre.md', 'js browser');
  const gapsAfter = async (source) => {
    await page.setContent('<svg width="800" height="600"><g></g></svg>');
    await page.addScriptTag({ content: await bundleScript(source, 'recipe') });
    return page.evaluate(() =>
      [...document.querySelectorAll('.edgeLabel')].map((label, i) => {
        const { left, right, top, bottom } = label.getBoundingClientRect();
        const path = document.querySelectorAll('path.path')[i];
        const gaps = Array.from({ length: path.getTotalLength() }, (_, at) => {
          const { x, y } = path.getPointAtLength(at).matrixTransform(path.getScreenCTM());
          return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
        });
        return Math.min(...gaps);
      }),
    );
  };
  expect(Math.max(...(await gapsAfter(code.replace(/^placeDagreLabels.*$/m, ''))))).toBeGreaterThan(30);
  expect((await gapsAfter(code)).map((gap) => gap > 0 && gap < 8)).toEqual([true, true, true, true]);
});
