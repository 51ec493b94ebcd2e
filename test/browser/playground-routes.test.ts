import type { Point, Scene, SceneNode } from 'edgelabel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInside, movedNode } from '../../playground/editing/geometry';
import { routeFollower } from '../../playground/editing/routes';

const nodes: SceneNode[] = [
  { id: 'a', x: 0, y: 0, width: 60, height: 40 },
  { id: 'b', x: 200, y: 120, width: 60, height: 40 },
];

const isOnOutline = (node: SceneNode, point: Point): boolean =>
  isInside(node, point, 0.1) && !isInside(node, point, -0.1);

test.each([
  ['one corner', 'M60,20 H230 V120'],
  ['two corners', 'M60,20 H130 V140 H200'],
  ['rounded corners', 'M60,20 H125 Q130,20 130,25 V135 Q130,140 135,140 H200'],
  ['a detour', 'M30,0 V-30 H300 V140 H260'],
])('an orthogonal edge with %s stays so, and on its nodes, wherever one of them goes', (_, path) => {
  const edge = { id: 'ab', source: 'a', target: 'b', path };
  const scene: Scene = { nodes, edges: [edge] };
  const way = fc.integer({ min: -400, max: 400 });
  fc.assert(
    fc.property(fc.constantFrom(0, 1), way, way, (end, x, y) => {
      const moved = movedNode(nodes[end], { x, y });
      const route = routeFollower(scene, edge, nodes[end])(moved);
      const slants = route.slice(1).map((to, i) => Math.min(Math.abs(to.x - route[i].x), Math.abs(to.y - route[i].y)));
      expect(Math.max(...slants)).toBeLessThan(0.1);
      const [source, target] = nodes.with(end, moved);
      expect([isOnOutline(source, route[0]), isOnOutline(target, route.at(-1))]).toEqual([true, true]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
