import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import schema from '../scene.schema.json';
import { EdgeLabelError, modelFromJSON, nodeModelFromJSON } from '../src';
import { ROOT } from './support/doc-examples';
import { readScene } from './support/scenes';

const validate = new Ajv({ strictTypes: true }).compile(schema);
const { definitions } = schema;

const box = { x: 0, y: 0, width: 9, height: 9 };
const points = [{ x: 0, y: 0 }];
const inScene = (fields) => ({ nodes: [], edges: [], ...fields });
const inEdge = (fields) => inScene({ edges: [{ id: 'e', points, ...fields }] });
const inLabel = (fields) => inEdge({ labels: [{ id: 'l', text: 'a', ...fields }] });
const withNodeLabel = (label) => inScene({ nodes: [{ id: 'n', ...box }], nodeLabels: [label] });
const inNodeLabel = (fields) => withNodeLabel({ id: 'l', node: 'n', text: 'a', ...fields });

const follow = (rule) =>
  rule.$ref
    ?.split('/')
    .slice(1)
    .reduce((part, name) => part[name], schema) ?? rule;
const weights = definitions.weights.propertyNames.enum.map((name) => [name, definitions.weights.additionalProperties]);
const builtInsOf = ({ anyOf }) => anyOf.map(follow).filter((rule) => rule.properties?.type?.enum);

/** For edges and for nodes: the schema's models, its rule for one's own, a scene around a model, and its reader. */
const MODELS = [
  ['edges', builtInsOf(definitions.model), definitions.ownModel, inLabel, modelFromJSON],
  ['nodes', builtInsOf(definitions.nodeModel), definitions.ownNodeModel, inNodeLabel, nodeModelFromJSON],
];

/** Objects on which a host may keep fields of its own: the schema's fields, a sample, and a scene around it. */
const OPEN = [
  ['scene', schema.properties, inScene({}), (scene) => scene],
  ['node', definitions.node.properties, { id: 'n', ...box }, (node) => inScene({ nodes: [node] })],
  ['obstacle', definitions.obstacle.properties, { id: 'o', ...box }, (item) => inScene({ obstacles: [item] })],
  ['bounds', definitions.rect.properties, box, (bounds) => inScene({ bounds })],
  ['edge', definitions.edge.properties, { id: 'e', points }, (edge) => inScene({ edges: [edge] })],
  ['point', definitions.point.properties, points[0], (point) => inEdge({ points: [point] })],
  [
    'label',
    { ...definitions.label.properties, ...definitions.textOptions.properties },
    { id: 'l', text: 'a' },
    (label) => inEdge({ labels: [label] }),
  ],
  [
    'label of a node',
    { ...definitions.nodeLabel.properties, ...definitions.textOptions.properties },
    { id: 'l', node: 'n', text: 'a' },
    withNodeLabel,
  ],
];

/** Objects of options, in the same form. */
const CLOSED = [
  ['labelDefaults', definitions.textOptions.properties, {}, (labelDefaults) => inScene({ labelDefaults })],
  ['style', definitions.style.properties, {}, (style) => inLabel({ style })],
  ['run', definitions.run.properties, { text: 'a' }, (run) => inLabel({ text: undefined, runs: [run] })],
  ['preferences', definitions.preferences.properties, {}, (preferences) => inLabel({ preferences })],
  ['weights', Object.fromEntries(weights), {}, (given) => inLabel({ preferences: { weights: given } })],
  ...MODELS.flatMap(([, builtIns, , wrap]) =>
    builtIns.flatMap(({ properties: { type, version, ...options } }) =>
      type.enum.map((name) => [`${name} model`, options, { type: name }, (model) => wrap({ model })]),
    ),
  ).filter(([, options]) => Object.keys(options).length > 0),
];

function refusal(scene) {
  try {
    readScene(scene);
  } catch (error) {
    if (error instanceof EdgeLabelError) return error.message;
    throw error;
  }
}

/** The names that the reader lists when it refuses a scene. */
const offered = (scene) => refusal(scene).split('one of ')[1].replaceAll('"', '').split(', ').sort();

