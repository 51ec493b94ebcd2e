import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { fitText } from '../../src';
import { parseDiagram } from '../../src/cli/diagram';
import { label, pair } from './graphml/yed';

const RUNS = [{ text: 'pay', fontWeight: 'bold' }, { text: ' & go' }];
const labelsOf = (file) => parseDiagram(file).scene.edges.flatMap(({ labels = [] }) => labels);

test.each(['json', 'json0'])("Graphviz's HTML-like label has runs in -T%s", async (format) => {
  const file = (await instance()).renderString('digraph { a -> b [label=<<b>pay</b> &amp; go>] }', { format });
  expect(labelsOf(file)).toMatchObject([{ runs: RUNS }]);
});

test('tags that Graphviz drew as text are text', async () => {
  const file = (await instance()).renderString('digraph { a -> b [label="<b>pay</b>"] }', { format: 'json' });
  const [{ text, runs }] = labelsOf(file);
  expect([text, runs]).toEqual(['<b>pay</b>', undefined]);
});

test("dagre's label is markup only if its labelType says so, and is then measured by its runs", () => {
  const nodes = ['a', 'b'].map((v, i) => ({ v, value: { x: 200 * i, y: 0, width: 9, height: 9 } }));
  const points = [5, 100, 195].map((x) => ({ x, y: 0 }));
  const read = (fields) =>
    labelsOf(
      JSON.stringify({
        nodes,
        edges: [{ v: 'a', w: 'b', value: { points, label: '<b>pay</b> &amp; go', ...fields } }],
      }),
    )[0];
  expect(read({ labelType: 'html' })).toMatchObject({ text: 'pay & go', runs: RUNS, width: fitText(RUNS).width });
  expect(read({})).not.toHaveProperty('runs');
});

test("yEd's label in HTML has runs", () => {
  expect(labelsOf(pair(label('', '&lt;html>&lt;b>pay&lt;/b> &amp;amp; go')))).toMatchObject([
    { text: 'pay & go', runs: RUNS },
  ]);
});

test("Mermaid's label has the runs of its HTML", () => {
  const svg = readFileSync(join(import.meta.dirname, 'saved-svg/mermaid/saved-file.11.svg'), 'utf8');
  const [{ text, runs }] = labelsOf(svg);
  expect(runs).toBeUndefined();
  expect(labelsOf(svg.replace(`<p>${text}</p>`, '<p><strong>pay</strong> &amp; go</p>'))[0].runs).toEqual(RUNS);
});
