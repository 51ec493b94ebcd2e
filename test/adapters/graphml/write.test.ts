import { checkLayout, modelFromJSON } from 'edgelabel';
import { fromGraphml, placeGraphmlLabels, toGraphml } from 'edgelabel/graphml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CROWDED, customLabel, edge, graphml, label, node, pair } from './yed';

const withoutLabels = (text) => text.replace(/<y:EdgeLabel[^>]*\/>|<y:EdgeLabel[\s\S]*?<\/y:EdgeLabel>/g, '');
const move = (text, box) => toGraphml(text, { labels: [{ id: 'e:0', width: 40, height: 20, angle: 0, ...box }] });
const labelIn = (text) => text.match(/<y:EdgeLabel[\s\S]*<\/y:EdgeLabel>/)[0];
const cleanIn = (text) => {
  const { scene, layout } = fromGraphml(text);
  return checkLayout(scene, layout).summary.clean;
};

test('the saved positions give the same text', () => {
  expect(toGraphml(CROWDED, fromGraphml(CROWDED).layout)).toBe(CROWDED);
});

test('placing moves the label that needs it, and changes nothing else', () => {
  const placed = placeGraphmlLabels(CROWDED);
  expect([cleanIn(CROWDED), cleanIn(placed)]).toEqual([1, 2]);
  expect(withoutLabels(placed)).toBe(withoutLabels(CROWDED));
  expect(placed).toContain(CROWDED.slice(CROWDED.indexOf('<edge id="e1"')));
  expect(placeGraphmlLabels(placed)).toBe(placed);
});

test("the caller's preferences go before the author's place", () => {
  const placed = placeGraphmlLabels(CROWDED, { previous: { labels: [] }, preferences: { along: 0.25 } });
  expect(fromGraphml(placed).layout.labels[0].cx).toBeCloseTo(105, 0);
});

test('a moved label gets the smart model, as yEd writes it', () => {
  const text = pair(label({ modelName: 'six_pos', modelPosition: 'head', textColor: '#123456', x: 110, y: -22 }));
  expect(labelIn(move(text, { cx: 117.5, cy: 34 }))).toBe(
    '<y:EdgeLabel configuration="AutoFlippingLabel" height="20.0" width="40.0" modelName="custom" ' +
      'textColor="#123456" x="57.5" y="4.0">text<y:LabelModel><y:SmartEdgeLabelModel autoRotationEnabled="false" ' +
      'defaultAngle="0.0" defaultDistance="10.0"/></y:LabelModel><y:ModelParameter><y:SmartEdgeLabelModelParameter ' +
      'angle="0.0" distance="4.0" distanceToCenter="false" position="right" ratio="0.25" segment="0"/>' +
      '</y:ModelParameter></y:EdgeLabel>',
  );
});

test('a label along its segment goes on turning with it, and is saved unflipped', () => {
  const back = edge('e', 'b', 'a', { labels: [customLabel('RotatedSliderEdgeLabelModel', {}, {})] });
  const moved = move(graphml(node('a', [0, 0, 40, 40]), node('b', [300, 0, 40, 40]), back), { cx: 100, cy: 0 });
  expect(moved).toMatch(/upY="1.0".*autoRotationEnabled="true".*Parameter angle="0.0"/);
  expect(fromGraphml(moved).layout.labels[0].angle).toBeCloseTo(0);
});

test("where yEd's count of segments is unknown, a label gets the free model", () => {
  const labels = [customLabel('SmartEdgeLabelModel', {}, {})];
  const bent = edge('e', 'a', 'b', { labels, bends: [[30, 30]] });
  const moved = move(graphml(node('a', [0, 0, 40, 40]), node('b', [300, 0, 40, 40]), bent), { cx: 100, cy: 0 });
  expect(labelIn(moved)).toMatch(/modelName="free".*modelPosition="anywhere">text<y:PreferredPlacementDescriptor/);
});

test('a hidden label becomes invisible', () => {
  const moved = move(pair(label({ visible: true })), { cx: 0, cy: 0, hidden: true });
  expect(moved).toBe(pair(label({ visible: false })));
});

test('a label of another diagram is refused', () => {
  expect(() => move(CROWDED, { cx: 0, cy: 0 })).toThrow('layout.labels[0].id is "e:0"; expected the id of a label');
});

const coordinate = fc.integer({ min: -1200, max: 1200 }).map((quarters) => quarters / 4);
const anyLabel = fc.constantFrom(
  label({ modelName: 'free', x: 1, y: 2, rotationAngle: 90, note: "a > b, x='1'" }, '😀 &amp; <![CDATA[<b>]]>'),
  label({ iconData: 1 }, ''),
  label({ modelName: 'side_slider', configuration: undefined }, 'two\r\nlines'),
  customLabel('RotatedSliderEdgeLabelModel', {}, {}, { anchorX: 1, anchorY: 2, upX: 0.6, upY: 0.8 }),
);
const anyEdge = fc.record({
  kind: fc.constantFrom('PolyLineEdge', 'SplineEdge', 'ArcEdge', 'BezierEdge', 'QuadCurveEdge'),
  bends: fc.array(fc.tuple(coordinate, coordinate), { maxLength: 4 }),
  labels: fc.tuple(anyLabel),
});
const anyBox = fc.record({ cx: coordinate, cy: coordinate, angle: fc.constantFrom(0, 0, 0.5, -1, Math.PI / 2) });

test('any box reads back, from the saved box and from the parameter', () => {
  const property = fc.property(anyEdge, fc.constantFrom('a', 'b'), anyBox, (options, target, box) => {
    const nodes = [node('a', [0, 0, 40, 40], { shape: 'ellipse' }), node('b', [200, 90, 60, 30])];
    const text = graphml(...nodes, edge('e', 'a', target, options));
    const moved = move(text, box);
    const { layout, warnings } = fromGraphml(moved);
    const [read] = layout.labels;
    const byModel = modelFromJSON(read.model).getGeometry(read, read.geometry, read.parameter);
    expect(Math.hypot(read.cx - box.cx, read.cy - box.cy, read.angle - box.angle)).toBeLessThan(0.1);
    expect(Math.hypot(byModel.cx - box.cx, byModel.cy - box.cy)).toBeLessThanOrEqual(0.5);
    expect(warnings.filter((warning) => !warning.endsWith('it stays there'))).toEqual([]);
    expect(read.text).toBe(fromGraphml(text).layout.labels[0].text);
    expect(withoutLabels(moved)).toBe(withoutLabels(text));
  });
  fc.assert(property);
});
