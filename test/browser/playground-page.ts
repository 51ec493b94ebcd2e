// What the tests of the playground do and read on its page.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Point } from 'edgelabel';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium';
import { ROOT } from '../support/doc-examples';
import { centerOf, drag } from './served-page';

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const near = ({ x, y }: Point): Point => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

export class Playground {
  /** The addresses that the page has loaded. */
  readonly requests: string[] = [];

  constructor(readonly page: Page) {
    page.on('requestfinished', (request) => this.requests.push(request.url()));
  }

  item(kind: string, id: string, pane = 'after'): Locator {
    return this.page.locator(`#${pane} .edgelabel-${kind}[data-id="${id}"]`);
  }

  count(selector: string): Promise<number> {
    return this.page.locator(selector).count();
  }

  score(pane = 'after'): Promise<string | null> {
    return this.page.textContent(`#${pane}-score`);
  }

  placeOf(label: string, pane = 'after'): Promise<string | null> {
    return this.item('label', label, pane).getAttribute('transform');
  }

  async routeOf(edge: string): Promise<Point[]> {
    const points = (await this.item('edge', edge).locator('polyline').getAttribute('points')) ?? '';
    return points.split(' ').map((pair) => ({ x: Number(pair.split(',')[0]), y: Number(pair.split(',')[1]) }));
  }

  async drag(kind: string, id: string, by: Point, options = {}): Promise<void> {
    await drag(this.page, await centerOf(this.item(kind, id)), by, { steps: 3, ...options });
  }

  async settled(): Promise<void> {
    await this.page.waitForSelector('body[aria-busy=false]');
  }

  async choose(name: string): Promise<void> {
    await this.page.getByRole('button', { name, exact: true }).click();
    await this.settled();
  }

  /** Returns the page's message, which is empty if the file opened. */
  async open(content: Buffer | string | object, name = 'upload.txt'): Promise<string | null> {
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    const buffer = Buffer.isBuffer(content) ? content : Buffer.from(text);
    await this.page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer });
    await this.settled();
    return this.page.textContent('#message');
  }

  async save(fileName: string): Promise<string> {
    await this.page.click('#save');
    const choice = this.page.locator('#save-menu').getByText(fileName, { exact: true });
    const [download] = await Promise.all([this.page.waitForEvent('download'), choice.click()]);
    expect(download.suggestedFilename()).toBe(fileName);
    return readFileSync(await download.path(), 'utf8');
  }

  async copy(button: string): Promise<string> {
    await this.page.evaluate("navigator.clipboard.writeText('')");
    await this.page.click(button);
    const read = (): Promise<string> => this.page.evaluate('navigator.clipboard.readText()');
    await expect.poll(read, { timeout: 30_000 }).not.toBe('');
    return read();
  }
}

/**
 * Builds the page once, and returns a function that opens it from its folder. A page error fails the test. Labels do
 * not glide unless a test asks for that, so nothing has to wait for them.
 */
export function buildPlayground(): (options?: BrowserContextOptions) => Promise<Playground> {
  let folder: string;
  let browser: Browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'edgelabel-playground-'));
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/page.ts', 'playground', '--out', folder], {
      cwd: ROOT,
    });
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  return async (options) => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    const playground = new Playground(page);
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await playground.settled();
    return playground;
  };
}
