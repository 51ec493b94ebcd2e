import { describe, expect, test } from 'vitest';
import { fromDagre, placeDagreLabels, toDagre } from '../../src/adapters/dagre';
import { fromElk, placeElkLabels, toElk } from '../../src/adapters/elk';
import { fromGraphml, placeGraphmlLabels, toGraphml } from '../../src/adapters/graphml';
import { FlowPlacer } from '../../src/adapters/react/flow-placer';
import { ReactFlowLabels } from '../../src/adapters/react-flow';
import { CROWDED } from './graphml/yed';
import { dagreOrder, elkOrder, runElk } from './host-samples';

const preferences = { leader: 'auto' };
const leader = [
  { x: 0, y: 0 },
  { x: 9, y: 9 },
];

describe.each([
  ['dagre', dagreOrder(), fromDagre, toDagre, placeDagreLabels],
  ['ELK', await runElk(elkOrder()), fromElk, toElk, placeElkLabels],
  ['GraphML', CROWDED, fromGraphml, toGraphml, placeGraphmlLabels],
])('%s', (host, graph, from, to, place) => {
  test("refuses leader: 'auto', and takes 'never'", () => {
    expect(() => place(graph, { preferences })).toThrow(`${host} cannot store a leader; leave out preferences.leader`);
    expect(place(graph, { preferences: { leader: 'never' } })).toEqual(place(graph));
  });

  test('refuses a layout with a leader', () => {
    const labels = [{ ...from(graph).layout.labels[0], leader }];
    expect(() => to(graph, { labels })).toThrow(`is tied by a leader, which ${host} cannot store`);
  });
});

test('<PlacedLabels /> refuses leaders before it touches the page', () => {
  expect(() => new FlowPlacer(undefined, { options: { preferences }, pins: new Map() })).toThrow(
    '<PlacedLabels /> cannot store a leader',
  );
});

test("React Flow's store hands the leader to the app", () => {
  const node = (id, x) => ({ id, position: { x, y: 0 }, width: 100, height: 60 });
  const labels = new ReactFlowLabels({ preferences });
  labels.update({
    nodes: [node('a', 0), node('b', 120)],
    edges: [{ id: 'ab', source: 'a', target: 'b', label: 'far too long for the gap', path: 'M100,30 H120' }],
  });
  const { leader: line, collisions } = labels.get('ab');
  expect(collisions).toEqual([]);
  expect(line.at(-1).y).toBeCloseTo(30, 0);
});
