import { checkLayout, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hairball, network, pile } from '../../bench/scenes';
import { anyPreferences, anyScene, block, edge, sceneOf } from '../support/scenes';

const saved = (layout) => JSON.parse(JSON.stringify(layout));

describe('an earlier layout of ours', () => {
  test('comes back unchanged if the scene is', () => {
    const model = fc.constantFrom(undefined, undefined, undefined, 'smart', 'slider', 'segment');
    const effort = fc.constantFrom('fast', 'balanced');
    const property = fc.property(anyScene, anyPreferences, effort, model, (scene, preferences, effort, model) => {
      const layout = placeLabels({ ...scene, model }, { preferences, effort });
      expect(placeLabels({ ...scene, model }, { preferences, effort, previous: saved(layout) })).toEqual(layout);
    });
    fc.assert(property);
  });

  test.each([
    ['a dense network', network(400, 3, 60)],
    ['a hairball', hairball(300)],
    ['a pile', pile(200)],
  ])('of %s comes back unchanged', (_, scene) => {
    const layout = placeLabels(scene);
    expect(placeLabels(scene, { previous: layout })).toEqual(layout);
  });

  test('changes only near a new node, and the label that it covers gets out of the way', () => {
    const scene = network(600, 2, 150);
    const previous = placeLabels(scene);
    const { cx, cy } = previous.labels[0];
    const nodes = [...scene.nodes, { id: 'new', x: cx - 10, y: cy - 10, width: 20, height: 20 }];
    const { labels } = placeLabels({ ...scene, nodes }, { previous });
    const moved = labels.filter((label, i) => label.cx !== previous.labels[i].cx || label.cy !== previous.labels[i].cy);
    expect(moved.map(({ id }) => id)).toContain(labels[0].id);
    expect(labels[0].collisions.filter(({ kind }) => kind !== 'edge')).toEqual([]);
    expect(Math.max(...moved.map((label) => Math.hypot(label.cx - cx, label.cy - cy)))).toBeLessThan(400);
  });

  test('follows its edge, and keeps a side that is merely less usual', () => {
    const previous = placeLabels(sceneOf([edge('a', [0, 0, 200, 0])]), { preferences: { side: 'below' } });
    expect(placeLabels(sceneOf([edge('a', [0, 50, 400, 50])]), { previous }).labels[0]).toMatchObject({
      cx: 200,
      cy: 59,
    });
  });

  test('returns to its place once that is free', () => {
    const scene = sceneOf([edge('a', [0, 0, 400, 0])]);
    const previous = placeLabels({ ...scene, nodes: [{ id: 'n', x: 120, y: -90, width: 160, height: 180 }] });
    expect(previous.labels[0].cx).not.toBe(200);
    expect(placeLabels(scene, { previous }).labels[0].cx).toBe(200);
  });

  test('gives way to a new rule, and may hold labels that are gone', () => {
    const previous = placeLabels(sceneOf([edge('a', [0, 0, 200, 200]), edge('gone', [0, 500, 99, 500])]));
    const again = (preferences) =>
      placeLabels(sceneOf([edge('a', [0, 0, 200, 200])]), { previous, preferences }).labels;
    expect(again({ rotate: 'always' })).toMatchObject([{ angle: expect.closeTo(Math.PI / 4, 9) }]);
    expect(again({ side: 'on', strictSide: true })).toMatchObject([{ onEdge: true }]);
  });
});

describe('a label of ours that is in a bad place', () => {
  const comb = Array.from({ length: 14 }, (_, i) => edge(`c${i}`, [i * 30 - 45, -100, i * 30 - 45, 100], null));
  const withPanel = (panel) => sceneOf([edge('a', [0, 0, 300, 0]), ...comb], { nodes: [panel] });
  const [covering, shrunk] = [block('n', -200, -200, 700, 400), block('n', 130, -25, 40, 50)].map(withPanel);
  const kinds = ({ labels: [{ collisions }] }) => [...new Set(collisions.map(({ kind }) => kind))];

  test('leaves a node as soon as it can be read anywhere, even if crossed', () => {
    const previous = placeLabels(covering);
    expect([kinds(previous), kinds(placeLabels(shrunk, { previous }))]).toEqual([['node', 'edge'], ['edge']]);
  });

  test('is hidden once that is allowed, and shown again once it can be read', () => {
    const preferences = { hide: true };
    const hidden = placeLabels(covering, { previous: placeLabels(covering), preferences });
    expect(hidden.labels[0].hidden).toBe(true);
    expect(placeLabels(shrunk, { previous: hidden, preferences }).labels[0].hidden).toBeUndefined();
  });

  test('is hidden in favour of a more important one that it overlaps', () => {
    const scene = pile(40);
    for (const { labels } of scene.edges.slice(30)) labels[0].preferences = { priority: 0.5 };
    const { labels } = placeLabels(scene, { previous: placeLabels(scene), preferences: { hide: true } });
    expect(
      labels
        .filter(({ hidden }) => !hidden)
        .flatMap(({ collisions }) => collisions.filter(({ kind }) => kind === 'label')),
    ).toEqual([]);
  });

  test('is searched for anew by a run with more effort, and by no other', () => {
    const scene = network(150, 2, 70);
    const legible = (layout) => checkLayout(scene, layout).summary.legible;
    const fast = saved(placeLabels(scene, { effort: 'fast' }));
    const refined = placeLabels(scene, { effort: 'thorough', previous: fast });
    expect(legible(placeLabels(scene))).toBeGreaterThan(legible(fast));
    expect(legible(refined)).toBeGreaterThanOrEqual(legible(placeLabels(scene)));
    expect(placeLabels(scene, { effort: 'thorough', previous: saved(refined) })).toEqual(refined);
  });

  test('takes a new distance', () => {
    const scene = sceneOf([edge('a', [0, 0, 300, 60])]);
    const options = { preferences: { distance: 14 } };
    const [{ cx, cy }] = placeLabels(scene, options).labels;
    expect(placeLabels(scene, { ...options, previous: placeLabels(scene) }).labels).toMatchObject([
      { cx: expect.closeTo(cx, 6), cy: expect.closeTo(cy, 6) },
    ]);
  });
});
