import { expect, test } from 'vitest';
import { DiscreteEdgeLabelModel } from '../../src/models';
import { boxAt, CORNER, expectAt, route, SIZE, withNodes } from './support';

const upright = new DiscreteEdgeLabelModel();
const rotated = new DiscreteEdgeLabelModel({ autoRotation: true });
const at = (model, position, edge) => model.getGeometry(SIZE, edge, model.createParameter(position));

test.each([
  ['source-head', 50.125, -7],
  ['source-on', 50.125, 0],
  ['source-tail', 50.125, 7],
  ['middle-head', 114.5625, -7],
  ['middle-on', 114.5625, 0],
  ['middle-tail', 114.5625, 7],
  ['target-head', 178, 64.875],
  ['target-on', 200, 64.875],
  ['target-tail', 222, 64.875],
])('puts an upright label at %s', (position, cx, cy) => {
  expectAt(at(upright, position, withNodes(CORNER)), cx, cy);
});

test('takes the middle of the longest segment, and of equal ones the first', () => {
  expectAt(at(upright, 'middle-on', route(0, 0, 60, 0, 60, 50, 150, 50)), 105, 50);
  expectAt(at(upright, 'middle-on', route(0.1, 0, 100.1, 0, 100.1, 100 + 1e-10)), 50.1, 0);
});

test('keeps a rotated label 5 px from its node, with head above whichever way the edge runs', () => {
  expectAt(at(rotated, 'source-head', withNodes(route(0, 0, 200, 0))), 45, -7);
  expectAt(at(rotated, 'source-head', withNodes(route(200, 0, 0, 0))), 155, -7, Math.PI);
  expectAt(at(rotated, 'target-tail', withNodes(CORNER)), 207, 55, Math.PI / 2);
  expectAt(at(rotated, 'target-on', CORNER), 200, 75, Math.PI / 2);
  expectAt(at(rotated, 'middle-tail', withNodes(CORNER)), 112.5, 7);
});

test('offers and finds only its positions', () => {
  const two = new DiscreteEdgeLabelModel({ positions: ['middle-tail', 'middle-head'] });
  expect(upright.getCandidates(SIZE, CORNER)).toHaveLength(9);
  expect(two.getCandidates(SIZE, CORNER)).toHaveLength(2);
  expect(two.createDefaultParameter()).toEqual({ position: 'middle-tail' });
  expect(two.findBestParameter(boxAt(20, -7), CORNER)).toEqual({ position: 'middle-head' });
  expect(() => two.createParameter('shead')).toThrow(/position is "shead"; expected one of "middle-on"/);
});
