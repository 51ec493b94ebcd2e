// Takes docs/images/playground.png in Chromium, in the middle of a drag.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../test/support/chromium';

const ROOT = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'edgelabel-playground-'));
const browser = await launchChromium();
try {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/page.ts', 'playground', '--out', folder], { cwd: ROOT });
  const page = await browser.newPage({ viewport: { width: 1180, height: 660 } });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  const label = await page.locator('.edgelabel-label[data-id="in-stock"]').boundingBox();
  const edge = await page.locator('.edgelabel-edge[data-id="hold-paid"]').boundingBox();
  if (!label || !edge) throw new Error('The playground has not drawn its first example');
  await page.mouse.move(label.x + label.width / 2, label.y + label.height / 2);
  await page.mouse.down();
  await page.mouse.move(edge.x + 0.3 * edge.width, edge.y + 0.7 * edge.height, { steps: 4 });
  await page.screenshot({ path: join(ROOT, 'docs/images/playground.png') });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
