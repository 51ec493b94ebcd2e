import { checkLayout, midpointLayout, placeLabels } from 'edgelabel';
import { expect, test } from 'vitest';
import { bundle, hub } from '../../bench/scenes';

test('on the bus of a large hub a label is misread and lists 32 edges, and on its own leg it is legible', () => {
  const scene = hub(200);
  const [onBus] = checkLayout(scene, midpointLayout(scene)).labels;
  expect(onBus.misread).toBe(true);
  expect(onBus.collisions.filter(({ kind }) => kind === 'edge')).toHaveLength(32);
  expect(checkLayout(scene, placeLabels(scene)).summary.legible).toBeGreaterThan(195);
});

test('the edges of a large bundle are no rivals of each other, and their shared arrowhead counts', () => {
  const scene = bundle(100);
  const reportAt = (cx, cy) =>
    checkLayout(scene, { labels: [{ id: 'l99', cx, cy, width: 60, height: 16, angle: 0 }] }).labels[99];
  expect(reportAt(200, -12)).toMatchObject({ misread: false, defects: [], blemishes: [] });
  expect(reportAt(400, -10).blemishes).toEqual(['tip']);
  expect(reportAt(200, 0).collisions).toHaveLength(32);
});
