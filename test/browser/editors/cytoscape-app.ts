import cytoscape from 'cytoscape';
import { installCytoscapeLabels } from 'edgelabel/cytoscape';

Object.assign(window, { cytoscape, installCytoscapeLabels, changes: 0 });

/** The style is Cytoscape's default, but for the labels and for what `node`, `edge` and `rules` add. */
window.show = ({ nodes, edges }, { node, edge, rules = [], ...options } = {}) => {
  window.cy?.destroy();
  document.body.innerHTML = '<div style="height: 100vh"></div>';
  window.cy = cytoscape({
    container: document.body.firstElementChild,
    elements: {
      nodes: nodes.map(({ x, y, ...data }) => ({ data, position: { x, y } })),
      edges: edges.map((data) => ({ data })),
    },
    style: [
      { selector: 'node', style: { label: 'data(id)', ...node } },
      { selector: 'edge', style: { label: 'data(label)', ...edge } },
      ...rules,
    ],
    layout: { name: 'preset', fit: false },
    ...options,
  });
  cy.on('style position', () => window.changes++);
};

window.onScreen = ({ x, y }) => ({ x: x * cy.zoom() + cy.pan().x, y: y * cy.zoom() + cy.pan().y });

/** From the numbers that the renderer paints with. */
function labelsOf(element) {
  const scratch = element[0]._private.rscratch;
  return (element.isNode() ? [''] : ['', 'source', 'target']).flatMap((end) => {
    const style = (name) => element.numericStyle(end ? `${end}-${name}` : name);
    const drawn = (name) => scratch[end ? `${end}Label${name}` : `label${name}`];
    if (!style('label')) return [];
    const shift = (name) => (element.isNode() && { left: -1, top: -1, right: 1, bottom: 1 }[style(name)]) || 0;
    const padding = 2 * element.numericStyle('text-background-padding');
    const rotation = style('text-rotation');
    return {
      id: end ? `${element.id()}:${end}` : element.id(),
      cx: drawn('X') + style('text-margin-x') + (shift('text-halign') * drawn('Width')) / 2,
      cy: drawn('Y') + style('text-margin-y') + (shift('text-valign') * drawn('Height')) / 2,
      width: drawn('Width') + padding,
      height: drawn('Height') + padding,
      angle: rotation === 'autorotate' ? drawn('Angle') : Number(rotation) || 0,
      near: end || 'center',
    };
  });
}

function pathOf(edge) {
  const { allpts, edgeType } = edge[0]._private.rscratch;
  return `M${allpts.slice(0, 2)} ${/segments|straight|haystack/.test(edgeType) ? 'L' : 'Q'}${allpts.slice(2)}`;
}

window.painted = () => {
  const shown = cy.elements(':visible');
  const outside = shown.nodes().filter((node) => !node.isParent() && node.style('text-valign') !== 'center');
  const sized = ({ id, width, height, near }) => ({ id, width, height, near });
  const nodes = shown.nodes().map((node) => {
    const [width, height, { x, y }] = [node.outerWidth(), node.outerHeight(), node.position()];
    const shape = node.style('shape') === 'ellipse' && !node.isParent() ? 'ellipse' : 'rect';
    return { id: node.id(), x: x - width / 2, y: y - height / 2, width, height, shape, group: node.isParent() };
  });
  const obstacles = shown
    .nodes(':parent')
    .flatMap(labelsOf)
    .map(({ id, cx, cy, width, height }) => ({ id, x: cx - width / 2, y: cy - height / 2, width, height }));
  const edges = shown.edges().map((edge) => ({ id: edge.id(), path: pathOf(edge), labels: labelsOf(edge).map(sized) }));
  const nodeLabels = outside.flatMap((node) => labelsOf(node).map((label) => ({ ...sized(label), node: node.id() })));
  return {
    scene: { nodes, edges, obstacles, nodeLabels },
    layout: { labels: outside.union(shown.edges()).flatMap(labelsOf) },
  };
};
