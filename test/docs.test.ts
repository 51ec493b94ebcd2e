import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { codeBlocks, ROOT } from './support/doc-examples';

const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (file) => file.endsWith('.md'),
);
mkdirSync(join(ROOT, '.scratch'), { recursive: true });
const scratch = mkdtempSync(join(ROOT, '.scratch/docs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Turns each line `expression; // → value` into an assertion. */
const withAssertions = (code) =>
  `import { expect } from 'vitest';\n${code.replace(/^(.+); \/\/ → (.+)$/gm, 'expect($1).toEqual($2);')}`;

describe.each(pages)('%s', (page) => {
  test.each(codeBlocks(page, 'js'))('the example at line $line runs', async ({ code, line }) => {
    vi.spyOn(console, 'log').mockImplementation(() => {});
    const file = join(scratch, `${page.replace(/\W/g, '-')}-${line}.js`);
    writeFileSync(file, withAssertions(code));
    await expect(import(file)).resolves.toBeDefined();
  });

  test('its links lead to files that exist', () => {
    const links = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
    expect(links.map((link) => link[1]).filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });
});
