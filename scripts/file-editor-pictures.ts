// Takes docs/images/drawio.png and bpmn.png: a file as its editor's engine draws it, beside the same with its labels placed.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { placeBpmnLabels } from '../src/adapters/bpmn';
import { loadDrawioRouter, placeDrawioLabels } from '../src/adapters/drawio';
import { LEAVE_REQUEST } from '../test/adapters/bpmn/samples';
import { SHOP } from '../test/adapters/drawio/samples';
import { bpmnPage, showBpmn } from '../test/browser/bpmn-file-page';
import { drawioPage, showModel } from '../test/browser/drawio-page';
import { launchChromium } from '../test/support/chromium';

/** Sets out two empty panels, `#panel0` and `#panel1`, has `fill` draw in each, and saves the picture. */
async function shoot(page: Page, name: string, after: string, fill: (selector: string, i: number) => Promise<unknown>) {
  const panels = ['As saved', after].map(
    (caption, i) => `<figure style="margin: 8px"><center style="font: bold 14px Arial">${caption}</center>
    <div id="panel${i}" style="width: 500px; height: 280px; margin-top: 8px"></div></figure>`,
  );
  await page.locator('body').evaluate(
    (body, html) => {
      body.innerHTML = html;
    },
    `<main style="display: inline-flex">${panels.join('')}</main>`,
  );
  for (const i of [0, 1]) await fill(`#panel${i}`, i);
  await page.locator('main').screenshot({ path: join(import.meta.dirname, `../docs/images/${name}.png`) });
}

const browser = await launchChromium();
try {
  const drawio = await drawioPage(browser);
  const models = [SHOP, placeDrawioLabels(SHOP, { router: await loadDrawioRouter() })];
  await shoot(drawio, 'drawio', 'With edgelabel', (selector, i) => showModel(drawio, models[i], selector));

  const bpmn = await bpmnPage(browser);
  const pictures: string[] = [];
  for (const xml of [LEAVE_REQUEST, placeBpmnLabels(LEAVE_REQUEST, { previous: { labels: [] } })]) {
    pictures.push(Buffer.from((await showBpmn(bpmn, xml)).svg).toString('base64'));
  }
  await shoot(bpmn, 'bpmn', 'With edgelabel place --fresh', (selector, i) =>
    bpmn.locator(selector).evaluate((panel, picture) => {
      panel.style.cssText = 'margin-top: 8px';
      panel.innerHTML = `<img width="600" src="data:image/svg+xml;base64,${picture}">`;
      return panel.firstChild.decode();
    }, pictures[i]),
  );
} finally {
  await browser.close();
}
