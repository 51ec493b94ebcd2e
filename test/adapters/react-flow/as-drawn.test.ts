import { getBezierPath, getStraightPath } from '@xyflow/react';
import { fromReactFlow, ReactFlowLabels } from 'edgelabel/react-flow';
import fc from 'fast-check';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';

const TEXT = 'parcel leaves depot';
const node = (id, x, y, more) => ({ id, position: { x, y }, width: 150, height: 40, data: { label: id }, ...more });
const oneEdge = (fields, endY = 200) => ({
  nodes: [node('depot', 0, 0), node('van', 0, endY)],
  edges: [{ id: 'e', source: 'depot', target: 'van', label: TEXT, ...fields }],
});

function place(flow) {
  const warnings = [];
  const labels = new ReactFlowLabels({ getPath: getBezierPath, onWarning: (message) => warnings.push(message) });
  labels.update(flow);
  labels.update(flow);
  return { ...labels.get('e'), warnings };
}

test.each([
  [{ fontSize: '0.75rem' }, { fontSize: 12 }],
  [{ fontSize: '1.5em' }, { fontSize: 24 }],
  [{ fontSize: '9pt' }, { fontSize: 12 }],
  [{ fontSize: 'small' }, { fontSize: 13 }],
  [{ fontWeight: 'bolder' }, { fontWeight: 700 }],
  [
    { font: 'italic 600 14px/1.2 "Times New Roman", serif' },
    { fontSize: 14, fontWeight: 600, fontStyle: 'italic', fontFamily: 'Times New Roman' },
  ],
])('%j is as wide as %j', (labelStyle, plain) => {
  const { width, warnings } = place(oneEdge({ labelStyle }));
  expect([width, warnings]).toEqual([place(oneEdge({ labelStyle: plain })).width, []]);
});

test('spacing and capitals count', () => {
  const width = (fields) => place(oneEdge(fields)).width;
  expect(width({ labelStyle: { letterSpacing: 2 } })).toBeCloseTo(width({}) + 2 * TEXT.length);
  expect(width({ labelStyle: { wordSpacing: '0.5em' } })).toBeCloseTo(width({}) + 10);
  expect(width({ labelStyle: { textTransform: 'uppercase' } })).toBe(width({ label: TEXT.toUpperCase() }));
});

test.each([
  [{ labelStyle: { fontSize: 'var(--small)' } }, 'labelStyle.fontSize'],
  [{ labelStyle: { fontWeight: 'var(--bold)' } }, 'labelStyle.fontWeight'],
  [{ label: createElement('tspan', null, 'parcel ', createElement('tspan', null, 'leaves depot')) }, 'content'],
  [{ label: ['parcel ', null, 'leaves depot'] }, 'content'],
])('a size that needs the page is guessed, with one warning (%#)', (fields, cause) => {
  const { width, warnings } = place(oneEdge(fields));
  expect([width, warnings]).toEqual([place(oneEdge({})).width, [expect.stringContaining(`a guess, as its ${cause}`)]]);
});

test('no label or style makes an update throw', () => {
  const names = 'font fontSize fontFamily fontWeight fontStyle letterSpacing wordSpacing strokeWidth width fill'.split(
    ' ',
  );
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom('-3px', '1e9px', '0', 'calc(1em + 2px)', '9999rem', Number.NaN),
  );
  const style = fc.dictionary(fc.constantFrom(...names), value);
  const fields = {
    label: value,
    labelBgPadding: fc.array(value),
    labelStyle: style,
    labelBgStyle: style,
    style,
    markerEnd: style,
  };
  fc.assert(
    fc.property(fc.record(fields, { requiredKeys: [] }), (edge) => {
      const { cx = 0, cy = 0 } = place(oneEdge(edge));
      expect(Number.isFinite(cx + cy)).toBe(true);
    }),
  );
});

test('of edges with one id the last counts, as in React Flow', () => {
  const { nodes, edges } = oneEdge({});
  const { lines, warnings } = place({ nodes, edges: [...edges, { ...edges[0], label: 'last' }] });
  expect([lines[0].text, warnings]).toEqual(['last', ['several edges have the id "e"; the last counts']]);
});

test('an edge whose path has no numbers is left out, with a warning', () => {
  expect(place(oneEdge({ path: 'MNaN,NaN LNaN,NaN' }))).toEqual({
    warnings: ['the edge "e" is left out while its path has NaN in it'],
  });
});

test('a label keeps off the title of a sub-flow', () => {
  const nodes = [
    node('Backend zone', 0, 100, { width: 420, height: 260 }),
    node('api', 135, 100, { parentId: 'Backend zone' }),
    node('web', 135, 0),
  ];
  const { cy, height, collisions } = place({
    nodes,
    edges: [{ id: 'e', source: 'web', target: 'api', label: 'calls' }],
  });
  expect(Math.abs(cy - 119)).toBeGreaterThan(height / 2 + 8);
  expect(collisions).toEqual([]);
});

test('a label keeps off an arrowhead, which grows with the stroke and the marker', () => {
  const { cy, height } = place(
    oneEdge({ style: { strokeWidth: 5 }, markerEnd: { type: 'arrowclosed', width: 20, height: 20 } }, 96),
  );
  expect(cy + height / 2).toBeLessThanOrEqual(71);
});

test.each([{ labelShowBg: false }, { labelBgStyle: { fill: 'transparent' } }])(
  'with %j it is beside its edge',
  (fields) => {
    expect([place(oneEdge(fields)).onEdge, place(oneEdge({})).onEdge]).toEqual([false, true]);
  },
);

test('a label keeps off the obstacles of the flow', () => {
  const { cy } = place({ ...oneEdge({}), obstacles: [{ id: 'note', x: -100, y: 100, width: 400, height: 40 }] });
  expect(Math.abs(cy - 120)).toBeGreaterThan(29);
});

test('getPath gets the nodes, which a floating edge needs', () => {
  const [flow, getPath] = [oneEdge({}), vi.fn(getStraightPath)];
  fromReactFlow(flow, { getPath });
  expect(getPath.mock.calls[0][2]).toEqual({ source: flow.nodes[0], target: flow.nodes[1] });
});

test('in the strict mode an edge to a source handle is left out', () => {
  const flow = oneEdge({});
  flow.nodes[1].handles = [{ type: 'source', x: 75, y: 0, position: 'top' }];
  const count = (connectionMode) => fromReactFlow(flow, { getPath: getStraightPath, connectionMode }).edges.length;
  expect([count('strict'), count('loose')]).toEqual([0, 1]);
});
