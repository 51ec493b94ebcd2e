import { describe, expect, test } from 'vitest';
import { fromGraphml, placeGraphmlLabels, toGraphml } from '../../../src/adapters/graphml';
import { recognizeHost } from '../../../src/adapters/hosts';
import { placeLabels } from '../../../src/placement';
import { renderSvg } from '../../../src/render';
import { summaryOf } from '../host-checks';
import { edge, element, graphml, group, label, node } from './yed';

const ON = { nodeLabels: true };
const SMART = `<y:LabelModel><y:SmartNodeLabelModel distance="4.0"/></y:LabelModel>
  <y:ModelParameter><y:SmartNodeLabelModelParameter labelRatioY="-0.5" nodeRatioY="0.5" offsetY="4.0"/></y:ModelParameter>
  `;
const name = (values = {}, text = 'Zürich') =>
  element('y:NodeLabel', { modelName: 'custom', x: -5, y: 34, width: 40, height: 18, ...values }, text + SMART);
/** An edge runs down from `a`, through a label below it. */
const file = (inside = name(), options = {}) =>
  graphml(node('a', [100, 50, 30, 30], { inside, ...options }), node('b', [100, 250, 30, 30]), edge('e', 'a', 'b'));
const withBox = (text, change) => ({
  labels: [],
  nodeLabels: [{ ...fromGraphml(text, ON).layout.nodeLabels[0], ...change }],
});

describe('a label that an edge runs through', () => {
  const text = file();
  const placed = placeGraphmlLabels(text, ON);

  test('is an obstacle, and stays, without the option', () => {
    const { scene, layout } = fromGraphml(text);
    expect([scene.nodeLabels, layout.nodeLabels, scene.obstacles.length]).toEqual([undefined, undefined, 1]);
    expect(placeGraphmlLabels(text)).toBe(text);
    expect(renderSvg(scene, layout)).toContain('>Zürich<');
  });

  test('is a label with it, and its text is drawn', () => {
    const { scene, layout } = fromGraphml(text, ON);
    expect(scene).toMatchObject({ nodeLabels: [{ id: 'a:label0', node: 'a', text: 'Zürich' }], obstacles: [] });
    expect(layout.nodeLabels).toEqual([{ id: 'a:label0', cx: 115, cy: 93, width: 40, height: 18, angle: 0 }]);
    expect(renderSvg(scene, layout)).toContain('>Zürich<');
  });

  test('moves off the edge, and stays on a second run', () => {
    expect([text, placed].map((each) => summaryOf(fromGraphml(each, ON)).clean)).toEqual([0, 1]);
    expect(placeGraphmlLabels(placed, ON)).toBe(placed);
  });

  test('stays with `fixed`', () => {
    const { scene } = fromGraphml(text, { ...ON, fixed: true });
    expect(toGraphml(text, placeLabels(scene))).toBe(text);
  });

  test('is read by the table of hosts on request', () => {
    const diagram = recognizeHost({ text }).read({ text }, ON);
    expect(diagram.write(diagram.place(diagram.scene, { previous: diagram.layout }))).toBe(placed);
  });
});

describe('toGraphml', () => {
  const text = file();

  test('writes the position and the free model, and changes nothing else', () => {
    const free = `<y:NodeLabel modelName="free" x="34.0" y="6.0" width="40" height="18" modelPosition="anywhere">Zürich</y:NodeLabel>`;
    expect(toGraphml(text, withBox(text, { cx: 154, cy: 65 }))).toBe(file(free));
  });

  test("counts from the node's saved box where its outline is smaller", () => {
    const inside = name();
    const event = graphml(node('a', [0, 0, 90, 30], { inside, configuration: 'com.yworks.bpmn.Event.withShadow' }));
    expect(toGraphml(event, withBox(event, { cx: 84, cy: 15 }))).toContain('x="64.0" y="6.0"');
  });

  test('makes a hidden label invisible', () => {
    expect(toGraphml(text, withBox(text, { hidden: true }))).toBe(file(name({ visible: false })));
  });

  test('refuses a turned label and an unknown id', () => {
    expect(() => toGraphml(text, withBox(text, { angle: 1 }))).toThrow('"a:label0" is turned');
    expect(() => toGraphml(text, withBox(text, { id: 'x' }))).toThrow('layout.nodeLabels[0].id');
  });
});

test.each([
  ['inside', file(name({ y: 6 }))],
  ['turned', file(name({ rotationAngle: 90 }))],
  ['with only an icon', file(name({ iconData: 1 }, ''))],
  ['as wide as its node', file(name({ autoSizePolicy: 'node_width' }))],
  ['internal', file(name({ modelName: 'internal' }))],
  ['with no position', file(name({ x: undefined }))],
  ['of a group', graphml(group('g', [[0, 0, 30, 30]], [node('a', [5, 5, 9, 9])], { inside: name() }))],
])('a label %s is read as without the option', (_, text) => {
  expect(fromGraphml(text, ON)).toEqual(fromGraphml(text));
});

test("a label in the corner of a diamond's box is outside", () => {
  const inside = name({ x: 0, y: 0 });
  const { scene } = fromGraphml(graphml(node('a', [0, 0, 200, 200], { inside, shape: 'diamond' })), ON);
  expect([scene.nodeLabels.length, scene.nodes[0].text]).toEqual([1, undefined]);
});

test('a label far from its node stays, with a warning', () => {
  const text = file(name({ y: 110 }));
  expect(fromGraphml(text, ON).warnings).toEqual(['label "a:label0" is 80 px from its node; it stays there']);
  expect(placeGraphmlLabels(text, ON)).toBe(text);
});

test('a node and an edge with one id have labels with different ids', () => {
  const labels = [label({ modelName: 'free', x: 4, y: 90 })];
  const text = graphml(
    node('a', [0, 0, 30, 30], { inside: name() }),
    node('b', [0, 250, 30, 30]),
    edge('a', 'a', 'b', { labels }),
  );
  expect(summaryOf(fromGraphml(placeGraphmlLabels(text, ON), ON))).toMatchObject({ labels: 2, clean: 2 });
});

test('the option must be a boolean', () => {
  expect(() => placeGraphmlLabels(file(), { nodeLabels: 'yes' })).toThrow('options.nodeLabels');
});
