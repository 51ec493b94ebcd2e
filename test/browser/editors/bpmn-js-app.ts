import BpmnModeler from 'bpmn-js/lib/Modeler';
import BpmnViewer from 'bpmn-js/lib/Viewer';
import { bpmnLabelsModule } from 'edgelabel/bpmn-js';

document.body.innerHTML = '<div style="height: 100vh"></div>';
const container = document.body.firstElementChild;

/** The docs' lines make their modeler with this, which is how the tests get hold of it. */
class KnownModeler extends BpmnModeler {
  constructor(options) {
    super(options);
    window.editor = this;
  }
}
Object.assign(window, { container, BpmnModeler: KnownModeler, BpmnViewer, bpmnLabelsModule, changes: 0 });

/** Opens the diagram in the `editor` that there is, or else in a modeler without us. */
window.show = async (xml) => {
  window.editor ??= new BpmnModeler({ container });
  editor.on('elements.changed', () => void window.changes++);
  return (await editor.importXML(xml)).warnings.map(({ message }) => message);
};

window.onScreen = ({ x, y }) => {
  const { a, d, e, f } = container.querySelector('.viewport').getScreenCTM();
  return { x: a * x + e, y: d * y + f };
};

/** Labels are measured from their letters on the page. */
window.painted = () => {
  const [registry, canvas] = [editor.get('elementRegistry'), editor.get('canvas')];
  const shown = registry.filter(
    (item) => item.parent && !item.hidden && canvas.findRoot(item) === canvas.getRootElement(),
  );
  const scene = { nodes: [], edges: [], nodeLabels: [] };
  const labels = [];
  for (const item of shown.filter(({ labelTarget }) => !labelTarget)) {
    const { id, type, x, y, width, height, waypoints, label } = item;
    const own = [];
    if (label) {
      const gfx = registry.getGraphics(label);
      const [box, { e, f }] = [gfx.querySelector('text').getBBox(), gfx.transform.baseVal[0].matrix];
      own.push({ id, width: box.width, height: box.height });
      labels.push({ ...own[0], cx: e + box.x + box.width / 2, cy: f + box.y + box.height / 2, angle: 0 });
    }
    if (waypoints) {
      const strokeWidth = Number.parseFloat(
        getComputedStyle(registry.getGraphics(item).querySelector('.djs-visual > path')).strokeWidth,
      );
      scene.edges.push({ id, points: waypoints.map(({ x, y }) => ({ x, y })), strokeWidth, labels: own });
    } else {
      const shape = (type.endsWith('Event') && 'ellipse') || (type.endsWith('Gateway') && 'diamond') || 'rect';
      const group = /Participant|Lane|Group/.test(type) || item.di.isExpanded === true;
      scene.nodes.push({ id, x, y, width, height, shape, group });
      scene.nodeLabels.push(...own.map((sized) => ({ ...sized, node: id })));
    }
  }
  return { scene, layout: { labels } };
};
