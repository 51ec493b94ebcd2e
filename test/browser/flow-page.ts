// A page with React Flow 12 or 13, and readers of what it paints that do not use the adapter.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLayout } from 'edgelabel';
import { build } from 'esbuild';
import { ROOT } from '../support/doc-examples';

export const PACKAGES = { 12: 'xyflow-react-12', 13: '@xyflow/react' };

/** Bundles TSX, in which `@xyflow/react` is that version. Returns the script and React Flow's style sheet. */
export async function bundleFlow(contents, version) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: ROOT },
    alias: { '@xyflow/react': PACKAGES[version] },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  const css = readFileSync(join(ROOT, 'node_modules', PACKAGES[version], 'dist/style.css'), 'utf8');
  return { script: outputFiles[0].text, css };
}

/** React Flow takes some frames to measure its nodes, and then its labels. */
export function settled(page, frames = 3) {
  return page.evaluate(async (count) => {
    for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  }, frames);
}

/** What the first flow in `root` paints, in flow coordinates. */
export function readPainted(page, root = 'body') {
  return page.evaluate((selector) => {
    const all = (name) => [...document.querySelector(`${selector} .react-flow`).querySelectorAll(name)];
    const toFlow = all('.react-flow__edge-path')[0].getScreenCTM().inverse();
    const rectOf = (element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const { x, y } = new DOMPoint(left, top).matrixTransform(toFlow);
      return { x, y, width: width * toFlow.a, height: height * toFlow.d };
    };
    const nodes = all('.react-flow__node').map((item) => ({
      id: item.dataset.id,
      group: item.matches('.parent'),
      ...rectOf(item),
    }));
    const labels = [];
    const edges = all('.react-flow__edge').map((item) => {
      const { id } = item.dataset;
      const path = item.querySelector('path').getAttribute('d');
      const label = item.querySelector('.react-flow__edge-textwrapper') ?? all(`[data-edge-label="${id}"]`)[0];
      if (!label) return { id, path };
      const { x, y, width, height } = rectOf(label);
      labels.push({ id, cx: x + width / 2, cy: y + height / 2, width, height, angle: 0 });
      return { id, path, labels: [{ id, width, height }] };
    });
    return { scene: { nodes, edges }, layout: { labels } };
  }, root);
}

export async function paintedLabel(page, id, root) {
  await settled(page);
  return (await readPainted(page, root)).layout.labels.find((label) => label.id === id);
}

export async function paintedDefects(page, root) {
  await settled(page);
  const { scene, layout } = await readPainted(page, root);
  return checkLayout(scene, layout).labels.flatMap(({ id, defects }) => defects.map((name) => `${id}: ${name}`));
}
