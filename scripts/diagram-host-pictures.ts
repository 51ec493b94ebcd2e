// Draws the before-and-after pictures of the pages on ELK, dagre, GraphML and React Flow. It needs Chromium.
import { join } from 'node:path';
import type { Layout, Scene } from 'edgelabel';
import { fromElk, placeElkLabels } from 'edgelabel/elk';
import { fromGraphml, placeGraphmlLabels } from 'edgelabel/graphml';
import { renderSvg } from 'edgelabel/svg';
import ELK from 'elkjs';
import { edge, element, graphml, label, node } from '../test/adapters/graphml/yed';
import { bundleFlow, settled } from '../test/browser/flow-page';
import { bundleScript, launchChromium } from '../test/support/chromium';
import { codeBlocks, ROOT } from '../test/support/doc-examples';

const STYLE = `body { margin: 0; font: 13px Arial } main { display: inline-flex; gap: 10px; padding: 2px }
  section { border: 1px solid #d5dbe6; border-radius: 8px; padding: 10px } h2 { margin: 0 0 6px; font-size: 14px }`;

const browser = await launchChromium();

/** `script` runs once the two panels are on the page. */
async function shoot(name: string, host: string, panels: string[], script = '', css = ''): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  const sections = [host, 'With edgelabel'].map((title, i) => `<section><h2>${title}</h2>${panels[i]}</section>`);
  await page.setContent(`<style>${css}${STYLE}</style><main>${sections.join('')}</main>`);
  if (script) await page.addScriptTag({ content: script });
  await settled(page, 20);
  await page.locator('main').screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
}

/** These hosts draw labels as bare text. */
const draw = ({ scene, layout }: { scene: Scene; layout: Layout }): string =>
  renderSvg(scene, layout, { colors: { labelFill: 'none' } });

async function elk(): Promise<void> {
  const steps = ['draft review submit', 'review draft reject', 'review live approve', 'live retired expire'];
  steps.push('retired draft revive', 'draft live hotfix', 'review retired withdraw');
  const graph = await new ELK().layout({
    id: 'root',
    layoutOptions: { 'elk.algorithm': 'stress', 'elk.stress.desiredEdgeLength': '190' },
    children: ['draft', 'review', 'live', 'retired'].map((id) => ({
      id,
      width: 70,
      height: 30,
      labels: [{ text: id }],
    })),
    edges: steps.map((step) => {
      const [source, target, text] = step.split(' ');
      return {
        id: text,
        sources: [source],
        targets: [target],
        labels: [{ text, width: 6.5 * text.length, height: 14 }],
      };
    }),
  });
  await shoot(
    'elk',
    'ELK',
    [graph, placeElkLabels(graph)].map((result) => draw(fromElk(result))),
  );
}

async function yed(): Promise<void> {
  const box = (id: string, x: number, y: number, shape = 'roundrectangle'): string =>
    node(id, [x, y, 70, 34], { shape, inside: element('y:NodeLabel', {}, id) });
  const link = (source: string, target: string, text: string, modelName: string, modelPosition: string): string =>
    edge(text, source, target, {
      labels: [label({ modelName, modelPosition, distance: 2, width: 6 * text.length + 4, height: 18 }, text)],
    });
  const file = graphml(
    ...[box('clay', 0, 0), box('wheel', 250, 0), box('kiln', 250, 170, 'hexagon'), box('shelf', 0, 170, 'ellipse')],
    link('clay', 'wheel', 'kneaded', 'two_pos', 'head'),
    link('wheel', 'kiln', 'dried', 'centered', 'center'),
    link('kiln', 'shelf', 'cools overnight', 'centered', 'center'),
    link('clay', 'kiln', 'pressed as tiles', 'centered', 'center'),
    link('wheel', 'shelf', 'left unfired', 'centered', 'center'),
  );
  await shoot(
    'graphml',
    'As saved',
    [file, placeGraphmlLabels(file)].map((text) => draw(fromGraphml(text))),
  );
}

/** Runs the recipe of the docs, first without its last line. */
async function dagreD3(): Promise<void> {
  const [{ code }] = codeBlocks('docs/dagre.md', 'js browser');
  const sources = [code.replace(/^placeDagreLabels.*$/m, ''), code];
  const scripts = sources.map((source, i) => bundleScript(source.replace("'svg g'", `'#panel${i} g'`), 'recipe'));
  const panels = [0, 1].map(
    (i) => `<svg id="panel${i}" width="470" height="200"><g transform="translate(8 4)"/></svg>`,
  );
  const css =
    '.node rect { fill: #eef2fa; stroke: #8896b3 } .edgePath path { stroke: #667289; fill: #667289 } .edgeLabel { fill: #1c4fb8 }';
  await shoot('dagre', 'dagre-d3', panels, (await Promise.all(scripts)).join(';'), css);
}

async function reactFlow(): Promise<void> {
  const app = `import { ReactFlow } from '@xyflow/react';
    import { PlacedLabels } from 'edgelabel/react';
    import { createRoot } from 'react-dom/client';
    import { initialEdges, initialNodes } from './examples/react-flow/diagram';
    document.querySelectorAll('.flow').forEach((panel, i) => createRoot(panel).render(
      <ReactFlow defaultNodes={initialNodes} defaultEdges={initialEdges} defaultViewport={{ x: 2, y: 6, zoom: 0.9 }}>
        {i === 1 && <PlacedLabels />}
      </ReactFlow>));`;
  const { script, css } = await bundleFlow(app, 13);
  const panel = '<div class="flow" style="width: 428px; height: 370px"></div>';
  await shoot('react-flow', 'React Flow', [panel, panel], script, css);
}

try {
  for (const picture of [elk, yed, dagreD3, reactFlow]) await picture();
} finally {
  await browser.close();
}
