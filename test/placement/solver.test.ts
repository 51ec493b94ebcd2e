// Guards of the search itself, on seeded crowded scenes.
import { checkLayout, midpointLayout, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layered, network, scatter } from '../../bench/scenes';
import { Station } from '../../src/models/path-station';
import { solveScene } from '../../src/placement/place';
import { layoutOf } from '../../src/placement/report/results';
import { Costs } from '../../src/placement/solver/costs';
import { PLANS } from '../../src/placement/solver/effort';
import { anyNode, anyPoint, block, edge, readScene, sceneOf } from '../support/scenes';

const inGroups = (scene) => ({
  ...scene,
  nodes: [
    ...scene.nodes,
    ...Array.from({ length: 30 }, (_, i) => ({ ...block(`g${i}`, 47 * i, 41 * i - 400, 900, 900), group: true })),
  ],
});

const CROWDS = {
  networks: [1, 2, 3].map((seed) => network(150, seed, 70)),
  curves: [1, 2].map((seed) => layered(100, seed)),
  'orthogonal edges': [3, 4].map((seed) => layered(100, seed, 'orthogonal')),
  groups: [inGroups(network(120, 4, 100))],
};
const ALL = [
  ...Object.values(CROWDS).flat(),
  { ...network(150, 5, 90), preferences: { background: false } },
  { ...network(150, 6, 80), preferences: { leader: 'auto' } },
  scatter(200, 1, 36),
];

function totals(scenes, place) {
  const sum = { labels: 0, legible: 0, clean: 0, covered: 0 };
  for (const scene of scenes) {
    const { summary } = checkLayout(scene, place(scene));
    for (const name in sum) sum[name] += summary[name];
  }
  return sum;
}

const FLOORS = [
  ['networks', 'fast', 66, 48, 18],
  ['networks', 'balanced', 69, 52, 7],
  ['networks', 'thorough', 76, 55, 3],
  ['curves', 'fast', 99, 94, 0],
  ['curves', 'balanced', 99, 97, 0],
  ['orthogonal edges', 'fast', 99, 95, 0],
  ['orthogonal edges', 'balanced', 99, 96, 0],
  ['groups', 'balanced', 95, 38, 0],
];
describe('floors, in per cent', () => {
  test.each(FLOORS)('%s with effort %s: %i legible, %i clean, %i covered', (kind, effort, legible, clean, covered) => {
    const sum = totals(CROWDS[kind], (scene) => placeLabels(scene, { effort }));
    expect((100 * sum.legible) / sum.labels).toBeGreaterThanOrEqual(legible);
    expect((100 * sum.clean) / sum.labels).toBeGreaterThanOrEqual(clean);
    expect((100 * sum.covered) / sum.labels).toBeLessThanOrEqual(covered);
  });

  test('each effort makes more labels legible than the one before', () => {
    const legible = [
      midpointLayout,
      ...Object.keys(PLANS).map((effort) => (scene) => placeLabels(scene, { effort })),
    ].map((place) => totals(CROWDS.networks, place).legible);
    for (let i = 1; i < legible.length; i++) expect(legible[i]).toBeGreaterThan(legible[i - 1]);
  });
});

/** What the solver minimizes: each label's cost among those before it. */
function totalCost(labeling) {
  const costs = new Costs(labeling);
  let total = 0;
  for (const state of labeling.states) {
    total += costs.costAt(state, state.position);
    labeling.move(state, undefined);
  }
  return total;
}

