import type { Point } from 'edgelabel';
import { describe, expect, test } from 'vitest';
import { buildPlayground, minus, near, plus } from './playground-page';
import { centerOf, drag } from './served-page';

const visit = buildPlayground();

describe('nodes and edges', () => {
  test('a node takes its edges along in both pictures, its labels keep clear, and far ones stay', async () => {
    const play = await visit();
    const [from, by] = [await centerOf(play.item('node', 'shipped')), { x: 30, y: 50 }];
    const places = () => Promise.all([play.placeOf('returned'), play.placeOf('returned', 'before')]);
    const [own, far] = [await places(), await play.placeOf('expired')];
    const scores = new Set();
    await play.drag('node', 'shipped', by, { steps: 8, afterStep: async () => scores.add(await play.score()) });
    expect(await centerOf(play.item('node', 'shipped'))).toEqual(near(plus(from, by)));
    expect([...scores]).toEqual(['10 of 10 legible']);
    expect((await places()).filter((place) => own.includes(place))).toEqual([]);
    expect(await play.placeOf('expired')).toBe(far);
  });

  test('a node that is dragged away and back leaves every label where it was', async () => {
    const play = await visit();
    const places = () => play.page.$$eval('#after .edgelabel-label', (all) => all.map((label) => label.outerHTML));
    const start = await places();
    await play.drag('node', 'hold', { x: 90, y: -70 });
    expect(await places()).not.toEqual(start);
    await play.drag('node', 'hold', { x: -90, y: 70 });
    expect(await places()).toEqual(start);
  });

  test('an edge still ends on the outline of a node that has gone to its other side', async () => {
    const play = await visit();
    const way = minus(await centerOf(play.item('node', 'cart')), await centerOf(play.item('node', 'cancelled')));
    await play.drag('node', 'cancelled', { x: 0, y: way.y - 120 });
    const node = await play.item('node', 'cancelled').locator('rect').boundingBox();
    const arrowhead = await play.item('edge', 'cart-cancelled').locator('polygon').boundingBox();
    expect(Math.abs(arrowhead.y - (node.y + node.height))).toBeLessThan(2);
  });

  test('orthogonal edges stay so, and outside their node, wherever it goes', async () => {
    const play = await visit();
    await play.choose('Orthogonal');
    const isLevelOrUpright = (to: Point, i: number, route: Point[]) =>
      i === 0 || to.x === route[i - 1].x || to.y === route[i - 1].y;
    const afterStep = async () => {
      const node = await play
        .item('node', 'staging')
        .locator('rect')
        .evaluate((rect: SVGRectElement) => ({ x: rect.x.baseVal.value, y: rect.y.baseVal.value }));
      const isInside = ({ x, y }: Point) => x > node.x + 1 && x < node.x + 83 && y > node.y + 1 && y < node.y + 33;
      for (const edge of ['registry-staging', 'staging-live', 'live-staging', 'staging-review']) {
        const route = await play.routeOf(edge);
        expect([edge, route.every(isLevelOrUpright), route.some(isInside)]).toEqual([edge, true, false]);
      }
    };
    await play.drag('node', 'staging', { x: -130, y: -150 }, { steps: 5, afterStep });
    expect(await play.routeOf('staging-live')).toHaveLength(4);
  });

  test('an edge gets a bend, which goes again with a double click, and a label wins over it', async () => {
    const play = await visit();
    const from = await centerOf(play.item('edge', 'hold-paid'));
    const bend = plus(from, { x: 20, y: 30 });
    await play.drag('edge', 'hold-paid', minus(bend, from));
    const route = await play.routeOf('hold-paid');
    expect(route).toHaveLength(3);
    await play.page.keyboard.down('Alt');
    await play.drag('label', 'in-stock', minus(bend, await centerOf(play.item('label', 'in-stock'))));
    await drag(play.page, bend, { x: -70, y: -60 });
    await play.page.keyboard.up('Alt');
    expect(await play.routeOf('hold-paid')).toEqual(route);
    expect(await centerOf(play.item('label', 'in-stock'))).toEqual(near(plus(bend, { x: -70, y: -60 })));
    await play.page.mouse.dblclick(bend.x, bend.y);
    expect(await play.routeOf('hold-paid')).toHaveLength(2);
  });

  test('a drag in the large network redraws only what is near', async () => {
    const play = await visit();
    await play.choose('Large network');
    const all = await play.page.evaluateHandle(() => [...document.querySelectorAll('.drawn [data-id]')]);
    await play.drag('node', 'FWA', { x: 14, y: 12 });
    const redrawn = await all.evaluate((elements) => elements.filter(({ isConnected }) => !isConnected).length);
    expect(redrawn).toBeGreaterThan(0);
    expect(redrawn).toBeLessThan(100);
  });
});

