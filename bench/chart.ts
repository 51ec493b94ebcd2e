// A bar chart of the legible share in each family.
import { escapeMarkup } from './measure';
import { type Results, shareOf } from './quality';

const SERIES: [placer: string, title: string, color: string][] = [
  ['midpoint', 'Midpoint', '#c3cad6'],
  ['own tool', 'Their own tool', '#7d889c'],
  ['d3fc annealing', 'd3fc annealing', '#f0c987'],
  ['vega-label', 'vega-label', '#dd8f2d'],
  ['edgelabel', 'edgelabel', '#2a62d9'],
];

// In pixels.
const [LEFT, TOP, HEIGHT, BOTTOM] = [44, 72, 200, 36];
const [BAR, GROUP, LEGEND] = [17, 108, 140];

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y.toFixed(1)}" ${attributes}>${escapeMarkup(content)}</text>`;
}

const levelOf = (share: number): number => TOP + HEIGHT * (1 - share / 100);

function group(results: Results, family: string, left: number): string[] {
  const shares = SERIES.map(([placer, , color]) => ({
    placer,
    color,
    share: shareOf(results, family, placer, 'legible'),
  }));
  const shown = shares.filter(({ share }) => !Number.isNaN(share));
  const bars = shown.flatMap(({ placer, color, share }, i) => {
    const [x, y] = [left + (GROUP - shown.length * BAR) / 2 + i * BAR, levelOf(share)];
    const look = placer === 'edgelabel' ? `fill="${color}" font-weight="bold"` : 'fill="#5b677e"';
    return [
      `<rect x="${x}" y="${y.toFixed(1)}" width="${BAR - 2}" height="${(TOP + HEIGHT - y).toFixed(1)}" fill="${color}"/>`,
      text(x + BAR / 2 - 1, y - 3, String(Math.floor(share)), `font-size="9" text-anchor="middle" ${look}`),
    ];
  });
  return [...bars, text(left + GROUP / 2, TOP + HEIGHT + 18, family, 'text-anchor="middle"')];
}

export function drawChart(results: Results): string {
  const [width, height] = [Math.max(LEFT + results.size * GROUP + 12, 760), TOP + HEIGHT + BOTTOM];
  const grid = [0, 25, 50, 75, 100].flatMap((share) => [
    `<path d="M${LEFT},${levelOf(share)}H${width - 12}" stroke="#e6eaf1"/>`,
    text(LEFT - 6, levelOf(share) + 4, String(share), 'text-anchor="end" fill="#5b677e"'),
  ]);
  const legend = SERIES.flatMap(([, title, color], i) => [
    `<rect x="${LEFT + LEGEND * i}" y="36" width="11" height="11" fill="${color}"/>`,
    text(LEFT + LEGEND * i + 16, 46, title),
  ]);
  const title = 'Per cent of labels that are legible';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img"`,
    ' font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#1c2433">',
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#ffffff"/>`,
    text(LEFT, 22, title, 'font-size="14" font-weight="bold"'),
    ...legend,
    ...grid,
    ...[...results.keys()].flatMap((family, i) => group(results, family, LEFT + i * GROUP)),
    '</svg>\n',
  ].join('\n');
}
