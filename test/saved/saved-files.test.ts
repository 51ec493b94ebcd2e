// These files stand for those that users have saved. They are never made again: a new format adds files beside them.
import { expect, test } from 'vitest';
import { checkLayout, flattenPath, LiveLayout, modelFromJSON, placeLabels, turnUpright } from '../../src';
import { renderSvg } from '../../src/render';
import layout from './version-1.layout.json';
import scene from './version-1.scene.json';

const closeToBox = ({ cx, cy, width, height, angle }) =>
  Object.fromEntries(Object.entries({ cx, cy, width, height, angle }).map(([key, n]) => [key, expect.closeTo(n, 6)]));

const savedBoxes = layout.labels.map(closeToBox);
const fixedLabels = scene.edges[0].labels;

test('a saved scene puts each fixed label in the same box', () => {
  const { length } = fixedLabels;
  expect(placeLabels(scene).labels.slice(0, length)).toMatchObject(savedBoxes.slice(0, length));
});

test.each(fixedLabels)('the saved model of "$id" keeps its options', ({ model }) => {
  expect(modelFromJSON(model).toJSON()).toMatchObject(model);
});

test.each(layout.labels)('the model and parameter of "$id" in a saved layout give its box', (label) => {
  const edge = scene.edges.find(({ id }) => id === label.edge);
  const [source, target] = scene.nodes;
  const points = edge.points ?? flattenPath(edge.path);
  const box = modelFromJSON(label.model).getGeometry(label, { points, source, target }, label.parameter);
  expect(label.flipped ? turnUpright(box) : box).toMatchObject(closeToBox(label));
});

test('a saved layout serves as the previous one, and can be checked and drawn', () => {
  expect(placeLabels(scene, { previous: layout }).labels).toMatchObject(savedBoxes);
  expect(new LiveLayout(scene, { previous: layout }).getLayout().labels).toMatchObject(savedBoxes);
  expect(checkLayout(scene, layout).summary.labels).toBe(layout.labels.length);
  expect(renderSvg(scene, layout)).toContain('saved text');
});
