import { checkLayout } from 'edgelabel';
import { fromElk, placeElkLabels } from 'edgelabel/elk';
import { describe, expect, test } from 'vitest';
import { runElk } from '../host-samples';

const box = (id, more) => ({ id, width: 50, height: 30, ...more });
const label = (text, layoutOptions) => ({ text, width: 6 * text.length, height: 14, layoutOptions });
const edge = (source, target, labels, more) => ({
  id: `${source}-${target}`,
  sources: [source],
  targets: [target],
  labels,
  ...more,
});
const pair = (labels, layoutOptions, more) =>
  runElk({ id: 'root', layoutOptions, children: [box('a'), box('b')], edges: [edge('a', 'b', labels, more)] });
const reportOf = (graph) => {
  const { scene, layout } = fromElk(graph);
  return checkLayout(scene, layout);
};

describe('a stack of labels', async () => {
  const graph = await pair(['1 press switch', '2 [has power]', '3 / light lamp'].map((text) => label(text)));

  test('stays as ELK made it', () => {
    expect(fromElk(graph).scene.edges[0].labelStacks).toEqual([['a-b:0', 'a-b:1', 'a-b:2']]);
    expect(placeElkLabels(graph)).toEqual(graph);
  });

  test('moves as one block, in order, when a node is in its way', () => {
    const before = graph.edges[0].labels;
    const blocked = { ...graph, children: [...graph.children, box('c', { x: before[2].x + 20, y: before[2].y + 4 })] };
    const placed = placeElkLabels(blocked);
    const [first, ...others] = placed.edges[0].labels.map(({ x, y }, i) => [x - before[i].x, y - before[i].y]);
    expect(Math.hypot(...first)).toBeGreaterThan(5);
    for (const move of others) expect(move).toEqual(first.map((value) => expect.closeTo(value, 2)));
    expect(reportOf(placed).summary.covered).toBe(0);
  });
});

test('a gap that was asked for stays', async () => {
  const graph = await pair([label('kept apart')], { 'elk.spacing.edgeLabel': '20' });
  expect(reportOf(graph).labels[0]).toMatchObject({ gap: 21, defects: [] });
  expect(placeElkLabels(graph)).toEqual(graph);
});

describe('a loop that runs inside its node', () => {
  const relay = (yo) => {
    const ports = ['in', 'out'].map((id) => ({ id, width: 6, height: 6 }));
    return runElk({
      id: 'root',
      children: [box('relay', { ports, layoutOptions: { 'elk.insideSelfLoops.activate': 'true' } })],
      edges: [edge('in', 'out', [label('bypass')], { layoutOptions: { 'elk.insideSelfLoops.yo': yo } })],
    });
  };

  test('has its label inside the node, beside the edge', async () => {
    const { scene, layout } = fromElk(placeElkLabels(await relay(true)));
    const [[node], [{ cx, cy }]] = [scene.nodes, layout.labels];
    expect(Math.abs(cx - node.x - node.width / 2)).toBeLessThan(node.width / 2 - 18);
    expect(Math.abs(cy - node.y - node.height / 2)).toBeLessThan(node.height / 2 - 6);
    expect(checkLayout(scene, layout).labels[0]).toMatchObject({ onEdge: false, defects: [] });
  });

  test('leaves the node solid if the loop runs outside after all', async () => {
    expect(fromElk(await relay(false)).scene.nodes[0].group).toBeUndefined();
  });
});

describe('ports of two nodes may share an id', () => {
  const children = () => ['a', 'b', 'c'].map((id) => box(id, { ports: [{ id: 'in', width: 5, height: 5 }] }));

  test.each([
    ['b', 'b'],
    ['in', 'c'],
  ])('an edge to %s ends where ELK routed it', async (named, target) => {
    const graph = await runElk({ id: 'root', children: children(), edges: [edge('a', named, [label('calls')])] });
    const { scene } = fromElk(graph);
    expect(scene.edges).toMatchObject([{ source: 'a', target }]);
    expect(scene.obstacles.map(({ id }) => id)).toEqual(['in', 'in#2', 'in#3']);
  });
});

