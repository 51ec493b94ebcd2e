// Draws docs/images/concept-TERM.svg for docs/concepts.md. The library draws each panel, and `checkLayout` has to agree
// with its caption.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  checkLayout,
  fitText,
  type LabelBox,
  type LabelReport,
  type Layout,
  type LayoutReport,
  type Preferences,
  placeLabels,
  type Scene,
  type SceneEdge,
  type SceneNode,
} from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';

type Panel = {
  /** A verdict, and the reason for it. */
  caption: [string, string];
  scene: Scene;
  /** Where the labels' centres are, by id. Default: where `placeLabels` puts them. */
  centres?: Record<string, [number, number]>;
  /** Whether the panel shows what its caption says. `label` and `box` are those of the first label. */
  shows: (found: LayoutReport & { label: LabelReport; box: LabelBox; boxes: LabelBox[] }) => boolean;
  /** SVG to draw over the panel, from the box of its first label. */
  notes?: (box: LabelBox) => string;
};

const PANEL = { width: 220, height: 120, caption: 44, gap: 16 };
const SCALE = 1.15;
const NOTE = '#b45309';
const RED = { color: '#c0262d', background: '#ffd9dbcc' };
const TEXT = { style: { fontSize: 13, background: '#dbe7ff' }, padding: [1, 4] };

function sceneOf(parts: Partial<Scene>): Scene {
  return { nodes: [], edges: [], labelDefaults: TEXT, ...parts };
}

function node(id: string, x: number, y: number, width = 30, height = 30): SceneNode {
  return { id, x, y, width, height };
}

/** A label's id is its text. */
function edge(path: string, text?: string, preferences?: Preferences): SceneEdge {
  return { id: path, path, labels: text ? [{ id: text, text, preferences }] : [] };
}

function inRed(plain: SceneEdge): SceneEdge {
  return { ...plain, labels: plain.labels?.map((label) => ({ ...label, style: RED })) };
}

function text(words: string, x: number, y: number, attributes = `fill="${NOTE}"`, anchor = 'middle'): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" ${attributes}>${words}</text>`;
}

function stroke(path: string, attributes = ''): string {
  return `<path d="${path}" fill="none" stroke="${NOTE}" ${attributes}/>`;
}

function highlight(path: string): string {
  return stroke(path, 'stroke-width="7" stroke-opacity="0.25"');
}

function layoutOf({ scene, centres }: Panel): Layout {
  if (!centres) return placeLabels(scene);
  const labels = Object.entries(centres).map(([id, [cx, cy]]) => {
    const { width, height } = fitText(id, TEXT);
    return { id, cx, cy, width, height, angle: 0 };
  });
  return { labels };
}

function drawPanel(panel: Panel, index: number): string {
  const { caption, scene, shows, notes } = panel;
  const layout = layoutOf(panel);
  const report = checkLayout(scene, layout);
  const boxes = [...layout.labels, ...(layout.nodeLabels ?? [])];
  const found = { ...report, label: report.labels[0], box: boxes[0], boxes };
  assert(shows(found), `"${caption.join(': ')}" is not what the check finds: ${JSON.stringify(report)}`);
  const { width, height, gap } = PANEL;
  return [
    `<g transform="translate(${gap + index * (width + gap)} ${gap / 2})">`,
    renderSvg(scene, layout, { fragment: true }),
    notes?.(boxes[0]) ?? '',
    text(caption[0], width / 2, height + 14, 'fill="#1c2433" font-weight="bold"'),
    text(caption[1], width / 2, height + 30, 'fill="#525d72"'),
    '</g>',
  ].join('\n');
}

