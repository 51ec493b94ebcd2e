import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { graphlib, layout } from '@dagrejs/dagre';
import { json } from '@dagrejs/graphlib';
import { instance } from '@viz-js/viz';
import ELK from 'elkjs/lib/elk.bundled.js';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { sceneWith } from '../render/svg-tree';
import { ROOT } from '../support/doc-examples';
import { centerOf, drag, servePage } from './served-page';

let page: Page;
servePage('playground', (opened) => {
  page = opened;
});

const labelTexts = () => page.locator('.edgelabel-label text').allTextContents();

async function open(content) {
  const buffer = Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  await page.setInputFiles('#file', { name: 'upload', mimeType: 'application/octet-stream', buffer });
  await page.waitForFunction(
    () => document.querySelector('#example').value === 'upload' || !document.querySelector('#message').hidden,
  );
  return page.textContent('#message');
}

const size = { width: 60, height: 30 };
const yedNode = (id, x) =>
  `<node id="${id}"><data key="n"><y:ShapeNode><y:Geometry x="${x}" y="0" width="60" height="30"/></y:ShapeNode></data></node>`;
const graphml = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="n" yfiles.type="nodegraphics"/><key for="edge" id="e" yfiles.type="edgegraphics"/>
<graph edgedefault="directed">${yedNode('a', 0)}${yedNode('b', 200)}<edge id="ab" source="a" target="b"><data key="e">
<y:PolyLineEdge><y:EdgeLabel x="50" y="-20" width="32" height="18">café</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`;

const FILES = {
  'a scene': () => sceneWith({ text: 'café' }),
  'a scene in UTF-16': () => Buffer.from(`\ufeff${JSON.stringify(sceneWith({ text: 'café' }))}`, 'utf16le'),
  'a scene with numbers as strings': () => JSON.stringify(sceneWith({ text: 'café' })).replace(/:(\d+)/g, ':"$1"'),
  GraphML: () => graphml('UTF-8'),
  'GraphML in Latin-1': () => Buffer.from(graphml('ISO-8859-1'), 'latin1'),
  Graphviz: async () => (await instance()).renderString('digraph { a -> b [label="café"] }', { format: 'json' }),
  ELK: () =>
    new ELK().layout({
      id: 'root',
      children: ['a', 'b'].map((id) => ({ id, ...size })),
      edges: [{ id: 'ab', sources: ['a'], targets: ['b'], labels: [{ text: 'café', ...size }] }],
    }),
  dagre: () => {
    const graph = new graphlib.Graph().setGraph({});
    graph
      .setNode('a', { ...size })
      .setNode('b', { ...size })
      .setEdge('a', 'b', { label: 'café', ...size });
    layout(graph);
    return json.write(graph);
  },
  "Graphviz's SVG": async () => (await instance()).renderString('digraph { a -> b [label="café"] }', { format: 'svg' }),
  'React Flow': () => ({
    nodes: ['a', 'b'].map((id, i) => ({ id, position: { x: 0, y: 120 * i }, data: {}, measured: size })),
    edges: [{ id: 'ab', source: 'a', target: 'b', type: 'smoothstep', label: 'café' }],
  }),
  Mermaid: async () => {
    const renderer = await page.context().browser().newPage();
    await renderer.addScriptTag({
      content: readFileSync(join(ROOT, 'node_modules/mermaid/dist/mermaid.min.js'), 'utf8'),
    });
    const { svg } = await renderer.evaluate(() => mermaid.render('chart', 'flowchart LR\n a -->|café| b'));
    await renderer.close();
    return svg.replace('</svg>', '<script>parent.document.title = "ran"</script></svg>');
  },
};

test.each(Object.keys(FILES))('opens %s, whose nodes can then be dragged', async (name) => {
  expect(await open(await FILES[name]())).toBe('');
  expect(await labelTexts()).toEqual(['café']);
  const node = page.locator('.edgelabel-node').first();
  const from = await centerOf(node);
  await drag(page, from, { x: -30, y: -20 }, { steps: 2 });
  expect((await centerOf(node)).x).toBeCloseTo(from.x - 30, 0);
  expect(await page.textContent('#placed-score')).toBe('1 of 1 clean');
  expect(await page.title()).toBe('edgelabel playground');
});

test('says which labels of a file could not be read', async () => {
  expect(await open(readFileSync(join(ROOT, 'test/adapters/saved-svg/mermaid/loop-wrong-end.12.svg')))).toBe('');
  expect(await page.innerText('#warnings')).toMatch(/^the label "0..1" stays where it is.*\(and 1 more\)$/);
});

test.each([
  ['digraph { a -> b }', 'run dot -Tsvg'],
  ['{"nodes": [', 'JSON'],
  [{ nodes: [{ id: '<b>', x: null }] }, 'nodes[0].x is null'],
  [Buffer.from('{"nodes": ["é"]}', 'latin1'), 'save it as UTF-8'],
])('says why a file was not opened, and keeps the diagram (%#)', async (content, reason) => {
  expect(await open(content)).toContain(reason);
  expect(await labelTexts()).toHaveLength(10);
});
