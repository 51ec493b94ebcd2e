import { checkLayout } from 'edgelabel';
import { fromGraphml, placeGraphmlLabels } from 'edgelabel/graphml';
import { describe, expect, test } from 'vitest';
import { customLabel, edge, element, graphml, group, label, node, pair } from './yed';

const free = (values, text) => label({ modelName: 'free', ...values }, text);
const reportOf = (text) => {
  const { scene, layout } = fromGraphml(text);
  return checkLayout(scene, layout).labels[0];
};
const members = [node('mill', [30, 80, 60, 30]), node('oven', [260, 80, 60, 30])];
const flour = edge('e', 'mill', 'oven', { labels: [free({ x: 65, y: -24 })] });
const title = (values) => element('y:NodeLabel', { x: 0, y: 0, width: 350, height: 130, ...values }, 'bakery');

describe('a label on its edge', () => {
  test.each([{}, { hasBackgroundColor: false }, { backgroundColor: '#FFFFFF00' }])(
    'goes beside it with %j',
    (values) => {
      const text = pair(free({ x: 110, y: -10, ...values }));
      expect(reportOf(placeGraphmlLabels(text))).toMatchObject({ onEdge: false, defects: [] });
    },
  );

  test('stays if it has a background', () => {
    const text = pair(free({ x: 110, y: -10, backgroundColor: '#FFFFFF' }));
    expect(placeGraphmlLabels(text)).toBe(text);
  });
});

test('a gap that the author left stays, and is no defect', () => {
  const text = pair(free({ x: 110, y: 30 }));
  expect(reportOf(text)).toMatchObject({ gap: 30, defects: [] });
  expect([placeGraphmlLabels(text), fromGraphml(text).warnings]).toEqual([text, []]);
});

test('a label that is parked by another edge stays, and a warning names it', () => {
  const nodes = [0, 200].flatMap((y) => [node(`a${y}`, [0, y, 40, 40]), node(`b${y}`, [300, y, 40, 40])]);
  const text = graphml(
    ...nodes,
    edge('e', 'a0', 'b0', { labels: [free({ x: 110, y: 176 })] }),
    edge('f', 'a200', 'b200'),
  );
  expect(placeGraphmlLabels(text)).toBe(text);
  expect(fromGraphml(text).warnings).toEqual(['label "e:0" is 176 px from its edge; it stays there']);
});

test('a proxy inside a proxy is read', () => {
  const proxy = (active, ...states) =>
    element('y:ProxyAutoBoundsNode', {}, element('y:Realizers', { active }, states.join('')));
  const state = (width) => element('y:GroupNode', {}, element('y:Geometry', { x: 0, y: 0, width, height: 50 }));
  const nested = proxy(0, proxy(1, state(10), state(20)), state(30));
  const { scene } = fromGraphml(graphml(element('node', { id: 'g' }, element('data', { key: 'd0' }, nested))));
  expect(scene.nodes).toMatchObject([{ id: 'g', width: 20 }]);
});

describe('a plain node that holds others', () => {
  const panel = node('panel', [0, 40, 350, 110], { inside: title({ x: 4, y: 4, width: 44, height: 18 }) });

  test('is a group with a title, and the labels on it stay', () => {
    const text = graphml(panel, ...members, flour);
    expect(fromGraphml(text).scene.nodes[0]).toMatchObject({
      group: true,
      titleBox: { x: 4, y: 44, width: 44, height: 18 },
    });
    expect([reportOf(text).defects, placeGraphmlLabels(text)]).toEqual([[], text]);
  });

  test('stays solid if it is drawn over them, or only overlaps them', () => {
    const groupsIn = (...items) => fromGraphml(graphml(...items)).scene.nodes.filter((item) => item.group);
    expect(groupsIn(...members, panel)).toEqual([]);
    expect(groupsIn(panel, node('astride', [330, 80, 60, 30]))).toEqual([]);
  });
});

describe("a title that takes its group's size", () => {
  const bakery = (values) => graphml(group('g', [[0, 30, 350, 130]], members, { inside: title(values) }), flour);
  const titleOf = (values) => fromGraphml(bakery(values)).scene.nodes[0].titleBox;

  test('leaves the labels inside alone', () => {
    const text = bakery({ autoSizePolicy: 'node_size', alignment: 'left', modelPosition: 'tl' });
    expect([reportOf(text).defects, placeGraphmlLabels(text)]).toEqual([[], text]);
  });

  test.each([
    ['left', 'tl', 0, 0],
    ['center', 'c', 0.5, 0.5],
    ['right', 'br', 1, 1],
  ])('is only its text, at %s and %s', (alignment, modelPosition, across, down) => {
    const { x, y, width, height } = titleOf({ autoSizePolicy: 'node_size', alignment, modelPosition });
    expect([width, height]).toEqual([expect.closeTo(40, 0), expect.closeTo(18, 0)]);
    expect([x / (350 - width), (y - 30) / (130 - height)]).toEqual([expect.closeTo(across), expect.closeTo(down)]);
  });

  test('is the whole bar if that is painted', () => {
    const bar = { autoSizePolicy: 'node_width', height: 20, backgroundColor: '#EBEBEB' };
    expect(titleOf(bar)).toEqual({ x: 0, y: 30, width: 350, height: 20 });
  });
});

test.each([
  ['<html><b>flour</b></html>', 'flour'],
  ['<HTML>one<br>\n  two <BR/>three', 'one\ntwo\nthree'],
  ['<html><head><style>p {}</style></head><p>a</p> <p>b<!-- c --></p>', 'a\nb'],
  ['<html>&lt;&lt;use&gt;&gt; caf&eacute; &#8364;&#x41; &amp;lt; &odd;', '<<use>> café €A &lt; &odd;'],
  ['<html>x < 3', 'x < 3'],
  ['List<b>', 'List<b>'],
])('the label %j shows %j', (html, shown) => {
  const escaped = html.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  expect(fromGraphml(pair(free({ x: 110, y: 4 }, escaped))).scene.edges[0].labels[0].text).toBe(shown);
});

describe('outlines', () => {
  test.each([
    [{ shape: 'hexagon' }, 95],
    [{ shape: 'parallelogram' }, 92.5],
    [{ shape: 'trapezoid' }, 93.75],
    [{ configuration: 'com.yworks.flowchart.terminator' }, 80 + Math.sqrt(300)],
  ])('a saved position counts from where the edge leaves %j', (kind, x) => {
    // The model has the label on the edge, halfway between the boxes.
    const saved = customLabel('SmartEdgeLabelModel', {}, { position: 'center', ratio: 0.5 }, { x: 180 - x, y: -10 });
    const low = edge('e', 'a', 'b', { ports: { sy: 10, ty: 10 }, labels: [saved] });
    const { scene, warnings } = fromGraphml(
      graphml(node('a', [0, 0, 100, 40], kind), node('b', [300, 0, 40, 40]), low),
    );
    expect([scene.edges[0].points[0].x, warnings]).toEqual([expect.closeTo(x), []]);
    expect(scene.nodes[0].outline).toBeDefined();
  });
});

test('arrowheads and the width of the line are passed on', () => {
  const styled = edge('e', 'mill', 'oven', {
    arrows: ['diamond', 'white_delta'],
    labels: [element('y:LineStyle', { width: 3 })],
  });
  expect(fromGraphml(graphml(...members, styled)).scene.edges[0]).toMatchObject({
    arrows: 'both',
    arrowheads: { source: { length: 14 }, target: { length: 16 } },
    strokeWidth: 3,
  });
});
