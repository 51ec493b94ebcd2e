import { expect, test } from 'vitest';
import { FreeEdgeLabelModel } from '../../src/models';
import { boxAt, expectAt, route, SIZE } from './support';

const model = new FreeEdgeLabelModel();

test('keeps its share of the way between the ends, and its side', () => {
  const parameter = model.findBestParameter(boxAt(25, -10), route(0, 0, 100, 0));
  expect(parameter).toEqual({ ratio: 0.25, dx: 0, dy: -10 });
  expectAt(model.getGeometry(SIZE, route(0, 0, 0, 200), parameter), 10, 50);
});

test('ignores bends', () => {
  expectAt(model.getGeometry(SIZE, route(0, 0, 30, 500, 100, 0), model.createDefaultParameter()), 50, 0);
});

test('keeps a label past an end at its pixels from that end', () => {
  const parameter = model.findBestParameter(boxAt(130, 0), route(0, 0, 100, 0));
  expectAt(model.getGeometry(SIZE, route(0, 0, 400, 0), parameter), 430, 0);
});

test("does not swing a loop's label when its ends part", () => {
  const parameter = model.findBestParameter(boxAt(0, -60), route(0, 0, -20, -50, 20, -50, 0, 0));
  expectAt(model.getGeometry(SIZE, route(0, 0, -20, -50, 20, -50, 0, 1), parameter), 0, -59.5);
});
