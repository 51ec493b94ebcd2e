import { expect, test } from 'vitest';
import { EdgeSegmentLabelModel } from '../../src/models';
import { boxAt, CORNER, expectAt, route, SIZE, withNodes } from './support';

const model = new EdgeSegmentLabelModel();
const at = (parameter, edge = CORNER, own = model) => own.getGeometry(SIZE, edge, parameter);

test('has the documented defaults', () => {
  expect(model.options).toEqual({ distance: 2, offset: 0, angle: 0, autoRotation: true, sides: ['on'] });
});

test('counts index and ratio from the end that is named', () => {
  expectAt(at(model.createParameterFromSource(0, 0.25)), 50, 0);
  expectAt(at(model.createParameterFromTarget(0, 0.25)), 200, 75, Math.PI / 2);
  expectAt(at(model.createParameterFromTarget(1, 0.25, 'left')), 150, -7);
  expectAt(at(model.createParameterFromSource(9)), 200, 50, Math.PI / 2);
  expectAt(at(model.createParameterFromTarget(9)), 100, 0);
});

test('reads a ratio outside 0 to 1 as pixels past that end', () => {
  expectAt(at(model.createParameterFromSource(0, -10)), -10, 0);
  expectAt(at(model.createParameterFromSource(0, 10)), 210, 0);
  expectAt(at(model.createParameterFromTarget(1, -0.5)), 200.5, 0);
  expectAt(at(model.createParameterFromTarget(1, 10)), -10, 0);
});

test('from the centre, takes whichever segment is halfway along the path', () => {
  expectAt(at(model.createParameterFromCenter(0.25)), 50, 0);
  expectAt(at(model.createDefaultParameter(), route(0, 0, 20, 0, 20, 100)), 20, 50, Math.PI / 2);
});

test.each([
  ['east', [0, 0, 100, 0], { left: [50, -7], right: [50, 7], above: [50, -7], below: [50, 7] }],
  ['west', [100, 0, 0, 0], { left: [50, 7], right: [50, -7], above: [50, -7], below: [50, 7] }],
  ['south', [0, 0, 0, 100], { left: [22, 50], right: [-22, 50], above: [-22, 50], below: [22, 50] }],
  ['north', [0, 100, 0, 0], { left: [-22, 50], right: [22, 50], above: [-22, 50], below: [22, 50] }],
])('knows the sides of an edge that runs %s', (_, points, sides) => {
  const upright = new EdgeSegmentLabelModel({ autoRotation: false });
  for (const [side, center] of Object.entries(sides)) {
    expectAt(at(upright.createParameterFromSource(0, 0.5, side), route(...points), upright), ...center);
  }
});

test('shifts a label on the edge by the offset alone, and one beside it by both', () => {
  const shifted = new EdgeSegmentLabelModel({ distance: 6, offset: 3 });
  expectAt(at(shifted.createParameterFromSource(0), CORNER, shifted), 100, 3);
  expectAt(at(shifted.createParameterFromSource(0, 0.5, 'left'), CORNER, shifted), 100, -14);
});

test('keeps 5 px from the end nodes', () => {
  const edge = withNodes(route(0, 0, 200, 0));
  expectAt(at(model.createParameterFromSource(0, 0), edge), 45, 0);
  expectAt(at(model.createParameterFromTarget(0, 0), edge), 155, 0);
});

test('searches only its sides, and only between the ends of a segment', () => {
  const left = new EdgeSegmentLabelModel({ sides: ['left'] });
  expect(left.findBestParameter(boxAt(50, 30), CORNER)).toEqual({ segment: 0, ratio: 0.25, side: 'left' });
  expect(left.findBestParameter(boxAt(207, 500), CORNER)).toEqual({ segment: -1, ratio: 1, side: 'left' });
  expect(new Set(left.getCandidates(SIZE, CORNER).map(({ parameter }) => parameter.side))).toEqual(new Set(['left']));
});

test('at a bend, finds the segment that the box is turned with', () => {
  expect(model.findBestParameter(boxAt(200, 0), CORNER).segment).toBe(0);
  expect(model.findBestParameter(boxAt(200, 0, -Math.PI / 2), CORNER).segment).toBe(-1);
});

test('refuses wrong arguments by name', () => {
  expect(() => model.createParameterFromSource(-1)).toThrow(/^segmentIndex is -1/);
  expect(() => model.createParameterFromTarget(0.5)).toThrow(/^segmentIndex is 0.5/);
  expect(() => model.createParameterFromCenter(Number.NaN)).toThrow(/^ratio is NaN/);
  expect(() => model.createParameterFromCenter(0.5, 'top')).toThrow(/^side is "top"/);
  expect(() => new EdgeSegmentLabelModel({ sides: [] })).toThrow(/^options\.sides .* at least one/);
});
