import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LEAVE_REQUEST } from '../adapters/bpmn/samples';
import { BLOCKED_PICTURE, compressed, file, SHOP } from '../adapters/drawio/samples';
import { byClass, parseSvg, sceneWith, textsOf } from '../render/svg-tree';
import { ROOT } from '../support/doc-examples';
import { buildPlayground, minus, near, type Playground, plus } from './playground-page';
import { HOST_FILES, SCENES, SOURCES } from './playground-samples';
import { centerOf, drag } from './served-page';

const visit = buildPlayground();

const labelTexts = (play: Playground) => play.page.locator('#after .edgelabel-label text').allTextContents();
const first = (play: Playground, kind: string, pane = 'after') =>
  play.page.locator(`#${pane} .edgelabel-${kind}`).first();

test('opens each format, and lets its nodes be dragged', async () => {
  const play = await visit();
  for (const [name, content] of Object.entries({ ...SCENES, ...HOST_FILES })) {
    expect(await play.open(await content()), name).toBe('');
    expect(await labelTexts(play), name).toEqual(['café']);
    const [from, by] = [await centerOf(first(play, 'node')), { x: -30, y: -20 }];
    await drag(play.page, from, by, { steps: 1 });
    expect(await centerOf(first(play, 'node')), name).toEqual(near(plus(from, by)));
    expect(await play.score(), name).toBe('1 of 1 legible');
  }
});

describe('saving', () => {
  test('each format comes back with its label where it was dragged', async () => {
    const play = await visit();
    const offset = async (pane: string) =>
      minus(await centerOf(first(play, 'label', pane)), await centerOf(first(play, 'node', pane)));
    for (const [name, content] of Object.entries({ ...HOST_FILES, ...SOURCES })) {
      expect(await play.open(await content()), name).toBe('');
      await drag(play.page, await centerOf(first(play, 'label')), { x: 25, y: 12 }, { steps: 1 });
      const dragged = await offset('after');
      expect(dragged, name).not.toEqual(near(await offset('before')));
      expect(await play.open(await play.save(name in SOURCES ? 'upload.svg' : 'upload.txt')), name).toBe('');
      const miss = minus(await offset('before'), dragged);
      // Some formats hold whole pixels.
      expect(Math.hypot(miss.x, miss.y), name).toBeLessThan(1.5);
      expect(await labelTexts(play), name).toEqual(['café']);
    }
  });

  test.each([
    ['compressed pages of draw.io, whose routes are not stored', file(compressed(SHOP), SHOP), 16],
    ['a .drawio.svg', BLOCKED_PICTURE, 1],
    ['BPMN', LEAVE_REQUEST, 9],
  ])('%s: every label comes back where it was placed', async (_, text, count) => {
    const play = await visit();
    const places = async (pane: string) => {
      const origin = await centerOf(first(play, 'node', pane));
      const labels = await play.page.locator(`#${pane} .edgelabel-label`).all();
      return Promise.all(labels.map(async (label) => minus(await centerOf(label), origin)));
    };
    expect(await play.open(text)).toBe('');
    await drag(play.page, await centerOf(first(play, 'label')), { x: 25, y: 12 }, { steps: 1 });
    const placed = await places('after');
    expect(placed).toHaveLength(count);
    expect(placed).not.toEqual((await places('before')).map(near));
    expect(await play.open(await play.save('upload.txt'))).toBe('');
    const misses = (await places('before')).map((place, i) => Math.hypot(place.x - placed[i].x, place.y - placed[i].y));
    expect(Math.max(...misses)).toBeLessThan(1.5);
  });

  test('a scene keeps its pins, and a picture has no marks', async () => {
    const play = await visit();
    await play.drag('label', 'expired', { x: 10, y: 40 });
    const pinned = await play.placeOf('expired');
    const svg = parseSvg(await play.save('order.edgelabel.svg'));
    expect([textsOf(svg).includes('pre-order'), byClass(svg, 'label').length]).toEqual([true, 10]);
    await play.open(await play.save('order.scene.json'));
    expect([await play.placeOf('expired'), await play.count('.pin')]).toEqual([pinned, 1]);
  });

  test('says why a file cannot hold a setting or a moved node', async () => {
    const play = await visit();
    const refusal = async () => {
      await play.page.click('#save');
      const text = await play.page.textContent('#save-menu button:disabled');
      await play.page.keyboard.press('Escape');
      return text;
    };
    await play.open(await HOST_FILES.ELK());
    await play.page.selectOption('[name=rotate]', 'always');
    expect(await refusal()).toContain('cannot hold turned labels');
    await play.page.click('#undo');
    await drag(play.page, await centerOf(first(play, 'node')), { x: -30, y: 0 });
    expect(await refusal()).toContain('Undo the moves of nodes');
  });
});

