import { describe, expect, test, vi } from 'vitest';
import { fromGraphviz } from '../../../src/adapters/graphviz';
import { fromSavedSvg, placeDotLabels, placeSvgLabels } from '../../../src/adapters/saved-svg';
import { openSvg } from '../../../src/adapters/saved-svg/open-svg';
import { checkLayout } from '../../../src/placement';
import { command } from '../../cli/command';
import { distanceToRoute, expectNoWorse, expectSameBoxes, shiftedBy, summaryOf } from '../host-checks';
import { DOT_RICH, dotOrder, viz } from '../host-samples';
import { withoutPositions } from './without-positions';

const svgOf = (source, engine = 'dot') => viz.renderString(source, { format: 'svg', engine });
const labelsOf = ({ scene }) => scene.edges.flatMap((edge) => edge.labels ?? []);
const withGraph = (attributes) => dotOrder().replace('{', `{ ${attributes};`);

test.each([
  ['dot', dotOrder()],
  ['neato', dotOrder()],
  ['circo', dotOrder()],
  ['dot', DOT_RICH],
  ['dot', withGraph('rotate=90; size="3,3"')],
  ['dot', withGraph('concentrate=true; dpi=150')],
])('case %#, by %s: only labels and frame change, for the better, and only once', (engine, source) => {
  const svg = svgOf(source, engine);
  const placed = placeSvgLabels(svg);
  expect(withoutPositions(placed)).toBe(withoutPositions(svg));
  expectNoWorse(fromSavedSvg(svg), fromSavedSvg(placed));
  expect(summaryOf(fromSavedSvg(placed)).legible).toBeGreaterThanOrEqual(summaryOf(fromSavedSvg(svg)).legible);
  expect(placeSvgLabels(placed)).toBe(placed);
});

describe('the labels are those that the JSON has', () => {
  test.each([
    'label="one\\ntwo\\n\\nfour" xlabel=x headlabel=h taillabel=t',
    'label="left\\lcentred\\nright\\r" headlabel="1..*"',
    'taillabel=t',
    'headlabel=h dir=both arrowtail=odiamondodot arrowhead=crow',
    'label=<plain <b>bold</b><br/>next> headlabel=h',
    'label=<<table><tr><td>a</td><td bgcolor="red">b</td></tr></table>> taillabel=t',
    'label=<<table border="0"><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></table>>',
    'label=x decorate=true URL="u" class="mine" color="red:blue:green"',
    'label=x color="red;0.3:blue" arrowhead=curve',
    'label=x headlabel=h style=tapered penwidth=7',
  ])('with %s', (attributes) => {
    const source = `digraph { a -> b [minlen=3 ${attributes}] }`;
    const [svg, json] = [fromSavedSvg(svgOf(source)), fromGraphviz(viz.renderJSON(source))];
    const sorted = ({ layout, scene: { nodes } }) =>
      shiftedBy(layout, -nodes[0].x, -nodes[0].y).labels.sort((a, b) => (a.id < b.id ? -1 : 1));
    expect(sorted(svg).map(({ id }) => id)).toEqual(sorted(json).map(({ id }) => id));
    sorted(svg).forEach(({ cx, cy }, i) => {
      expect(Math.hypot(cx - sorted(json)[i].cx, cy - sorted(json)[i].cy)).toBeLessThan(4);
    });
    const [{ points, arrows }] = svg.scene.edges;
    expect([svg.scene.edges.length, arrows]).toEqual([1, json.scene.edges[0].arrows]);
    expect(points.at(-1).y - points[0].y).toBeGreaterThan(0.9 * (svg.scene.nodes[1].y - svg.scene.nodes[0].y - 36));
  });
});

test('edges find their nodes past ports and odd names, and external labels of nodes are obstacles', () => {
  const { scene } = fromSavedSvg(svgOf('digraph { r [shape=record label="<p> x" xlabel=note]; r:p:s -> "a->b" }'));
  expect(scene.edges).toMatchObject([{ source: 'r', target: 'a->b' }]);
  expect(scene.obstacles).toMatchObject([{ id: 'r:xlabel' }]);
});

