import { NodeLabelDrag, nodeModelFromJSON } from 'edgelabel';
import { expect, test } from 'vitest';

function dragOf(type, options) {
  const model = nodeModelFromJSON(type);
  const node = { x: 100, y: 50, width: 80, height: 40 };
  const parameter = model.createDefaultParameter();
  return new NodeLabelDrag({ model, node, size: { width: 40, height: 10 }, parameter }, options);
}

test("a free label snaps to the node's middle and to a distance below it, with a guide for each", () => {
  const { box, guides } = dragOf('free-node', { distances: [4] }).moveTo({ x: 142, y: 101 });
  expect([box.cx, box.cy]).toEqual([140, 99]);
  expect(guides).toMatchObject([
    { kind: 'middle', from: { x: 140 }, to: { x: 140 } },
    { kind: 'distance', from: { y: 94 }, to: { y: 94 } },
  ]);
});

test('snapping can be suspended', () => {
  expect(dragOf('free-node').moveTo({ x: 142, y: 101 }, { snap: false })).toMatchObject({
    box: { cx: 142, cy: 101 },
    guides: [],
  });
});

test('a label of a model with fixed places jumps to the nearest', () => {
  expect(dragOf('exterior').moveTo({ x: 130, y: 0 }).parameter).toEqual({ position: 'top' });
  expect(dragOf('interior').moveTo({ x: 0, y: 200 }).parameter).toEqual({ position: 'bottom-left' });
});

test('a turned label snaps by its upright bounds, and its guides reach past those', () => {
  const model = nodeModelFromJSON('free-node');
  const node = { x: 100, y: 50, width: 80, height: 40 };
  const parameter = { ...model.createDefaultParameter(), angle: Math.PI / 2 };
  const drag = new NodeLabelDrag({ model, node, size: { width: 40, height: 10 }, parameter }, { distances: [4] });
  const { box, guides } = drag.moveTo({ x: 142, y: 112 });
  expect([box.cx, box.cy]).toEqual([expect.closeTo(140), expect.closeTo(114)]);
  expect(guides).toMatchObject([
    { kind: 'middle', to: { y: expect.closeTo(142) } },
    { kind: 'distance', from: { y: 94 } },
  ]);
});
