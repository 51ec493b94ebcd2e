// Reads what JointJS or X6 paints, by the browser's own geometry.

/** `viewport` has the diagram's coordinates. Each cell is `{ id, element }`, with `group` or `labels`. */
export function readPainted(viewport, nodes, edges) {
  const toDiagram = (element) => viewport.getScreenCTM().inverse().multiply(element.getScreenCTM());
  const boxOf = (element) => {
    const [{ x, y, width, height }, matrix] = [element.getBBox(), toDiagram(element)];
    const centre = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(DOMMatrix.fromMatrix(matrix));
    return { cx: centre.x, cy: centre.y, width, height, angle: Math.atan2(matrix.b, matrix.a) };
  };
  const isShown = ({ element }) => element?.getClientRects().length > 0;
  const labels = [];
  const scene = { nodes: [], edges: [], obstacles: [] };
  for (const { id, element, group } of nodes.filter(isShown)) {
    const body = element.querySelector('rect, ellipse');
    const [{ cx, cy, width, height, angle }, text] = [boxOf(body), boxOf(element.querySelector('text'))];
    const shape = body.localName;
    scene.nodes.push({ id, x: cx - width / 2, y: cy - height / 2, width, height, shape, outline: { angle }, group });
    if (group) scene.obstacles.push({ id, x: text.cx - text.width / 2, y: text.cy - text.height / 2, ...text });
  }
  for (const { id, element, labelElements } of edges.filter(isShown)) {
    const boxes = labelElements.map((label, i) => ({ id: i === 0 ? id : `${id}:${i}`, ...boxOf(label) }));
    labels.push(...boxes);
    const sizes = boxes.map(({ id, width, height }) => ({ id, width, height }));
    scene.edges.push({ id, path: element.querySelector('path').getAttribute('d'), labels: sizes });
  }
  return { scene, layout: { labels } };
}

/** Counts each change to the page in `window.changes`, and tells where a point of `viewport` is on the screen. */
export function watch(viewport) {
  window.changes = 0;
  new MutationObserver(() => window.changes++).observe(viewport, { subtree: true, attributes: true, childList: true });
  window.onScreen = ({ x, y }) => {
    const { a, d, e, f } = viewport.getScreenCTM();
    return { x: a * x + e, y: d * y + f };
  };
}
