// Has the library draw docs/images/text-FEATURE.svg, one picture for each feature of docs/text.md.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import earcut, { flatten } from 'earcut';
import { placeLabels, type Scene, type SceneLabel, type TextMeasurer } from 'edgelabel';
import { FontTextMeasurer } from 'edgelabel/font';
import { htmlToRuns, markdownToRuns } from 'edgelabel/markup';
import { type RenderOptions, renderSvg } from 'edgelabel/svg';
import { dejaVuSans, inter, notoSans, roboto, TableTextMeasurer } from 'edgelabel/tables';
import { BUNDLED_FONTS, readPackageFile } from './font-table/bundled-fonts';

type Label = Omit<SceneLabel, 'id'>;

const COLUMN = 230;

/** One short edge for each label, in rows of three. */
function gridOf(labels: Label[], rowHeight: number): Scene {
  const edges = labels.map((label, i) => ({
    id: `e${i}`,
    path: `M${(i % 3) * COLUMN} ${Math.floor(i / 3) * rowHeight}h${COLUMN - 30}`,
    labels: [{ id: `l${i}`, ...label }],
  }));
  return { nodes: [], edges, labelDefaults: { style: { fontSize: 15 } } };
}

function save(name: string, svg: string): void {
  writeFileSync(join(import.meta.dirname, `../docs/images/text-${name}.svg`), svg);
}

function draw(scene: Scene, options?: RenderOptions, measurer: TextMeasurer | undefined = options?.measurer): string {
  return renderSvg(scene, placeLabels(scene, { measurer }), options);
}

const runs: Label[] = [
  { runs: markdownToRuns('**retry** after *5 s*') },
  { runs: markdownToRuns('calls `flush()` twice') },
  { runs: htmlToRuns('CO<sub>2</sub> per m<sup>3</sup>, <u>measured</u>') },
  { runs: htmlToRuns('<font color="#c2255c" size="5">503</font> from the gateway') },
  { runs: markdownToRuns('**Orders over €500** wait for a *second approval*'), maxWidth: 170 },
  { runs: markdownToRuns('**Note:** this text is *far too long* for one line'), maxWidth: 170, maxLines: 1 },
];
save('runs', draw(gridOf(runs, 66)));

const styles: Label[] = [
  { text: 'NORTH RIVER', style: { letterSpacing: 3 } },
  { text: 'declined', style: { color: '#c2255c', underline: true } },
  { text: 'approved', padding: [2, 8], style: { color: '#ffffff', background: '#2b8a3e' } },
  { text: 'a background', preferences: { side: 'on' } },
  { text: 'a halo in its place', preferences: { side: 'on' }, style: { halo: 3, background: 'none' } },
  { text: 'a coloured halo', style: { halo: 2, haloColor: '#ffe066', fontWeight: 'bold' } },
];
save('styles', draw(gridOf(styles, 44)));

const curves: [path: string, label: Label][] = [
  ['M0,80 A110,110 0 0 1 200,80', { text: 'waits to renew the lease' }],
  ['M230,90 C320,-20 350,150 450,30', { runs: markdownToRuns('carries **water** to the *reservoir*') }],
  ['M670,30 A100,100 0 0 1 490,30', { text: 'on its edge, upright', preferences: { side: 'on' } }],
  ['M745,110 c-90,-115 120,-115 30,0', { text: 'tries it again' }],
];
const curved = curves.map(([path, label], i) => ({ id: `e${i}`, path, labels: [{ id: `l${i}`, ...label }] }));
save('bent', draw({ ...gridOf([], 0), edges: curved, preferences: { bend: true } }));

const otherScripts = ['arabic', 'devanagari', 'thai'].map(
  (script) => `@fontsource/noto-sans-${script}/files/noto-sans-${script}-${script}-400-normal.woff2`,
);
const files = await FontTextMeasurer.load(
  [...BUNDLED_FONTS.flatMap((font) => font.files), ...otherScripts].map(readPackageFile),
);

// Measured with the tables. The letters are outlines only so that the page shows them without these fonts.
const families = BUNDLED_FONTS.flatMap(({ family }) =>
  [400, 700].map((fontWeight): Label => {
    const style = { fontFamily: family, fontWeight, background: '#dbe7ff' };
    return { text: `${family} ${fontWeight === 700 ? 'bold' : 'regular'}`, style };
  }),
);
const tables = new TableTextMeasurer([dejaVuSans, inter, notoSans, roboto]);
save('tables', draw(gridOf(families, 44), { measurer: files, outlines: true }, tables));

const scripts: Label[] = [
  { runs: markdownToRuns('**Заказ** отправлен'), style: { fontFamily: 'Inter' } },
  { text: 'تم إرسال الطلب (42)', style: { fontFamily: 'Noto Sans Arabic, Noto Sans' } },
  { text: 'ऑर्डर भेजा गया, ส่งแล้ว', style: { fontFamily: 'Noto Sans, Noto Sans Thai' } },
];
save('outlines', draw(gridOf(scripts, 44), { measurer: files, outlines: true }));

const { polygons } = files.getContours(
  'Wave 48',
  { fontFamily: 'Inter', fontWeight: 700, fontSize: 100 },
  { tolerance: 0.6 },
);
const triangles = polygons.flatMap(({ contours }) => {
  const { vertices, holes } = flatten(contours.map((contour) => contour.map(({ x, y }) => [x, y])));
  return earcut(vertices, holes).map((index, i) => {
    const [x, y] = [0, 1].map((axis) => vertices[2 * index + axis].toFixed(1));
    return `${i % 3 === 0 ? 'M' : 'L'}${x} ${y}${i % 3 === 2 ? 'Z' : ''}`;
  });
});
save(
  'triangles',
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-5 -95 470 130" width="470" height="130">
  <rect x="-5" y="-95" width="470" height="130" fill="#ffffff"/>
  <path d="${triangles.join('')}" fill="#dbe7ff" stroke="#1c4fb8" stroke-width="0.5" stroke-linejoin="round"/>
</svg>\n`,
);
