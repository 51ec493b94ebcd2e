// A page with a real editor. Each has an app that draws a diagram, and reads what is painted without the adapter.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLayout } from 'edgelabel';
import { build } from 'esbuild';
import { codeBlocks, ROOT } from '../../support/doc-examples';

/** By host, the name that its app imports, and the package of each version that is tested. */
export const HOSTS = {
  cytoscape: { name: 'cytoscape', versions: { 3.34: 'cytoscape-3-34', 3.35: 'cytoscape' } },
  joint: { name: '@joint/core', versions: { 4.2: 'joint-core-4-2', 4.3: '@joint/core' } },
  x6: { name: '@antv/x6', versions: { 2: 'x6-2', 3: '@antv/x6' } },
  'bpmn-js': { name: 'bpmn-js', versions: { 17: 'bpmn-js-17', 18: 'bpmn-js' } },
};

async function bundle(contents, alias) {
  const stdin = { contents, loader: 'ts', resolveDir: import.meta.dirname };
  // The main file of X6 3 is no CommonJS, whatever its name says.
  const { outputFiles } = await build({ stdin, alias, bundle: true, write: false, mainFields: ['module', 'main'] });
  return outputFiles[0].text;
}

/** The host's app, and its lines from the docs, which leave their `labels` in a global. By default the newest version. */
export async function bundleEditor(host, version = Object.keys(HOSTS[host].versions).at(-1)) {
  const { name, versions } = HOSTS[host];
  const alias = { [name]: versions[version] };
  const [{ code }] = codeBlocks('docs/editors.md', `js ${host}`);
  const styles = host === 'bpmn-js' ? ['diagram-js.css', 'bpmn-js.css', 'bpmn-font/css/bpmn-embedded.css'] : [];
  return {
    app: await bundle(readFileSync(join(import.meta.dirname, `${host}-app.ts`), 'utf8'), alias),
    snippet: await bundle(`${code}; window.labels = labels;`, alias),
    css: styles.map((file) => readFileSync(join(ROOT, 'node_modules', versions[version], 'dist/assets', file), 'utf8')),
  };
}

/** `problems` gets the page's errors and the warnings of edgelabel. */
export async function openEditor(browser, { app, css }, problems = [], size = { width: 900, height: 640 }) {
  const page = await browser.newPage({ viewport: size });
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => message.text().startsWith('edgelabel') && problems.push(message.text()));
  await page.setContent(`<style>${css.join('')} body { margin: 0; font-family: Arial }</style><body></body>`);
  await page.addScriptTag({ content: app });
  return page;
}

/** Waits until neither the editor nor we have changed anything for some frames. Fails if that never happens. */
export function atRest(page) {
  return page.evaluate(async () => {
    for (let frame = 0, quiet = 0, seen = -1; quiet < 4; frame++) {
      if (frame > 200) throw new Error('The editor does not come to rest');
      await new Promise(requestAnimationFrame);
      quiet = window.changes === seen ? quiet + 1 : 0;
      seen = window.changes;
    }
  });
}

/** `{ scene, layout }` in the diagram's coordinates. All labels are in `layout.labels`. */
export function painted(page) {
  return page.evaluate(() => window.painted());
}

/** As in `'pay: node'`: the labels that are covered, misread or far from their owners. */
export async function illegible(page) {
  const { scene, layout } = await painted(page);
  return checkLayout(scene, layout).labels.flatMap(({ id, defects, misread }) =>
    [
      ...defects.filter((name) => /missing|label|node|obstacle|detached/.test(name)),
      ...(misread ? ['misread'] : []),
    ].map((name) => `${id}: ${name}`),
  );
}

/** A point of the diagram, on the screen. */
export function onScreen(page, { x, y, cx = x, cy = y }) {
  return page.evaluate((point) => window.onScreen(point), { x: cx, y: cy });
}

export async function nodeOnScreen(page, id) {
  const { x, y, width, height } = (await painted(page)).scene.nodes.find((node) => node.id === id);
  return onScreen(page, { x: x + width / 2, y: y + height / 2 });
}
