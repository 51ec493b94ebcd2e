import { checkLayout } from 'edgelabel';
import { expect, test } from 'vitest';
import { edge, sceneOf } from '../support/scenes';

const own = (label) => edge('a', [0, 0, 400, 0], label);
const at = (cx, cy, rest = {}) => ({ id: 'a', cx, cy, width: 40, height: 10, angle: 0, ...rest });
const square = (rest) => ({ id: 'n', x: 200, y: -50, width: 40, height: 40, ...rest });
const verdict = (scene, ...labels) => {
  const [{ defects, blemishes }] = checkLayout(scene, { labels }).labels;
  return [...defects, ...blemishes];
};

test.each([
  [[], sceneOf([own()]), at(200, -9)],
  [[], sceneOf([own()]), at(200, 3)],
  [[], sceneOf([own()]), at(200, -21)],
  [['detached'], sceneOf([own()]), at(200, -21.1)],
  [['grazed'], sceneOf([own()]), at(200, 3.1)],
  [['tip'], sceneOf([own()]), at(375, 0)],
  [[], sceneOf([{ ...own(), arrows: 'none' }]), at(375, 0)],
  [['upsideDown'], sceneOf([own()]), at(200, -9, { angle: Math.PI })],
  [['astray'], sceneOf([own({ near: 'source' })]), at(101, -9)],
  [[], sceneOf([own({ near: 'source' })]), at(99, -9)],
  // Past the first quarter of a short edge, but within 40 px of its end.
  [[], sceneOf([edge('a', [0, 0, 120, 0], { near: 'source' })]), at(55, -9)],
  [['node', 'cramped'], sceneOf([own()], { nodes: [square()] }), at(180.6, -9)],
  [['cramped'], sceneOf([own()], { nodes: [square()] }), at(180.4, -9)],
  [[], sceneOf([own()], { nodes: [square({ shape: 'ellipse' })] }), at(183, -9)],
  [[], sceneOf([own()], { nodes: [square({ shape: 'diamond' })] }), at(190, -9)],
  [['border'], sceneOf([own()], { nodes: [square({ group: true })] }), at(190, -9)],
  [['obstacle', 'cramped'], sceneOf([own()], { obstacles: [square()] }), at(190, -9)],
  [['bounds'], sceneOf([own()], { bounds: { x: 0, y: -10, width: 400, height: 99 } }), at(200, -9)],
  [['edge'], sceneOf([own(), edge('b', [0, -9, 400, -9], null)]), at(200, -9)],
  [['ambiguous'], sceneOf([own(), edge('b', [0, -16, 400, -16], null)]), at(200, -9)],
  [['missing'], sceneOf([own()]), at(200, -9, { id: 'other' })],
  [['missing'], sceneOf([own()]), at(200, -9, { hidden: true })],
  [['missing'], sceneOf([own()]), at(Number.NaN, -9)],
  [['missing'], sceneOf([own()]), at(null, -9)],
  [['missing'], sceneOf([own()]), at(200, -9, { width: 39 })],
])('case %# finds %j', (expected, scene, label) => {
  expect(verdict(scene, label)).toEqual(expected);
});

test('it names both labels of an overlap, measures drift and gap, and counts', () => {
  const scene = sceneOf([own(), edge('b', [0, 0, 400, 0]), edge('c', [0, 99, 400, 99])]);
  const report = checkLayout(scene, { labels: [at(100, -9), at(130, -9, { id: 'b' }), at(200, 99, { id: 'c' })] });
  expect(report.labels[0]).toMatchObject({
    collisions: [{ kind: 'label', id: 'b' }],
    drift: 0.25,
    gap: 4,
    onEdge: false,
  });
  expect(report.labels[1].collisions).toEqual([{ kind: 'label', id: 'a' }]);
  expect(report.summary).toEqual({ labels: 3, legible: 1, clean: 1, polished: 1, covered: 2 });
});

test('a distance that was asked for in the options is no defect, if the check is told', () => {
  const [scene, layout] = [sceneOf([own()]), { labels: [at(200, -25)] }];
  expect(checkLayout(scene, layout).summary.clean).toBe(0);
  expect(checkLayout(scene, layout, { preferences: { distance: 20 } }).summary.clean).toBe(1);
});
