import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkLayout } from '../../src/placement';
import {
  distanceToRoute,
  expectNoWorse,
  expectSameBoxes,
  lettersCovered,
  shiftedBy,
  summaryOf,
} from '../adapters/host-checks';
import { launchChromium } from '../support/chromium';
import { codeBlocks } from '../support/doc-examples';
import { DIAGRAMS } from './mermaid-diagrams';
import { mermaidPage, renderIn } from './mermaid-page';

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await mermaidPage(browser, 11);
});
afterAll(() => browser?.close());

const render = (source, config = {}) => renderIn(page, source, config);
const call = (name, ...rest) =>
  page.evaluate(([key, args]) => adapter[key](document.querySelector('svg'), ...args), [name, rest]);
const read = () => call('fromMermaid');
const place = (options?) => call('placeMermaidLabels', options);
const markup = () => page.evaluate(() => document.body.innerHTML);
const labelsOf = ({ scene }) => scene.edges.flatMap((edge) => (edge.labels ?? []).map((label) => ({ ...label, edge })));

/** Where the browser paints each label's letters, in the view box's coordinates, without the adapter's help. */
const paintedText = () =>
  page.evaluate(() => {
    const toViewBox = document.querySelector('svg').getScreenCTM().inverse();
    const groups = [...document.querySelectorAll('.edgeLabels > g')].filter((group) => group.textContent.trim());
    return groups.map((group) => {
      const range = document.createRange();
      range.selectNodeContents(group.querySelector('p, text'));
      const { x, y, width, height } = range.getBoundingClientRect();
      const centre = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(toViewBox);
      return { text: group.textContent.replace(/\s/g, ''), x: centre.x, y: centre.y };
    });
  });

const LOOKS = {
  'HTML labels': {},
  'SVG labels': { htmlLabels: false },
  'the hand-drawn look': { look: 'handDrawn' },
};

describe.each(Object.entries(LOOKS))('with %s', (_, config) => {
  test.each(Object.entries(DIAGRAMS))(
    'no label of a %s diagram stays covered, and none is worse off',
    async (_kind, source) => {
      await render(source, config);
      const [before, original] = [await read(), await markup()];
      const layout = await place();
      const [after, placed] = [await read(), await markup()];
      expectSameBoxes(after.layout, layout);
      expectNoWorse(before, after);
      expect(lettersCovered(after)).toBe(0);
      expect(summaryOf(after).legible).toBeGreaterThanOrEqual(summaryOf(before).legible);
      expect(layout.labels.filter(({ misread }) => misread)).toEqual([]);

      const painted = await paintedText();
      expect(painted).toHaveLength(layout.labels.length);
      labelsOf(after).forEach(({ text }, i) => {
        const { cx, cy } = layout.labels[i];
        const misses = painted
          .filter((p) => p.text === text.replace(/\s/g, ''))
          .map((p) => Math.hypot(p.x - cx, p.y - cy));
        expect(Math.min(...misses), text).toBeLessThan(2.5);
      });

      const withoutPlaces = (html) => html.replace(/^<svg[^>]*>|(<g class="edge(Label|Terminals)")[^>]*/g, '$1');
      expect(withoutPlaces(placed)).toBe(withoutPlaces(original));
      await place();
      expect(await markup()).toBe(placed);
    },
  );
});

test.each(Object.entries(DIAGRAMS))('in a %s diagram, just the labels in trouble move', async (_, source) => {
  await render(source);
  const before = await read();
  const { labels } = await place();
  const reports = checkLayout(before.scene, before.layout).labels;
  const hasMoved = ({ cx, cy }, i) => cx !== before.layout.labels[i].cx || cy !== before.layout.labels[i].cy;
  const isEndLabel = (id) => /:(source|target)$/.test(id);
  const expected = reports
    .filter(({ defects, blemishes, misread }) => misread || defects.length + blemishes.length > 0)
    .map(({ id }) => id);
  const struck = reports.filter(({ id, onEdge }) => onEdge && isEndLabel(id)).map(({ id }) => id);
  const moved = labels.filter(hasMoved).map(({ id }) => id);
  expect(moved.length).toBeGreaterThanOrEqual(Math.sign(summaryOf(before).covered));
  expect(moved.filter((id) => !expected.includes(id) && !struck.includes(id))).toEqual([]);
});

test.each(['flowchart LR\n a -->|go| b', 'flowchart LR\n a --> b', 'pie\n "a": 1', 'sequenceDiagram\n a->>b: hi'])(
  'a diagram with nothing to mend is not touched: %j',
  async (source) => {
    await render(source);
    const original = await markup();
    await place();
    expect(await markup()).toBe(original);
  },
);

