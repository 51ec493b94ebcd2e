import { carryOverParameter, checkLayout, EdgeLabelError, LabelDrag, placeLabels } from 'edgelabel';
import { expect, test } from 'vitest';
import { route, SIZE } from './support';

/** Labels at whole steps east of the edge's first point. */
function stepModel({ step }) {
  const getGeometry = (size, { points: [start] }, { steps }) => ({
    cx: start.x + steps * step,
    cy: start.y - 9,
    ...size,
    angle: 0,
  });
  return {
    getGeometry,
    createDefaultParameter: () => ({ steps: 1 }),
    getCandidates: (size, edge) =>
      [1, 2, 3].map((steps) => ({ box: getGeometry(size, edge, { steps }), parameter: { steps } })),
    findBestParameter: (box, { points: [start] }) => ({ steps: Math.round((box.cx - start.x) / step) }),
    toJSON: () => ({ type: 'step', step }),
  };
}

const edge = route(0, 0, 200, 0);
const models = { step: stepModel };

/** A node covers the middle candidate. */
const sceneWith = (model, labels = [{ id: 'a' }, { id: 'b' }]) => ({
  nodes: [{ id: 'node', x: 90, y: -30, width: 20, height: 25 }],
  edges: [{ id: 'edge', ...edge, model, labels: labels.map((label) => ({ ...label, ...SIZE })) }],
});

test("placeLabels chooses among a user's candidates, and returns their parameters", () => {
  const model = stepModel({ step: 50 });
  const layout = placeLabels(sceneWith(model));
  expect(layout.labels.map(({ parameter }) => parameter.steps).sort()).toEqual([1, 3]);
  for (const label of layout.labels) {
    expect(label).toMatchObject({ ...model.getGeometry(SIZE, edge, label.parameter), model: model.toJSON() });
  }
  expect(checkLayout(sceneWith(model), layout).summary.clean).toBe(2);
});

test('as JSON, it needs its factory and then places alike', () => {
  const scene = sceneWith({ type: 'step', step: 50 });
  expect(placeLabels(scene, { models })).toEqual(placeLabels(sceneWith(stepModel({ step: 50 }))));
  expect(() => placeLabels(scene)).toThrow(/^edges\[0\]\.model\.type is "step"/);
});

test('a label can be fixed at its parameter', () => {
  const scene = sceneWith(stepModel({ step: 50 }), [{ id: 'a' }, { id: 'b', parameter: { steps: 1 } }]);
  expect(placeLabels(scene).labels.map(({ cx }) => cx)).toEqual([150, 50]);
});

test('it can be dragged and carried over', () => {
  const label = { model: stepModel({ step: 50 }), size: SIZE, edge, parameter: { steps: 1 } };
  expect(new LabelDrag(label).moveTo({ x: 140, y: 70 }).parameter).toEqual({ steps: 3 });
  expect(carryOverParameter(label, route(-50, 0, 200, 0))).toEqual({ steps: 2 });
});

test('a box that is not finite is refused', () => {
  expect(() => placeLabels(sceneWith(stepModel({ step: Number.NaN })))).toThrow(EdgeLabelError);
});
