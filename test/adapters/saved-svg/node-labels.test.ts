// The xlabels of Graphviz's nodes, and leaders in saved pictures.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromGraphviz, placeGraphvizLabels, toDot, toGraphviz } from '../../../src/adapters/graphviz';
import { fromSavedSvg, placeDotLabels, placeSvgLabels } from '../../../src/adapters/saved-svg';
import { placeLabels } from '../../../src/placement';
import { command } from '../../cli/command';
import { summaryOf } from '../host-checks';
import { viz } from '../host-samples';

const ON = { nodeLabels: true };
const LED = { preferences: { leader: 'auto' } };
const NEATO = { engine: 'neato' };
const countLeaders = (svg) => svg.split('edgelabel-leader').length - 1;

/** Graphviz puts an xlabel above and left of its node, which is where the edge from Ghent runs. */
const TOWNS = `graph { node [shape=point width=0.15]
  a [xlabel=Ghent pos="0,2!"]; b [xlabel=Brussels pos="3,1.2!"]; c [xlabel=Mons pos="2.5,0!"]; a -- b -- c }`;

/** The label is wider than the gap between two tall nodes. */
const GORGE = `graph { node [shape=box width=1 height=1.2]; a [pos="0,0!"]; b [pos="1.3,0!"]; a -- b [label="calls back"] }`;

describe("the xlabels of Graphviz's nodes", () => {
  test('move in the JSON only with the option', () => {
    const graph = viz.renderJSON(TOWNS, NEATO);
    const placed = placeGraphvizLabels(graph, ON);
    expect(placeGraphvizLabels(graph)).toEqual(graph);
    expect([graph, placed].map((json) => summaryOf(fromGraphviz(json, ON)).clean)).toEqual([2, 3]);
    expect(toDot(placed)).toContain(`"xlp"="${placed.objects[1].xlp}"`);
  });

  test('are written from any layout that has them', () => {
    const graph = viz.renderJSON(TOWNS, NEATO);
    const layout = placeLabels(fromGraphviz(graph, ON).scene);
    const { nodeLabels } = fromGraphviz(toGraphviz(graph, layout), ON).layout;
    expect(nodeLabels.map(({ cx }) => cx.toFixed(1))).toEqual(layout.nodeLabels.map(({ cx }) => cx.toFixed(1)));
  });

  test('move in a saved picture only with the option, and stay on a second run', () => {
    const svg = viz.renderString(TOWNS, { ...NEATO, format: 'svg' });
    const placed = placeSvgLabels(svg, ON);
    expect(placeSvgLabels(svg)).toBe(svg);
    expect([svg, placed].map((text) => summaryOf(fromSavedSvg(text, ON)).clean)).toEqual([2, 3]);
    expect(placeSvgLabels(placed, ON)).toBe(placed);
  });

  test('move with the flag --node-labels', async () => {
    const { stderr } = await command('place - --node-labels', viz.renderString(TOWNS, { ...NEATO, format: 'svg' }));
    expect(stderr).toContain('3 labels: 2 clean before, 3 after');
  });
});

describe('leaders', () => {
  const mermaid = readFileSync(new URL('mermaid/small-gap-long-jump.12.svg', import.meta.url), 'utf8');

  test.each([
    ['Graphviz', () => placeDotLabels(GORGE, viz, { ...NEATO, ...LED })],
    ['Mermaid', () => placeSvgLabels(mermaid, { ...LED, preferences: { leader: 'auto', distance: 4 } })],
  ])('are drawn into a picture of %s, are read back, and stay on any later run', (_, place) => {
    const placed = place();
    const reading = fromSavedSvg(placed);
    expect(countLeaders(placed)).toBeGreaterThan(0);
    expect(reading.layout.labels.filter(({ leader }) => leader)).toHaveLength(countLeaders(placed));
    expect(summaryOf(reading).legible).toBe(reading.layout.labels.length);
    expect([placeSvgLabels(placed, LED), placeSvgLabels(placed)]).toEqual([placed, placed]);
  });

  test('are never doubled when the labels are placed afresh', () => {
    const placed = placeDotLabels(GORGE, viz, { ...NEATO, ...LED });
    expect(countLeaders(placeSvgLabels(placed, { previous: { labels: [] } }))).toBe(1);
  });

  test("are refused by Graphviz's JSON, in the library and in the command", async () => {
    const graph = viz.renderJSON(GORGE, NEATO);
    expect(() => placeGraphvizLabels(graph, LED)).toThrow('cannot store a leader');
    expect((await command('place - --leader', JSON.stringify(graph))).stderr).toContain(
      'cannot store what --leader does',
    );
    expect((await command('place - --leader --to svg', JSON.stringify(graph))).stderr).toContain('1 with a leader');
  });
});

test('the command places a scene of bare points', async () => {
  const nodes = [{ id: 'a', x: 0, y: 0, width: 6, height: 6 }];
  const { stdout, stderr } = await command(
    'place -',
    JSON.stringify({ nodes, nodeLabels: [{ id: 't', node: 'a', text: 'Lyon' }] }),
  );
  expect(JSON.parse(stdout).nodeLabels).toMatchObject([{ id: 't', node: 'a' }]);
  expect(stderr).toContain('1 label');
});