test('a label that leaves the frame takes its table and leader along, and the frame and canvas grow', () => {
  const diagram = openSvg(svgOf('digraph { a -> b [decorate=true label=<<table><tr><td>cell</td></tr></table>>] }'));
  const layout = shiftedBy(diagram.layout, -200, 0);
  const svg = diagram.write(layout);
  expectSameBoxes(fromSavedSvg(svg).layout, layout);
  const [left, , width] = /viewBox="([^"]*)"/.exec(svg)[1].split(' ').map(Number);
  expect(left).toBeCloseTo(layout.labels[0].cx - layout.labels[0].width / 2);
  expect(Number(/<svg width="([\d.]+)pt"/.exec(svg)[1])).toBeCloseTo(width, -0.5);
  expect(Number(/<polygon fill="white"[^>]*points="([^,]*)/.exec(svg)[1])).toBeCloseTo(left - 4);
  const [x, y] = /<polyline[^>]* (\S+)"\/>/.exec(svg)[1].split(',').map(Number);
  expect(distanceToRoute(diagram.scene.edges[0].points, { x, y })).toBeLessThan(0.01);
});

test('the text of a label that is drawn for the first time stays text', () => {
  const source = 'digraph { splines=ortho; a -> a [label="<script>&" fontname="x\\" onload=\\"y"] }';
  const svg = placeDotLabels(source, viz, { onWarning() {} });
  expect(labelsOf(fromSavedSvg(svg))).toMatchObject([{ text: '<script>&' }]);
  expect(svg).not.toMatch(/<script|" onload="/);
});

test('a label whose edge has no line stays, and is reported', () => {
  const svg = svgOf('digraph { a -> b [label=x] }').replace(/<path[^>]*>/, '');
  const onWarning = vi.fn();
  expect(placeSvgLabels(svg, { onWarning })).toBe(svg);
  expect(onWarning.mock.calls).toEqual([['the label "x" stays where it is: its edge "a->b" has no line']]);
});

test.each([
  [() => placeSvgLabels(Buffer.from('<svg/>')), 'svg is an object; expected the text of an SVG file'],
  [() => placeSvgLabels(svgOf('graph {}'), { preferences: { hide: true } }), 'a saved SVG cannot hide a label'],
  [() => placeSvgLabels(svgOf('graph {}'), { efort: 'fast' }), 'efort'],
  [() => placeDotLabels('graph { a -- }', viz), /Graphviz drew nothing: syntax error in line 1/],
  [() => placeDotLabels('graph { a [label=<{<b>}</b>>] } graph {}', viz), 'the source holds 2 graphs'],
  [() => placeDotLabels('graph {}', viz, { engine: 'dott' }), 'options.engine is "dott"'],
  [() => placeDotLabels('graph {}', Promise.resolve(viz)), 'what instance() of'],
])('wrong input %# is refused by name', (call, message) => {
  expect(call).toThrow(message);
});

describe('the command', () => {
  const svg = svgOf(dotOrder(), 'neato');

  test('gives what the library gives, also with --to svg, and checks a picture', async () => {
    const placed = placeSvgLabels(svg);
    expect((await command('place -', svg)).stdout).toBe(placed);
    expect((await command('place - --to svg', svg)).stdout).toBe(placed);
    const { scene, layout } = fromSavedSvg(placed);
    expect(JSON.parse((await command('check - --json', placed)).stdout).summary).toEqual(
      checkLayout(scene, layout).summary,
    );
  });

  test('uses viz-js for DOT source when there is no dot', async () => {
    vi.stubEnv('PATH', '/nowhere');
    const { stdout } = await command('place - --engine neato', dotOrder());
    vi.unstubAllEnvs();
    expect(stdout).toBe(placeDotLabels(dotOrder(), viz, { engine: 'neato' }));
  });

  test.each([
    ['--rotate auto', 'svg cannot store what --rotate does'],
    ['--to svg --theme dark', "--theme is for edgelabel's own pictures"],
    ['--engine neato', '--engine is for DOT source'],
  ])('refuses %s for a picture', async (flags, message) => {
    expect(await command(`place - ${flags}`, svg)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
