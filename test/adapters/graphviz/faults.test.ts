// Ordinary graphs that were once refused, misread or redrawn wrongly, by way of the JSON and by way of the SVG.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromGraphviz, placeGraphvizLabels, toDot } from '../../../src/adapters/graphviz';
import { fromSavedSvg, placeDotLabels } from '../../../src/adapters/saved-svg';
import { decode } from '../../../src/cli/decode';
import { checkLayout } from '../../../src/placement';
import { command } from '../../cli/command';
import { distanceToRoute } from '../host-checks';
import { viz } from '../host-samples';

const sourceOf = (name) => readFileSync(new URL(`faults/${name}.gv`, import.meta.url), 'latin1');
const svgOf = (source, engine?) => viz.renderString(source, { format: 'svg', engine });
const textsOf = (svg) => [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text).sort();
const canvasOf = (svg) => /width="([\d.]+)pt" height="([\d.]+)pt"/.exec(svg).slice(1).map(Number);
const labelsOf = ({ scene }) => scene.edges.flatMap((edge) => (edge.labels ?? []).map((label) => ({ ...label, edge })));

const WAYS = {
  'JSON and neato': (source) => svgOf(toDot(placeGraphvizLabels(viz.renderJSON(source))), 'nop2'),
  'one run': (source) => placeDotLabels(source, viz, { onWarning() {} }),
};

describe.each(Object.entries(WAYS))('through %s', (_, place) => {
  test.each([
    ...['peripheries-grow', 'fixedsize-shape', 'ratio-fill', 'cluster-margin', 'name-attribute', 'html-guess'].map(
      sourceOf,
    ),
    'digraph { a [shape=tripleoctagon]; b [shape=box peripheries=2]; c [shape=triangle peripheries=3]; a -> b -> c }',
    'digraph { a [name=z]; a -> b [head=x tail=y label=<one<br></br>two>]; b -> c [label="C:\\\\new"] }',
    'digraph { r [shape=record label="a|{b|c}"]; r -> s [label=x] }',
  ])('nodes, text and canvas stay as they were: %s', (source) => {
    const [before, after] = [svgOf(source), place(source)];
    const sizes = (svg) => fromSavedSvg(svg).scene.nodes.flatMap(({ width, height }) => [width, height]);
    const within = (values, slack) =>
      values.map((value) => expect.toSatisfy((other) => Math.abs(other - value) <= slack));
    expect(textsOf(after)).toEqual(textsOf(before));
    expect(sizes(after)).toEqual(within(sizes(before), 1));
    expect(canvasOf(after)).toEqual(within(canvasOf(before), 1));
  });

  test('the label of a loop at right angles is drawn beside its loop', () => {
    const reading = fromSavedSvg(place(sourceOf('ortho-loop-label')));
    const index = labelsOf(reading).findIndex(({ text }) => text === 'no news yet');
    expect(labelsOf(reading)[index].edge).toMatchObject({ source: 'poll', target: 'poll' });
    expect(checkLayout(reading.scene, reading.layout).labels[index]).toMatchObject({ defects: [], misread: false });
  });

  test('a label that Graphviz left out is drawn in its own weight and slant', () => {
    const svg = place('digraph { splines=ortho; a -> a [label="again" fontname="Times-BoldItalic"] }');
    expect(labelsOf(fromSavedSvg(svg))).toMatchObject([
      { text: 'again', style: { fontWeight: 'bold', fontStyle: 'italic' } },
    ]);
  });

  test('external labels that found no room are drawn, and cover nothing', () => {
    const { scene, layout } = fromSavedSvg(place(sourceOf('dropped-xlabel')));
    expect(checkLayout(scene, layout).summary).toMatchObject({ labels: 4, covered: 0 });
  });

  test('an edge may end at a cluster', () => {
    const svg = place(sourceOf('cluster-edge'));
    expect(textsOf(svg)).toEqual(['barn', 'buys from', 'field', 'shop']);
    expect(fromSavedSvg(svg).scene.edges).toHaveLength(2);
  });

  test('labels end up clear of large arrowheads', () => {
    const { scene, layout } = fromSavedSvg(place(sourceOf('big-arrow')));
    expect(checkLayout(scene, layout).labels.flatMap(({ blemishes }) => blemishes)).not.toContain('tip');
  });

  test.each(['fan-scatter', 'label-distance'])('the labels of %s stay within a few points', (name) => {
    const [before, after] = [svgOf(sourceOf(name)), place(sourceOf(name))].map(
      (svg) => fromSavedSvg(svg).layout.labels,
    );
    const moves = after.map(({ cx, cy }, i) => Math.hypot(cx - before[i].cx, cy - before[i].cy));
    expect(Math.max(...moves)).toBeLessThan(5);
  });
});

