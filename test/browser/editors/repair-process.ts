// A BPMN file whose labels have no bounds, so that bpmn-js puts them in its default places.

const SIZES = { task: [100, 60], subProcess: [100, 60], exclusiveGateway: [50, 50] };

/** Type, id, name and centre. */
const SHAPES = [
  ['startEvent', 'start', 'Bicycle handed in', 150, 170],
  ['task', 'inspect', 'Inspect', 260, 170],
  ['exclusiveGateway', 'worth', 'Worth repairing?', 400, 170],
  ['task', 'order', 'Order parts', 560, 60],
  ['subProcess', 'repair', 'Repair', 560, 170],
  ['task', 'advise', 'Call the owner', 560, 300],
  ['endEvent', 'ready', 'Ready to collect', 730, 170],
  ['endEvent', 'scrapped', 'Kept for spares', 730, 300],
];

/** Source, target, name and waypoints. */
const FLOWS = [
  ['start', 'inspect', '', [168, 170, 210, 170]],
  ['inspect', 'worth', '', [310, 170, 375, 170]],
  ['worth', 'order', 'parts missing', [400, 145, 400, 60, 510, 60]],
  ['worth', 'repair', 'parts in stock', [425, 170, 510, 170]],
  ['worth', 'advise', 'frame cracked', [400, 195, 400, 300, 510, 300]],
  ['order', 'repair', 'parts delivered', [560, 90, 560, 140]],
  ['advise', 'repair', 'owner insists', [560, 270, 560, 200]],
  ['repair', 'ready', 'test ride', [610, 170, 712, 170]],
  ['advise', 'scrapped', 'owner agrees', [610, 300, 712, 300]],
];

/** What is inside the collapsed sub-process, in a diagram of its own. */
const INNER_SHAPES = [
  ['task', 'strip', 'Strip', 200, 100],
  ['task', 'fit', 'Fit', 200, 220],
];
const INNER_FLOWS = [['strip', 'fit', 'old parts removed', [200, 130, 200, 190]]];

function modelOf(shapes, flows) {
  const inside = (type) => (type === 'subProcess' ? modelOf(INNER_SHAPES, INNER_FLOWS) : '');
  return [
    ...shapes.map(([type, id, name]) => `<${type} id="${id}" name="${name}">${inside(type)}</${type}>`),
    ...flows.map(([a, b, name]) => `<sequenceFlow id="${a}-${b}" name="${name}" sourceRef="${a}" targetRef="${b}"/>`),
  ].join('\n');
}

function diagramOf(owner, shapes, flows) {
  const drawnShapes = shapes.map(([type, id, , x, y]) => {
    const [width, height] = SIZES[type] ?? [36, 36];
    const bounds = `<dc:Bounds x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}"/>`;
    return `<bpmndi:BPMNShape id="${id}_di" bpmnElement="${id}">${bounds}</bpmndi:BPMNShape>`;
  });
  const drawnFlows = flows.map(([a, b, , values]) => {
    const points = values.flatMap((x, i) => (i % 2 ? [] : `<di:waypoint x="${x}" y="${values[i + 1]}"/>`));
    return `<bpmndi:BPMNEdge id="${a}-${b}_di" bpmnElement="${a}-${b}">${points.join('')}</bpmndi:BPMNEdge>`;
  });
  const plane = `<bpmndi:BPMNPlane bpmnElement="${owner}">${[...drawnShapes, ...drawnFlows].join('\n')}</bpmndi:BPMNPlane>`;
  return `<bpmndi:BPMNDiagram id="${owner}_diagram">${plane}</bpmndi:BPMNDiagram>`;
}

export const REPAIR_PROCESS = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
  xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI" xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"
  xmlns:di="http://www.omg.org/spec/DD/20100524/DI" id="workshop" targetNamespace="urn:workshop">
<process id="process">${modelOf(SHAPES, FLOWS)}</process>
${diagramOf('process', SHAPES, FLOWS)}
${diagramOf('repair', INNER_SHAPES, INNER_FLOWS)}
</definitions>`;
