// Takes docs/images/playground.png, the playground's first screen, in Chromium.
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
  const page = await browser.newPage({ viewport: { width: 1280, height: 810 } });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await page.waitForSelector('body[aria-busy=false]');
  await page.evaluate('document.fonts.ready');
  await page.screenshot({ path: join(ROOT, 'docs/images/playground.png') });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