test.each([
  ['edgeLabels.placement', 'HEAD', '1'],
  ['edgeLabels.placement', 'TAIL', 2],
  ['edgeRouting', 'SPLINES', '3'],
  ['edge.type', 'UNDIRECTED', '2'],
  ['json.edgeCoords', 'ROOT', '3'],
  ['json.shapeCoords', 'ROOT', '2'],
])('%s: %s may be given by its number', async (option, name, number) => {
  const read = async (value) => {
    const layoutOptions = { [`elk.${option}`]: value };
    const edges = [edge('a', 'b', [label('one')]), edge('a', 'c', [label('two')])];
    const graph = { id: 'root', children: [{ id: 'group', children: ['a', 'b', 'c'].map((id) => box(id)), edges }] };
    return fromElk(await runElk(graph, layoutOptions), { layoutOptions });
  };
  expect(await read(number)).toEqual(await read(name));
});

test('a thick edge is passed on, and a label keeps off its stroke', async () => {
  const graph = await pair([label('trunk')], {}, { layoutOptions: { 'elk.edge.thickness': 12 } });
  const { scene, layout } = fromElk(graph);
  expect(scene.edges[0].strokeWidth).toBe(12);
  const onStroke = { labels: [{ ...layout.labels[0], cy: scene.edges[0].points[0].y + 10 }] };
  expect(checkLayout(scene, onStroke).labels[0].blemishes).not.toEqual([]);
  scene.edges[0].strokeWidth = 1;
  expect(checkLayout(scene, onStroke).labels[0].blemishes).toEqual([]);
});

test('a column of tail labels, one for each port, stays in its order', async () => {
  const ids = ['0', '1', '2', '3'];
  const ports = ids.map((id) => ({ id: `p${id}`, width: 4, height: 4, layoutOptions: { 'port.side': 'EAST' } }));
  const graph = await runElk({
    id: 'root',
    children: [
      box('hub', { height: 90, ports, layoutOptions: { portConstraints: 'FIXED_SIDE' } }),
      ...ids.map((id) => box(id)),
    ],
    edges: ids.map((id) => edge(`p${id}`, id, [label(`out ${id}`, { 'edgeLabels.placement': 'TAIL' })])),
  });
  expect(placeElkLabels(graph)).toEqual(graph);
});

describe('labels that are wider than their loops', () => {
  const loops = (layoutOptions) => {
    const texts = ['timer has run out', 'reset everything', 'retry the request'];
    const edges = texts.map((text) => edge('a', 'a', [label(text)], { id: text }));
    return runElk({ id: 'root', children: [box('a', { width: 80, height: 50, layoutOptions })], edges });
  };

  test('stay by their own loop if the loops are nested, as no clean place is theirs', async () => {
    const graph = await loops({});
    expect(placeElkLabels(graph)).toEqual(graph);
  });

  test('are clean if ELK spreads the loops', async () => {
    const graph = await loops({ 'elk.layered.edgeRouting.selfLoopDistribution': 'EQUALLY' });
    expect(reportOf(placeElkLabels(graph)).summary).toMatchObject({ labels: 3, clean: 3 });
  });
});

test("a group's one label is its title", async () => {
  const labels = [label('Cloud', { 'nodeLabels.placement': 'INSIDE V_TOP H_LEFT' })];
  const [cloud] = fromElk(await runElk({ id: 'root', children: [{ id: 'cloud', labels, children: [box('a')] }] })).scene
    .nodes;
  expect(cloud.titleBox).toEqual({ x: cloud.x + 5, y: cloud.y + 5, width: 30, height: 14 });
});

test('labels on an edge with no route are reported, and a routed graph has no warnings', async () => {
  const children = [box('a', { x: 0, y: 0 }), box('b', { x: 200, y: 0 })];
  expect(fromElk({ id: 'root', children, edges: [edge('a', 'b', [label('go')])] }).warnings).toEqual([
    'the edge "a-b" has no route; its labels are placed along a straight line',
  ]);
  expect(fromElk(await pair([label('go')]))).not.toHaveProperty('warnings');
});
