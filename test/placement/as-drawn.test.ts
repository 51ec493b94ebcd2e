// What a scene can say about how its host draws it.
import { checkLayout, LiveLayout, modelFromJSON, placeLabels } from 'edgelabel';
import { describe, expect, test } from 'vitest';
import { block, boxOf, edge, points, sceneOf } from '../support/scenes';

const at = (cx, cy, id = 'a') => ({ id, cx, cy, width: 40, height: 10, angle: 0 });
const flat = (rest, label) => edge('a', [0, 0, 200, 0], label, rest);
const verdict = (scene, ...labels) => {
  const [{ defects, blemishes }] = checkLayout(scene, { labels }).labels;
  return [...defects, ...blemishes];
};
const first = (scene, options) => placeLabels(scene, options).labels[0];

describe('arrowheads', () => {
  test('of any size are kept clear', () => {
    const scene = sceneOf([flat({ arrowheads: { target: { length: 30, width: 24 } } }, { near: 'target' })]);
    const plain = first(sceneOf([flat({}, { near: 'target' })]));
    expect([verdict(scene, plain), verdict(scene, first(scene))]).toEqual([['tip'], []]);
  });

  test.each([
    ['its own at the source', at(20, 0), [flat({ arrows: 'source' })]],
    ["another edge's", at(100, 0), [flat(), edge('b', [121, -100, 121, -1], null)]],
  ])('a label over %s is not polished, but is clean', (_, box, edges) => {
    expect(verdict(sceneOf(edges), box)).toEqual(['tip']);
  });
});

describe('a thick stroke', () => {
  test("moves the label's distance out with its side", () => {
    const scene = sceneOf([flat({ strokeWidth: 41 })]);
    expect([first(scene).cy, verdict(scene, first(scene))]).toEqual([-29, []]);
  });

  test('of another edge is kept off', () => {
    const scene = sceneOf([flat(), edge('b', [125, -99, 125, 99], null, { strokeWidth: 21 })], {
      preferences: { weights: { ambiguity: 0 } },
    });
    expect(verdict(scene, at(100, 0))).toEqual(['cramped']);
    expect(verdict(scene, first(scene))).toEqual([]);
  });
});

describe('the outline of a node', () => {
  const withNode = (node) =>
    sceneOf([edge('a', [-99, 0, 200, 0])], { nodes: [{ ...block('n', 100, -105, 100, 100), ...node }] });
  const notch = points(100, -105, 200, -105, 200, -5, 190, -5, 190, -50, 110, -50, 110, -5, 100, -5);

  test.each([
    ['rounded', { cornerRadius: 40 }, at(86, -9), at(130, -9)],
    ['turned', { angle: Math.PI / 4 }, at(90, -9), at(150, 9)],
    ['a polygon', { points: points(100, -105, 200, -105, 200, -5) }, at(130, -9), at(185, -9)],
    ['a polygon with a notch', { points: notch }, at(150, -12), at(110, -9)],
  ])('may be %s', (_, outline, free, covered) => {
    expect(verdict(withNode({}), free)).toContain('node');
    expect(verdict(withNode({ outline }), free)).toEqual([]);
    expect(verdict(withNode({ outline }), covered)).toContain('node');
  });

  test('and the title of a group move with it', () => {
    const nodes = [
      {
        ...block('n', 0, 0, 9, 9),
        outline: { points: points(0, 0, 9, 0, 0, 9) },
        titleBox: { x: 1, y: 1, width: 2, height: 2 },
      },
    ];
    const live = new LiveLayout(sceneOf([], { nodes }));
    live.moveNode('n', { x: 10, y: 20 });
    expect(live.getScene().nodes).toMatchObject([
      { outline: { points: points(10, 20, 19, 20, 10, 29) }, titleBox: { x: 11, y: 21 } },
    ]);
  });
});

test("a group's title is kept clear", () => {
  const group = { ...block('g', -50, -25, 300, 200), group: true, titleBox: { x: 70, y: -22, width: 60, height: 14 } };
  const scene = sceneOf([flat()], { nodes: [group] });
  expect(checkLayout(scene, { labels: [at(100, -9)] }).labels[0].collisions).toEqual([{ kind: 'node', id: 'g' }]);
  expect(first(scene)).toMatchObject({ cx: 100, cy: 9 });
});

describe('a label with no background', () => {
  const between = sceneOf([flat(), edge('b', [0, -21, 200, -21], null), edge('c', [0, 21, 200, 21], null)]);

  test('stays beside its edge where one with a background would go on it', () => {
    expect(first(between).onEdge).toBe(true);
    expect(first(between, { preferences: { background: false } })).toMatchObject({ onEdge: false, misread: false });
  });

  test('goes on its edge only if it cannot be read beside it, and is then grazed', () => {
    const nodes = [block('n', -300, -99, 800, 92), block('m', -300, 7, 800, 92)];
    const scene = sceneOf([flat()], { nodes, preferences: { background: false } });
    expect(verdict(scene, first(scene))).toEqual(['grazed']);
  });
});

