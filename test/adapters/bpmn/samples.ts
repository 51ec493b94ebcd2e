// Writes BPMN files for tests. Each element is `{ model, drawing }`: its XML in the process and in the diagram.
export const NAMESPACES = {
  bpmn: 'http://www.omg.org/spec/BPMN/20100524/MODEL',
  bpmndi: 'http://www.omg.org/spec/BPMN/20100524/DI',
  dc: 'http://www.omg.org/spec/DD/20100524/DC',
  di: 'http://www.omg.org/spec/DD/20100524/DI',
};

const bounds = ([x, y, width, height]) => `<dc:Bounds x="${x}" y="${y}" width="${width}" height="${height}" />`;
const labelAt = (box) => (box ? `\n        <bpmndi:BPMNLabel>${bounds(box)}</bpmndi:BPMNLabel>` : '');
const named = (name) => (name === undefined ? '' : ` name="${name}"`);
const joined = (elements, part) => elements.map((element) => element[part]).join('');

/** `more` and `flags` are further attributes, of the element and of its shape. */
export const shape = (tag, id, box, { name, label, more = '', flags = '', inside = [] } = {}) => ({
  model: `\n    <bpmn:${tag} id="${id}"${named(name)} ${more}>${joined(inside, 'model')}</bpmn:${tag}>`,
  drawing: `
      <bpmndi:BPMNShape id="${id}_di" bpmnElement="${id}" ${flags}>
        ${bounds(box)}${labelAt(label)}
      </bpmndi:BPMNShape>${joined(inside, 'drawing')}`,
});

export const flow = (id, source, target, points, { name, label, tag = 'sequenceFlow', more = '' } = {}) => ({
  model: `\n    <bpmn:${tag} id="${id}"${named(name)} sourceRef="${source}" targetRef="${target}" ${more} />`,
  drawing: `
      <bpmndi:BPMNEdge id="${id}_di" bpmnElement="${id}">${points.map(([x, y]) => `\n        <di:waypoint x="${x}" y="${y}" />`).join('')}${labelAt(label)}
      </bpmndi:BPMNEdge>`,
});

/** Each page is a list of elements, or `{ name, elements, pools }`. `pools` are the elements of a collaboration. */
export function bpmn(...pages) {
  const parts = pages.map((page, i) => {
    const { name, elements, pools } = Array.isArray(page) ? { elements: page } : page;
    const collaboration = pools
      ? `\n  <bpmn:collaboration id="c${i}">${joined(pools, 'model')}\n  </bpmn:collaboration>`
      : '';
    return {
      model: `${collaboration}\n  <bpmn:process id="p${i}">${joined(elements, 'model')}\n  </bpmn:process>`,
      drawing: `
  <bpmndi:BPMNDiagram id="d${i}"${named(name)}>
    <bpmndi:BPMNPlane id="plane${i}" bpmnElement="${pools ? 'c' : 'p'}${i}">${joined([...(pools ?? []), ...elements], 'drawing')}
    </bpmndi:BPMNPlane>
  </bpmndi:BPMNDiagram>`,
    };
  });
  const declarations = Object.entries(NAMESPACES).map(([prefix, name]) => `xmlns:${prefix}="${name}"`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<bpmn:definitions ${declarations.join(' ')} id="all" targetNamespace="urn:example">${joined(parts, 'model')}${joined(parts, 'drawing')}
</bpmn:definitions>
`;
}

/** Points from `'x,y x,y'`. */
export const route = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

/** As a program that knows nothing of labels would write it: they are where bpmn-js puts them, and some collide. */
export const LEAVE_REQUEST = bpmn({
  pools: [
    shape('participant', 'team', [20, 20, 640, 290], { name: 'Team lead', more: 'processRef="p0"' }),
    shape('participant', 'staff', [20, 370, 640, 50], { name: 'Employee' }),
    flow('ask', 'staff', 'start', route('108,370 108,168'), { name: 'leave request', tag: 'messageFlow' }),
    flow('tell', 'refuse', 'staff', route('460,280 460,370'), { name: 'reasons for refusal', tag: 'messageFlow' }),
  ],
  elements: [
    shape('startEvent', 'start', [90, 132, 36, 36], { name: 'Request received' }),
    shape('task', 'check', [160, 115, 100, 70], { name: 'Check the rota' }),
    shape('boundaryEvent', 'late', [202, 167, 36, 36], { name: 'Two days', more: 'attachedToRef="check"' }),
    shape('endEvent', 'passed', [202, 240, 36, 36], { name: 'Passed on' }),
    shape('exclusiveGateway', 'cover', [300, 125, 50, 50], { name: 'Enough cover?' }),
    shape('task', 'book', [410, 115, 100, 70], { name: 'Book the days' }),
    shape('task', 'refuse', [410, 210, 100, 70], { name: 'Write a refusal' }),
    shape('endEvent', 'done', [580, 132, 36, 36], { name: 'Request answered' }),
    flow('f1', 'start', 'check', route('126,150 160,150')),
    flow('f2', 'check', 'cover', route('260,150 300,150')),
    flow('f3', 'late', 'passed', route('220,203 220,240')),
    flow('yes', 'cover', 'book', route('350,150 410,150'), { name: 'yes' }),
    flow('no', 'cover', 'refuse', route('325,175 325,245 410,245'), { name: 'short of staff' }),
    flow('f4', 'book', 'done', route('510,150 580,150')),
    flow('f5', 'refuse', 'done', route('510,245 598,245 598,168')),
  ],
});
