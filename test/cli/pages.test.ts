// Files of several pages, through the command and the library.
import { fromBpmn, placeBpmnLabels } from 'edgelabel/bpmn';
import { fromDrawio, loadDrawioRouter, placeDrawioLabels } from 'edgelabel/drawio';
import { describe, expect, test } from 'vitest';
import { bpmn, flow, LEAVE_REQUEST, route, shape } from '../adapters/bpmn/samples';
import { BLOCKED, BLOCKED_PICTURE, compressed, file, page, SHOP } from '../adapters/drawio/samples';
import { command } from './command';
import { SAMPLES } from './samples';

const router = await loadDrawioRouter();

const blockedFlow = (name, id) => ({
  name,
  elements: [shape('task', `${id}c`, [195, 60, 50, 30]), flow(id, 'a', 'b', route('80,100 360,100'), { name: 'yes' })],
});

describe.each([
  ['draw.io', file(page(...BLOCKED), '', compressed(page(...BLOCKED))), fromDrawio, placeDrawioLabels, ['ab', 'ab']],
  ['BPMN', bpmn(blockedFlow('Sheet 1', 'f'), [], blockedFlow('Sheet 3', 'g')), fromBpmn, placeBpmnLabels, ['f', 'g']],
])('%s, with an empty page between two others', (_, text, from, place, [first, last]) => {
  test('is one scene: the first page as it is, and the others below it', () => {
    const { scene, layout } = from(text);
    expect(layout.labels.map(({ id }) => id)).toEqual([`1:${first}`, `3:${last}`]);
    expect(layout.labels[0]).toEqual({ ...from(text, { page: 1 }).layout.labels[0], id: `1:${first}` });
    expect(scene.edges[1].points[0].y).toBeGreaterThan(scene.edges[0].points[0].y + 400);
  });

  test('placing all of it is the same as placing each page', async () => {
    const { stdout, stderr } = await command('place -', text);
    expect(stdout).toBe(place(place(text, { page: 1 }), { page: 'Sheet 3' }));
    expect(stderr).toMatch(/2 labels: 0 clean before, 2 after; .* 2 moved/);
    expect(await command('check -', stdout)).toMatchObject({ status: 0 });
  });

  test('check names the page of each label', async () => {
    const { status, stdout } = await command('check -', text);
    expect([status, stdout.match(/^\S+/gm)]).toEqual([1, [`1:${first}:`, `3:${last}:`]]);
  });

  test('--page takes a number or a name, and leaves the others alone', async () => {
    const { stdout } = await command(['place', '-', '--page', 'Sheet 3'], text);
    expect((await command('check - --page 1', stdout)).status).toBe(1);
    expect((await command('check - --page 3', stdout)).status).toBe(0);
  });

  test('a picture or a layout has every page, or the chosen one', async () => {
    const countLabels = async (flags) =>
      (await command(`place - --to svg${flags}`, text)).stdout.match(/"edgelabel-label"/g).length;
    expect([await countLabels(''), await countLabels(' --page 3')]).toEqual([2, 1]);
    expect(JSON.parse((await command('place - --to layout --page 3', text)).stdout).labels).toMatchObject([
      { id: last },
    ]);
  });

  test('a picture may show what the file cannot store', async () => {
    expect(await command('place - --to svg --rotate always --leader', text)).toMatchObject({ status: 0 });
  });

  test('a page that is not there is refused', async () => {
    expect((await command('place - --page 4', text)).stderr).toMatch(
      /is "4"; expected a number from 1 to 3, .* "Sheet 1"/,
    );
  });
});

test('the command loads the router by itself', async () => {
  expect((await command('place -', SHOP)).stdout).toBe(placeDrawioLabels(SHOP, { router }));
});

test('the SVG of a .drawio.svg is that picture', async () => {
  expect((await command('place - --to svg', BLOCKED_PICTURE)).stdout).toBe(placeDrawioLabels(BLOCKED_PICTURE));
});

test('--no-node-labels leaves the names of events alone', async () => {
  const { stdout } = await command('place - --no-node-labels', LEAVE_REQUEST);
  expect(stdout).toBe(placeBpmnLabels(LEAVE_REQUEST, { nodeLabels: false }));
});

test.each([
  ['--page 1', SAMPLES.graphml, /--page is for draw.io and BPMN/],
  ['--node-labels --no-node-labels', LEAVE_REQUEST, /contradicts/],
  ['-o missing/shop.drawio.svg', SHOP, /only draw.io can make a .drawio.svg/],
])('%s is refused', async (flags, text, message) => {
  expect(await command(`place - ${flags}`, text)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
