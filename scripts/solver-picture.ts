// Draws docs/images/solver.svg: the stations of one label, the free part of each normal, and the stages of the search.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { placeLabels, type Scene } from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';
import { Box, boxOf } from '../src/geometry/box';
import { segmentBetween } from '../src/geometry/outline';
import { Path } from '../src/geometry/path';
import { Sweep } from '../src/geometry/sweep';

const [WIDTH, HEIGHT] = [760, 330];
const [FREE, BLOCKED, MUTED] = ['#2f9e44', '#f3b4b4', '#5b677e'];
const [SPACING, REACH] = [16, 30];

const own = [
  { x: 80, y: 120 },
  { x: 680, y: 120 },
];
const crossing = [
  { x: 330, y: 30 },
  { x: 430, y: 200 },
];
const node = { id: 'n', x: 196, y: 136, width: 70, height: 34, text: 'a node' };
const fixed = { id: 'other', text: 'another label', parameter: { ratio: 0.77, side: 'left' } };
const scene: Scene = {
  nodes: [node],
  edges: [
    { id: 'own', points: own, labels: [{ id: 'label', text: 'the label', style: { background: '#dbe7ff' } }, fixed] },
    { id: 'crossing', points: crossing },
  ],
  labelDefaults: { style: { fontSize: 14 }, padding: [1, 3] },
};
const layout = placeLabels(scene);
const [label, other] = layout.labels;

/** The normal at one length along the edge, and over it the offsets at which the label's box would meet something. */
function station(along: number): string {
  const { x, y } = new Path(own).pointAt(along);
  const sweep = new Sweep().set(new Box().set(x, y, label.width, label.height, 0), 0, 1);
  const nodeBox = new Box().set(node.x + node.width / 2, node.y + node.height / 2, node.width, node.height, 0);
  const tests = [
    () => sweep.meetsSegment(segmentBetween(crossing[0], crossing[1]), 0),
    () => sweep.meetsBox(nodeBox),
    () => sweep.meetsBox(boxOf(other)),
  ];
  const stroke = (from: number, to: number, color: string): string =>
    from < to
      ? `<path d="M${x},${(y + from).toFixed(1)}V${(y + to).toFixed(1)}" stroke="${color}" stroke-width="2.5"/>`
      : '';
  const blocked = tests.map((meets) =>
    meets() ? stroke(Math.max(sweep.from, -REACH), Math.min(sweep.to, REACH), BLOCKED) : '',
  );
  return stroke(-REACH, REACH, FREE) + blocked.join('');
}

const text = (x: number, y: number, content: string, more = ''): string =>
  `<text x="${x}" y="${y}" ${more}>${content}</text>`;

const STAGES = [
  ['1. Greedy', 'Each label takes its best', 'free place, short edges first'],
  ['2. Ejection chains', 'A label takes a better place,', 'and the one there moves on'],
  ['3. Reordering', 'Neighbours are taken out, and', 'put back in another order'],
  ['4. Settling', 'Labels make their last moves,', 'until a new run would make none'],
];
const stages = STAGES.map(([title, ...lines], i) => {
  const x = 14 + 185 * i;
  return [
    `<rect x="${x}" y="248" width="177" height="68" rx="8" fill="#f6f8fb" stroke="#d5dbe6"/>`,
    text(x + 9, 269, title, 'font-weight="bold" font-size="13"'),
    ...lines.map((line, k) => text(x + 9, 288 + 15 * k, line, `font-size="11" fill="${MUTED}"`)),
  ].join('');
});
const key = [
  [FREE, 14, "The label's centre can be here"],
  [BLOCKED, 230, 'Here its box would meet an edge, a node or a label'],
].map(
  ([color, x, meaning]) =>
    `<path d="M${x},222h18" stroke="${color}" stroke-width="3"/>${text(Number(x) + 24, 226, String(meaning))}`,
);

writeFileSync(
  join(import.meta.dirname, '../docs/images/solver.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}" role="img"
 font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#1c2433">
<title>The stations of a label along its edge, and the four stages of the search</title>
<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="#ffffff"/>
${text(14, 24, 'At each station, the box slides along the normal', 'font-weight="bold" font-size="13"')}
${Array.from({ length: 35 }, (_, i) => station(300 + SPACING * (i - 17))).join('\n')}
${renderSvg(scene, layout, { fragment: true, labelBackground: 'always' })}${[...key, ...stages].join('\n')}
</svg>
`,
);
