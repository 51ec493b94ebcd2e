import { dia, shapes } from '@joint/core';
import { installJointLabels } from 'edgelabel/joint';
import { readPainted, watch } from './svg-painted';

function toLabel({ text, bare, position, flags, attrs }) {
  return {
    attrs: { text: { text, ...attrs }, ...(bare && { rect: { fill: 'none' } }) },
    ...(position !== undefined && { position: flags ? { ...position, args: flags } : position }),
  };
}

function toNode({ id, x, y, width, height, round, angle = 0, title }) {
  const label = { text: id, ...(title && { y: 12 }) };
  const fields = { id, position: { x: x - width / 2, y: y - height / 2 }, size: { width, height }, angle };
  return new shapes.standard[round ? 'Ellipse' : 'Rectangle']({ ...fields, attrs: { label } });
}

function toLink(
  { id, source, target, label, labels = [{ text: label }], vertices = [] },
  { router, connector, ...look },
) {
  const link = new shapes.standard.Link({ id, source: { id: source }, target: { id: target }, vertices });
  if (router) link.router(router === 'orth' ? 'orthogonal' : router);
  if (connector) link.connector(connector);
  return link.labels(labels.map((own) => toLabel({ ...look, ...own })));
}

window.show = ({ nodes, edges }, { zoom = 1, async = false, labelsLayer, ...look } = {}) => {
  window.paper?.remove();
  document.body.innerHTML = '<div></div>';
  const graph = new dia.Graph({}, { cellNamespace: shapes });
  window.paper = new dia.Paper({
    el: document.body.firstElementChild,
    model: graph,
    width: innerWidth,
    height: innerHeight,
    cellViewNamespace: shapes,
    interactive: { labelMove: true },
    async,
    labelsLayer,
  });
  paper.scale(zoom);
  graph.addCells([...nodes.map(toNode), ...edges.map((edge) => toLink(edge, look))]);
  for (const { id, parent } of nodes) if (parent) graph.getCell(parent).embed(graph.getCell(id));
  watch(paper.layers);
  window.app = {
    cell: (id) => graph.getCell(id),
    install: (options) => installJointLabels(paper, options),
    stop: () => labels.destroy(),
    save: () => JSON.parse(JSON.stringify(graph)),
    load: (json) => void graph.fromJSON(json),
    addEdge: (edge) => void graph.addCell(toLink(edge, look)),
    moveBy: (id, x, y) => void graph.getCell(id).translate(x, y),
    hide: (id) => void graph.getCell(id).attr('root/display', 'none'),
    addPort(id, text) {
      const below = { position: 'bottom', label: { position: { name: 'bottom', args: { y: 24 } } } };
      graph.getCell(id).prop('ports/groups/below', below);
      graph.getCell(id).addPort({ group: 'below', attrs: { text: { text } } });
    },
    setLabels: (id, given) => void graph.getCell(id).labels(given.map(toLabel)),
    setText: (id, text) => void graph.getCell(id).label(0, { attrs: { text: { text } } }),
  };
};

window.painted = () => {
  const elementOf = (cell) => paper.findViewByModel(cell).el;
  return readPainted(
    paper.layers,
    paper.model
      .getElements()
      .map((cell) => ({ id: cell.id, element: elementOf(cell), group: cell.attr('label/y') === 12 })),
    paper.model.getLinks().map((cell) => ({
      id: cell.id,
      element: elementOf(cell),
      labelElements: [...paper.el.querySelectorAll(`[model-id="${cell.id}"] .label`)],
    })),
  );
};
