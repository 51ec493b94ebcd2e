import { ExteriorNodeLabelModel, FreeNodeLabelModel, InteriorNodeLabelModel, nodeModelFromJSON } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyNode, anyPoint, apart } from '../../support/scenes';

const size = { width: 40, height: 10 };
const node = { x: 100, y: 50, width: 80, height: 40 };
const centreOf = (model, parameter, at = node, label = size) => {
  const { cx, cy } = model.getGeometry(label, at, parameter);
  return [cx, cy].map((value) => Number(value.toFixed(4)));
};

describe('the exterior model', () => {
  test.each([
    ['right', 206, 70],
    ['left', 74, 70],
    ['top', 140, 39],
    ['bottom', 140, 101],
  ])('puts a label at the %s side, at its distance', (position, cx, cy) => {
    expect(centreOf(new ExteriorNodeLabelModel({ distance: 6 }), { position })).toEqual([cx, cy]);
  });

  test('measures from the outline, so a corner label comes close to a circle', () => {
    const circle = { x: -20, y: -20, width: 40, height: 40, shape: 'ellipse' };
    const [cx, cy] = centreOf(new ExteriorNodeLabelModel(), { position: 'bottom-right' }, circle);
    expect(Math.hypot(cx - 20, cy - 5)).toBeCloseTo(24, 3);
  });

  test('offers eight places, or those that it is given', () => {
    const model = new ExteriorNodeLabelModel({ positions: ['bottom', 'top'] });
    expect(new ExteriorNodeLabelModel().getCandidates(size, node)).toHaveLength(8);
    expect(model.createDefaultParameter()).toEqual({ position: 'bottom' });
    expect(model.findBestParameter({ cx: 300, cy: 60, ...size }, node)).toEqual({ position: 'top' });
  });
});

test.each([
  ['center', 141, 69],
  ['top-left', 124, 56],
  ['right', 158, 69],
  ['bottom-right', 158, 82],
])('the interior model keeps its insets at %s', (position, cx, cy) => {
  expect(centreOf(new InteriorNodeLabelModel({ insets: [1, 2, 3, 4] }), { position })).toEqual([cx, cy]);
});

describe('the free model', () => {
  const model = new FreeNodeLabelModel();

  test('holds any box', () => {
    const property = fc.property(anyNode, anyPoint, fc.integer({ min: -3, max: 3 }), (at, { x, y }, angle) => {
      const wanted = { cx: x, cy: y, ...size, angle };
      const held = model.getGeometry(size, at, model.findBestParameter(wanted, at));
      expect(apart(held, wanted) + Math.abs(held.angle - angle)).toBeLessThan(1e-9);
    });
    fc.assert(property);
  });

  test('keeps the gap when the node or the label grows', () => {
    const parameter = model.findBestParameter({ cx: 207, cy: 70, ...size }, node);
    expect(centreOf(model, parameter, { ...node, width: 100 }, { ...size, width: 60 })).toEqual([237, 70]);
  });
});

describe.each(['exterior', 'interior', 'free-node'])('the %s model', (type) => {
  const model = nodeModelFromJSON(type);

  test('finds each of its candidates again, also after a trip through JSON', () => {
    const reopened = nodeModelFromJSON(JSON.parse(JSON.stringify(model)));
    const property = fc.property(anyNode, (at) => {
      for (const { box } of model.getCandidates(size, at)) {
        expect(apart(reopened.getGeometry(size, at, reopened.findBestParameter(box, at)), box)).toBeLessThan(1e-6);
      }
    });
    fc.assert(property);
  });

  test('names the field of a bad node, option or parameter', () => {
    expect(() => model.getCandidates(size, { ...node, width: Number.NaN })).toThrow('node.width');
    expect(() => nodeModelFromJSON({ type, unheardOf: 1 })).toThrow('unheardOf');
    expect(() => model.getGeometry(size, node, {})).toThrow('parameter.');
  });
});