describe('labels', () => {
  test('a label snaps to its edge with a guide, unless Alt is held', async () => {
    const play = await visit();
    const way = minus(
      await centerOf(play.item('edge', 'hold-cancelled')),
      await centerOf(play.item('label', 'withdrawn')),
    );
    let guides = 0;
    const afterStep = async () => {
      guides = await play.count('.guide');
    };
    await play.drag('label', 'withdrawn', { x: 8, y: way.y + 3 }, { afterStep });
    expect(await play.placeOf('withdrawn')).toMatch(/ 186\)$/);
    expect([guides > 0, await play.count('.guide')]).toEqual([true, 0]);
    await play.page.keyboard.down('Alt');
    await play.drag('label', 'withdrawn', { x: 0, y: 4 }, { afterStep });
    expect(await play.placeOf('withdrawn')).not.toMatch(/ 186\)$/);
    expect(guides).toBe(0);
  });

  test('a pin survives other preferences, another model and a move of its edge, until it is released', async () => {
    const play = await visit();
    const way = minus(await centerOf(play.item('node', 'paid')), await centerOf(play.item('label', 'charged')));
    await play.drag('label', 'charged', way);
    const pinned = await play.placeOf('charged');
    await play.page.selectOption('[name=rotate]', 'always');
    expect(await play.placeOf('in-stock')).toContain('rotate');
    await play.page.selectOption('#model', 'path');
    expect(await play.placeOf('charged')).toBe(pinned);
    await play.drag('node', 'pending', { x: 0, y: -8 });
    expect([await play.count('.pin'), await play.count('#after .fault[data-id=charged]')]).toEqual([1, 1]);
    await play.choose('Release 1 pinned');
    expect([await play.score(), await play.count('.pin')]).toEqual(['10 of 10 legible', 0]);
  });

  test.each([
    ['Map', 'Denver'],
    ['Leaders', 'Myriel'],
    ['Bent text', 'groundwater'],
  ])('in %s, a label is dragged, stays pinned, and is released by a double click', async (title, id) => {
    const play = await visit();
    await play.choose(title);
    const label = play.item('label', id);
    const [from, by] = [await centerOf(label), { x: 12, y: 30 }];
    await play.page.keyboard.down('Alt');
    await play.drag('label', id, by);
    await play.page.keyboard.up('Alt');
    const to = await centerOf(label);
    expect(Math.hypot(to.x - from.x - by.x, to.y - from.y - by.y)).toBeLessThan(4);
    await play.page.getByLabel('Distance').fill('8');
    expect([await centerOf(label), await play.count('.pin')]).toEqual([near(to), 1]);
    await play.page.mouse.dblclick(to.x, to.y);
    expect(await play.count('.pin')).toBe(0);
  });
});

test('undo and redo go through drags, pins and settings, one at a time', async () => {
  const play = await visit();
  const look = async () => [await play.page.innerHTML('#after .drawn'), await play.page.inputValue('[name=distance]')];
  const looks = [await look()];
  for (const edit of [
    () => play.drag('node', 'shipped', { x: 20, y: 30 }),
    () => play.drag('label', 'expired', { x: 10, y: 30 }),
    () =>
      play.page
        .getByLabel('Distance')
        .press('End')
        .then(() => play.page.keyboard.type('.25')),
    () => play.page.click('#reset'),
  ]) {
    await edit();
    looks.push(await look());
  }
  expect([new Set(looks.map(String)).size, looks[4]]).toEqual([4, looks[0]]);
  for (const expected of looks.toReversed().slice(1)) {
    await play.page.keyboard.press('Control+z');
    expect(await look()).toEqual(expected);
  }
  expect(await play.page.isDisabled('#undo')).toBe(true);
  for (const expected of looks.slice(1)) {
    await play.page.click('#redo');
    expect(await look()).toEqual(expected);
  }
});

describe('models', () => {
  test('each starts with every label legible, shows its candidates and lets a label be dragged', async () => {
    const play = await visit();
    await play.page.check('#candidates');
    for (const type of ['path', 'segment', 'smart', 'rotated-slider', 'slider', 'discrete', 'free']) {
      await play.page.selectOption('#model', type);
      const blank = await play.page.$$eval('[type=number]', (inputs) => inputs.filter(({ value }) => !value).length);
      expect([type, blank, await play.score()]).toEqual([type, 0, '10 of 10 legible']);
      expect(await play.page.getAttribute('path.candidates', 'd')).toMatch(/^M/);
      await play.page.locator('#after').scrollIntoViewIfNeeded();
      await play.drag('label', 'in-stock', { x: 30, y: -50 });
      expect([type, await play.count('.pin'), await play.page.isHidden('#message')]).toEqual([type, 1, true]);
      await play.choose('Release 1 pinned');
    }
  });

  test('a mistake in a form is put in plain words, and changes nothing', async () => {
    const play = await visit();
    const form = play.page.locator('#model-options');
    const mistake = () => form.getByRole('alert').textContent();
    await play.page.selectOption('#model', 'segment');
    await form.getByLabel('left').uncheck();
    await form.getByLabel('right').uncheck();
    await form.getByLabel('Offset').fill('10');
    expect(await play.placeOf('expired')).toMatch(/^translate\(20 /);
    await form.getByLabel('on', { exact: true }).uncheck();
    expect(await mistake()).toBe('Choose at least one of the sides.');
    expect(await play.placeOf('expired')).toMatch(/^translate\(20 /);
    await play.page.selectOption('#model', 'slider');
    await form.getByLabel('Least distance').fill('30');
    expect(await mistake()).toBe('Greatest distance must not be under the least distance.');
    await form.getByLabel('Least distance').fill('');
    expect(await mistake()).toBe('Least distance must be a number from 0 to 200.');
  });
});