describe('the scene', () => {
  test.each(Object.entries(LOOKS))('has the shapes, groups, titles and routes with %s', async (_, config) => {
    await render(DIAGRAMS.flowchart, config);
    const { nodes, edges, obstacles } = (await read()).scene;
    const textOf = (id) => nodes.find((node) => node.id === id)?.text;
    expect(nodes.filter(({ group }) => group).map(({ id }) => id)).toEqual(['backend', 'jobs']);
    expect(obstacles.map(({ id }) => id)).toEqual(['backend:title', 'jobs:title']);
    expect(edges).toHaveLength(13);
    const loop = edges.find(({ id }) => id === 'L_worker_worker_0');
    expect([textOf(loop.source), textOf(loop.target), loop.labels[0].text]).toEqual(['worker', 'worker', 'retries']);
    const { points } = edges.find(({ id }) => id === 'L_worker_queue_0');
    expect(points.filter(({ y }, i) => i > 0 && y < points[i - 1].y - 2)).toEqual([]);
    if (config.look) return;
    const shapes = Object.fromEntries(nodes.map(({ text, shape }) => [text, shape]));
    expect(shapes).toMatchObject({ 'Known?': 'diamond', Cache: 'ellipse', User: 'rect', Store: 'rect', API: 'rect' });
  });

  test('has the large markers as obstacles on their edges', async () => {
    await render('classDiagram\n direction LR\n A *-- B\n B --|> C\n C -- D');
    const { edges, obstacles } = (await read()).scene;
    expect(edges.map(({ arrows }) => arrows)).toEqual(['source', 'target', 'none']);
    const tips = [edges[0].points[0], edges[1].points.at(-1)];
    expect(obstacles).toHaveLength(2);
    obstacles.forEach(({ points: [a, , c] }, i) => {
      const middle = { x: (a.x + c.x) / 2, y: (a.y + c.y) / 2 };
      expect(distanceToRoute(edges[i].points, middle)).toBeLessThan(0.5);
      expect(Math.abs(middle.x - tips[i].x)).toBeCloseTo(9, 0);
    });
  });

  test('gives each end label to its own end, also after they have all moved', async () => {
    const pairs = ['A B', 'A B', 'B A', 'A C', 'C B', 'B B', 'D B', 'A D'].map((pair) => pair.split(' '));
    const lines = pairs.map(([a, b], i) => `${a} "source ${i + 1}" --> "target ${i + 1}" ${b}`);
    await render(`classDiagram\n${lines.join('\n')}`);
    const expectOwnEnds = async () => {
      const labels = labelsOf(await read());
      expect(labels).toHaveLength(16);
      for (const { text, near, edge } of labels) expect(text).toBe(`${near} ${edge.id.split('_').at(-1)}`);
    };
    await expectOwnEnds();
    await call('toMermaid', shiftedBy((await read()).layout, 40, 60));
    await page.setContent(await markup());
    await expectOwnEnds();
  });

  test('joins a loop that is drawn as three paths', async () => {
    await render('requirementDiagram\n element a {\n type: x\n }\n a - traces -> a');
    expect(await page.locator('.edgePaths path').count()).toBe(3);
    const { edges } = (await read()).scene;
    expect(edges).toMatchObject([{ source: 'a', target: 'a', labels: [{ text: '<<traces>>' }] }]);
  });

  test('keeps the label of an invisible edge as an obstacle, and line breaks in text', async () => {
    await render('flowchart LR\n a ~~~|afloat| b\n a -->|one<br>two| c');
    const reading = await read();
    expect(reading.scene.obstacles).toMatchObject([{ id: 'label' }]);
    expect(labelsOf(reading)).toMatchObject([{ text: 'one\ntwo' }]);
  });

  test('is the same under a CSS transform and in a pan-and-zoom group', async () => {
    await render(DIAGRAMS.class);
    const expected = await place();
    await render(DIAGRAMS.class);
    await page.evaluate(() => {
      document.querySelector('svg').style.transform = 'rotate(30deg) scale(0.4)';
      document.querySelector('svg > g').setAttribute('transform', 'translate(9, 9) scale(2)');
    });
    await place();
    expectSameBoxes((await read()).layout, expected, 0);
  });
});

describe('the view box', () => {
  test.each([true, false])('grows to hold a label and keeps the scale, with useMaxWidth %s', async (useMaxWidth) => {
    await render('flowchart TB\n a -->|go| b', { flowchart: { useMaxWidth } });
    const view = () =>
      page.evaluate(() => {
        const svg = document.querySelector('svg');
        return { box: svg.getAttribute('viewBox').split(' ').map(Number), scale: svg.getScreenCTM().a };
      });
    const [before, [label]] = [await view(), (await read()).layout.labels];
    await call('toMermaid', { labels: [{ ...label, cx: -100, cy: 500 }] });
    const { box, scale } = await view();
    const left = -100 - label.width / 2 - 8;
    const expected = [left, 0, before.box[0] + before.box[2] - left, 500 + label.height / 2 + 8];
    expect(box).toEqual(expected.map((value) => expect.closeTo(value)));
    expect(scale).toBeCloseTo(before.scale);
  });

  test('grows when a label has to leave the drawing', async () => {
    await render('flowchart TB\n a -->|a rather wide label| b');
    const { labels } = await place({ preferences: { side: 'left', strictSide: true } });
    const width = await page.evaluate(() => document.querySelector('svg').viewBox.baseVal.width);
    expect(width).toBeGreaterThan(1.5 * labels[0].width);
  });
});

test('what cannot be done is refused, and the diagram stays as it was', async () => {
  await render(DIAGRAMS.state);
  const original = await markup();
  await expect(place({ preferences: { rotate: 'always' } })).rejects.toThrow('Mermaid cannot rotate a label');
  await expect(page.evaluate("adapter.placeMermaidLabels('<svg/>')")).rejects.toThrow('an SVG element in the page');
  await expect(page.evaluate('adapter.placeMermaidLabels(document.head)')).rejects.toThrow('holds 0 SVG elements');
  expect(await markup()).toBe(original);
  await page.evaluate(() => document.querySelector('svg').style.setProperty('display', 'none'));
  await expect(place()).rejects.toThrow('the SVG is not rendered');
});

test.each(codeBlocks('docs/mermaid.md', 'js browser'))(
  'the example at line $line of the docs runs',
  async ({ code }) => {
    page = await mermaidPage(browser, 11);
    await page.evaluate(() => mermaid.initialize({ startOnLoad: false }));
    const body = code.replace(/^import .*$/gm, '');
    await page.evaluate(`(async ({ installMermaidLabels, placeMermaidLabels }) => { ${body} })(adapter)`);
    const reading = await page.evaluate(() => adapter.fromMermaid(document.querySelector('figure')));
    expect(summaryOf(reading)).toMatchObject({ labels: 3, legible: 3 });
  },
);
