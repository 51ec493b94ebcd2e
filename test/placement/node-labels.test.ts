import { checkLayout, LiveLayout, midpointLayout, nodeModelFromJSON, placeLabels } from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scatter } from '../../bench/scenes';
import { anyMixedScene, anyPreferences, apart, block, edge } from '../support/scenes';

const dot = (id, x, y) => ({ ...block(id, x - 5, y - 5, 10, 10), shape: 'ellipse' });
const name = (node, rest) => ({ id: `${node}-name`, node, width: 40, height: 10, ...rest });
const alone = (label, rest) => ({ nodes: [dot('a', 0, 0)], edges: [], nodeLabels: [name('a', label)], ...rest });
const first = (scene, options) => placeLabels(scene, options).nodeLabels[0];
const saved = (value) => JSON.parse(JSON.stringify(value));

describe("a node's label", () => {
  test.each([
    [undefined, 29, 0],
    ['left', -29, 0],
    ['above', 0, -14],
    ['below', 0, 14],
  ])('that wants the side %s is 4 px from the outline there', (side, cx, cy) => {
    expect(apart(first(alone({ preferences: { side } })), { cx, cy })).toBeLessThan(1e-5);
  });

  test("is apart from the edges' labels in the layout, which has no such list without one", () => {
    expect(placeLabels(alone())).toMatchObject({ labels: [], nodeLabels: [{ id: 'a-name', node: 'a' }] });
    expect(placeLabels(alone({}, { nodeLabels: [] }))).not.toHaveProperty('nodeLabels');
  });

  test('needs no edges in its scene, and is measured from its text', () => {
    const label = first({ nodes: [dot('a', 0, 0)], nodeLabels: [{ id: 't', node: 'a', text: 'Lyon' }] });
    expect(label.lines).toMatchObject([{ text: 'Lyon' }]);
    expect(label.cx - label.width / 2).toBeCloseTo(9);
  });

  test('keeps off the edges of its node and their labels', () => {
    const edges = [edge('e', [5, 0, 70, 0], {}, { source: 'a' }), edge('f', [0, 5, 0, 90], {}, { source: 'a' })];
    const scene = alone({}, { edges });
    expect(checkLayout(scene, midpointLayout(scene)).summary.clean).toBeLessThan(3);
    expect(checkLayout(scene, placeLabels(scene)).summary.polished).toBe(3);
  });

  test('is misread where another node is nearer, and so goes elsewhere', () => {
    const scene = alone({}, { nodes: [dot('a', 0, 0), dot('b', 56, 0)] });
    expect(checkLayout(scene, midpointLayout(scene)).labels[0]).toMatchObject({ node: 'a', misread: true });
    expect(checkLayout(scene, placeLabels(scene)).summary.legible).toBe(1);
  });

  test('stays within the places of its model, and at its parameter', () => {
    const big = { nodes: [block('a', 0, 0, 100, 60)] };
    expect(first(alone({ model: 'interior' }, big))).toMatchObject({ cx: 50, cy: 30, collisions: [] });
    expect(first(alone({ model: 'exterior', parameter: { position: 'top' } }, big)).cy).toBeCloseTo(-9);
  });

  test("can have a model of the caller's own", () => {
    const under = () => nodeModelFromJSON({ type: 'exterior', positions: ['bottom'] });
    expect(first(alone({ model: 'under' }), { nodeModels: { under } }).cy).toBeCloseTo(14);
  });

  test('of higher priority is the one that stays visible', () => {
    const model = { type: 'exterior', positions: ['right'] };
    const nodeLabels = [name('a', { id: 'low', model }), name('a', { model, preferences: { priority: 2 } })];
    const layout = placeLabels(alone({}, { nodeLabels }), { preferences: { hide: true } });
    expect(layout.nodeLabels.map(({ hidden }) => hidden)).toEqual([true, undefined]);
  });

  test('that a host placed well stays there', () => {
    const box = { id: 'a-name', cx: -20, cy: -15, width: 40, height: 10, angle: 0 };
    expect(first(alone(), { previous: { labels: [], nodeLabels: [box] } })).toMatchObject({ ...box, kept: true });
  });

  test('is drawn', () => {
    const scene = alone({ text: 'A & B' });
    expect(renderSvg(scene, placeLabels(scene), { debug: true })).toContain('A &amp; B');
  });

  test.each([
    ['nodeLabels[0].node', alone({ node: 'nobody' })],
    ['nodeLabels[0].id', alone({ id: 'e' }, { edges: [edge('e', [0, 0, 9, 9])] })],
    ['nodeLabels[0].model', alone({ model: 'slider' })],
  ])('with a bad %s is refused', (field, scene) => {
    expect(() => placeLabels(scene)).toThrow(field);
  });
});

