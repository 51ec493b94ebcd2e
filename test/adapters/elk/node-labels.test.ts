import { describe, expect, test } from 'vitest';
import { fromElk, placeElkLabels, toElk } from '../../../src/adapters/elk';
import { recognizeHost } from '../../../src/adapters/hosts';
import { deepFreeze, differences, summaryOf } from '../host-checks';
import { elkLabel, runElk } from '../host-samples';

const ON = { nodeLabels: true };
const BELOW = 'OUTSIDE V_BOTTOM H_CENTER';
const city = (id, placement = BELOW) => ({
  id,
  width: 16,
  height: 16,
  layoutOptions: { 'elk.nodeLabels.placement': placement },
  labels: [elkLabel(id)],
});
const line = () => ({
  id: 'line',
  layoutOptions: { 'elk.direction': 'DOWN' },
  children: ['Paris', 'Lyon', 'Marseille'].map((id) => city(id)),
  edges: [
    { id: 'a', sources: ['Paris'], targets: ['Lyon'], labels: [elkLabel('2 h')] },
    { id: 'b', sources: ['Lyon'], targets: ['Marseille'] },
  ],
});
/** One node with one label, as if laid out. */
const single = (label, more = {}) => ({
  id: 'root',
  width: 200,
  height: 200,
  children: [{ id: 'n', x: 80, y: 80, width: 40, height: 40, labels: [{ ...elkLabel('name'), ...label }], ...more }],
});

describe("ELK's labels below their nodes, where edges leave", async () => {
  const graph = deepFreeze(await runElk(line()));
  const placed = placeElkLabels(graph, ON);

  test('are obstacles, and stay, without the option', () => {
    const { scene, layout } = fromElk(graph);
    expect([scene.nodeLabels, layout.nodeLabels, scene.obstacles.length]).toEqual([undefined, undefined, 3]);
    expect(placeElkLabels(graph).children).toBe(graph.children);
  });

  test('are labels with it, and no longer obstacles or the text of the node', () => {
    const { scene } = fromElk(graph, ON);
    expect(scene.nodeLabels[0]).toEqual({ id: 'Paris:0', node: 'Paris', text: 'Paris', width: 32, height: 14 });
    expect([scene.obstacles, scene.nodes[0].text]).toEqual([undefined, undefined]);
  });

  test('move off the edges, and the clean one stays', () => {
    expect(summaryOf(fromElk(graph, ON)).clean).toBeLessThan(4);
    expect(summaryOf(fromElk(placed, ON))).toMatchObject({ labels: 4, clean: 4 });
    expect(placed.children[2]).toBe(graph.children[2]);
  });

  test('stay on a second run', () => {
    expect(differences(placeElkLabels(placed, ON), placed)).toEqual([]);
  });

  test('are read by the table of hosts on request', () => {
    const file = { text: '', json: graph };
    const diagram = recognizeHost(file).read(file, ON);
    expect(diagram.write(diagram.place(diagram.scene, { previous: diagram.layout }))).toEqual(placed);
    expect(recognizeHost(file).read(file, {}).scene.nodeLabels).toBeUndefined();
  });
});

test.each(['PARENT', 'ROOT'])('toElk writes a nested label in %s coordinates, without the option', async (mode) => {
  const graph = await runElk({ id: 'root', layoutOptions: { 'elk.json.shapeCoords': mode }, children: [line()] });
  const [box] = fromElk(graph, ON).layout.nodeLabels;
  const written = toElk(graph, { labels: [], nodeLabels: [{ ...box, cx: 500, cy: 600 }] });
  const [read] = fromElk(written, ON).layout.nodeLabels;
  expect([read.cx, read.cy, written.width, written.height]).toEqual([500, 600, 516, 607]);
});

test('a wide gap and a stack that are clean stay', async () => {
  const graph = await runElk({
    id: 'root',
    layoutOptions: { 'elk.spacing.labelNode': '20' },
    children: [{ ...city('Paris'), labels: [elkLabel('Paris'), elkLabel('France')] }],
  });
  expect(fromElk(graph, ON).scene.nodeLabels).toHaveLength(2);
  expect(placeElkLabels(graph, ON).children).toBe(graph.children);
});

test.each([
  ['inside', single({ x: 5, y: 5 })],
  ['wider than its node', single({ x: -30, y: 10, width: 100 })],
  ['with no placement', single({ width: 100 })],
  ['with noLayout', single({ x: 0, y: 45, layoutOptions: { 'elk.noLayout': true } })],
  ['of a group', single({ x: 0, y: 45 }, { children: [{ id: 'c', x: 5, y: 5, width: 9, height: 9 }] })],
  ['of a port', single({}, { labels: [], ports: [{ id: 'p', x: 40, y: 0, labels: [{ ...elkLabel('p'), x: 9 }] }] })],
])('a label %s is read as without the option', (_, graph) => {
  expect(fromElk(graph, ON)).toEqual(fromElk(graph));
});

test('a label that was asked outside and never placed is placed', () => {
  const graph = single({ x: 0, y: 0, layoutOptions: { 'nodeLabels.placement': BELOW } });
  expect(fromElk(graph, ON).layout.nodeLabels).toEqual([]);
  expect(summaryOf(fromElk(placeElkLabels(graph, ON), ON))).toMatchObject({ labels: 1, clean: 1 });
});

test("an edge's label keeps an id that a node's label has too", async () => {
  const graph = await runElk(line());
  graph.children[0].labels[0].id = 'a:0';
  const { labels, nodeLabels } = fromElk(graph, ON).layout;
  expect([labels[0].id, nodeLabels[0].id]).toEqual(['a:0', 'a:0#2']);
});

test('a wrong option, an unknown id and a hidden label are refused', () => {
  const graph = single({ x: 0, y: 45 });
  const [box] = fromElk(graph, ON).layout.nodeLabels;
  expect(() => placeElkLabels(graph, { nodeLabels: 'yes' })).toThrow('options.nodeLabels');
  expect(() => toElk(graph, { labels: [], nodeLabels: [{ ...box, id: 'x' }] })).toThrow('layout.nodeLabels[0].id');
  expect(() => toElk(graph, { labels: [], nodeLabels: [{ ...box, hidden: true }] })).toThrow('ELK cannot store');
});
