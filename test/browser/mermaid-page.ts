// A page with one version of Mermaid, and the adapter as `adapter`.
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { bundleScript } from '../support/chromium';
import { ROOT } from '../support/doc-examples';

/** Mermaid 11 gets ELK from a package of its own. */
export async function mermaidPage(browser: Browser, version: 11 | 12, { withElk = false } = {}): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 2000, height: 1200 } });
  await page.setContent('<!doctype html><body></body>');
  const folder = version === 11 ? 'mermaid' : 'mermaid12';
  await page.addScriptTag({ path: join(ROOT, 'node_modules', folder, 'dist/mermaid.min.js') });
  await page.addScriptTag({ content: await bundleScript("export * from './src/adapters/mermaid'", 'adapter') });
  if (version === 11 && withElk) {
    await page.addScriptTag({ content: await bundleScript("export { default } from '@mermaid-js/layout-elk'", 'elk') });
    await page.evaluate('mermaid.registerLayoutLoaders(elk.default)');
  }
  return page;
}

/** Shows the diagram as all that the page holds, and returns the text that `mermaid.render` gave. */
export function renderIn(page: Page, source: string, config = {}): Promise<string> {
  return page.evaluate(
    async ([text, settings]) => {
      mermaid.initialize({ startOnLoad: false, handDrawnSeed: 1, ...settings });
      document.body.replaceChildren();
      const { svg } = await mermaid.render('diagram', text);
      document.body.innerHTML = svg;
      return svg;
    },
    [source, config],
  );
}
