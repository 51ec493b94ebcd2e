import { describe, expect, test } from 'vitest';
import { flattenPath } from '../../src/geometry/path-data';
import { modelFromJSON } from '../../src/models';
import { turned } from '../geometry/oracle';
import { centersApart, SIZE, withNodes } from './support';

const ORIGIN = { x: 0, y: 0 };
const onCircle = (share, radius, center) => turned({ x: radius, y: 0 }, 2 * Math.PI * share, center);

/** Each takes a share from 0 to 1, and moves one point by about 0.25 px for each 1 / STEPS. */
const STEPS = 4000;
const MOTIONS = {
  'a node circles the other': (share) => [ORIGIN, onCircle(share, 160)],
  'a node comes up to the other': (share) => [ORIGIN, { x: 900 - 855 * share, y: 10 }],
  'a bend circles between the nodes': (share) => [ORIGIN, onCircle(share, 120, { x: 250, y: 0 }), { x: 500, y: 0 }],
};

// Sides that go by the screen must change at some slope, so these go by the direction of travel.
const LABELS = [
  ['path', { ratio: 0.3, side: 'left' }],
  [
    { type: 'path', autoRotation: false },
    { ratio: 0.5, side: 'right' },
  ],
  ['segment', { segment: 0, ratio: 0, side: 'left' }],
  [
    { type: 'segment', autoRotation: false },
    { segment: -1, ratio: 1, side: 'right' },
  ],
  ['smart', { segment: -1, ratio: 0.8, side: 'right', distance: 10 }],
  ['smart', { segment: 0, ratio: 1, overshoot: 15, side: 'on', distance: 0 }],
  ['rotated-slider', { segment: 0, ratio: 0.1, opposite: true }],
  [
    { type: 'slider', mode: 'center' },
    { segment: 0, ratio: 0.2, position: 'center' },
  ],
  ['discrete', { position: 'target-on' }],
  [{ type: 'discrete', autoRotation: true }, { position: 'source-on' }],
  ['free', { ratio: 0.3, dx: 0, dy: -20 }],
];

describe.each(Object.entries(MOTIONS))('while %s', (_, pointsAt) => {
  test.each(LABELS)('a label of the model %j at %j never jumps', (json, parameter) => {
    const model = modelFromJSON(json);
    const boxes = Array.from({ length: STEPS + 1 }, (_, i) =>
      model.getGeometry(SIZE, withNodes({ points: pointsAt(i / STEPS) }), parameter),
    );
    expect(Math.max(...boxes.slice(1).map((box, i) => centersApart(box, boxes[i])))).toBeLessThan(1.25);
  });
});

test('a label wider than a loop takes its direction from half of the loop, and so stays outside it', () => {
  const points = flattenPath('M0,0 a10,10 0 1 1 0,0.01');
  const model = modelFromJSON({ type: 'path', sides: ['left'] });
  const { cx, cy, angle } = model.getGeometry({ width: 200, height: 10 }, { points }, { ratio: 0.25, side: 'left' });
  expect([cx, cy, angle]).toEqual([10, -17, 0].map((value) => expect.closeTo(value, 0)));
});
