// Pictures that Mermaid saved. The name of each ends in the version that drew it.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromSavedSvg, placeSvgLabels } from '../../../src/adapters/saved-svg';
import { openSvg } from '../../../src/adapters/saved-svg/open-svg';
import { checkLayout } from '../../../src/placement';
import { command } from '../../cli/command';
import { summaryOf } from '../host-checks';

const FOLDER = new URL('mermaid/', import.meta.url);
const FILES = readdirSync(FOLDER);
const load = (name) =>
  readFileSync(
    new URL(
      FILES.find((file) => file.startsWith(name)),
      FOLDER,
    ),
    'utf8',
  );
const place = (svg, options = {}) => placeSvgLabels(svg, { onWarning() {}, ...options });

/** Each label's text, how far it moves, and what is wrong with it afterwards. */
function outcome(name, options = {}) {
  const [before, after] = [load(name), place(load(name), options)].map((svg) => fromSavedSvg(svg));
  const reports = checkLayout(after.scene, after.layout).labels;
  return after.scene.edges
    .flatMap((edge) => (edge.labels ?? []).map(({ text }) => ({ text, edge })))
    .map((label, i) => {
      const [from, to] = [before.layout.labels[i], after.layout.labels[i]];
      return { ...label, ...reports[i], ...to, moved: Math.hypot(to.cx - from.cx, to.cy - from.cy) };
    });
}

test.each(FILES)('in %s only positions and frame change, and only once', (file) => {
  const placed = place(load(file));
  const withoutPositions = (svg) =>
    svg.replace(
      /^<svg[^>]*>|(<g class="(?:label )?edge(?:Label|Terminals)")[^>]*|(<text) x="[^"]*" y="[^"]*"/g,
      '$1$2',
    );
  expect(withoutPositions(placed)).toBe(withoutPositions(load(file)));
  expect(place(placed)).toBe(placed);
});

test.each([
  ['saved-file', 4],
  ['elk11-ignored', 6],
  ['c4-ignored', 3],
  ['block-ignored', 2],
  ['grid-labels-unseen', 12],
])('every label of %s is read, and none stays covered', (name, labels) => {
  const before = fromSavedSvg(load(name));
  expect(before.warnings).toBeUndefined();
  expect(summaryOf(before).covered).toBeGreaterThan(0);
  expect(summaryOf(fromSavedSvg(place(load(name))))).toMatchObject({ labels, covered: 0 });
});

test('the labels of a fan stay on their own edges', () => {
  for (const { gap, moved } of outcome('fan-reads').filter(({ text }) => text.includes(' go '))) {
    expect(moved).toBeLessThan(20);
    expect(gap).toBeLessThan(1);
  }
});

test("labels that overhang a group's frame stay", () => {
  expect(outcome('border-stacks').map(({ moved }) => moved)).toEqual([0, 0]);
});

test('labels a little off their curves are nudged, not sent to the middle', () => {
  expect(Math.max(...outcome('small-gap').map(({ moved }) => moved))).toBeLessThan(40);
});

test("a loop's only cardinality is left alone, and reported", () => {
  const ends = (svg) => svg.match(/<g class="edgeTerminals"[^>]*>/g);
  expect(ends(place(load('loop-wrong')))).toEqual(ends(load('loop-wrong')));
  expect(fromSavedSvg(load('loop-wrong')).warnings).toEqual(
    ['0..1', 'many'].map((text) => expect.stringContaining(`the label "${text}" stays where it is`)),
  );
});

test('cardinalities keep off arrowheads of their true width, and only those that stay are kept', () => {
  const { scene, layout, place: placeScene } = openSvg(load('end-label'));
  expect(scene.edges[0].arrowheads.target.width).toBeCloseTo(12);
  const labels = outcome('end-label');
  expect(labels.filter(({ moved, blemishes }) => moved > 0 && blemishes.includes('tip'))).toEqual([]);
  const kept = placeScene(scene, { previous: layout }).labels.map((label) => label.kept === true);
  expect(kept).toEqual(labels.map(({ moved }) => moved === 0));
  expect(kept).toContain(false);
});

test('a wanted place moves clean labels once the start is empty', () => {
  const preferences = { along: 0.1 };
  expect(outcome('along', { preferences }).map(({ moved }) => moved)).toEqual([0, 0]);
  const yes = outcome('along', { preferences, previous: { labels: [] } }).find(({ text }) => text === 'yes');
  expect(Math.hypot(yes.cx - yes.edge.points[0].x, yes.cy - yes.edge.points[0].y)).toBeLessThan(80);
});

test('markup that was written as HTML is read, and stays as it was', () => {
  const html = load('saved-file').replace('mends worn', 'mends<br>worn&nbsp;😀');
  expect(fromSavedSvg(html).scene.edges[2].labels[0].text).toBe('mends\nworn\u00a0😀 copies');
  expect(place(html)).toBe(place(load('saved-file')).replace('mends worn', 'mends<br>worn&nbsp;😀'));
});

test("stroke widths come from the file's style sheet, and step badges are obstacles", () => {
  const badge = '<g class="edge-step-badge" transform="translate(50,60)"><circle r="8"/></g>';
  const svg = load('saved-file').replace(/class="edge-thickness-normal[^"]*"/, 'class="edge-thickness-thick"');
  const { scene } = fromSavedSvg(svg.replace('<g class="nodes">', `${badge}$&`));
  expect(scene.edges.map(({ strokeWidth = 1 }) => strokeWidth)).toEqual([3.5, 1, 1, 1]);
  expect(scene.obstacles).toEqual([{ id: 'step', x: 42, y: 52, width: 16, height: 16 }]);
});

test('labels in markup that is not known are reported, by the command too', async () => {
  const svg = load('saved-file').replace('class="edgePaths"', 'class="routes"');
  expect(fromSavedSvg(svg).warnings).toHaveLength(4);
  const { stdout, stderr } = await command('place -', svg);
  expect(stdout).toBe(svg);
  expect(stderr).toContain('warning: the label "delivers the atlases" is not placed');
});

test('a covered label would rather leave its edge than move onto an arrowhead', () => {
  expect(outcome('grid-labels-unseen').find(({ text }) => text === 'owns').blemishes).not.toContain('tip');
});