test('source is typed in a dialog, which stays open to show a mistake', async () => {
  const play = await visit();
  await play.page.click('#paste');
  for (const [source, mistake] of [
    ['digraph { a -> }', 'syntax error in line 1'],
    ['flowchart LR\n a -->', 'Parse error'],
  ]) {
    await play.page.fill('#source', source);
    await play.choose('Place the labels');
    expect(await play.page.innerText('#source-mistake')).toContain(mistake);
  }
  await play.page.fill('#source', 'flowchart LR\n a -->|"one<br>two&nbsp;"| b');
  await play.choose('Place the labels');
  expect([await play.page.isHidden('dialog'), await play.count('#after image')]).toEqual([true, 1]);
});

test('source can be pasted, and a file dropped, anywhere on the page', async () => {
  const play = await visit();
  await play.page.evaluate(() => navigator.clipboard.writeText('digraph { a -> b [label=pasted] }'));
  await play.page.keyboard.press('Control+v');
  await play.page.waitForSelector('dialog', { state: 'hidden' });
  await play.page.waitForSelector('#after image');
  expect(await labelTexts(play)).toEqual(['pasted']);
  const dataTransfer = await play.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['digraph { a -> b [label=dropped] }'], 'graph.gv'));
    return transfer;
  });
  await play.page.dispatchEvent('h1', 'drop', { dataTransfer });
  await play.settled();
  expect(await labelTexts(play)).toEqual(['dropped']);
});

test('text stays text, and the scripts of a file do not run', async () => {
  const play = await visit();
  const markup = `<img src="data:," onerror="document.title='ran'">`;
  await play.open(sceneWith({ text: markup }), markup);
  expect([await labelTexts(play), await play.page.textContent('[aria-pressed=true]')]).toEqual([[markup], markup]);
  const svg = String(await HOST_FILES["Graphviz's SVG"]());
  expect(await play.open(svg.replace('</svg>', '<script>top.document.title = "ran"</script></svg>'))).toBe('');
  expect(await play.open(`flowchart LR\n a -->|"${markup.replaceAll('"', "'")}"| b`)).toBe('');
  expect([await play.page.title(), await play.count('img')]).toEqual(['edgelabel playground', 0]);
});

test('says which labels of a file could not be read', async () => {
  const play = await visit();
  expect(await play.open(readFileSync(join(ROOT, 'test/adapters/saved-svg/mermaid/loop-wrong-end.12.svg')))).toBe('');
  expect(await play.page.innerText('#warnings')).toMatch(/^the label "0..1" stays where it is/);
});

test('says why a file was not opened, and keeps the diagram', async () => {
  const play = await visit();
  for (const [content, reason] of [
    [' ', 'it is empty'],
    ['Dear reader', 'its format is not known'],
    ['{"nodes": [', 'the JSON is malformed'],
    [{ nodes: [{ id: '<b>', x: null }] }, 'nodes[0].x is null'],
    [Buffer.from('{"nodes": ["é"]}', 'latin1'), 'save it as UTF-8'],
    [Buffer.from([0x1f, 0x8b, 8, 0]), 'the gzip data is damaged'],
  ] as const) {
    expect(await play.open(content)).toContain(reason);
    expect(await labelTexts(play)).toHaveLength(10);
  }
});
