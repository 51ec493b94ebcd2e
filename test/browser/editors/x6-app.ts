import * as X6 from '@antv/x6';
import { X6Labels } from 'edgelabel/x6';
import { readPainted, watch } from './svg-painted';

window.X6 = X6;

function toLabel({ text, bare, position, flags, attrs }) {
  if (!bare && !attrs && position === undefined) return text;
  return {
    attrs: { label: { text, ...attrs }, ...(bare && { body: { fill: 'none' } }) },
    ...(position !== undefined && { position: flags ? { ...position, options: flags } : position }),
  };
}

function toNode({ id, x, y, width, height, round, angle = 0, title }) {
  const label = { text: id, ...(title && { refY: 12 }) };
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  return { id, shape: round ? 'ellipse' : 'rect', ...box, angle, attrs: { label } };
}

function toEdge({ id, source, target, label, labels = [{ text: label }], vertices }, { router, connector, ...look }) {
  return { id, source, target, vertices, router, connector, labels: labels.map((own) => toLabel({ ...look, ...own })) };
}

window.show = ({ nodes, edges }, { zoom = 1, async = true, ...look } = {}) => {
  window.graph?.dispose();
  document.body.innerHTML = '<div></div>';
  window.graph = new X6.Graph({
    container: document.body.firstElementChild,
    width: innerWidth,
    height: innerHeight,
    interacting: { edgeLabelMovable: true },
    async,
  });
  graph.scale(zoom);
  graph.fromJSON({ nodes: nodes.map(toNode), edges: edges.map((edge) => toEdge(edge, look)) });
  const cell = (id) => graph.getCellById(id);
  for (const { id, parent } of nodes) if (parent) cell(parent).addChild(cell(id));
  watch(graph.view.stage);
  window.app = {
    cell,
    install(options) {
      const labels = new X6Labels(options);
      graph.use(labels);
      return labels;
    },
    stop: () => void graph.disposePlugins('edgelabel'),
    save: () => JSON.parse(JSON.stringify(graph)),
    load: (json) => void graph.fromJSON(json),
    addEdge: (edge) => void graph.addEdge(toEdge(edge, look)),
    moveBy: (id, x, y) => void cell(id).translate(x, y),
    hide: (id) => void cell(id).hide(),
    addPort(id, text) {
      const below = { position: 'bottom', label: { position: { name: 'bottom', args: { y: 24 } } } };
      cell(id).prop('ports', { groups: { below }, items: [{ id: 'port', group: 'below', attrs: { text: { text } } }] });
    },
    setLabels: (id, given) => void cell(id).setLabels(given.map(toLabel)),
    setText(id, text) {
      const label = cell(id).getLabelAt(0);
      cell(id).setLabelAt(0, { ...label, attrs: { label: { text } } });
    },
  };
};

window.painted = () => {
  const elementOf = (cell) => graph.findViewByCell(cell).container;
  return readPainted(
    graph.view.stage,
    graph.getNodes().map((cell) => ({ id: cell.id, element: elementOf(cell), group: cell.attr('label/refY') === 12 })),
    graph.getEdges().map((cell) => ({
      id: cell.id,
      element: elementOf(cell),
      labelElements: [...elementOf(cell).querySelectorAll('.x6-edge-label')],
    })),
  );
};