/** Values at and past the limits of a rule, and some of each type. */
function probes(given) {
  const rule = follow(given);
  if (rule === definitions.cssLength) return ['2pt', '2px', '1.5em', '2vw'];
  if (rule.anyOf) return rule.anyOf.flatMap(probes);
  if (rule.enum) return [...rule.enum, 'other'];
  if (rule.items) return [[], true, ...probes(rule.items).map((item) => [item])];
  if (rule.maximum === undefined) return rule.type ? [true, []] : [];
  return [rule.minimum, rule.maximum, rule.minimum - 1, rule.maximum + 1, rule.minimum + 0.5, true];
}

test.each(OPEN)('the schema has each field that the reader knows on a %s', (_, properties, sample, wrap) => {
  const asked = new Set();
  // A field of the host's makes the reader look for every field that it could be a misspelling of.
  const watched = new Proxy({ ...sample, hostData: 1 }, { get: (fields, name) => asked.add(name) && fields[name] });
  readScene(wrap(watched));
  asked.delete('hostData');
  // Only a live layout reads this one.
  const { modelFromPin: _unread, ...read } = properties;
  expect([...asked].sort()).toEqual(Object.keys(read).sort());
  expect(validate(wrap(watched))).toBe(true);
});

test.each(CLOSED)('the schema has each option of %s, and allows no other', (_, properties, sample, wrap) => {
  const scene = wrap({ ...sample, unheardOf: 1 });
  expect(offered(scene)).toEqual(Object.keys(properties).sort());
  expect(validate(scene)).toBe(false);
});

describe.each([...OPEN, ...CLOSED])('%s', (_, properties, sample, wrap) => {
  test('the schema and the reader agree on types, limits and choices', () => {
    for (const [name, rule] of Object.entries(properties)) {
      const sceneWith = (value) => wrap({ ...sample, [name]: value });
      for (const value of probes(rule)) {
        const scene = sceneWith(value);
        expect(validate(scene), `${name}: ${JSON.stringify(value)}`).toBe(refusal(scene) === undefined);
      }
      const { enum: choices, items } = follow(rule);
      if (choices) expect(offered(sceneWith('other'))).toEqual(choices.toSorted());
      if (items?.enum) expect(offered(sceneWith(['other']))).toEqual(items.enum.toSorted());
    }
  });
});

test.each(MODELS)('the schema knows each built-in model for %s, and takes its JSON', (_, builtIns, own, wrap, read) => {
  const types = offered(wrap({ model: 'other' }));
  expect(builtIns.flatMap((rule) => rule.properties.type.enum).sort()).toEqual(types);
  expect(own.properties.type.not.enum.toSorted()).toEqual(types);
  for (const type of types) expect(validate(wrap({ model: read(type).toJSON() })), type).toBe(true);
  expect(validate(wrap({ model: { type: 'mine', version: 3, anything: 1 } }))).toBe(true);
});

test.each([
  ['a label with neither text nor size', inEdge({ labels: [{ id: 'l', width: 5 }] })],
  ['an edge without a route', inScene({ edges: [{ id: 'e' }] })],
  ['an edge with two routes', inEdge({ path: 'M0 0H9' })],
  ['a node without a size', inScene({ nodes: [{ id: 'n', x: 0, y: 0 }] })],
  ['an obstacle without a shape', inScene({ obstacles: [{ id: 'o' }] })],
  ['a model of a later version', inLabel({ model: { type: 'path', version: 2 } })],
])('both refuse %s', (_, scene) => {
  expect(validate(scene)).toBe(false);
  expect(refusal(scene)).toBeDefined();
});

const savedScenes = ['examples', 'test/saved'].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.scene.json'))
    .map((name) => `${folder}/${name}`),
);

test.each(savedScenes)('%s is valid, also when it names the schema', (file) => {
  const scene = { $schema: 'scene.schema.json', ...JSON.parse(readFileSync(join(ROOT, file), 'utf8')) };
  validate(scene);
  expect(validate.errors).toBeNull();
  expect(refusal(scene)).toBeUndefined();
});
