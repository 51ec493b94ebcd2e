import { type ChildProcess, spawn } from 'node:child_process';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchChromium } from '../support/chromium';
import { ROOT } from '../support/doc-examples';

/** Serves a page by its own command, and opens it afresh for each test. A page error fails the test. */
export function servePage(name, onPage) {
  let server: ChildProcess;
  let url = '';
  let browser: Browser;
  let page: Page;
  let problems = [];
  beforeAll(async () => {
    server = spawn(process.execPath, ['--import', 'tsx', 'scripts/page.ts', name, '--port', '0'], { cwd: ROOT });
    url = await new Promise((resolve, reject) => {
      server.stdout.once('data', (line) => resolve(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]));
      server.once('exit', () => reject(new Error(`The server stopped: ${server.stderr.read()}`)));
    });
    browser = await launchChromium();
  });
  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('response', (response) => response.ok() || problems.push(`${response.status()} ${response.url()}`));
    await page.goto(url);
    await onPage(page);
  });
  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.kill();
  });
}

export async function centerOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags with the real mouse, in equal steps, and calls `afterStep` while the button is still down. */
export async function drag(page, from, by, { steps = 6, afterStep } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (let i = 1; i <= steps; i++) {
    await page.mouse.move(from.x + (by.x * i) / steps, from.y + (by.y * i) / steps);
    await afterStep?.(i);
  }
  await page.mouse.up();
}
