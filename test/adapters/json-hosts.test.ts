// What the three JSON adapters promise alike.
import { join } from 'node:path';
import { json } from '@dagrejs/graphlib';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { fromDagre, placeDagreLabels, toDagre } from '../../src/adapters/dagre';
import { fromElk, placeElkLabels, toElk } from '../../src/adapters/elk';
import { fromGraphviz, placeGraphvizLabels, toDot, toGraphviz } from '../../src/adapters/graphviz';
import { EdgeLabelError } from '../../src/errors';
import { checkLayout } from '../../src/placement';
import { ROOT } from '../support/doc-examples';
import { readScene } from '../support/scenes';
import { expectNoWorse, shiftedBy } from './host-checks';
import { DOT_RICH, dagreOrder, elkNested, runElk, viz } from './host-samples';

const HOSTS = [
  ['dagre', fromDagre, toDagre, placeDagreLabels, JSON.parse(JSON.stringify(json.write(dagreOrder())))],
  ['ELK', fromElk, toElk, placeElkLabels, await runElk(elkNested({ edgeRouting: 'SPLINES' }))],
  ['Graphviz', fromGraphviz, toGraphviz, placeGraphvizLabels, viz.renderJSON(DOT_RICH)],
];

const placesIn = (value, path = []) =>
  typeof value === 'object' && value
    ? Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])])
    : [];

const countNaN = (value) =>
  JSON.stringify(value, (_, field) => (Number.isNaN(field) ? 'NaN' : field)).split('NaN').length;

const ODD_VALUES = [undefined, null, '', 0, -1, 1e308, '1e999', true, [], [null], {}, { toString: 1 }, '__proto__'];

describe.each(HOSTS)('%s', (host, from, to, place, graph) => {
  test.each([{ rotate: 'auto' }, { bend: true }, { hide: true }, { rewrap: true }])(
    'the preference %o is refused',
    (preferences) => {
      expect(() => place(graph, { preferences })).toThrow(`${host} cannot ${Object.keys(preferences)} a label`);
    },
  );

  test('their defaults are not', () => {
    expect(place(graph, { preferences: { rotate: 'never', hide: false, rewrap: null } })).toEqual(place(graph));
  });

  test('a turned, hidden or unknown label is not written', () => {
    const [box] = from(graph).layout.labels;
    expect(() => to(graph, { labels: [{ ...box, angle: 0.3 }] })).toThrow('is turned');
    expect(() => to(graph, { labels: [{ ...box, hidden: true }] })).toThrow('is hidden');
    expect(() => to(graph, { labels: [{ ...box, id: 'nobody' }] })).toThrow('layout.labels[0].id is "nobody"');
  });

  test("the host's own layout, or none, changes nothing", () => {
    expect(to(graph, from(graph).layout)).toEqual(graph);
    expect(to(graph, { labels: [] })).toEqual(graph);
  });

  test('a misspelt option is an error', () => {
    expect(() => place(graph, { efort: 'fast' })).toThrow('did you mean "effort"?');
    expect(() => from(graph, { measurr: {} })).toThrow('did you mean "measurer"?');
  });

  test('a side that is a rule moves labels that were fine', () => {
    const { scene, layout } = from(place(graph, { preferences: { side: 'on', strictSide: true } }));
    expect(checkLayout(scene, layout).labels.filter(({ onEdge }) => !onEdge)).toEqual([]);
  });

  test('from any start, nothing gets worse', () => {
    const offset = fc.integer({ min: -25, max: 25 });
    const property = fc.property(offset, offset, (dx, dy) => {
      const start = to(graph, shiftedBy(from(graph).layout, dx, dy));
      expectNoWorse(from(start), from(place(start, { effort: 'fast' })));
    });
    fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 5 });
  });

  test('damaged JSON ends in a scene that can be written back, or in our own error', () => {
    const value = fc.oneof(fc.constantFrom(...ODD_VALUES), fc.jsonValue({ maxDepth: 2 }));
    const edits = fc.array(fc.tuple(fc.constantFrom(...placesIn(graph)), value), { minLength: 1, maxLength: 3 });
    const property = fc.property(edits, (changes) => {
      const damaged = structuredClone(graph);
      for (const [path, replacement] of changes) {
        const owner = path.slice(0, -1).reduce((inner, key) => inner?.[key], damaged);
        if (typeof owner === 'object' && owner) owner[path.at(-1)] = structuredClone(replacement);
      }
      try {
        const { scene, layout } = from(damaged);
        readScene(scene);
        const written = to(damaged, shiftedBy(layout, 900, 900));
        expect(countNaN(written)).toBe(countNaN(damaged));
        if (host === 'Graphviz') toDot(written);
      } catch (error) {
        if (!(error instanceof EdgeLabelError)) throw error;
      }
    });
    fc.assert(property);
  });

  test.each(ODD_VALUES.map((value) => [value]))('%j is not a graph', (value) => {
    expect(() => from(value)).toThrow(EdgeLabelError);
  });
});

test("the hosts' own types are taken and given back without casts", () => {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram([join(import.meta.dirname, 'host-types.ts')], options);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(program.getRootFileNames()[0]));
  expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
