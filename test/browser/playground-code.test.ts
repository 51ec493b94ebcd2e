// The code that the page offers is run, and has to give the file that the page saves.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from '../support/doc-examples';
import { buildPlayground, type Playground } from './playground-page';
import { HOST_FILES } from './playground-samples';

const visit = buildPlayground();

mkdirSync(join(ROOT, '.scratch'), { recursive: true });
const folder = mkdtempSync(join(ROOT, '.scratch/playground-code-'));
afterAll(() => rmSync(folder, { recursive: true }));
let runs = 0;

async function runCopiedCode(play: Playground): Promise<string | object> {
  const file = join(folder, `${runs++}.js`);
  writeFileSync(file, `${await play.copy('#copy-code')}\nexport { result };`);
  return (await import(file)).result;
}

test('the code for a scene has the preferences, the model and the pins', async () => {
  const play = await visit();
  await play.drag('label', 'expired', { x: 10, y: 40 });
  await play.page.getByLabel('Clearance').fill('5');
  await play.page.selectOption('#model', 'segment');
  expect(await play.page.textContent('#code')).toMatch(/type: 'segment'.*preferences: \{ clearance: 5 \}/s);
  expect(await runCopiedCode(play)).toBe(await play.save('order.edgelabel.svg'));
});

test('the code for an entry of the gallery gives its picture', async () => {
  const play = await visit();
  for (const [title, fileName] of [
    ['Leaders', 'characters.edgelabel.svg'],
    ['Bent text', 'water-cycle.edgelabel.svg'],
    ['Graphviz', 'printer.svg'],
  ]) {
    await play.choose(title);
    expect(await runCopiedCode(play), title).toBe(await play.save(fileName));
  }
  // Graphviz's picture cannot hold this, so the code draws one of its own.
  await play.page.selectOption('[name=rotate]', 'always');
  expect(await runCopiedCode(play)).toBe(await play.save('printer.edgelabel.svg'));
});

test("the code for a tool's file gives that file", async () => {
  const play = await visit();
  for (const name of Object.keys(HOST_FILES).filter((other) => !/Latin|gzipped/.test(other))) {
    await play.open(await HOST_FILES[name]());
    await play.page.getByLabel('Distance').fill('9');
    await play.page.check('#afresh');
    const [result, saved] = [await runCopiedCode(play), await play.save('upload.txt')];
    expect(result, name).toEqual(typeof result === 'string' ? saved : JSON.parse(saved));
  }
});

test('the code for Mermaid runs in a page, and mends its labels', async () => {
  const play = await visit();
  await play.choose('Mermaid');
  const [before, after] = [await play.score('before'), await play.score()];
  // Mermaid comes as a script, which is far quicker than to bundle it.
  const code = (await play.copy('#copy-code')).replace("import mermaid from 'mermaid';", '');
  const stdin = { contents: `${code}\nglobalThis.placed = result;`, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, absWorkingDir: ROOT, bundle: true, format: 'esm', write: false });
  const page = await play.page.context().browser().newPage();
  await page.addScriptTag({ content: readFileSync(join(ROOT, 'node_modules/mermaid/dist/mermaid.min.js'), 'utf8') });
  const svg: string = await page.evaluate(`(async () => { ${outputFiles[0].text}; return placed; })()`);
  await page.close();
  expect(await play.open(svg)).toBe('');
  expect([before === after, await play.score('before')]).toEqual([false, after]);
});
