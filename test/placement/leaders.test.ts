import { checkLayout, LiveLayout, modelFromJSON, placeLabels } from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';
import { describe, expect, test } from 'vitest';
import { network, scatter } from '../../bench/scenes';
import { apart, block, edge, points, sceneOf } from '../support/scenes';

const LED = { preferences: { leader: 'auto' } };

/** An edge of 20 px between two tall nodes, with a label of 40. */
const gorge = sceneOf([edge('e', [0, 0, 20, 0], {}, { arrows: 'none' })], {
  nodes: [block('a', -80, -30, 80, 60), block('b', 20, -30, 80, 60)],
});

describe('a label with no room by its edge', () => {
  test('gets no leader unless that is asked for', () => {
    const layout = placeLabels(gorge);
    expect(layout.labels[0]).not.toHaveProperty('leader');
    expect(checkLayout(gorge, layout).summary.clean).toBe(0);
  });

  test('goes to free space, with a line from its box to its edge', () => {
    const layout = placeLabels(gorge, LED);
    const [{ cy, leader }] = layout.labels;
    expect(leader).toEqual(points(10, cy - 5 * Math.sign(cy), 10, 0));
    expect(Math.abs(leader[0].y)).toBeLessThan(40);
    expect(checkLayout(gorge, layout).labels[0]).toMatchObject({ leader: 'sound', defects: [], misread: false });
  });

  test('has a model and a parameter that give its box', () => {
    const [label] = placeLabels(gorge, LED).labels;
    expect(apart(modelFromJSON(label.model).getGeometry(label, gorge.edges[0], label.parameter), label)).toBeLessThan(
      1e-9,
    );
  });

  test('takes its leader along when it is dragged, and loses it when there is room', () => {
    const live = new LiveLayout(gorge, LED);
    live.pinLabel('e', { cx: 10, cy: 70, width: 40, height: 10, angle: 0 });
    expect(live.getLabel('e').leader).toEqual(points(10, 65, 10, 0));
    live.unpinLabel('e');
    live.removeNode('a');
    live.removeNode('b');
    expect(live.getLabel('e')).not.toHaveProperty('leader');
  });

  test('is drawn with a dotted line that ends in a dot', () => {
    expect(renderSvg(gorge, placeLabels(gorge, LED))).toMatch(
      /edgelabel-leader.*stroke-dasharray.*<circle cx="10" cy="0"/s,
    );
  });
});

test('a label that is fine gets none', () => {
  const scene = sceneOf([edge('e', [0, 0, 200, 0])]);
  expect(placeLabels(scene, LED)).toEqual(placeLabels(scene));
});

test.each([
  ['ends short of the edge', 'loose', points(10, 45, 10, 10)],
  ['starts away from the box', 'loose', points(10, 35, 10, 0)],
  ['runs through a node', 'blocked', points(28, 45, 15, 0)],
])('the check finds a leader that %s', (_, state, leader) => {
  const labels = [{ id: 'e', cx: 10, cy: 50, width: 40, height: 10, angle: 0, leader }];
  const [report] = checkLayout(gorge, { labels }).labels;
  expect(report.leader).toBe(state);
  expect(report.defects).not.toEqual([]);
});

test.each([
  ['network', network(150, 1, 80)],
  ['map', scatter(300, 2, 28)],
])('in a crowded %s, leaders make more labels clean, and each is sound and runs through nothing', (_, scene) => {
  const { labels, summary } = checkLayout(scene, placeLabels(scene, LED));
  expect(summary.clean).toBeGreaterThan(checkLayout(scene, placeLabels(scene)).summary.clean + 5);
  expect(labels.filter(({ leader }) => leader === 'loose' || leader === 'blocked')).toEqual([]);
  expect(labels.filter(({ leader }) => leader === 'tangled').length).toBeLessThan(0.03 * labels.length);
});
