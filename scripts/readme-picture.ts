// Draws docs/images/before-after.svg: Graphviz's picture of examples/player.gv, beside the same with its labels placed.
// Also docs/images/debug-view.svg, from examples/order.scene.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { midpointLayout, type Scene } from 'edgelabel';
import { placeDotLabels } from 'edgelabel/saved-svg';
import { renderSvg } from 'edgelabel/svg';

const ROOT = join(import.meta.dirname, '..');
const IMAGES = join(ROOT, 'docs/images');
const [PADDING, HEADING, GAP] = [12, 28, 12];

const viz = await instance();
const source = readFileSync(join(ROOT, 'examples/player.gv'), 'utf8');
const pictures = [viz.renderString(source, { format: 'svg' }), placeDotLabels(source, viz)].map((svg) => {
  const [viewBox, width, height] = /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg) as RegExpExecArray;
  const content = svg.slice(svg.indexOf('<g ')).replace(/<title>.*<\/title>\n|<!--.*-->\n| id="[^"]*"/g, '');
  return { viewBox, width: Number(width), height: Number(height), content };
});
const width = Math.ceil(Math.max(...pictures.map((picture) => picture.width))) + 2 * PADDING;
const height = Math.ceil(Math.max(...pictures.map((picture) => picture.height))) + 2 * PADDING + HEADING;

/** A card with its own white ground, so that it reads the same on light and dark pages. */
function panel(title: string, i: number): string {
  const picture = pictures[i];
  const place = `x="${PADDING}" y="${PADDING + HEADING}" width="${picture.width}" height="${picture.height}"`;
  return `<g transform="translate(${i * (width + GAP)} 0)">
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="10" fill="#ffffff" stroke="#d5dbe6"/>
<text x="${PADDING + 4}" y="${PADDING + 14}" font-family="Arial, sans-serif" font-size="15" font-weight="bold" fill="#1c2433">${title}</text>
<svg ${place} ${picture.viewBox}>${picture.content}</g>`;
}

const total = 2 * width + GAP;
writeFileSync(
  join(IMAGES, 'before-after.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${total} ${height}" width="${total}" height="${height}" role="img">
<title>One diagram twice: as Graphviz draws it, and with its labels placed</title>
${['Graphviz', 'Graphviz, then edgelabel'].map(panel).join('\n')}
</svg>
`,
);

const scene: Scene = JSON.parse(readFileSync(join(ROOT, 'examples/order.scene.json'), 'utf8'));
writeFileSync(join(IMAGES, 'debug-view.svg'), renderSvg(scene, midpointLayout(scene), { debug: true, scale: 1.4 }));