describe('a stack', () => {
  const labels = ['x', 'y', 'z'].map((id, i) => ({ id, width: 60 - 10 * i, height: 10 }));
  const stacked = (rest) => sceneOf([{ ...flat(), labels, labelStacks: [['z', 'x', 'y']] }], rest);
  const offsets = ([a, ...others]) => others.map(({ cx, cy }) => [cx - a.cx, cy - a.cy].map((n) => Math.round(n) + 0));
  const hosts = { labels: labels.map((label, i) => ({ ...label, cx: 100, cy: [19, 29, 9][i], angle: 0 })) };

  test('stands in its order beside its edge, and is polished as a whole', () => {
    const layout = placeLabels(stacked());
    expect(layout.labels.map(({ id, cx, cy }) => [id, cx, cy])).toEqual([
      ['x', 100, -23],
      ['y', 100, -9],
      ['z', 100, -37],
    ]);
    expect(checkLayout(stacked(), layout).summary).toMatchObject({ legible: 3, polished: 3 });
    expect(placeLabels(stacked(), { previous: layout })).toEqual(layout);
  });

  test('gives each member a model and parameter of its own', () => {
    for (const label of placeLabels(stacked()).labels) {
      const { cx, cy } = modelFromJSON(label.model).getGeometry(label, flat(), label.parameter);
      expect([cx, cy]).toEqual([expect.closeTo(label.cx, 6), expect.closeTo(label.cy, 6)]);
    }
  });

  test('stays as a host arranged it, and moves as one block', () => {
    expect(placeLabels(stacked(), { previous: hosts }).labels.map(boxOf)).toEqual(hosts.labels.map(boxOf));
    const moved = placeLabels(stacked({ nodes: [block('n', 110, 25, 30, 30)] }), { previous: hosts }).labels;
    expect(moved.flatMap(({ collisions }) => collisions)).toEqual([]);
    expect(offsets(moved)).toEqual(offsets(hosts.labels));
  });

  test('whose members are scattered is judged label by label, and gathered', () => {
    const scattered = { labels: hosts.labels.map((label, i) => ({ ...label, cx: 100 + 70 * (i - 1) })) };
    expect(checkLayout(stacked(), scattered).labels[1].defects).toEqual(['detached']);
    expect(placeLabels(stacked(), { previous: scattered })).toEqual(placeLabels(stacked()));
  });

  test('follows its edge, and lets go of a member that is pinned or removed', () => {
    const live = new LiveLayout(stacked());
    const before = live.getLayout().labels;
    live.setEdge({ ...live.getScene().edges[0], points: points(0, 50, 400, 50) });
    expect(live.getLayout().labels.map(({ cx, cy }) => [cx, Math.round(cy)])).toEqual(
      before.map(({ cy }) => [200, cy + 50]),
    );
    live.pinLabel('z', at(30, 70));
    expect([live.getLabel('z').cx, live.getLabel('y').cy - live.getLabel('x').cy]).toEqual([30, 14]);
    live.removeLabel('x');
    expect(live.getLayout().labels.map(({ id }) => id)).toEqual(['y', 'z']);
  });

  test.each([
    [[['x', 'nobody']]],
    [
      [
        ['x', 'y'],
        ['x', 'z'],
      ],
    ],
  ])('%j is refused', (labelStacks) => {
    expect(() => placeLabels(sceneOf([{ ...flat(), labels, labelStacks }]))).toThrow(/labelStacks\[\d\]\[\d\] is/);
  });
});

describe("a cost of the caller's own", () => {
  const scene = sceneOf([flat()]);

  test('is added to the others', () => {
    const above = (price) => (box) => (box.cy < 0 ? price : 0);
    expect([0.1, 1].map((price) => first(scene, { cost: above(price) }).cy)).toEqual([-9, 9]);
  });

  test('forbids a place with Infinity, also one of an earlier layout, and knows whose label it is', () => {
    const cost = ({ cx }, { id, edge }) => (id === 'a' && edge === 'a' && cx > 60 ? Infinity : 0);
    for (const previous of [undefined, placeLabels(scene), { labels: [at(100, -9)] }]) {
      expect(first(scene, { cost, previous }).cx).toBeLessThanOrEqual(60);
    }
    expect(first(scene, { cost: () => Infinity }).id).toBe('a');
  });

  test('may itself place labels', () => {
    const cost = () => placeLabels(sceneOf([edge('b', [0, 0, 9, 99])])).labels.length - 1;
    expect(placeLabels(scene, { cost })).toEqual(placeLabels(scene));
  });

  test.each([-1, Number.NaN, undefined])('of %s is refused', (value) => {
    expect(() => placeLabels(scene, { cost: () => value })).toThrow('options.cost() for label "a"');
  });
});
