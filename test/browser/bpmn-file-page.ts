// A page in which the real bpmn-js shows a file.
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';

const PACKAGES = { 17: 'bpmn-js-17', 18: 'bpmn-js' };

export async function bpmnPage(browser: Browser, version: keyof typeof PACKAGES = 18): Promise<Page> {
  const page = await browser.newPage();
  await page.route('**', (request) => request.abort());
  await page.setContent('<body style="margin: 0"><div id="canvas" style="width: 1000px; height: 700px"></div>');
  const folder = join(import.meta.dirname, '../../node_modules', PACKAGES[version]);
  await page.addScriptTag({ path: join(folder, 'dist/bpmn-viewer.production.min.js') });
  return page;
}

/** The viewer's warnings, its picture, and by element id the lines and the box of each label that it painted. */
export function showBpmn(page: Page, xml: string, diagram = 0) {
  return page.evaluate(
    async ([text, index]) => {
      window.viewer ??= new BpmnJS({ container: '#canvas' });
      const { warnings } = await viewer.importXML(text);
      if (index > 0) await viewer.open(viewer.getDefinitions().diagrams[index]);
      const [registry, canvas] = [viewer.get('elementRegistry'), viewer.get('canvas')];
      const shown = registry.filter((shape) => shape.labelTarget && canvas.findRoot(shape) === canvas.getRootElement());
      const labels = shown.map((label) => {
        const element = registry.getGraphics(label).querySelector('text');
        const { x, y, width, height } = element.getBBox();
        const lines = [...element.children].map((line) => line.textContent.trimEnd());
        const box = { x: label.x + x, y: label.y + y, width, height };
        return [label.labelTarget.id, { lines, box }];
      });
      const { svg } = await viewer.saveSVG();
      return { warnings: warnings.map(({ message }) => message), svg, labels: Object.fromEntries(labels) };
    },
    [xml, diagram],
  );
}
