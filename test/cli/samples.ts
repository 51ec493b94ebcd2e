// One small diagram in each format. Those of the hosts are laid out by the real libraries.
import { Graph, layout } from '@dagrejs/dagre';
import { json } from '@dagrejs/graphlib';
import { instance } from '@viz-js/viz';
import ELK from 'elkjs';
import { LEAVE_REQUEST } from '../adapters/bpmn/samples';
import { BLOCKED, BLOCKED_PICTURE, compressed, file, page } from '../adapters/drawio/samples';
import { CROWDED } from '../adapters/graphml/yed';

/** The midpoint of the edge `ab` lies on the node `c`. */
export const SCENE = {
  nodes: [
    { id: 'a', x: 0, y: 0, width: 40, height: 40 },
    { id: 'b', x: 300, y: 0, width: 40, height: 40, shape: 'ellipse' },
    { id: 'c', x: 150, y: 22, width: 40, height: 40 },
  ],
  edges: [
    { id: 'ab', source: 'a', target: 'b', path: 'M40 20H300', labels: [{ id: 'größer', text: 'größer €' }] },
    {
      id: 'free',
      points: [
        { x: 0, y: 100 },
        { x: 200, y: 200 },
      ],
      labels: [{ id: 'sized', width: 30, height: 10 }],
    },
  ],
};

export const DOT = 'digraph { a -> b [xlabel=first]; a -> b [xlabel=second]; b -> a [xlabel=third]; b -> c [label=x] }';

const LINKS = ['ab', 'ac', 'bc'];

function byDagre() {
  const graph = new Graph().setGraph({});
  for (const id of 'abc') graph.setNode(id, { label: id, width: 40, height: 30 });
  for (const [v, w] of LINKS) graph.setEdge(v, w, { label: v + w, width: 30, height: 14, labelpos: 'c' });
  layout(graph);
  return json.write(graph);
}

function byElk() {
  const labelled = (id) => ({ id, sources: [id[0]], targets: [id[1]], labels: [{ text: id, width: 30, height: 14 }] });
  const children = [...'abc'].map((id) => ({ id, width: 40, height: 30 }));
  return new ELK().layout({ id: 'root', children, edges: LINKS.map(labelled) });
}

export const SAMPLES = {
  scene: JSON.stringify(SCENE, null, 2),
  dagre: JSON.stringify(byDagre(), null, 1),
  elk: JSON.stringify(await byElk()),
  graphviz: (await instance()).renderString(DOT, { format: 'json' }),
  graphml: CROWDED,
  bpmn: LEAVE_REQUEST,
  drawio: file(compressed(page(...BLOCKED))),
  'drawio-svg': BLOCKED_PICTURE,
};
