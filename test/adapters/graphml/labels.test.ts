import { modelFromJSON, placeLabels } from 'edgelabel';
import { fromGraphml } from 'edgelabel/graphml';
import { describe, expect, test } from 'vitest';
import { customLabel, edge, graphml, label, node, pair } from './yed';

const at = (cx, cy, angle = 0) => ({
  cx: expect.closeTo(cx),
  cy: expect.closeTo(cy),
  angle: expect.closeTo(angle),
});
const first = (text) => fromGraphml(text).layout.labels[0];
const boxByModel = (read) => modelFromJSON(read.model).getGeometry(read, read.geometry, read.parameter);
const smart = (parameter, values) => customLabel('SmartEdgeLabelModel', {}, parameter, values);
const rotatedSlider = (parameter) => customLabel('RotatedSliderEdgeLabelModel', { distance: 5 }, parameter);
const rotatedDiscrete = (position) => customLabel('RotatedDiscreteEdgeLabelModel', { distance: 2 }, { position });

/** Drawn from (40, 20) east to (200, 20), then south to (200, 200). */
const corner = (labels, kind = 'PolyLineEdge') =>
  graphml(
    node('a', [0, 0, 40, 40]),
    node('b', [180, 200, 40, 40]),
    edge('e', 'a', 'b', { labels, kind, bends: [[200, 20]] }),
  );

describe('a label without a saved box is where its parameter puts it', () => {
  test.each([
    ['smart', smart({ position: 'center', ratio: 0 }), at(65, 20)],
    ['smart', smart({ position: 'right', distance: 3, ratio: 1, segment: -1 }), at(275, 33)],
    ['smart', smart({ position: 'left', distance: 3, distanceToCenter: true, ratio: -7 }), at(58, 17)],
    ['smart', smart({ ratio: 7 }), at(282, 20)],
    ['smart', smart({ ratio: 0.5, angle: 2.5 * Math.PI }), at(170, 20, Math.PI / 2)],
    ['rotated-slider', rotatedSlider({ ratio: 0.5, invertingSign: false }), at(170, 35)],
    ['rotated-slider', rotatedSlider({ ratio: 0, invertingSign: true }), at(65, 5)],
    ['discrete', rotatedDiscrete('shead'), at(65, 8)],
    ['discrete', label({ modelName: 'centered', modelPosition: 'center' }), at(170, 20)],
    ['discrete', label({ modelName: 'two_pos', modelPosition: 'head', distance: 4 }), at(170, 6)],
    ['discrete', label({ modelName: 'three_center', modelPosition: 'scentr' }), at(70.125, 20)],
    ['discrete', label({ modelName: 'six_pos', modelPosition: 'ttail' }), at(269.875, 32)],
    ['slider', label({ modelName: 'center_slider', ratio: 1 }), at(269.875, 20)],
    ['free', label({ modelName: 'free' }), at(170, 20)],
  ])('%s, case %#', (type, element, box) => {
    const read = first(pair(element));
    expect(read).toMatchObject({ id: 'e:0', edge: 'e', text: 'text', model: { type }, ...box });
    expect(boxByModel(read)).toMatchObject(box);
  });
});

