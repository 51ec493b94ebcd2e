import { describe, expect, test } from 'vitest';
import { completeMeasurer, fitText, LiveLayout, placeLabels } from '../../src';
import { placeLabels as placeWithCore } from '../../src/core';

const points = [0, 400].map((x) => ({ x, y: 0 }));
const sceneOf = (label) => ({ nodes: [], edges: [{ id: 'e', points, labels: [{ id: 'l', ...label }] }] });
const place = (label, options) => placeLabels(sceneOf(label), options).labels[0];
const text = 'parcel leaves depot';
const runs = [{ text: 'parcel ' }, { text: 'leaves', fontWeight: 'bold' }, { text: ' depot' }];

test.each([
  [{}, []],
  [{ style: { fontFamily: 'DejaVu Sans' } }, ['estimated']],
  [{ maxWidth: 50, maxLines: 1 }, ['truncated']],
])('a result for %j says %j', (options, flags) => {
  const scene = {
    ...sceneOf({ text, ...options }),
    nodes: [{ id: 'n', x: 0, y: 99, width: 9, height: 9 }],
    nodeLabels: [{ id: 'm', node: 'n', runs, ...options }],
  };
  const { labels, nodeLabels } = placeLabels(scene);
  for (const label of [labels[0], nodeLabels[0]]) {
    expect(['estimated', 'truncated', 'font'].filter((name) => name in label)).toEqual(flags);
  }
});

test('the core entry says when its measurer has guessed', () => {
  const measurer = { measure: () => ({ width: 9, height: 9, estimated: true }) };
  expect(placeWithCore(sceneOf({ text }), { measurer }).labels[0].estimated).toBe(true);
});

describe('runs', () => {
  test('are measured, also where the label has a plain text too', () => {
    const { width, lines } = fitText(runs);
    expect(place({ runs })).toMatchObject({ width, lines });
    expect(place({ runs, text: 'x' })).toEqual(place({ runs }));
  });

  test('with no style give just what their text gives', () => {
    expect(place({ runs: [{ text }], maxWidth: 60 })).toEqual(place({ text, maxWidth: 60 }));
  });

  test('are wrapped anew where that helps', () => {
    const wall = (id, x) => ({ id, x, y: -200, width: 200, height: 400 });
    const scene = { ...sceneOf({ runs, preferences: { rewrap: true } }), nodes: [wall('a', -40), wall('b', 240)] };
    const [{ lines, collisions }] = placeLabels(scene).labels;
    expect([lines.map((line) => line.runs.map((run) => run.text)), collisions]).toEqual([
      [['parcel ', 'leaves'], ['depot']],
      [],
    ]);
  });

  test.each([3, 'daily', [1, 2], [{ id: 7 }]])(
    "of %j are the host's own on a label that has a text or a size",
    (own) => {
      expect(place({ text, runs: own })).toEqual(place({ text }));
      expect(place({ width: 9, height: 9, runs: own })).toEqual(place({ width: 9, height: 9 }));
      expect(() => place({ runs: own })).toThrow(/^edges\[0\]\.labels\[0\]\.runs/);
    },
  );

  test('count together towards the limit of a text', () => {
    const half = { text: 'a'.repeat(50_001) };
    expect(() => place({ runs: [half, half] })).toThrow('at most 100000 characters');
  });
});

describe('remeasure', () => {
  function liveWithFont() {
    const font = { advance: 7 };
    const measurer = completeMeasurer({ measure: (line) => ({ width: font.advance * line.length, height: 16 }) });
    const scene = {
      ...sceneOf({ text }),
      nodes: [{ id: 'n', x: 0, y: 99, width: 9, height: 9 }],
      nodeLabels: [{ id: 'm', node: 'n', text: 'ab' }],
    };
    return { font, live: new LiveLayout(scene, { measurer }) };
  }

  test('gives every label its size in the font that has loaded, and keeps pins', () => {
    const { font, live } = liveWithFont();
    live.pinLabel('l', { cx: 100, cy: -12, width: 9, height: 9, angle: 0 });
    live.update();
    font.advance = 9;
    live.remeasure();
    const { changed, changedNodeLabels } = live.update();
    expect([changed, changedNodeLabels]).toMatchObject([
      [{ width: 9 * text.length, cx: expect.closeTo(100) }],
      [{ width: 18 }],
    ]);
  });

  test('changes nothing if the font is the same, or if the measurer fails', () => {
    const { font, live } = liveWithFont();
    live.remeasure();
    expect(live.update()).toEqual({ changed: [], removed: [] });
    font.advance = Number.NaN;
    expect(() => live.remeasure()).toThrow('the measured width');
    expect(live.update()).toEqual({ changed: [], removed: [] });
  });
});
