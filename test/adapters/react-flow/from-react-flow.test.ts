import { getBezierPath, getSmoothStepPath, getStraightPath } from '@xyflow/react';
import { EdgeLabelError, placeLabels } from 'edgelabel';
import { fromReactFlow } from 'edgelabel/react-flow';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const node = (id, x, y, more) => ({ id, position: { x, y }, measured: { width: 100, height: 40 }, ...more });
const edge = (more) => ({ id: 'ab', source: 'a', target: 'b', ...more });
const nodes = [node('a', 0, 0), node('b', 200, 140)];
const read = (flow, options) => fromReactFlow({ nodes, edges: [], ...flow }, { getPath: getStraightPath, ...options });
const handle = (type, id, x, y, position) => ({ type, id, x, y, position, width: 8, height: 8 });

describe('nodes', () => {
  test('a child is relative to its parent, which is a group, and each has its origin', () => {
    const family = [
      node('child', 10, 20, { parentId: 'parent', origin: [0, 1], data: { label: 'Child' } }),
      node('parent', 500, 300, { measured: { width: 400, height: 200 } }),
    ];
    expect(read({ nodes: family }, { nodeOrigin: [0.5, 0.5] }).nodes).toEqual([
      { id: 'child', x: 310, y: 180, width: 100, height: 40, text: 'Child' },
      { id: 'parent', x: 300, y: 200, width: 400, height: 200, group: true },
    ]);
  });

  test('an internal node is at its absolute position', () => {
    const internal = node('a', 1, 1, { origin: [1, 1], internals: { positionAbsolute: { x: 7, y: 9 } } });
    expect(read({ nodes: [internal] }, { getShape: () => 'diamond' }).nodes).toEqual([
      { id: 'a', x: 7, y: 9, width: 100, height: 40, shape: 'diamond' },
    ]);
  });

  test.each([{ hidden: true }, { measured: undefined }, { measured: {} }])('%j is left out with its edges', (more) => {
    const scene = read({ nodes: [nodes[0], { ...nodes[1], ...more }], edges: [edge()] });
    expect([scene.nodes.length, scene.edges.length]).toEqual([1, 0]);
  });

  test('a given size serves until the node is measured', () => {
    const [only] = read({ nodes: [node('__proto__', 0, 0, { measured: null, width: 5, initialHeight: 6 })] }).nodes;
    expect(only).toMatchObject({ id: '__proto__', width: 5, height: 6 });
  });
});

describe('edges', () => {
  test.each([getBezierPath, getSmoothStepPath, getStraightPath])(
    "a label with room is at React Flow's own point (%#)",
    (getPath) => {
      const [, x, y] = getPath({
        sourceX: 50,
        sourceY: 40,
        sourcePosition: 'bottom',
        targetX: 250,
        targetY: 140,
        targetPosition: 'top',
      });
      const [label] = placeLabels(read({ edges: [edge({ label: 'yes' })] }, { getPath })).labels;
      expect(label).toMatchObject({ id: 'ab', cx: expect.closeTo(x, 1), cy: expect.closeTo(y, 1), onEdge: true });
    },
  );

  test('ends at the rim of the named handle, or of the first', () => {
    const handleBounds = {
      source: [handle('source', 'down', 46, 36, 'bottom'), handle('source', 'out', 96, 16, 'right')],
      target: null,
    };
    const a = node('a', 0, 0, { internals: { positionAbsolute: { x: 0, y: 0 }, handleBounds } });
    const b = node('b', 200, 140, { handles: [handle('target', null, -4, 16, 'left')] });
    const edges = [edge(), edge({ id: 'named', sourceHandle: 'out' }), edge({ id: 'undrawn', sourceHandle: 'gone' })];
    expect(read({ nodes: [a, b], edges }).edges.map(({ path }) => path)).toEqual([
      'M 50,44L 196,160',
      'M 104,20L 196,160',
    ]);
  });

  test('takes a path string as it is, and passes pathOptions to a path function', () => {
    const edges = [edge({ path: 'M0,0 L5,5' }), edge({ id: 'sharp', pathOptions: { borderRadius: 11 } })];
    const paths = read({ edges }, { getPath: (ends, { id }) => `${id} ${ends.borderRadius}` }).edges.map(
      ({ path }) => path,
    );
    expect(paths).toEqual(['M0,0 L5,5', 'sharp 11']);
  });

  test('markers are arrowheads, and a hidden or dangling edge is left out', () => {
    const edges = [{}, { markerEnd: 'm' }, { markerStart: {}, markerEnd: {} }, { hidden: true }, { target: 'gone' }];
    const scene = read({ edges: edges.map((more, id) => edge({ id, ...more })) });
    expect(scene.edges.map(({ arrows }) => arrows)).toEqual(['none', 'target', 'both']);
  });

  test('a label has the font and padding that it is drawn with', () => {
    const labelStyle = { fontSize: '14px', fontWeight: 700, fill: 'red' };
    expect(read({ edges: [edge({ label: 'a\nb', labelStyle, labelBgPadding: [8, 3] })] }).edges[0].labels).toEqual([
      { id: 'ab', text: 'a b', style: { fontSize: 14, fontWeight: 700 }, padding: [3, 8] },
    ]);
  });

  test('getLabels replaces the built-in label where it gives any', () => {
    const own = [{ id: 'end', width: 9, height: 9, near: 'target' }];
    const edges = [edge({ label: { type: 'div' } }), edge({ id: 'plain', label: 7 })];
    const scene = read({ edges }, { getLabels: ({ id }) => (id === 'ab' ? own : undefined) });
    expect(scene.edges.map(({ labels }) => labels)).toEqual([own, [{ id: 'plain', text: '7' }]]);
  });
});

describe('wrong input', () => {
  test.each([
    [{ edges: undefined }, {}, 'flow.edges is missing'],
    [
      { edges: [edge()] },
      { getPath: undefined },
      'flow.edges[0].path is missing; expected SVG path data, or options.getPath',
    ],
    [{ edges: [edge()] }, { getPath: () => {} }, 'the result of options.getPath for flow.edges[0] is missing'],
    [{ nodes: [node('a', Number.NaN, 0)] }, {}, 'flow.nodes[0].position.x is NaN'],
    [{ nodes: [node('a', 0, 0, { parentId: 'a' })] }, {}, 'expected no cycle'],
    [{ nodes: [nodes[0], nodes[0]] }, {}, 'flow.nodes[1].id is "a"'],
    [{}, { getPaht: getBezierPath }, 'did you mean "getPath"?'],
  ])('is refused by name (%#)', (flow, options, message) => {
    expect(() => read(flow, options)).toThrow(message);
  });

  test('any value in any field ends in a layout or in our own error', () => {
    const fields = `id position measured width height origin parentId internals handles hidden data type sourcePosition
      source target sourceHandle path pathOptions label labelStyle labelBgPadding markerEnd`.split(/\s+/);
    const damage = fc.dictionary(fc.constantFrom(...fields), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 2 });
    const outcome = (flow) => {
      try {
        return placeLabels(read(flow, { onWarning() {} })).labels.every(({ cx, cy }) => Number.isFinite(cx + cy));
      } catch (error) {
        return error instanceof EdgeLabelError || error;
      }
    };
    fc.assert(
      fc.property(damage, damage, (ofNode, ofEdge) => {
        expect(
          outcome({ nodes: [{ ...nodes[0], ...ofNode }, nodes[1]], edges: [edge({ label: 'x', ...ofEdge })] }),
        ).toBe(true);
      }),
    );
  });
});
