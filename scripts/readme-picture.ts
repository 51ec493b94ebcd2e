// Has the library draw docs/images/before-after.svg and docs/images/debug-view.svg from examples/order.scene.json.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLayout, type Layout, midpointLayout, placeLabels, type Scene } from 'edgelabel';
import { renderLabel, renderSvg } from 'edgelabel/svg';

const ROOT = join(import.meta.dirname, '..');
const IMAGES = join(ROOT, 'docs/images');
const [PADDING, HEADING, GAP] = [14, 30, 12];

const scene: Scene = JSON.parse(readFileSync(join(ROOT, 'examples/order.scene.json'), 'utf8'));
const before = midpointLayout(scene);
const after = placeLabels(scene);

// Both panels show the same part of the scene.
const both = [before.bounds, after.bounds];
const left = Math.floor(Math.min(...both.map(({ x }) => x))) - PADDING;
const top = Math.floor(Math.min(...both.map(({ y }) => y))) - PADDING - HEADING;
const width = Math.ceil(Math.max(...both.map((bounds) => bounds.x + bounds.width))) + PADDING - left;
const height = Math.ceil(Math.max(...both.map((bounds) => bounds.y + bounds.height))) + PADDING - top;

function heading(text: string, align: 'left' | 'right', color: string): string {
  const box = { cx: width / 2, cy: PADDING + 8, width: width - 2 * PADDING, height: 20 };
  const style = { fontSize: 14, fontWeight: 'bold' } as const;
  return renderLabel({ ...box, text, align, style }, { fragment: true, colors: { labelText: color } });
}

/** A card with its own white ground, so that it reads the same on light and dark pages. */
function panel(x: number, title: string, layout: Layout): string {
  const { labels, clean } = checkLayout(scene, layout).summary;
  // Through backgrounds that are not quite opaque, a label that another one covers still shows.
  const colors = { labelFill: 'rgba(255, 255, 255, 0.75)' };
  return `<g transform="translate(${x} 0)">
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="10" fill="#ffffff" stroke="#d5dbe6"/>
${heading(title, 'left', '#1c2433')}
${heading(`${clean} of ${labels} clean`, 'right', clean === labels ? '#15803d' : '#d92d3c')}
<g transform="translate(${-left} ${-top})">
${renderSvg(scene, layout, { fragment: true, colors, debug: { candidates: false } })}</g>
</g>`;
}

const total = 2 * width + GAP;
mkdirSync(IMAGES, { recursive: true });
writeFileSync(
  join(IMAGES, 'before-after.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${total} ${height}" width="${total}" height="${height}" role="img">
<title>One diagram twice: with colliding labels at the midpoints of its edges, and with the labels placed</title>
${panel(0, 'At the midpoint', before)}
${panel(width + GAP, 'With edgelabel', after)}
</svg>
`,
);
writeFileSync(join(IMAGES, 'debug-view.svg'), renderSvg(scene, before, { debug: true, scale: 1.4 }));
