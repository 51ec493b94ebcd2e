// A page with the chart, and with each sample as its own tool, the best peer and edgelabel label it.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderSvg } from 'edgelabel/svg';
import { drawChart } from './chart';
import { escapeMarkup } from './measure';
import type { Outcome, Results } from './quality';
import type { Sample } from './sample';

const STYLE = `body { font: 14px Arial, sans-serif; margin: 24px; color: #1c2433 }
section { display: grid; grid-template-columns: repeat(3, 1fr); gap: 12px }
figure { margin: 0; padding: 8px; border: 1px solid #d5dbe6; border-radius: 8px }
figure img { display: block; max-width: 100%; max-height: 70vh; margin: 8px auto 0 }`;

/** Returns the path of the page. Labels that collide with anything are outlined in red. */
export function writeGallery(results: Results, folder: string): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  let count = 0;
  const figure = ({ scene }: Sample, placer: string, { layout, legible }: Outcome): string => {
    const file = `${++count}.svg`;
    writeFileSync(join(folder, file), renderSvg(scene, layout, { debug: { candidates: false } }));
    const caption = `<figcaption><b>${placer}</b>: ${legible.toFixed(0)} % legible</figcaption>`;
    return `<figure>${caption}<a href="${file}"><img src="${file}" loading="lazy" alt=""></a></figure>`;
  };
  const sections = [...results].flatMap(([family, rows]) =>
    rows.map(({ sample, outcomes }) => {
      const placers = [sample.own ? 'own tool' : 'midpoint', 'vega-label', 'edgelabel'];
      const figures = placers.map((placer) => figure(sample, placer, outcomes[placer] as Outcome));
      return `<h2>${escapeMarkup(`${family}: ${sample.name}`)}</h2><section>${figures.join('')}</section>`;
    }),
  );
  writeFileSync(join(folder, 'chart.svg'), drawChart(results));
  const page = join(folder, 'index.html');
  const head = `<!doctype html><meta charset="utf-8"><title>edgelabel benchmark</title><style>${STYLE}</style>`;
  writeFileSync(page, [head, '<img src="chart.svg" alt="Legible labels by family">', ...sections].join('\n'));
  return page;
}
