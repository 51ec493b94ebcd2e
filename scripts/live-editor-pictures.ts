// Takes the pictures of docs/editors.md in Chromium: each editor alone, and after the lines of that page have run.
import { join } from 'node:path';
import { LIBRARY } from '../test/browser/editors/diagrams';
import { atRest, bundleEditor, openEditor } from '../test/browser/editors/page';
import { REPAIR_PROCESS } from '../test/browser/editors/repair-process';
import { bundleScript, launchChromium } from '../test/support/chromium';
import { codeBlocks, ROOT } from '../test/support/doc-examples';

const DIAGRAM_SIZE = { width: 600, height: 430 };
const ARROWS = { 'curve-style': 'bezier', 'target-arrow-shape': 'triangle', width: 2, 'font-size': 14 };

const browser = await launchChromium();

async function saveSideBySide(name: string, shots: Buffer[]): Promise<void> {
  const page = await browser.newPage();
  const images = shots.map((shot) => `<img src="data:image/png;base64,${shot.toString('base64')}">`);
  await page.setContent(`<div style="display: inline-flex; gap: 1px; background: #ccc">${images.join('')}</div>`);
  await page.locator('div').screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
}

async function takeEditor(host: string, size: typeof DIAGRAM_SIZE, ...shown: unknown[]): Promise<void> {
  const bundles = await bundleEditor(host);
  const shots: Buffer[] = [];
  for (const isPlaced of [false, true]) {
    const page = await openEditor(browser, bundles, [], size);
    // The lines for bpmn-js make the editor. The others take one that is there.
    if (isPlaced && host === 'bpmn-js') await page.addScriptTag({ content: bundles.snippet });
    await page.evaluate(`show(...${JSON.stringify(shown)})`);
    if (isPlaced && host !== 'bpmn-js') await page.addScriptTag({ content: bundles.snippet });
    if (host === 'bpmn-js') await page.evaluate("void editor.get('canvas').scroll({ dx: 35, dy: 10 })");
    await atRest(page);
    shots.push(await page.screenshot());
  }
  await saveSideBySide(host, shots);
}

async function takeRecipe(): Promise<void> {
  const [{ code }] = codeBlocks('docs/editors.md', 'js');
  const drawing = `import { midpointLayout } from 'edgelabel'; import { renderSvg } from 'edgelabel/svg';
    document.body.innerHTML = [midpointLayout(scene), layout]
      .map((boxes) => renderSvg(scene, boxes)).join('');`;
  const page = await browser.newPage();
  await page.addScriptTag({ content: await bundleScript(code + drawing, 'recipe') });
  const shots: Buffer[] = [];
  for (const picture of await page.locator('body > svg').all()) shots.push(await picture.screenshot());
  await saveSideBySide('d3-force', shots);
}

try {
  await takeEditor('cytoscape', DIAGRAM_SIZE, LIBRARY, { edge: ARROWS, node: { 'background-color': '#69c' } });
  await takeEditor('joint', DIAGRAM_SIZE, LIBRARY);
  await takeEditor('x6', DIAGRAM_SIZE, LIBRARY, { connector: 'smooth' });
  await takeEditor('bpmn-js', { width: 840, height: 410 }, REPAIR_PROCESS);
  await takeRecipe();
} finally {
  await browser.close();
}
