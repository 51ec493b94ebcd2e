import { fromDrawio, loadDrawioRouter, placeDrawioLabels, toDrawio } from 'edgelabel/drawio';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { expectNoWorse, expectSameBoxes, shiftedBy, summaryOf } from '../host-checks';
import { drawioWithoutPositions, unpackedPage } from '../host-without-positions';
import { BLOCKED, childLabel, compressed, edge, file, page, SHOP, vertex } from './samples';

const router = await loadDrawioRouter();

const corner = (options) => page(edge('e', [0, 0], [100, 100], { value: 'a', bends: [[100, 0]], ...options }));
const moved = (text, dx, dy) => toDrawio(text, shiftedBy(fromDrawio(text).layout, dx, dy));

test.each([
  [
    'along and beside its edge',
    { at: [-0.5, 1], offset: [1, 1] },
    [24, -8.25],
    { at: [-0.25, 8], offset: [undefined, -0.25] },
  ],
  ['past the end', { at: [0.5, 1], offset: [1, 1] }, [3, 69], { at: [1, 5], offset: [undefined, 20] }],
  ['round a bend, by its offset alone', { at: [-0.5, 1], offset: [1, 1] }, [59, -10], { offset: [10, -10] }],
  ['by its offset, if it is not relative', { relative: 0, offset: [1, 1] }, [5, 6], { relative: 0, offset: [6, 7] }],
])('a label moves %s', (_, before, [dx, dy], after) => {
  expect(moved(corner(before), dx, dy)).toBe(corner(after));
});

test('any move reads back', () => {
  const number = fc.double({ min: -300, max: 300, noNaN: true });
  const point = fc
    .tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }))
    .map((xy) => xy.map((n) => 33.3 * n));
  const style = fc.constantFrom('', 'curved=1', 'align=left;verticalAlign=bottom', 'edgeStyle=orthogonalEdgeStyle');
  const property = fc.property(
    fc.array(point, { minLength: 2, maxLength: 5 }),
    style,
    number,
    number,
    ([from, to, ...bends], style, dx, dy) => {
      const text = page(edge('e', from, to, { value: 'own', bends, style }), childLabel('l', 'e', 'child', [0.8, 5]));
      const layout = shiftedBy(fromDrawio(text, { router }).layout, dx, dy);
      expectSameBoxes(fromDrawio(toDrawio(text, layout, { router }), { router }).layout, layout);
    },
  );
  fc.assert(property);
});

test.each([
  ['a bare model', SHOP],
  ['plain and compressed pages', file(SHOP, compressed(SHOP), page(...BLOCKED))],
])('in %s placing mends labels, changes nothing else, and is done after one run', (_, text) => {
  const placed = placeDrawioLabels(text, { router });
  const [before, after] = [text, placed].map((xml) => fromDrawio(xml, { router }));
  expect(summaryOf(before).covered).toBeGreaterThan(0);
  expect(summaryOf(after)).toMatchObject({ covered: 0, legible: after.layout.labels.length });
  expectNoWorse(before, after);
  expect(drawioWithoutPositions(placed)).toEqual(drawioWithoutPositions(text));
  expect(placeDrawioLabels(placed, { router })).toBe(placed);
});

test('a compressed page stays compressed, and one with nothing to move keeps its bytes', () => {
  const [fine, blocked] = [corner({}), page(...BLOCKED)];
  const placed = placeDrawioLabels(file(compressed(fine), compressed(blocked)));
  const [first, second] = placed.match(/(?<=">)[\w+/=]+(?=<)/g);
  expect([first, unpackedPage(second)]).toEqual([compressed(fine), placeDrawioLabels(blocked)]);
});

test('a label far from its edge stays, even on a node, unless all are placed afresh', () => {
  const text = page(vertex('n', [0, 90, 100, 40]), edge('e', [0, 0], [100, 0], { value: 'note', offset: [0, 110] }));
  const onWarning = vi.fn();
  expect(placeDrawioLabels(text, { onWarning })).toBe(text);
  expect(onWarning.mock.calls).toEqual([['label "e" stays where it is: it is 102 px from its edge']]);
  const afresh = placeDrawioLabels(text, { onWarning, previous: { labels: [] } });
  expect(summaryOf(fromDrawio(afresh)).clean).toBe(1);
});

test('what the file cannot store is refused', () => {
  expect(() => placeDrawioLabels(SHOP, { preferences: { leader: 'auto' } })).toThrow(/draw.io cannot store a leader/);
  const box = { id: 'other', cx: 0, cy: 0, width: 1, height: 1, angle: 0 };
  expect(() => toDrawio(corner({}), { labels: [box] })).toThrow(/layout.labels\[0\].id is "other"/);
});
