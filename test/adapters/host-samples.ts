// Drawings made by the real hosts, for the tests of their adapters.
import dagre from '@dagrejs/dagre';
import { instance } from '@viz-js/viz';
import ELK from 'elkjs';

export const viz = await instance();

const elk = new ELK();

/** ELK changes the graph that it is given, and leaves a hash code on each node. */
export async function runElk(graph, layoutOptions = {}) {
  const result = await elk.layout(structuredClone(graph), { layoutOptions });
  return JSON.parse(JSON.stringify(result, (name, value) => (name === '$H' ? undefined : value)));
}

/** An order's states: [source, target, label]. It has loops, and parallel and opposite edges. */
export const ORDER = [
  ['cart', 'checkout', 'submit'],
  ['checkout', 'cart', 'go back'],
  ['checkout', 'paid', 'card accepted'],
  ['checkout', 'paid', 'voucher'],
  ['checkout', 'failed', 'card declined'],
  ['failed', 'checkout', 'retry'],
  ['failed', 'cart', 'give up'],
  ['paid', 'shipped', 'dispatch'],
  ['shipped', 'shipped', 'track'],
  ['shipped', 'cart', 'order again'],
  ['paid', 'failed', 'chargeback'],
];

const STATES = [...new Set(ORDER.flatMap((edge) => edge.slice(0, 2)))];

export const sized = (text) => ({ width: 6 * text.length + 2, height: 14 });

export function dagreOrder(graphOptions = {}, edgeOptions = {}) {
  const graph = new dagre.graphlib.Graph({ multigraph: true, compound: true }).setGraph({ ...graphOptions });
  for (const id of STATES) graph.setNode(id, { label: id, width: 70, height: 30 });
  graph.setNode('warehouse', { label: 'Warehouse' });
  for (const id of ['paid', 'shipped']) graph.setParent(id, 'warehouse');
  ORDER.forEach(([v, w, label], i) => {
    graph.setEdge(v, w, { label, ...sized(label), ...edgeOptions }, `e${i}`);
  });
  dagre.layout(graph);
  return graph;
}

export const elkLabel = (text, layoutOptions?) => ({ text, ...sized(text), ...(layoutOptions && { layoutOptions }) });

export const elkOrder = (layoutOptions = {}) => ({
  id: 'root',
  layoutOptions,
  children: STATES.map((id) => ({ id, width: 70, height: 30, labels: [elkLabel(id)] })),
  edges: ORDER.map(([source, target, text], i) => ({
    id: `e${i}`,
    sources: [source],
    targets: [target],
    labels: [elkLabel(text)],
  })),
});

/** Two levels of groups, a port, and edges that are listed in another node than their container. */
export const elkNested = (layoutOptions = {}, groupOptions = {}) => ({
  id: 'root',
  layoutOptions: { 'elk.hierarchyHandling': 'INCLUDE_CHILDREN', ...layoutOptions },
  children: [
    { id: 'client', width: 60, height: 30 },
    {
      id: 'cloud',
      layoutOptions: groupOptions,
      labels: [elkLabel('Cloud', { 'elk.nodeLabels.placement': 'INSIDE V_TOP H_CENTER' })],
      children: [
        { id: 'api', width: 60, height: 30, ports: [{ id: 'out', width: 6, height: 6, labels: [elkLabel('443')] }] },
        { id: 'zone', children: ['db', 'disk'].map((id) => ({ id, width: 50, height: 30 })) },
      ],
      edges: [{ id: 'call', sources: ['client'], targets: ['api'], labels: [elkLabel('call')] }],
    },
  ],
  edges: [
    { id: 'query', sources: ['out'], targets: ['db'], labels: [elkLabel('query')] },
    { id: 'write', sources: ['db'], targets: ['disk'], labels: [elkLabel('write')] },
    { id: 'vacuum', sources: ['db'], targets: ['db'], labels: [elkLabel('vacuum')] },
  ],
});

export const dotOrder = (attribute = 'xlabel') =>
  `digraph order { ${ORDER.map(([tail, head, text]) => `${tail} -> ${head} [${attribute}="${text}"]`).join('; ')} }`;

export const DOT_RICH = String.raw`digraph shop {
  label="The \"shop\""
  subgraph cluster_stock {
    label=Stock
    Shelf [shape=box, label="Shelf\nof \G", xlabel=cold]
    subgraph cluster_inner { label=""; Box [shape=diamond] }
  }
  Buyer -> Shelf:n [label="picks\lone or more\r", xlabel=often, taillabel="1", headlabel="0..*", dir=both]
  Buyer -> Box [label=<<table><tr><td bgcolor="red:blue">pays</td><td><b>now</b></td></tr></table>>]
  Shelf -> Box [label="fills", decorate=true, fontsize=20, fontname=Helvetica, arrowhead=none]
  Box -> Box [label="<b>as text</b>"]
  Box -> Buyer [style=invis, label=unseen]
  bgcolor=ivory
}`;
