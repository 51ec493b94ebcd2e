// Writes the files of draw.io for tests.
import { deflateRawSync } from 'node:zlib';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export const escaped = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;')
    .replaceAll('\n', '&#10;');

const attributes = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join('');

const point = (xy, as?) => (xy ? `<mxPoint${attributes({ x: xy[0], y: xy[1], as })} />` : '');

/** With `data`, the cell is wrapped in an object that has these attributes. */
function cell(id, { value, data, parent = '1', ...more }, geometry, inside = '') {
  const own = attributes({ ...(!data && { id, value }), parent, ...more });
  const shape = `<mxGeometry${attributes({ ...geometry, as: 'geometry' })}${inside ? `>${inside}</mxGeometry>` : ' />'}`;
  const element = `<mxCell${own}>\n      ${shape}\n    </mxCell>`;
  return data ? `<object${attributes({ id, label: value, ...data })}>${element}</object>` : element;
}

export const vertex = (id, [x, y, width, height], { relative, offset, ...more } = {}) =>
  cell(id, { vertex: 1, ...more }, { x, y, width, height, relative }, point(offset, 'offset'));

/** An end is an id or a point. `at` is the `x` and `y` of the edge's own label. */
export function edge(id, from, to, { at = [], offset, bends, relative = 1, ...more } = {}) {
  const [source, target] = [from, to].map((end) => (typeof end === 'string' ? end : undefined));
  const inside = [
    source ? '' : point(from, 'sourcePoint'),
    target ? '' : point(to, 'targetPoint'),
    bends ? `<Array as="points">${bends.map((bend) => point(bend)).join('')}</Array>` : '',
    point(offset, 'offset'),
  ];
  return cell(id, { edge: 1, source, target, ...more }, { x: at[0], y: at[1], relative }, inside.join(''));
}

export const CENTRED = 'edgeLabel;html=1;align=center;verticalAlign=middle;';

export const childLabel = (id, parent, value, [x, y], { size = [], ...more } = {}) =>
  vertex(id, [x, y, ...size], { parent, value, relative: 1, style: CENTRED, ...more });

export const page = (...cells) =>
  `<mxGraphModel grid="1"><root>\n    <mxCell id="0" />\n    <mxCell id="1" parent="0" />\n    ${cells.join('\n    ')}\n  </root></mxGraphModel>`;

export const compressed = (model) => deflateRawSync(encodeURIComponent(model)).toString('base64');

export const file = (...pages) =>
  `${DECLARATION}<mxfile host="test">\n${pages.map((model, i) => `  <diagram id="page${i}" name="Sheet ${i + 1}">${model}</diagram>\n`).join('')}</mxfile>\n`;

/** The marks of a picture, as draw.io exports them. Their coordinates are those of the model. */
export const drawn = {
  box: ([x, y, width, height]) =>
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff" stroke="#000" pointer-events="all"/>`,
  line: (d) => `<path d="${d}" fill="none" stroke="#000" pointer-events="stroke"/>`,
  /** HTML text that is centred on the point. */
  html: (text, x, y) =>
    `<g transform="translate(-0.5 -0.5)"><switch><foreignObject width="100%" height="100%" style="overflow: visible">` +
    `<div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 1px; height: 1px; padding-top: ${y}px; margin-left: ${x}px;">` +
    `<div class="words" style="font: 11px/1.2 Helvetica; white-space: nowrap; background: #fff">${text}</div></div></foreignObject>` +
    `<text x="${x}" y="${y + 3}" text-anchor="middle" font-size="11px">${text}</text></switch></g>`,
  plain: (text, x, y) =>
    `<g font-family="Helvetica" font-size="11px" text-anchor="middle"><text class="words" x="${x}" y="${y + 4}">${text}</text></g>`,
};

export const picture = (content, marks, { transform = 'translate(-10 -10)', size = [420, 200] } = {}) =>
  `${DECLARATION}<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}px" height="${size[1]}px" viewBox="-0.5 -0.5 ${size.join(' ')}" content="${escaped(content)}"><g transform="${transform}">${marks.join('\n')}</g></svg>`;

const BOXES = { a: [20, 80, 60, 40], b: [360, 80, 60, 40], c: [195, 103, 50, 50] };
export const VERTICES = Object.entries(BOXES).map(([id, box]) => vertex(id, box));
export const DRAWN_VERTICES = Object.values(BOXES).map(drawn.box);

/** The label of `ab`, halfway along at (220, 100), lies on `c`. */
export const BLOCKED = [...VERTICES, edge('ab', 'a', 'b', { value: 'größer', style: 'html=1' })];
export const BLOCKED_MARKS = [...DRAWN_VERTICES, drawn.line('M 80 100 L 353.63 100'), drawn.html('größer', 220, 100)];
export const BLOCKED_PICTURE = picture(file(page(...BLOCKED)), BLOCKED_MARKS);

const service = (id, x, y, value, style = 'rounded=1;fillColor=#dae8fc;strokeColor=#6c8ebf') =>
  vertex(id, [x, y, 100, 44], { value, style });

/** An orthogonal edge between points of its ends, which are shares of their boxes. */
const call = (id, source, target, value, [exitX, exitY, entryX, entryY]) =>
  edge(id, source, target, {
    value,
    style: `edgeStyle=orthogonalEdgeStyle;html=1;exitX=${exitX};exitY=${exitY};entryX=${entryX};entryY=${entryY}`,
  });

/** As a program that knows nothing of labels would write it: each is halfway along its edge. */
export const SHOP = page(
  service('shop', 10, 120, 'Web shop'),
  service('orders', 230, 120, 'Orders'),
  service('pay', 230, 10, 'Payments'),
  service('stock', 230, 230, 'Stock'),
  service('mail', 385, 60, 'Mail', 'ellipse;fillColor=#d5e8d4;strokeColor=#82b366'),
  call('place', 'shop', 'orders', 'place an order', [1, 0.35, 0, 0.35]),
  call('track', 'orders', 'shop', 'tracking number', [0, 0.55, 1, 0.55]),
  call('charge', 'orders', 'pay', 'charge the card', [0.3, 0, 0.3, 1]),
  call('paid', 'pay', 'orders', 'receipt', [0.7, 1, 0.7, 0]),
  call('hold', 'orders', 'stock', 'reserve<br>the items', [0.3, 1, 0.3, 0]),
  call('low', 'stock', 'orders', 'sold out', [0.6, 0, 0.6, 1]),
  call('look', 'shop', 'stock', 'look up', [0.5, 1, 0, 0.5]),
  call('tell', 'orders', 'mail', '<b>send</b> a confirmation', [1, 0.5, 0.5, 1]),
);
