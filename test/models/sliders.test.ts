import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { modelFromJSON, RotatedSliderEdgeLabelModel, SliderEdgeLabelModel } from '../../src/models';
import { cornersOf, polygonDistance } from '../geometry/oracle';
import { anyEdge, anyModel, boxAt, CORNER, expectAt, route, SIZE, withNodes } from './support';

const EAST = route(0, 0, 200, 0);
const WEST = route(200, 0, 0, 0);
const defaultBox = (model, edge) => model.getGeometry(SIZE, edge, model.createDefaultParameter());

describe('the rotated slider', () => {
  const slider = (options) => new RotatedSliderEdgeLabelModel(options);
  const rowsOf = (model, edge) => [...new Set(model.getCandidates(SIZE, edge).map(({ box }) => Math.round(box.cy)))];

  test('starts at the middle in center mode, else at the start', () => {
    expectAt(defaultBox(slider({ mode: 'center' }), CORNER), 100, 0);
    expectAt(defaultBox(slider(), withNodes(CORNER)), 45, 10);
  });

  test('takes its sides from the mode and the sign of the distance', () => {
    expect(rowsOf(slider({ mode: 'side' }), EAST)).toEqual([10, -10]);
    expect(rowsOf(slider({ mode: 'single-side' }), WEST)).toEqual([-10]);
    expect(rowsOf(slider({ mode: 'single-side', distance: -5 }), WEST)).toEqual([10]);
    expect(rowsOf(slider({ mode: 'single-side', distance: 0 }), EAST)).toEqual([5]);
  });

  test('can read a positive distance as above, whichever way the edge runs', () => {
    const above = slider({ mode: 'single-side', distanceRelativeToEdge: false });
    expect([EAST, WEST].map((edge) => rowsOf(above, edge))).toEqual([[-10], [-10]]);
  });

  test('flips only when asked, and says so', () => {
    expectAt(defaultBox(slider(), WEST), 200, -10, Math.PI);
    expectAt(defaultBox(slider({ autoFlipping: true }), WEST), 200, -10, 0);
    expect([EAST, WEST].map((edge) => defaultBox(slider({ autoFlipping: true }), edge).flipped)).toEqual([false, true]);
  });

  test('has an opposite side only in side mode', () => {
    expectAt(slider().getGeometry(SIZE, EAST, slider().createParameterFromTarget(0, 0.25, true)), 150, -10);
    expect(() => slider({ mode: 'single-side' }).createParameterFromSource(0, 0.5, true)).toThrow(/opposite is true/);
  });

  test('holds a far box to its own positions', () => {
    expectAt(slider().getGeometry(SIZE, EAST, slider().findBestParameter(boxAt(900, -80), EAST)), 200, -10);
  });
});

