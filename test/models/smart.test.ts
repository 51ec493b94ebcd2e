import { expect, test } from 'vitest';
import { SmartEdgeLabelModel } from '../../src/models';
import { boxAt, CORNER, expectAt, route, SIZE, withNodes } from './support';

const model = new SmartEdgeLabelModel();
const at = (parameter, edge = CORNER) => model.getGeometry(SIZE, edge, parameter);

test('measures a signed distance to the box, and centres the label at 0', () => {
  expectAt(at(model.createDefaultParameter()), 100, 0);
  expectAt(at(model.createParameterFromSource(0, 10)), 100, 15);
  expectAt(at(model.createParameterFromTarget(0, -10, 0.25)), 215, 75, Math.PI / 2);
  expect([-3, 0, 8].map((distance) => model.getDistance(model.createParameterFromTarget(0, distance)))).toEqual([
    -3, 0, 8,
  ]);
});

test('finds the distance of a box beside the edge, and that of the centre for one that straddles it', () => {
  expect(model.findBestParameter(boxAt(50, -25), CORNER)).toEqual(model.createParameterFromSource(0, -20, 0.25));
  expect(model.findBestParameter(boxAt(50, 5), CORNER)).toEqual({
    segment: 0,
    ratio: 0.25,
    side: 'right',
    distance: 0,
  });
  expect(model.findBestParameter(boxAt(50, 2), CORNER)).toMatchObject({ distance: 2, distanceToCenter: true });
});

test('holds a box less than a pixel past a bend', () => {
  expect(model.findBestParameter(boxAt(200.5, -9), CORNER)).toMatchObject({ segment: 0, ratio: 1, overshoot: 0.5 });
});

test('keeps a label beyond a bend at its place relative to that bend', () => {
  const parameter = model.findBestParameter(boxAt(230, -20), CORNER);
  expectAt(at(parameter, route(0, 0, 300, 0, 300, 100)), 330, -20);
});

test('lets a label that misses the node use the whole segment', () => {
  const edge = withNodes(route(0, 0, 200, 0));
  expectAt(at(model.createParameterFromSource(0, 10, 0), edge), 45, 15);
  expectAt(at(model.createParameterFromSource(0, 30, 0), edge), 20, 35);
});

test('gives 1 px of travel, as yEd does, where the nodes leave none', () => {
  const edge = withNodes(route(0, 0, 60, 0));
  expect([0, 1].map((ratio) => at(model.createParameterFromSource(0, 0, ratio), edge).cx)).toEqual([30, 31]);
});

test("adds the model's angle and the parameter's", () => {
  const parameter = { ...model.createParameterFromTarget(0), angle: 0.25 };
  expectAt(new SmartEdgeLabelModel({ angle: 0.5 }).getGeometry(SIZE, CORNER, parameter), 200, 50, Math.PI / 2 + 0.75);
  expectAt(
    new SmartEdgeLabelModel({ angle: 0.5, autoRotation: false }).getGeometry(SIZE, CORNER, parameter),
    200,
    50,
    0.75,
  );
});
