// One small diagram, whose one label is "café", in each format that the playground opens.
import { gzipSync } from 'node:zlib';
import { graphlib, layout } from '@dagrejs/dagre';
import { json } from '@dagrejs/graphlib';
import { instance } from '@viz-js/viz';
import ELK from 'elkjs/lib/elk.bundled.js';
import { sceneWith } from '../render/svg-tree';

const size = { width: 60, height: 30 };
const yedNode = (id: string, x: number): string =>
  `<node id="${id}"><data key="n"><y:ShapeNode><y:Geometry x="${x}" y="0" width="60" height="30"/></y:ShapeNode></data></node>`;
const graphml = (encoding: string): string => `<?xml version="1.0" encoding="${encoding}"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="n" yfiles.type="nodegraphics"/><key for="edge" id="e" yfiles.type="edgegraphics"/>
<graph edgedefault="directed">${yedNode('a', 0)}${yedNode('b', 200)}<edge id="ab" source="a" target="b"><data key="e">
<y:PolyLineEdge><y:EdgeLabel x="50" y="-20" width="32" height="18">café</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`;

const BPMN = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"
xmlns:dc="http://www.omg.org/spec/DD/20100524/DC" xmlns:di="http://www.omg.org/spec/DD/20100524/DI">
<process id="p"><task id="a"/><task id="b"/><sequenceFlow id="ab" name="café" sourceRef="a" targetRef="b"/></process>
<bpmndi:BPMNDiagram><bpmndi:BPMNPlane bpmnElement="p">
<bpmndi:BPMNShape bpmnElement="a"><dc:Bounds x="0" y="0" width="100" height="80"/></bpmndi:BPMNShape>
<bpmndi:BPMNShape bpmnElement="b"><dc:Bounds x="240" y="0" width="100" height="80"/></bpmndi:BPMNShape>
<bpmndi:BPMNEdge bpmnElement="ab"><di:waypoint x="100" y="40"/><di:waypoint x="240" y="40"/></bpmndi:BPMNEdge>
</bpmndi:BPMNPlane></bpmndi:BPMNDiagram></definitions>`;

const drawioNode = (id: string, x: number): string =>
  `<mxCell id="${id}" vertex="1" parent="1"><mxGeometry x="${x}" y="${x / 3}" width="60" height="30" as="geometry"/></mxCell>`;

/** The bends of its edge are not stored. */
const DRAWIO = `<mxfile><diagram name="One"><mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
${drawioNode('a', 0)}${drawioNode('b', 240)}
<mxCell id="ab" value="café" style="edgeStyle=orthogonalEdgeStyle" edge="1" parent="1" source="a" target="b">
<mxGeometry relative="1" as="geometry"/></mxCell></root></mxGraphModel></diagram></mxfile>`;

const DOT = 'digraph { a -> b [label="café"] }';

type Samples = Record<string, () => Buffer | string | object>;

/** These hold no positions of labels. */
export const SCENES: Samples = {
  'a scene': () => sceneWith({ text: 'café' }),
  'a scene in UTF-16': () => Buffer.from(`\ufeff${JSON.stringify(sceneWith({ text: 'café' }))}`, 'utf16le'),
  'a scene with numbers as strings': () => JSON.stringify(sceneWith({ text: 'café' })).replace(/:(\d+)/g, ':"$1"'),
  'React Flow': () => ({
    nodes: ['a', 'b'].map((id, i) => ({ id, position: { x: 0, y: 120 * i }, data: {}, measured: size })),
    edges: [{ id: 'ab', source: 'a', target: 'b', type: 'smoothstep', label: 'café' }],
  }),
};

export const HOST_FILES: Samples = {
  'gzipped GraphML': () => gzipSync(graphml('UTF-8')),
  GraphML: () => graphml('UTF-8'),
  'GraphML in Latin-1': () => Buffer.from(graphml('ISO-8859-1'), 'latin1'),
  Graphviz: async () => (await instance()).renderString(DOT, { format: 'json' }),
  ELK: () =>
    new ELK().layout({
      id: 'root',
      children: ['a', 'b'].map((id) => ({ id, ...size })),
      edges: [{ id: 'ab', sources: ['a'], targets: ['b'], labels: [{ text: 'café', ...size }] }],
    }),
  dagre: () => {
    const graph = new graphlib.Graph().setGraph({});
    graph
      .setNode('a', { ...size })
      .setNode('b', { ...size })
      .setEdge('a', 'b', { label: 'café', ...size });
    layout(graph);
    return json.write(graph);
  },
  "Graphviz's SVG": async () => (await instance()).renderString(DOT, { format: 'svg' }),
  BPMN: () => BPMN,
  'draw.io': () => DRAWIO,
};

/** These are saved as SVG. */
export const SOURCES: Samples = {
  DOT: () => DOT,
  'DOT in Latin-1': () => Buffer.from(DOT.replace('{', '{ charset=latin1;'), 'latin1'),
  'Mermaid in Markdown': () => '```mermaid\nflowchart LR\n a -->|café| b\n```',
};