describe.each(Object.entries(PLANS))('with effort %s', (_, plan) => {
  const costWith = (changes) =>
    ALL.reduce((sum, scene) => sum + totalCost(solveScene(readScene(scene), {}, { ...plan, ...changes })), 0);
  // The first pass and the last resort are what gives every label a place at all.
  const passes = Object.keys(plan.strides).filter((name) => !['clear', 'covered', 'led'].includes(name));
  const switches = [
    ...passes.map((name) => {
      const { [name]: _, ...strides } = plan.strides;
      return [`the pass "${name}"`, { strides }];
    }),
    ...(plan.depth > 0 ? [['ejection chains', { depth: 0 }]] : []),
    ...(plan.reorderings > 0 ? [['reordering', { reorderings: 0 }]] : []),
  ];
  let full = 0;

  test.each(switches)('the drawings cost more without %s', (_, changes) => {
    full ||= costWith({});
    expect(costWith(changes)).toBeGreaterThan(1.002 * full);
  });
});

describe('on crowded networks', () => {
  const summaryWith = (changes, preferences) =>
    totals(CROWDS.networks, (scene) =>
      layoutOf(solveScene(readScene({ ...scene, preferences }), {}, { ...PLANS.balanced, ...changes })),
    );

  test('the pass "led" makes more labels clean', () => {
    const { led: _, ...strides } = PLANS.balanced.strides;
    const preferences = { leader: 'auto' };
    expect(summaryWith({}, preferences).clean).toBeGreaterThan(summaryWith({ strides }, preferences).clean);
  });
});

test('the search finds a place about as cheap as brute force does', () => {
  const lines = fc.array(fc.tuple(anyPoint, anyPoint), { maxLength: 8, size: 'max' });
  const property = fc.property(
    fc.array(anyNode, { maxLength: 8, size: 'max' }),
    lines,
    anyPoint,
    (nodes, others, to) => {
      const edges = [edge('a', [0, 200, to.x + 60, to.y]), ...others.map((points, i) => ({ id: `e${i}`, points }))];
      const scene = sceneOf(edges, { nodes: nodes.map((node, i) => ({ id: `n${i}`, ...node })) });
      const labeling = solveScene(readScene(scene), { effort: 'thorough' });
      const [state] = labeling.states;
      const { rater } = new Costs(labeling);
      const { owner, forms } = state.label;
      const station = new Station();
      let least = Infinity;
      for (let i = 0; i <= 20; i++) {
        station.set(owner.path, (i / 20) * owner.path.length, forms[0], 0, false);
        for (const [side, gap] of [
          [0, 0],
          [-1, 4],
          [1, 4],
          [-1, 10],
          [1, 10],
        ]) {
          least = Math.min(
            least,
            rater.costOf(state, side ? station.beside(side, gap) : station.shift(0), forms[0], false),
          );
        }
      }
      // The two look at different stations, and the nearest of the search's may have a blemish.
      expect(state.position.cost).toBeLessThan(least + 35);
    },
  );
  fc.assert(property);
});

describe('a label', () => {
  const first = (scene) => placeLabels(scene).labels[0];

  test.each([
    ['below', 'M0,0 Q100,120 200,0', 69],
    ['above', 'M0,0 Q100,-120 200,0', -69],
  ])('goes outside a curve that bulges %s', (_, path, cy) => {
    expect(first(sceneOf([{ id: 'e', path, labels: [{ id: 'a', width: 40, height: 10 }] }])).cy).toBeCloseTo(cy, 0);
  });

  test('would rather be beside a short edge than hide it', () => {
    const onEdge = (length) =>
      first(sceneOf([edge('a', [0, 0, length, 0], {}, { arrows: 'none' })], { preferences: { side: 'on' } })).onEdge;
    expect([onEdge(42), onEdge(120)]).toEqual([false, true]);
  });

  test('among hundreds that want the middle of one edge gets its place in a row', () => {
    const labels = Array.from({ length: 300 }, (_, i) => ({ id: `l${i}`, width: 40, height: 14 }));
    const scene = sceneOf([{ ...edge('e', [0, 0, 18_000, 0]), labels }]);
    const layout = placeLabels(scene);
    const centres = layout.labels.map(({ cx }) => cx);
    expect([checkLayout(scene, layout).summary.polished, centres]).toEqual([300, centres.toSorted((a, b) => a - b)]);
  });
});