describe.each([
  ['JSON', (source) => fromGraphviz(viz.renderJSON(source))],
  ['SVG', (source) => fromSavedSvg(svgOf(source))],
])('the scene of the %s', (_, read) => {
  test('has arrowheads, stroke widths, outlines and titles', () => {
    const { scene } = read(`digraph { subgraph cluster_k { label=K; a [shape=triangle] }
      a -> b [arrowsize=2.5 minlen=2]; b -> c [penwidth=4 arrowhead=none]; c [shape=diamond] }`);
    const [arrow, thick] = scene.edges;
    expect(arrow.arrowheads.target.width).toBeCloseTo(17.5, 0);
    expect(Math.abs(arrow.arrowheads.target.length - 25)).toBeLessThan(2);
    expect(thick).toMatchObject({ strokeWidth: 4, arrows: 'none' });
    const node = (id) => scene.nodes.find((other) => other.id === id);
    expect(node('a').outline.points).toHaveLength(3);
    expect([node('b').shape, node('c').shape]).toEqual(['ellipse', 'diamond']);
    expect(node('cluster_k').titleBox.y).toBeGreaterThan(node('cluster_k').y);
  });

  test('has the gap that labeldistance asks for', () => {
    const reading = read(sourceOf('label-distance'));
    const [{ near, preferences, edge }] = labelsOf(reading);
    const [{ cx, cy, height }] = reading.layout.labels;
    expect(near).toBe('target');
    expect(preferences.distance).toBeCloseTo(distanceToRoute(edge.points, { x: cx, y: cy }) - height / 2, 0);
  });
});

test('a label that is drawn for the first time has drawing operations, so a second run keeps it', () => {
  const placed = placeGraphvizLabels(viz.renderJSON(sourceOf('ortho-loop-label')));
  expect(fromGraphviz(placed).layout.labels).toHaveLength(3);
  expect(placeGraphvizLabels(placed)).toEqual(placed);
});

test('the label of an edge that has no route is reported', () => {
  const graph = viz.renderJSON('digraph { a -> b [label=x] }');
  const { warnings } = fromGraphviz({ ...graph, edges: [{ ...graph.edges[0], pos: null }] });
  expect(warnings).toEqual(['the label of "a->b" is not drawn, since Graphviz gave that edge no route']);
});

test('text that is meant not to be drawn stays so, and a label that is only an image is reported', () => {
  const graph = viz.renderJSON('digraph { a [shape=point]; a -> b [label=x fontcolor=transparent]; b -> c [label=y] }');
  const edges = graph.edges.map((edge, i) => ({
    ...edge,
    _ldraw_: null,
    ...(i === 1 && { label: '<table><tr><td><img src="y.png"/></td></tr></table>' }),
  }));
  const reading = fromGraphviz({ ...graph, edges });
  expect([reading.scene.nodes[0].text, labelsOf(reading)]).toEqual([undefined, []]);
  expect(reading.warnings).toEqual([expect.stringContaining('the label of "b->c" stays where it is')]);
});

test('a label is as wide as it is painted, if Graphviz measured a narrower font', () => {
  const graph = viz.renderJSON('digraph { a -> b [label="mmmm" fontname=Courier fontsize=10] }');
  for (const operation of graph.edges[0]._ldraw_) if (operation.width) operation.width = 12;
  expect(fromGraphviz(graph).layout.labels[0].width).toBeCloseTo(24, 0);
});

describe('Latin-1', () => {
  test('text that was encoded twice is read once, and toDot no longer declares the charset', () => {
    const graph = { ...viz.renderJSON('digraph { a -> b [label="mène"] }'), charset: 'latin1' };
    for (const operation of graph.edges[0]._ldraw_) if (operation.text) operation.text = 'mÃ¨ne';
    expect(labelsOf(fromGraphviz(graph))[0].text).toBe('mène');
    expect(textsOf(svgOf(toDot(graph), 'nop2'))).toContain('mène');
  });

  test('source comes out as the same text', async () => {
    const { stdout } = await command('place -', Buffer.from(sourceOf('latin1'), 'latin1'));
    expect(textsOf(stdout)).toEqual(['cave', 'forêt', 'mène à']);
    expect(textsOf(WAYS['one run'](sourceOf('latin1')))).toEqual(['cave', 'forêt', 'mène à']);
  });

  test('names that Graphviz left as Latin-1 in its UTF-8 are mended', () => {
    const [names, text] = ['<!-- Generated by graphviz -->\n<title>forêt</title>\n', '<text>forêt</text>'];
    expect(decode(Buffer.concat([Buffer.from(names, 'latin1'), Buffer.from(text)]))).toBe(names + text);
    expect(() => decode(Buffer.from(names + text, 'latin1'))).toThrow('is not UTF-8 text');
  });
});

test("the command keeps a node's name apart from its attribute of that name", async () => {
  const json = viz.renderString('digraph { p -> q [label=x] }', { format: 'json' });
  const repeated = json.replace(/"name": "[pq]",/g, '$& "name": "clerk",').replace(/"head": 1,/, '$& "head": "0",');
  const { stdout, stderr } = await command('place - --to scene', repeated);
  expect(JSON.parse(stdout).edges).toMatchObject([{ source: 'p', target: 'q' }]);
  expect(stderr).toContain('is written as name_, head_ or tail_');
});

test("the command says when a picture will not have Graphviz's look", async () => {
  const { stderr } = await command('place - --to svg', viz.renderString('digraph { a }', { format: 'json' }));
  expect(stderr).toContain("drawn in edgelabel's own look");
});