describe('the saved box', () => {
  test('counts from where the edge leaves its source', () => {
    const read = first(pair(label({ modelName: 'free', x: 7, y: -30 })));
    expect(read).toMatchObject({ ...at(67, 0), width: 40, height: 20 });
    expect(boxByModel(read)).toMatchObject(at(67, 0));
  });

  test('is turned about its anchor, and flipped upright only if yEd flips it', () => {
    const values = { modelName: 'free', anchorX: 100, anchorY: 0, upX: 0, upY: 1 };
    expect(first(pair(label(values)))).toMatchObject(at(120, 30));
    expect(first(pair(label({ ...values, configuration: undefined })))).toMatchObject(at(120, 30, Math.PI));
    expect(first(pair(label({ ...values, upX: 1, upY: 0 })))).toMatchObject(at(150, 40, Math.PI / 2));
  });

  test.each([
    [-12, 'head'],
    [12, 'tail'],
  ])("settles a slider's side: %d px is %s", (offset, position) => {
    const { layout, warnings } = fromGraphml(pair(label({ modelName: 'side_slider', x: 110, y: offset - 10 })));
    expect([layout.labels[0].parameter.position, warnings]).toEqual([position, []]);
  });

  test.each([
    [0, 119, -10],
    [-1, 140, 1],
  ])('settles a ratio on a bend as segment %d', (segment, x, y) => {
    const ratio = 150.875 / (150.875 + 170.875);
    const { layout, warnings } = fromGraphml(corner([label({ modelName: 'center_slider', ratio, x, y })]));
    expect([layout.labels[0].parameter.segment === 0, warnings]).toEqual([segment === 0, []]);
  });

  test('wins over a parameter that disagrees, with a warning', () => {
    const { layout, warnings } = fromGraphml(pair(label({ modelName: 'centered', x: 10, y: -10 })));
    expect(layout.labels[0]).toMatchObject({ ...at(70, 20), model: { type: 'smart' } });
    expect(boxByModel(layout.labels[0])).toMatchObject(at(70, 20));
    expect(warnings).toEqual([
      'label "e:0" is 100.0 px from where its centered parameter puts it; the saved box is used',
    ]);
  });

  test('stands for an unknown model, with a warning', () => {
    const { layout, warnings } = fromGraphml(pair(customLabel('NewModel', {}, {}, { x: 10, y: -10 })));
    expect(boxByModel(layout.labels[0])).toMatchObject(at(70, 20));
    expect(warnings).toEqual(['label "e:0" has the unknown model "NewModel"; it is read as free']);
  });
});

describe('the scene', () => {
  test('leaves out labels that draw nothing, without renumbering the others', () => {
    const labels = [label({}, ''), label({ visible: false }), label({}, 'a\nb'), label({ iconData: 1 }, '')];
    expect(fromGraphml(pair(...labels)).scene.edges[0].labels).toMatchObject([
      { id: 'e:2', text: 'a\nb' },
      { id: 'e:3', text: '' },
    ]);
  });

  test('measures a label that has no size', () => {
    const measurer = { measure: (text, { fontSize }) => ({ width: text.length * fontSize, height: fontSize }) };
    const { layout } = fromGraphml(pair(label({ width: undefined, height: undefined, fontSize: 10 })), { measurer });
    expect(layout.labels[0]).toMatchObject({ width: 44, height: 14, ...at(170, 20) });
  });

  test("keeps the author's wishes: the place along the edge, the end and the rotation", () => {
    const [read] = fromGraphml(pair(rotatedDiscrete('shead'))).scene.edges[0].labels;
    expect(read).toMatchObject({ near: 'source', preferences: { along: expect.closeTo(25 / 260), rotate: 'auto' } });
    expect(read).not.toHaveProperty('parameter');
  });

  test('only a label with a background wishes to stay on its edge', () => {
    const { scene } = fromGraphml(pair(label({ backgroundColor: '#FFFFFF' }), label({})));
    expect(scene.edges[0].labels.map(({ preferences }) => preferences.side)).toEqual(['on', undefined]);
  });

  test.each(['PolyLineEdge', 'SplineEdge'])('with fixed labels resolves to the saved boxes on a %s', (kind) => {
    const labels = [label({ modelName: 'six_pos', modelPosition: 'head' }), rotatedSlider({ segment: 1, ratio: 0.3 })];
    const { scene, layout } = fromGraphml(corner(labels, kind), { fixed: true });
    const placed = placeLabels(JSON.parse(JSON.stringify(scene)));
    expect(placed.labels).toMatchObject(layout.labels.map(({ cx, cy, angle }) => at(cx, cy, angle)));
    const types = kind === 'PolyLineEdge' ? ['discrete', 'rotated-slider'] : ['smart', 'smart'];
    expect(placed.labels.map(({ model }) => model.type)).toEqual(types);
  });

  test('fixes the labels of a loop without bends, whose route the file does not give', () => {
    const loop = edge('e', 'a', 'a', { labels: [label({ modelName: 'free', x: -60, y: -60 })] });
    const { scene } = fromGraphml(graphml(node('a', [0, 0, 40, 40]), loop));
    expect(placeLabels(scene).labels).toMatchObject([at(-20, -30)]);
  });
});
