import { checkLayout, midpointLayout, placeLabels } from 'edgelabel';
import { expect, test } from 'vitest';
import { hub } from '../../bench/scenes';

test('on the bus of a large hub a label is misread and lists 32 edges, and on its own leg it is legible', () => {
  const scene = hub(200);
  const [onBus] = checkLayout(scene, midpointLayout(scene)).labels;
  expect(onBus.misread).toBe(true);
  expect(onBus.collisions.filter(({ kind }) => kind === 'edge')).toHaveLength(32);
  expect(checkLayout(scene, placeLabels(scene)).summary.legible).toBeGreaterThan(195);
});
