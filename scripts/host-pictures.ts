// Takes docs/images/graphviz.png and mermaid.png: a host's own picture, beside the same with its labels placed.
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { placeSvgLabels } from '../src/adapters/saved-svg';
import { mermaidPage, renderIn } from '../test/browser/mermaid-page';
import { launchChromium } from '../test/support/chromium';

const DOT = `digraph {
  nodesep=1.1; ranksep=0.8; node [shape=box fontname=Helvetica]; edge [fontname=Helvetica fontsize=12]
  Customer -> Order [xlabel="places" taillabel="1" headlabel="0..*"]
  Customer -> Address [xlabel="lives at" headlabel="1..2"]
  Order -> Line [xlabel="holds" dir=both arrowtail=diamond taillabel="1" headlabel="1..*"]
  Order -> Invoice [xlabel="billed by" headlabel="0..1"]
  Address -> Invoice [xlabel="printed on" taillabel="1"]
}`;

const MERMAID = `stateDiagram-v2
  Idle --> Running: start the pump
  Running --> Idle: stop
  Idle --> Idle: tick
  Running --> Fault: pressure too high
  Idle --> Fault: self-test failed
  Fault --> Idle: reset by the operator`;

const figure = (caption: string, svg: string): string =>
  `<figure style="margin: 8px; text-align: center">${caption}<br>
  <img width="340" style="margin-top: 8px" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}"></figure>`;

const browser = await launchChromium();
try {
  const page = await mermaidPage(browser, 11);
  const pictures = {
    Graphviz: (await instance()).renderString(DOT, { format: 'svg' }),
    Mermaid: await renderIn(page, MERMAID),
  };
  for (const [host, svg] of Object.entries(pictures)) {
    const pair = figure(host, svg) + figure('With edgelabel', placeSvgLabels(svg));
    await page.setContent(`<main style="display: inline-flex; font: bold 14px Arial">${pair}</main>`);
    await page
      .locator('main')
      .screenshot({ path: join(import.meta.dirname, `../docs/images/${host.toLowerCase()}.png`) });
  }
} finally {
  await browser.close();
}
