// What needs no page. The rest is in test/browser.
import { join } from 'node:path';
import cytoscape from 'cytoscape';
import { EdgeLabelError } from 'edgelabel';
import { installCytoscapeLabels } from 'edgelabel/cytoscape';
import { installJointLabels } from 'edgelabel/joint';
import { X6Labels } from 'edgelabel/x6';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/doc-examples';

test.each([
  [() => installCytoscapeLabels(cytoscape), 'cy is a function; expected the graph that cytoscape({ … }) returns'],
  [() => installCytoscapeLabels(cytoscape()), 'a headless graph has no routes; give it a container'],
  [() => installCytoscapeLabels(cytoscape(), { nodelabels: true }), 'did you mean "nodeLabels"?'],
  [() => installJointLabels(undefined), 'paper is missing; expected a dia.Paper'],
  [() => new X6Labels().init({}), 'graph is an object; expected a Graph of @antv/x6'],
  [() => new X6Labels().unpinLabel('e1'), 'edge is "e1"; expected an Edge of @antv/x6'],
  [() => new X6Labels({ effort: 'best' }), 'options.effort is "best"; expected one of'],
  [() => new X6Labels({ preferences: { hide: true } }), 'cannot hide a label; leave out preferences.hide'],
  [() => new X6Labels({ preferences: { leader: 'auto' } }), 'cannot store a leader; leave out preferences.leader'],
])('wrong input is refused: %#', (call, message) => {
  expect(call).toThrow(EdgeLabelError);
  expect(call).toThrow(message);
});

test("the editors' own types are taken without casts", () => {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const file = join(import.meta.dirname, 'editor-types.ts');
  const program = ts.createProgram([file], ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options);
  const messages = program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ messageText }) => messageText);
  expect(messages.map((message) => ts.flattenDiagnosticMessageText(message, '\n'))).toEqual([]);
});