test('most names of a crowded map can be read, and with hide none overlap', () => {
  const scene = scatter(400, 1, 40);
  expect(checkLayout(scene, midpointLayout(scene)).summary.legible).toBeLessThan(200);
  expect(checkLayout(scene, placeLabels(scene)).summary.legible).toBeGreaterThan(340);
  const { nodeLabels } = placeLabels(scene, { preferences: { hide: true } });
  expect(nodeLabels.flatMap(({ collisions }) => collisions)).toEqual([]);
});

describe('in any scene', () => {
  const leader = fc.constantFrom('never', 'auto');

  test("a node's label has a model and a parameter that give its box", () => {
    const property = fc.property(anyMixedScene, anyPreferences, leader, (scene, preferences, leader) => {
      const { nodeLabels = [] } = saved(placeLabels(scene, { preferences: { ...preferences, leader } }));
      expect(nodeLabels.map(({ id }) => id)).toEqual(scene.nodeLabels.map(({ id }) => id));
      for (const label of nodeLabels) {
        const node = scene.nodes.find(({ id }) => id === label.node);
        expect(apart(nodeModelFromJSON(label.model).getGeometry(label, node, label.parameter), label)).toBeLessThan(
          1e-6,
        );
      }
    });
    fc.assert(property);
  });

  test('a layout that is given back stays as it is', () => {
    const property = fc.property(anyMixedScene, leader, (scene, leader) => {
      const layout = placeLabels(scene, { preferences: { leader } });
      expect(placeLabels(scene, { preferences: { leader }, previous: saved(layout) })).toEqual(layout);
    });
    fc.assert(property);
  });

  test('the results and the check agree', () => {
    const property = fc.property(anyMixedScene, leader, (scene, leader) => {
      const layout = placeLabels(scene, { preferences: { leader } });
      const brief = ({ id, misread, collisions }) => ({ id, misread, collisions: collisions.length });
      expect(checkLayout(scene, layout).labels.map(brief)).toEqual(
        [...layout.labels, ...(layout.nodeLabels ?? [])].map(brief),
      );
    });
    fc.assert(property);
  });
});

describe('in a live layout', () => {
  test('a label follows its node, and is reported apart from those of edges', () => {
    const live = new LiveLayout(alone());
    live.moveNode('a', { x: 95, y: 45 });
    const { changed, changedNodeLabels } = live.update();
    expect(changed).toEqual([]);
    expect(apart(changedNodeLabels[0], { cx: 129, cy: 50 })).toBeLessThan(1e-5);
  });

  test('a label gives way to a new node, and goes with its own', () => {
    const live = new LiveLayout(alone());
    live.setNode(dot('b', 30, 0));
    expect(live.update().changedNodeLabels).toMatchObject([{ collisions: [], misread: false }]);
    live.removeNode('a');
    expect(live.update().removed).toEqual(['a-name']);
  });

  test('labels can be added and removed', () => {
    const live = new LiveLayout(alone());
    live.setNodeLabel(name('a', { id: 'second' }));
    live.removeLabel('a-name');
    expect(live.update()).toMatchObject({ changedNodeLabels: [{ id: 'second' }], removed: ['a-name'] });
    live.setScene(alone());
    expect(live.update()).toMatchObject({ changedNodeLabels: [{ id: 'a-name' }], removed: ['second'] });
  });

  test('a pinned label follows its node, and its pin is saved with the scene', () => {
    const live = new LiveLayout(alone());
    live.pinLabel('a-name', { cx: -40, cy: 12, width: 40, height: 10, angle: 0 });
    live.moveNode('a', { x: 95, y: -5 });
    expect(apart(live.getLabel('a-name'), { cx: 60, cy: 12 })).toBeLessThan(1e-9);
    expect(apart(first(saved(live.getScene())), { cx: 60, cy: 12 })).toBeLessThan(1e-9);
  });
});
