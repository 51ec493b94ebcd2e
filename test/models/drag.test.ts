import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LabelDrag, modelFromJSON, turnUpright } from '../../src/models';
import { centerOf } from '../geometry/oracle';
import {
  anyLabel,
  anyModel,
  anyPoint,
  boxAt,
  CORNER,
  centersApart,
  expectAt,
  route,
  SIZE,
  TYPES,
  withNodes,
} from './support';

function dragFrom(box, { json = 'smart', edge = CORNER, ...options } = {}) {
  const model = modelFromJSON(json);
  return new LabelDrag({ model, size: SIZE, edge, parameter: model.findBestParameter(box, edge) }, options);
}
const kindsOf = ({ guides }) => guides.map(({ kind }) => kind);

describe('a smart label that starts at (40, -50)', () => {
  const drag = dragFrom(boxAt(40, -50));

  test.each([
    ['the path', [70, 2], [70, 0], ['path']],
    ['the nearer of two distances', [70, -14], [70, -17], ['distance']],
    ["a segment's middle", [102, 8], [100, 9], ['distance', 'middle']],
    ["a segment's end", [2, 1], [0, 0], ['path', 'end']],
    ['the line along its start', [120, -47], [120, -50], ['start']],
    ['the line across its start', [43, 60], [40, 60], ['start']],
    ['its start', [42, -48], [40, -50], ['start', 'start']],
    ['where two lines cross', [42, 2], [40, 0], ['path', 'start']],
    ['nothing', [70, -35], [70, -35], []],
    ['nothing on the line of a segment past its end', [-60, 2], [-60, 2], []],
  ])('snaps to %s', (_, [x, y], center, kinds) => {
    const result = drag.moveTo({ x, y });
    expectAt(result.box, ...center);
    expect(kindsOf(result)).toEqual(kinds);
  });

  test('gets guides that touch its box and cross the path', () => {
    const near = (x, y) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) });
    const { guides, parameter } = drag.moveTo({ x: 102, y: 8 });
    expect(guides).toEqual([
      { kind: 'distance', from: near(0, 4), to: near(200, 4) },
      { kind: 'middle', from: near(100, -4), to: near(100, 22) },
    ]);
    expect(parameter).toEqual({ segment: 0, ratio: 0.5, side: 'right', distance: 4 });
  });

  test('can suspend snapping for a move', () => {
    const result = drag.moveTo({ x: 70, y: 2 }, { snap: false });
    expectAt(result.box, 70, 2);
    expect(result.guides).toEqual([]);
  });

  test('turns with the segment that it is dragged to, if its model does', () => {
    expectAt(drag.moveTo({ x: 240, y: 70 }).box, 240, 70, Math.PI / 2);
    expect(drag.moveTo({ x: 240, y: 70 }).parameter.angle).toBeUndefined();
    const upright = dragFrom(boxAt(40, -50), { json: { type: 'smart', autoRotation: false } });
    expectAt(upright.moveTo({ x: 226, y: 70 }).box, 224, 70);
  });
});

test('distances and tolerance are options', () => {
  expectAt(dragFrom(boxAt(40, -50), { distances: [30], tolerance: 9 }).moveTo({ x: 70, y: 27 }).box, 70, 35);
  expect(() => dragFrom(boxAt(0, 0), { distances: [-1] })).toThrow(/^options\.distances\[0\] is -1/);
  expect(() => dragFrom(boxAt(0, 0)).moveTo({ x: 1 })).toThrow(/^center\.y is missing/);
});

test('the end of a segment is where the label clears the node', () => {
  expectAt(dragFrom(boxAt(100, -50), { edge: withNodes(CORNER) }).moveTo({ x: 47, y: 1 }).box, 45, 0);
});

test('the short pieces of a curve have no middles or ends to snap to', () => {
  const edge = { points: Array.from({ length: 41 }, (_, i) => ({ x: 5 * i, y: (i - 20) ** 2 / 50 })) };
  expect(kindsOf(dragFrom(boxAt(10, -50), { edge }).moveTo({ x: 101, y: 1 }))).toEqual(['path']);
});

test('a slider stays on its positions, and snaps along them', () => {
  const drag = dragFrom(boxAt(40, 10), { json: 'rotated-slider' });
  expectAt(drag.moveTo({ x: 70, y: -80 }).box, 70, -10);
  const result = drag.moveTo({ x: 103, y: -80 });
  expectAt(result.box, 100, -10);
  expect(kindsOf(result)).toEqual(['middle']);
});

test('a result is upright, and says when it was flipped', () => {
  const { box } = dragFrom(boxAt(40, 0, Math.PI), { edge: route(200, 0, 0, 0) }).moveTo({ x: 70, y: 40 });
  expectAt(box, 70, 40, 0);
  expect(box.flipped).toBe(true);
});

describe.each(TYPES)('with the %s model', (type) => {
  test('a drag that has not moved leaves the label where it is', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type)), (label) => {
        expect(centersApart(new LabelDrag(label).moveTo(centerOf(label.box)).box, label.box)).toBeLessThan(1e-4);
      }),
    );
  });

  test('the parameter gives the box, and a snap moves it by no more than twice the tolerance', () => {
    fc.assert(
      fc.property(anyLabel(anyModel(type)), anyPoint, (label, point) => {
        const drag = new LabelDrag(label);
        const { box, parameter } = drag.moveTo(point);
        expect(turnUpright(label.model.getGeometry(label.size, label.edge, parameter))).toEqual(box);
        expect(centersApart(box, drag.moveTo(point, { snap: false }).box)).toBeLessThan(8 + 1e-4);
      }),
    );
  });
});
