import { EdgeLabelError, placeLabels } from 'edgelabel';
import { describe, expect, test } from 'vitest';
import { edge, points, sceneOf } from '../support/scenes';

const good = edge('a', [0, 0, 200, 0]);
const node = { id: 'n', x: 0, y: 0, width: 9, height: 9 };
const withLabel = (label) => sceneOf([edge('a', [0, 0, 200, 0], label)]);
const refusal = (scene, options) => {
  try {
    placeLabels(scene, options);
  } catch (error) {
    return error instanceof EdgeLabelError ? error.message : error;
  }
};

describe('a wrong scene', () => {
  test.each([
    [null, 'the scene is null; expected an object'],
    [{}, 'edges is missing; expected an array'],
    [{ nodes: [], egdes: [good] }, 'the scene has the unknown field "egdes"; did you mean "edges"?'],
    [sceneOf([], { version: 2 }), 'version is 2; expected 1; update edgelabel'],
    [sceneOf([good, edge('b', [0, 0, null, 0])]), 'edges[1].points[1].x is null; expected a finite number'],
    [sceneOf([edge('a', [0, 2e9])]), 'edges[0].points[0].y is 2000000000; expected a number from'],
    [sceneOf([edge('a', [])]), 'edges[0].points is an array of 0; expected at least one point'],
    [sceneOf([{ id: 'a' }]), 'edges[0].points is missing; expected points or a path'],
    [sceneOf([{ ...good, path: 'M0,0' }]), 'edges[0] has both points and a path'],
    [sceneOf([{ id: 'a', path: 'M0,0 L' }]), 'edges[0].path is "M0,0 L"; expected SVG path data'],
    [sceneOf([{ ...good, source: 'nobody' }]), 'edges[0].source is "nobody"; expected the id of a node'],
    [sceneOf([{ id: 'a', points: good.points, label: 'yes' }]), 'did you mean "labels"?'],
    [sceneOf([good, { ...good, id: 'b' }]), 'edges[1].labels[0].id is "a"; expected an id that is not already in use'],
    [sceneOf([], { nodes: [node, node] }), 'nodes[1].id is "n"'],
    [sceneOf([], { nodes: [{ ...node, width: -1 }] }), 'nodes[0].width is -1'],
    [
      sceneOf([], { nodes: [{ ...node, shape: 'star' }] }),
      'nodes[0].shape is "star"; expected one of "rect", "ellipse"',
    ],
    [sceneOf([], { nodes: new Array(150_001) }), 'nodes is an array of 150001; expected at most 150000 items'],
    [sceneOf([], { obstacles: [{ id: 'o', points: points(0, 0, 9, 0, 2, 2, 0, 9) }] }), 'expected a convex polygon'],
    [withLabel({ width: undefined }), 'edges[0].labels[0].width is missing; expected a number, or a text to measure'],
    [withLabel({ near: 'middle' }), 'edges[0].labels[0].near is "middle"'],
    [withLabel({ text: 'x'.repeat(100_001) }), 'expected at most 100000 characters'],
    [withLabel({ style: { fontSize: 'big' } }), 'edges[0].labels[0].style.fontSize is "big"'],
    [
      withLabel({ preferences: { along: 2 } }),
      'edges[0].labels[0].preferences.along is 2; expected a number from 0 to 1',
    ],
    [withLabel({ model: 'wobbly' }), 'edges[0].labels[0].model is "wobbly"'],
    [withLabel({ parameter: { ratio: 'half', side: 'on' } }), 'label "a" of the scene: parameter.ratio is "half"'],
    [withLabel({ near: '\u001b[2J' }), 'is "\\u001b[2J"'],
  ])('case %# is refused with its path and a remedy', (scene, message) => {
    expect(refusal(scene)).toContain(message);
  });
});

describe('wrong options', () => {
  test.each([
    [{ efort: 'fast' }, 'options has the unknown field "efort"; did you mean "effort"?'],
    [{ effort: 'best' }, 'options.effort is "best"; expected one of "fast", "balanced", "thorough"'],
    [{ measurer: {} }, 'options.measurer is an object; expected an object with a measure(text, style) method'],
    [{ preferences: { weights: { lable: 1 } } }, 'did you mean "label"?'],
    [{ previous: { labels: [{ id: 'a', cx: null }] } }, 'options.previous.labels[0].cx is null'],
    [{ previous: { version: 9, labels: [] } }, 'options.previous.version is 9'],
  ])('%j is refused', (options, message) => {
    expect(refusal(sceneOf([good]), options)).toContain(message);
  });
});

test('numeric ids, numbers as strings, nulls and fields of the host give the same layout', () => {
  const clean = { nodes: [{ ...node, id: '1' }], edges: [edge('2', [9, 0, 200, 0], {}, { source: '1' })] };
  const label = { id: 2, width: '40', height: ' 10', near: null, text: null, weight: 3 };
  const loose = {
    nodes: [{ id: 1, x: '0', y: 0, width: '9', height: '9.0', shape: null, group: null, data: {} }],
    edges: [{ id: 2, source: 1, target: null, path: null, points: points('9', 0, '2e2', 0), labels: [label] }],
    bounds: null,
  };
  expect(placeLabels(loose, null)).toEqual(placeLabels(clean));
});

test('path data gives the same layout as its points', () => {
  const { points: _, ...rest } = good;
  expect(placeLabels(sceneOf([{ ...rest, path: 'm0 0h200' }]))).toEqual(placeLabels(sceneOf([good])));
});

test('ids that name parts of every object are ordinary', () => {
  const { labels } = placeLabels(sceneOf(['__proto__', 'constructor'].map((id) => edge(id, [0, 0, 200, 0]))));
  expect(labels.map(({ id }) => id)).toEqual(['__proto__', 'constructor']);
});

test.each([
  [{ mode: 'rail', sources: ['n'], strokeWidth: '2px', arrowheads: true }, {}],
  [{}, { groups: ['north'], share: 0.3, style: { background: 'red' }, outline: 'none' }],
  [{}, { style: 'filled', titleBox: 'top' }],
])("fields of the host's that only look like ours are ignored: %j %j", (onEdge, onNode) => {
  const scene = sceneOf([{ ...good, ...onEdge }], { nodes: [{ ...node, ...onNode }] });
  expect(placeLabels(scene)).toEqual(placeLabels(sceneOf([good], { nodes: [node] })));
});

test('a near miss with a value that suits our field is still refused', () => {
  expect(refusal(sceneOf([{ ...good, modle: 'smart' }]))).toContain('did you mean "model"?');
  expect(refusal(sceneOf([], { nodes: [{ ...node, gruop: true }] }))).toContain('did you mean "group"?');
});

test('an edge may end at another edge, but not at itself', () => {
  const note = (target) => sceneOf([edge('b', [99, 99, 99, 0], {}, { target }), good]);
  expect(placeLabels(note('a'))).toEqual(placeLabels(note(undefined)));
  expect(refusal(note('b'))).toContain('edges[0].target is "b"');
});

test('a text of null is an empty one', () => {
  const withText = (text) => withLabel({ width: undefined, height: undefined, text });
  expect(placeLabels(withText(null))).toEqual(placeLabels(withText('')));
});
