// Builds GraphML as yEd writes it.

const attributes = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

export const element = (name, values = {}, content = '') =>
  content ? `<${name}${attributes(values)}>${content}</${name}>` : `<${name}${attributes(values)}/>`;

export const graphml = (...items) => `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key for="node" id="d0" yfiles.type="nodegraphics"/>
  <key for="edge" id="d1" yfiles.type="edgegraphics"/>
  <graph edgedefault="directed" id="G">
    ${items.join('\n    ')}
  </graph>
</graphml>
`;

const geometry = ([x, y, width, height]) => element('y:Geometry', { height, width, x, y });

export function node(id, box, { shape = 'rectangle', configuration = undefined, inside = '' } = {}) {
  const realizer = configuration
    ? element('y:GenericNode', { configuration }, geometry(box) + inside)
    : element('y:ShapeNode', {}, geometry(box) + inside + element('y:Shape', { type: shape }));
  return element('node', { id }, element('data', { key: 'd0' }, realizer));
}

/** `boxes` are the open one and the closed one. */
export function group(id, boxes, members, { closed = false, inside = '' } = {}) {
  const states = boxes.map((box) => element('y:GroupNode', {}, geometry(box) + inside)).join('');
  const realizer = element('y:ProxyAutoBoundsNode', {}, element('y:Realizers', { active: closed ? 1 : 0 }, states));
  const content = element('data', { key: 'd0' }, realizer) + element('graph', { id: `${id}:` }, members.join(''));
  return element('node', { id, 'yfiles.foldertype': closed ? 'folder' : 'group' }, content);
}

export function edge(id, source, target, options = {}) {
  const { kind = 'PolyLineEdge', bends = [], ports = {}, labels = [], arrows = ['none', 'standard'] } = options;
  const points = bends.map(([x, y]) => element('y:Point', { x, y })).join('');
  const path = element('y:Path', { sx: 0, sy: 0, tx: 0, ty: 0, ...ports }, points);
  const content = [path, element('y:Arrows', { source: arrows[0], target: arrows[1] }), ...labels].join('\n      ');
  return element('edge', { id, source, target }, element('data', { key: 'd1' }, element(`y:${kind}`, {}, content)));
}

/** 40 by 20 px, unless `values` say otherwise. */
export const label = (values, text = 'text', children = '') =>
  element('y:EdgeLabel', { configuration: 'AutoFlippingLabel', height: 20, width: 40, ...values }, text + children);

export function customLabel(model, options, parameter, values = {}, text = 'text') {
  const children = [
    element('y:LabelModel', {}, element(`y:${model}`, options)),
    element('y:ModelParameter', {}, element(`y:${model}Parameter`, parameter)),
    element('y:PreferredPlacementDescriptor', { placement: 'anywhere' }),
  ];
  return label({ modelName: 'custom', ...values }, text, `${children.join('\n        ')}\n      `);
}

/** Two nodes with an edge that runs east, drawn from (40, 20) to (300, 20). */
export const pair = (...labels) =>
  graphml(node('a', [0, 0, 40, 40]), node('b', [300, 0, 40, 40]), edge('e', 'a', 'b', { labels }));

/** The label of `e0` lies on the node `c`, and that of `e1` is clean. */
export const CROWDED = graphml(
  node('a', [0, 0, 40, 40], { inside: element('y:NodeLabel', { x: 5, y: 10, width: 30, height: 20 }, 'Café') }),
  node('b', [300, 0, 40, 40]),
  node('c', [150, 26, 40, 40]),
  node('d', [0, 200, 40, 40], { shape: 'ellipse' }),
  edge('e0', 'a', 'b', {
    labels: [label({ modelName: 'two_pos', modelPosition: 'tail', distance: 2, x: 110, y: 2 }, 'größer €')],
  }),
  edge('e1', 'a', 'd', {
    labels: [customLabel('SmartEdgeLabelModel', {}, { position: 'left', distance: 5, ratio: 0.5 }, { x: 5, y: 70 })],
  }),
);
