// What saves the search time must not change what it finds out.
import { checkLayout, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hairball, network, scatter } from '../../bench/scenes';
import { boxOf } from '../../src/geometry/box';
import { extentsMeet } from '../../src/geometry/extent';
import { overlapsSegment } from '../../src/geometry/overlap';
import { ClosedStations } from '../../src/placement/candidates/closed-stations';
import { LED, MISREAD } from '../../src/placement/rules/flaws';
import { Inspector } from '../../src/placement/rules/inspector';
import { districtsOf } from '../../src/placement/solver/districts';
import { Labeling } from '../../src/placement/solver/labeling';
import { World } from '../../src/placement/world/world';
import { anyMixedScene, anyPoint, block, edge, readScene, sceneOf } from '../support/scenes';

const anyAngle = fc.constantFrom(0, 0, 0.7, 2);

test('the early test for a misread box refuses just the boxes that the rules do', () => {
  const offset = fc.integer({ min: -40, max: 40 });
  const leader = fc.constantFrom('never', 'auto');
  const property = fc.property(
    anyMixedScene,
    leader,
    offset,
    offset,
    anyAngle,
    fc.boolean(),
    (scene, leader, dx, dy, angle, mayLead) => {
      const world = new World(readScene({ ...scene, preferences: { leader } }), undefined);
      const inspector = new Inspector(world);
      for (const { label } of new Labeling(world).states) {
        const { owner, forms } = label;
        const { x, y } = owner.kind === 'edge' ? owner.path.pointAt(label.wanted) : owner.geometry;
        const box = boxOf({ ...forms[0], cx: x + dx, cy: y + dy, angle });
        const { flaws } = inspector.inspect(label, box);
        const isOfUse = !(flaws & (mayLead ? MISREAD : MISREAD | LED));
        expect(inspector.inspectUnlessMisread(label, box, mayLead)?.flaws).toBe(isOfUse ? flaws : undefined);
      }
    },
  );
  fc.assert(property);
});

test('the index finds every line and area that a box meets, at any scale and on both sides of 0', () => {
  const scale = fc.constantFrom(1, 40, 1e6);
  const route = fc.tuple(anyPoint, anyPoint);
  const size = fc.constantFrom(0, 0.1, 5, 300);
  const routes = fc.array(route, { minLength: 1, maxLength: 20 });
  const property = fc.property(routes, scale, size, anyAngle, (routes, scale, size, angle) => {
    const at = ({ x, y }) => [(x - 200) * scale, (y - 200) * scale];
    const edges = routes.map(([a, b], i) => edge(`e${i}`, [...at(a), ...at(b)]));
    const nodes = routes.map(([a], i) => block(`n${i}`, ...at(a), 9 * scale, 9));
    const world = new World(readScene(sceneOf(edges, { nodes })), undefined);
    const { index } = world;
    const obstacles = [...world.nodes.values(), ...world.edges.values()].flatMap((record) => record.obstacles);
    for (const {
      edge: { path },
    } of world.edges.values()) {
      const { x: cx, y: cy } = path.pointAt(path.length / 3);
      const box = boxOf({ cx, cy, width: size * scale, height: 12, angle });
      const cells = index.select(box, 0);
      const lineCount = index.selectLines(cells, box, 0);
      const areaCount = index.selectAreas(cells, box, 0, true);
      const found = new Set([...index.selectedLines.slice(0, lineCount), ...index.selectedAreas.slice(0, areaCount)]);
      const met = obstacles.flatMap(({ lines, areas }) => [
        ...lines.filter(({ segment }) => overlapsSegment(box, segment)),
        ...areas.filter(({ shape }) => extentsMeet(box, shape.bounds)),
      ]);
      expect(met.filter((one) => !found.has(one)).map(({ id }) => id)).toEqual([]);
    }
  });
  fc.assert(property);
});

test('a station opens again when one of the labels that closed it leaves', () => {
  const [a, b] = [{ isTaken: true }, { isTaken: true }];
  const closed = new ClosedStations();
  const closedOf = (canEject) => [-29, 0, 1, 29].filter((station) => closed.has(station, canEject));
  closed.block(0);
  closed.take(-29, a);
  closed.take(29, a);
  closed.take(29, b);
  expect([closedOf(false), closedOf(true)]).toEqual([[-29, 0, 29], [0]]);
  b.isTaken = false;
  closed.refresh();
  expect(closedOf(false)).toEqual([-29, 0]);
});

test('a point at which an edge runs straight on changes no label', () => {
  const scene = network(100, 1, 70);
  const edges = scene.edges.map(({ points: [a, b], ...rest }) => ({
    ...rest,
    points: [a, { x: (2 * a.x + b.x) / 3, y: (2 * a.y + b.y) / 3 }, b],
  }));
  expect(placeLabels({ ...scene, edges }).labels).toEqual(placeLabels(scene).labels);
});

test('an edge that turns back on itself keeps its turning point', () => {
  expect(placeLabels(sceneOf([edge('a', [0, 0, 300, 0, 100, 0])])).labels[0].cx).toBe(250);
});

test('a scene of several districts is as legible as a small one, and stays as it is in a second run', () => {
  const scene = scatter(9000);
  const { states } = new Labeling(new World(readScene(scene), undefined));
  const districts = districtsOf(states);
  expect([districts.length, new Set(districts.flat()).size]).toEqual([4, 9000]);
  const layout = placeLabels(scene);
  const legibleShare = (scene, layout) => checkLayout(scene, layout).summary.legible / scene.nodes.length;
  expect(legibleShare(scene, layout)).toBeGreaterThan(legibleShare(scatter(1000), placeLabels(scatter(1000))) - 0.01);
  expect(JSON.stringify(placeLabels(scene, { previous: layout })) === JSON.stringify(layout)).toBe(true);
});

test('in a hairball the labels that have no room spare those that can be read, and a second run moves none', () => {
  const scene = hairball(900);
  const layout = placeLabels(scene);
  expect(checkLayout(scene, layout).summary.legible).toBeGreaterThan(240);
  const centres = ({ labels }) => labels.map(({ cx, cy }) => [cx, cy]);
  expect(centres(placeLabels(scene, { previous: layout }))).toEqual(centres(layout));
});
