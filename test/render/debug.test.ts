import { listCandidates, placeLabels } from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';
import { expect, test } from 'vitest';
import { byClass, byTag, layoutWith, parseSvg, sceneWith } from './svg-tree';

const scene = sceneWith({ text: 'label', model: 'discrete' });
const draw = (layout, debug = true) => parseSvg(renderSvg(scene, layout, { debug }));
const idsOf = (svg, name) => byClass(svg, name).map(({ attributes }) => attributes['data-id']);

test('marks the centre of every candidate', () => {
  const [{ boxes }] = listCandidates(scene);
  const { d } = byClass(draw(layoutWith()), 'candidate-centers')[0].attributes;
  const centres = [...d.matchAll(/M([-\d.]+),([-\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  expect(centres).toEqual(boxes.map(({ cx, cy }) => [expect.closeTo(cx, 1), expect.closeTo(cy, 1)]));
});

test('marks a colliding plain box and what it hits, and says so', () => {
  const svg = draw(layoutWith({ cx: 50, cy: 20 }));
  expect(idsOf(svg, 'collision')).toEqual(['l']);
  expect(idsOf(svg, 'hit')).toEqual(['a']);
  expect(byTag(svg, 'title')[0].text).toBe('l overlaps node a');
});

test('marks nothing in a clean layout', () => {
  expect(idsOf(draw(placeLabels(scene)), 'collision')).toEqual([]);
});

test('outlines a hidden label', () => {
  expect(idsOf(draw(layoutWith({ hidden: true })), 'hidden')).toEqual(['l']);
  expect(idsOf(draw(layoutWith({ hidden: true }), false), 'hidden')).toEqual([]);
});

test('each part can be left out', () => {
  const colliding = layoutWith({ cx: 50, cy: 20 });
  const parts = (debug) => ['candidate', 'collision'].map((name) => idsOf(draw(colliding, debug), name).length);
  expect(parts({ candidates: false })).toEqual([0, 1]);
  expect(parts({ candidates: [] })).toEqual([0, 1]);
  expect(parts({ candidates: ['l'], collisions: false })).toEqual([1, 0]);
});
