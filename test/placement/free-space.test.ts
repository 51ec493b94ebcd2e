import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxOf } from '../../src/geometry/box';
import { extentsMeet } from '../../src/geometry/extent';
import { overlapsSegment } from '../../src/geometry/overlap';
import { FreeSpace } from '../../src/placement/candidates/free-space';
import { BoxGrid } from '../../src/placement/world/box-grid';
import { World } from '../../src/placement/world/world';
import { anyPoint, anyScene, readScene } from '../support/scenes';

const anyAngle = fc.double({ min: -4, max: 4, noNaN: true });

test('the free offsets of a sliding box are those that brute force finds, whatever the index skips', () => {
  const property = fc.property(
    anyScene,
    anyPoint,
    anyAngle,
    fc.constantFrom(0, 0.7),
    (scene, { x, y }, direction, angle) => {
      const world = new World(readScene(scene), undefined);
      const obstacles = [...world.nodes.values(), ...world.edges.values()].flatMap((record) => record.obstacles);
      const [dx, dy] = [Math.cos(direction), Math.sin(direction)];
      const boxAt = (offset) => boxOf({ cx: x + offset * dx, cy: y + offset * dy, width: 30, height: 8, angle });
      const collides = (box, grow) =>
        obstacles.some(
          ({ lines, areas }) =>
            lines.some(({ segment }) => overlapsSegment(box, segment, grow)) ||
            areas.some(({ kind, shape }) => kind !== 'arrowhead' && shape.overlaps(box, grow)),
        );
      const space = new FreeSpace(world);
      space.open(boxAt(0), dx, dy, -40, 40);
      if (space.avoidLines('no edge', 0)) space.avoidAreas('no node', 0);
      for (let offset = -39.3; offset <= 40; offset += 2) {
        const isFree = space.ranges.nearest(offset, offset, offset, 0) === offset;
        expect(collides(boxAt(offset), isFree ? -0.2 : 0.2)).toBe(!isFree);
      }
    },
  );
  fc.assert(property);
});

test('the grid of labels finds what brute force finds, as boxes come and go', () => {
  const size = fc.constantFrom(0, 10, 60, 2000);
  const coordinate = fc.integer({ min: -5, max: 5 }).map((n) => n ** 5);
  const anyBox = fc
    .record({ cx: coordinate, cy: coordinate, width: size, height: size, angle: fc.constant(0) })
    .map(boxOf);
  const steps = fc.array(fc.tuple(anyBox, fc.nat(3), fc.nat()), { maxLength: 200, size: 'max' });
  const property = fc.property(steps, anyBox, (changes, query) => {
    const grid = new BoxGrid({ width: 50, height: 30 }, 1);
    const items = [];
    for (const [id, [box, action, pick]] of changes.entries()) {
      const item = { id, box: action === 1 && items.length > 0 ? items[pick % items.length].box : box };
      if (action === 0 && items.length > 0) grid.remove(items.splice(pick % items.length, 1)[0]);
      else grid.add(items[items.push(item) - 1]);
    }
    const ids = (found) => found.map(({ id }) => id).sort();
    expect(ids(grid.search(query, 3))).toEqual(ids(items.filter(({ box }) => extentsMeet(query, box, 3))));
  });
  fc.assert(property);
});