describe('the slider', () => {
  const model = new SliderEdgeLabelModel();
  const center = new SliderEdgeLabelModel({ mode: 'center' });

  test('has the documented defaults', () => {
    expect(model.options).toEqual({
      mode: 'side',
      minimumDistance: 1,
      maximumDistance: 1,
      nodeBorderDistance: 9.125,
      density: 1,
    });
    expect(new SliderEdgeLabelModel({ minimumDistance: 6 }).options.maximumDistance).toBe(6);
    expect(new SliderEdgeLabelModel({ maximumDistance: 0 }).options.minimumDistance).toBe(0);
  });

  test('stays 1 px from a bend and 10.125 px from a node', () => {
    expectAt(defaultBox(model, withNodes(CORNER)), 50.125, -6);
    expectAt(center.getGeometry(SIZE, CORNER, center.createParameterFromSource(0, 1)), 179, 0);
    expectAt(center.getGeometry(SIZE, CORNER, center.createParameterFromTarget(0, 1)), 200, 6);
  });

  test('stays halfway between nodes however close they come', () => {
    for (const x of [70, 58.5, 58, 50, 45, 40, 30])
      expectAt(defaultBox(center, withNodes(route(0, 0, x, 0))), x / 2, 0);
  });

  test.each([
    [[1, 0], { head: [0, -6], tail: [0, 6], left: [0, -6], right: [0, 6], center: [0, 0] }],
    [[-3, 0], { head: [0, -6], left: [0, 6] }],
    [[0, 2], { head: [-21, 0], tail: [21, 0], left: [21, 0] }],
    [[10, 1], { head: [0, -8] }],
    [[1, 1], { head: [-26, 0], right: [-26, 0] }],
    [[0, 0], { head: [0, -6] }],
  ])('steps aside from the direction %j along one axis', (direction, moves) => {
    for (const [position, [x, y]] of Object.entries(moves)) {
      expect(model.getOffsetVector(...direction, 40, 10, position)).toEqual({
        x: expect.closeTo(x, 9),
        y: expect.closeTo(y, 9),
      });
    }
  });

  test('holds any distance in its range, and none outside', () => {
    const ranged = new SliderEdgeLabelModel({ minimumDistance: 2, maximumDistance: 20 });
    const held = (y) => ranged.getGeometry(SIZE, EAST, ranged.findBestParameter(boxAt(100, y), EAST)).cy;
    expect([1, 15, 90, -15].map(held)).toEqual([7, 15, 25, -15]);
    expect(new Set(ranged.getCandidates(SIZE, EAST).map(({ box }) => box.cy))).toEqual(new Set([-7, 7, -25, 25]));
    expect(() => ranged.getGeometry(SIZE, EAST, { ...ranged.createDefaultParameter(), distance: 21 })).toThrow(
      /from 2 to 20/,
    );
  });

  test.each([
    { minimumDistance: -1 },
    { maximumDistance: -1 },
    { maximumDistance: 2, minimumDistance: 3 },
    { nodeBorderDistance: -1 },
    { mode: 'single-side' },
  ])('refuses %j', (options) => {
    expect(() => new SliderEdgeLabelModel(options)).toThrow(`options.${Object.keys(options)[0]} is`);
  });

  test('refuses a position of the other mode', () => {
    expect(() => model.createParameterFromSource(0, 0.5, 'center')).toThrow(/position is "center"/);
    expect(() => center.createParameterFromSource(0, 0.5, 'head')).toThrow(/position is "head"/);
  });
});

describe.each(['slider', 'rotated-slider'])('the density of the %s', (type) => {
  const count = (density, edge) => modelFromJSON({ type, mode: 'center', density }).getCandidates(SIZE, edge).length;

  test('gives as many candidates as fit at 1, and fewer below', () => {
    const edge = route(0, 0, type === 'slider' ? 842 : 800, 0);
    expect([1, 0.5, 0].map((density) => count(density, edge))).toEqual([21, 11, 3]);
  });

  test('keeps a candidate on the middle, so that a row has an odd number', () => {
    const candidates = modelFromJSON({ type, mode: 'center' }).getCandidates(
      SIZE,
      route(0, 0, type === 'slider' ? 190 : 150, 0),
    );
    expect(candidates.map(({ parameter }) => parameter.ratio).sort()).toEqual([0, 0.5, 1]);
  });

  test('thins the candidates on a curve too', () => {
    const points = Array.from({ length: 201 }, (_, i) => ({ x: 4 * i, y: 20 * Math.sin(i / 40) }));
    expect(count(1, { points })).toBeGreaterThan(15);
    expect(count(0.4, { points })).toBeLessThan(12);
  });

  test('lets no two candidates overlap', () => {
    const models = anyModel(type, type === 'slider' ? { minimumDistance: 3, maximumDistance: 3 } : {});
    fc.assert(
      fc.property(models, anyEdge, (model, edge) => {
        const shrunk = model
          .getCandidates({ width: 60, height: 30 }, edge)
          .map(({ box }) => cornersOf({ ...box, width: 59.99, height: 29.99 }));
        expect(shrunk.every((a, i) => shrunk.slice(0, i).every((b) => polygonDistance(a, b) > 0))).toBe(true);
      }),
    );
  });

  test.each([-0.1, 1.1])('cannot be %d', (density) => {
    expect(() => modelFromJSON({ type, density })).toThrow(/^model\.density is .*from 0 to 1/);
  });
});
