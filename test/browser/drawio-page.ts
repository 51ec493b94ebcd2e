// A page in which maxGraph, the successor of draw.io's own engine, reads a model and draws it with draw.io's styles.
import type { Browser, Page } from 'playwright-core';
import { bundleScript } from '../support/chromium';

export async function drawioPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  await page.route('**', (request) => request.abort());
  await page.setContent('<body style="margin: 0">');
  const library = "export { Graph, ModelXmlSerializer } from '@maxgraph/core';";
  await page.addScriptTag({ content: await bundleScript(library, 'max') });
  return page;
}

/** Draws the `mxGraphModel` in the element `selector`. Returns the box of each edge's label, by its cell's id. */
export function showModel(page: Page, xml: string, selector = 'body') {
  return page.evaluate(
    ([text, where]) => {
      const container = document.querySelector(where).appendChild(document.createElement('div'));
      const graph = new max.Graph(container, undefined, []);
      graph.setHtmlLabels(true);
      const styles = graph.getStylesheet();
      const ink = { fontFamily: 'Helvetica', fontColor: '#000', strokeColor: '#000' };
      const label = { ...ink, fontSize: 11, labelBackgroundColor: '#fff' };
      Object.assign(styles.getDefaultVertexStyle(), ink, { fontSize: 12, fillColor: '#fff' });
      Object.assign(styles.getDefaultEdgeStyle(), label);
      styles.putCellStyle('edgeLabel', { ...label, fillColor: 'none', strokeColor: 'none' });
      styles.putCellStyle('ellipse', { shape: 'ellipse', perimeter: 'ellipsePerimeter' });
      new max.ModelXmlSerializer(graph.getDataModel()).import(text);
      const origin = container.getBoundingClientRect();
      const states = Object.values(graph.getDataModel().cells).map((cell) => graph.getView().getState(cell));
      const labels = states.filter((state) => state?.text && (state.cell.isEdge() || state.cell.parent.isEdge()));
      return Object.fromEntries(
        labels.map(({ cell, text: { node } }) => {
          const { x, y, width, height } = node.querySelector('div > div > div').getBoundingClientRect();
          return [cell.id, { cx: x + width / 2 - origin.x, cy: y + height / 2 - origin.y, width, height }];
        }),
      );
    },
    [xml, selector],
  );
}