function save(term: string, panels: Panel[]): void {
  const width = PANEL.gap + panels.length * (PANEL.width + PANEL.gap);
  const height = PANEL.height + PANEL.caption + PANEL.gap / 2;
  const size = `width="${Math.round(width * SCALE)}" height="${Math.round(height * SCALE)}"`;
  const font = 'font-family="Arial, Helvetica, sans-serif" font-size="12"';
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size} ${font}>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...panels.map(drawPanel),
    '</svg>\n',
  ];
  writeFileSync(join(import.meta.dirname, `../docs/images/concept-${term}.svg`), svg.join('\n'));
}

const ENDS = [node('west', 0, 45), node('east', 190, 45)];
const EAST = 'M30,60 H190';
const WEST = 'M190,60 H30';
const isNear = (value: number, wanted: number): boolean => Math.abs(value - wanted) < 0.01;
const isAllPolished = ({ summary }: LayoutReport): boolean => summary.polished === summary.labels;

save('owner', [
  {
    caption: ['The label of an edge', 'The edge is its owner'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit')] }),
    shows: (found) => isAllPolished(found) && found.label.node === undefined,
    notes: () => highlight('M30,60 H182') + text('owner', 110, 79),
  },
  {
    caption: ['The label of a node', 'The node is its owner'],
    scene: sceneOf({
      nodes: [{ ...node('city', 70, 45), shape: 'ellipse' }],
      nodeLabels: [{ id: 'Paris', node: 'city', text: 'Paris' }],
    }),
    shows: (found) => isAllPolished(found) && found.label.node === 'city',
    notes: () => highlight('M70,60 a15,15 0 0 0 30,0 a15,15 0 0 0 -30,0 z') + text('owner', 85, 93),
  },
]);

/** Three labels, which should come out above the edge, on it and below it. */
function sidesOf(path: string, sides: Preferences['side'][], caption: Panel['caption']): Panel {
  const labels = sides.map((side, i) => ({ id: `${side}`, text: side, preferences: { side, along: 0.22 + 0.28 * i } }));
  return {
    caption,
    scene: sceneOf({ nodes: ENDS, edges: [{ id: 'edge', path, labels }] }),
    shows: (found) =>
      isAllPolished(found) && found.labels[1].onEdge && found.boxes[0].cy < 60 && found.boxes[2].cy > 60,
  };
}

save('side', [
  sidesOf(EAST, ['left', 'on', 'right'], ['Left and right', 'As seen along the arrow']),
  sidesOf(WEST, ['right', 'on', 'left'], ['The edge reversed', 'Left and right change places']),
  sidesOf(WEST, ['above', 'on', 'below'], ['Above and below', 'As seen on the screen']),
]);

save('distance', [
  {
    caption: ['distance: 4', 'The default'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit')] }),
    shows: (found) => isAllPolished(found) && isNear(found.label.gap, 4),
  },
  {
    caption: ['distance: 24', 'From the owner to the box'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit', { distance: 24 })] }),
    shows: (found) => isAllPolished(found) && isNear(found.label.gap, 24),
    notes: ({ cx }) => stroke(`M${cx},37 V59 m-4,0 h8 m-8,-22 h8`) + text('24 px', cx + 24, 52),
  },
  {
    caption: ['clearance: 12', 'From the box to everything else'],
    scene: sceneOf({
      nodes: [...ENDS, node('other', 142, 14, 36, 34)],
      edges: [edge(EAST, 'submit', { clearance: 12, side: 'above' })],
    }),
    shows: (found) => isAllPolished(found) && 142 - found.box.cx - found.box.width / 2 > 11.9,
    notes: ({ cx, cy, width, height }) =>
      stroke(
        `M${cx - width / 2 - 12},${cy - height / 2 - 12} h${width + 24} v${height + 24} h${-width - 24} z`,
        'stroke-dasharray="3 2"',
      ),
  },
]);

const CROSSING = edge('M126,10 V112');

save('covered', [
  {
    caption: ['Covered', 'It overlaps a node'],
    scene: sceneOf({ nodes: [...ENDS, node('other', 112, 16, 50, 34)], edges: [inRed(edge(EAST, 'submit'))] }),
    centres: { submit: [104, 47] },
    shows: ({ summary, label }) => summary.covered === 1 && label.defects.includes('node'),
  },
  {
    caption: ['Both covered', 'They overlap each other'],
    scene: sceneOf({
      nodes: [node('west', 0, 30, 30, 60), node('east', 190, 30, 30, 60)],
      edges: [inRed(edge('M30,42 H190', 'submit')), inRed(edge('M190,78 H30', 'reject'))],
    }),
    centres: { submit: [98, 55], reject: [122, 65] },
    shows: ({ summary, label }) => summary.covered === 2 && label.defects.includes('label'),
  },
  {
    caption: ['Not covered', 'Another edge only crosses it'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit'), CROSSING] }),
    centres: { submit: [110, 60] },
    shows: ({ summary, label }) => summary.covered === 0 && label.defects.includes('edge'),
  },
]);

const TALL_ENDS = [node('west', 0, 25, 30, 70), node('east', 190, 25, 30, 70)];
const [UPPER, LOWER] = ['M30,45 H190', 'M190,75 H30'];
const BRANCH = 'M30,60 H120 V25 H190';

save('misread', [
  {
    caption: ['Misread', 'Another edge is about as near'],
    scene: sceneOf({ nodes: TALL_ENDS, edges: [inRed(edge(UPPER, 'submit')), edge(LOWER)] }),
    centres: { submit: [110, 60] },
    shows: ({ label, summary }) => label.misread && summary.clean === 1,
    notes: () => highlight('M30,45 H182'),
  },
  {
    caption: ['Misread', 'Two edges share this stretch'],
    scene: sceneOf({
      nodes: [ENDS[0], node('upper', 190, 10), node('lower', 190, 80)],
      edges: [inRed(edge(BRANCH, 'submit')), edge('M30,60 H120 V95 H190')],
    }),
    centres: { submit: [74, 46] },
    shows: ({ label }) => label.misread,
    notes: () => highlight('M30,60 H120 V25 H182'),
  },
  {
    caption: ['Not misread', 'Only its owner is near'],
    scene: sceneOf({ nodes: TALL_ENDS, edges: [edge(UPPER, 'submit'), edge(LOWER)] }),
    shows: ({ summary }) => summary.legible === 1,
    notes: () => highlight('M30,45 H182'),
  },
]);

const NARROW = [node('west', 18, 40, 80, 70), node('east', 122, 40, 80, 70)];
const SHORT: SceneEdge = { ...edge('M98,75 H122', 'calls back'), arrows: 'none' };

save('leader', [
  {
    caption: ["leader: 'never'", 'There is no room by the edge'],
    scene: sceneOf({ nodes: NARROW, edges: [inRed(SHORT)] }),
    shows: ({ summary, label }) => summary.clean === 0 && label.leader === undefined,
  },
  {
    caption: ["leader: 'auto'", 'A line ties the label to its owner'],
    scene: sceneOf({ nodes: NARROW, edges: [SHORT], preferences: { leader: 'auto' } }),
    shows: ({ summary, label }) => summary.legible === 1 && summary.clean === 1 && label.leader === 'sound',
  },
]);

save('grades', [
  {
    caption: ['Legible, but not clean', 'Another edge crosses it'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit'), CROSSING] }),
    centres: { submit: [110, 60] },
    shows: ({ summary }) => summary.legible === 1 && summary.clean === 0,
  },
  {
    caption: ['Clean, but not polished', 'It hides part of the arrowhead'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit')] }),
    centres: { submit: [162, 60] },
    shows: ({ summary, label }) => summary.legible === 1 && summary.clean === 1 && label.blemishes.includes('tip'),
  },
  {
    caption: ['Legible and polished', 'Nothing is wrong'],
    scene: sceneOf({ nodes: ENDS, edges: [edge(EAST, 'submit')] }),
    shows: ({ summary }) => summary.legible === 1 && summary.polished === 1,
  },
]);
