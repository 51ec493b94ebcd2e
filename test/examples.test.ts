import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLayout, midpointLayout, placeLabels } from 'edgelabel';
import { expect, test } from 'vitest';
import { ROOT } from './support/doc-examples';

const folder = join(ROOT, 'examples');

test.each(readdirSync(folder).filter((name) => name.endsWith('.scene.json')))(
  '%s has defects at the midpoints, and none once placed',
  (name) => {
    const scene = JSON.parse(readFileSync(join(folder, name), 'utf8'));
    const [before, after] = [midpointLayout, placeLabels].map((place) => checkLayout(scene, place(scene)).summary);
    expect(before.clean).toBeLessThan(before.labels);
    expect(after.clean).toBe(after.labels);
  },
);
