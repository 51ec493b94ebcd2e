// Damages a sound file of each format. Every reader must end in a result or in our own error.
import { EdgeLabelError, placeLabels } from 'edgelabel';
import { fromBpmn, placeBpmnLabels } from 'edgelabel/bpmn';
import { fromDagre, placeDagreLabels } from 'edgelabel/dagre';
import { fromDrawio, loadDrawioRouter, placeDrawioLabels } from 'edgelabel/drawio';
import { fromElk, placeElkLabels } from 'edgelabel/elk';
import { fromGraphml, placeGraphmlLabels } from 'edgelabel/graphml';
import { fromGraphviz, placeGraphvizLabels, toDot } from 'edgelabel/graphviz';
import { renderSvg } from 'edgelabel/svg';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkLayout } from '../src/placement';
import { LEAVE_REQUEST } from './adapters/bpmn/samples';
import * as drawio from './adapters/drawio/samples';
import { customLabel, edge, element, graphml, group, label, node } from './adapters/graphml/yed';
import { command } from './cli/command';
import { SAMPLES, SCENE } from './cli/samples';
import { readScene } from './support/scenes';

const ODD_NUMBERS = [0, -1, 0.5, 3, 1e-300, 1e5, -1e9, 1e9, 1e300];
const ODD_STRINGS = ['', ' ', '7', '1,5', 'NaN', 'true', 'a', 'b', '__proto__', 'constructor', 'e,1,2 3,4', '\ud800'];
const oddValue = fc.oneof(
  fc.constantFrom(...ODD_NUMBERS),
  fc.constantFrom(...ODD_STRINGS, undefined, null, true, Number.NaN, [], {}, [null], [[]], { toString: 1 }),
  fc.jsonValue({ maxDepth: 2 }),
);

/** The path of every value in `value`, itself included. */
const pathsIn = (value) => [
  [],
  ...Object.keys(typeof value === 'object' && value ? value : {}).flatMap((key) =>
    pathsIn(value[key]).map((path) => [key, ...path]),
  ),
];

function replaced(value, [key, ...rest], replacement) {
  if (key === undefined) return replacement;
  if (typeof value !== 'object' || !value) return value;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  copy[key] = replaced(value[key], rest, replacement);
  return copy;
}

/** `sound` with a few values replaced by odd ones, or by other parts of itself. */
function damagedJson(sound) {
  const path = fc.constantFrom(...pathsIn(sound));
  const part = path.map((keys) => keys.reduce((value, key) => value[key], sound));
  const changes = fc.array(fc.tuple(path, fc.oneof(oddValue, part)), { minLength: 1, maxLength: 3 });
  return changes.map((list) => list.reduce((value, change) => replaced(value, ...change), sound));
}

/** `sound` with a few of the matches of `pattern` replaced. */
function damagedText(sound, pattern, replacement) {
  const index = fc.nat(sound.match(pattern).length - 1);
  return fc.array(fc.tuple(index, replacement), { minLength: 1, maxLength: 3 }).map((list) => {
    const changes = new Map(list);
    let count = 0;
    return sound.replace(pattern, (match) => changes.get(count++) ?? match);
  });
}

const oddText = fc.constantFrom(...ODD_NUMBERS, ...ODD_STRINGS).map(String);

function damagesOfXml(sound) {
  const [tags, emptyElements] = [/<[^>]+>/g, /<[^>]+\/>/g];
  return [
    ['attributes', damagedText(sound, /(?<==")[^"]*/g, oddText)],
    ['empty elements', damagedText(sound, emptyElements, fc.constantFrom('', ...sound.match(emptyElements)))],
    ['tags', damagedText(sound, tags, fc.constantFrom('', '<', '&', '<!--', '<![CDATA[', ...sound.match(tags)))],
  ];
}

/** The result, which holds only finite numbers, or nothing if the input was refused. */
function survive(work) {
  try {
    const result = work();
    JSON.stringify(result, (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
      return value;
    });
    return result;
  } catch (error) {
    if (error instanceof EdgeLabelError) return undefined;
    throw error;
  }
}

/** A scene that a reader gives is valid, but for a number that the reader's own sums have taken past a limit. */
function expectSoundOrRefused(read) {
  const diagram = survive(read);
  try {
    if (diagram) checkLayout(diagram.scene, diagram.layout);
  } catch (error) {
    expect(error).toBeInstanceOf(EdgeLabelError);
    expect(error.message).toMatch(/expected a number from/);
  }
  return diagram;
}

const RICH_SCENE = {
  ...SCENE,
  model: { type: 'segment', sides: ['left', 'on'] },
  preferences: { distance: 3, weights: { edge: 2 } },
  labelDefaults: { style: { fontSize: 11 }, padding: [1, 2], maxWidth: 80 },
  obstacles: [{ id: 'legend', x: 0, y: 300, width: 50, height: 20 }],
  bounds: { x: -50, y: -50, width: 500, height: 500 },
};

test('a scene', () => {
  const property = fc.property(damagedJson(RICH_SCENE), (scene) => {
    if (!survive(() => readScene(scene))) return;
    const layout = survive(() => placeLabels(scene));
    if (layout) expect(renderSvg(scene, layout)).toMatch(/^<svg/);
  });
  fc.assert(property);
});

test('a layout', () => {
  const property = fc.property(damagedJson(placeLabels(SCENE)), (layout) => {
    survive(() => placeLabels(SCENE, { previous: layout }));
    survive(() => checkLayout(SCENE, layout));
    survive(() => renderSvg(SCENE, layout));
  });
  fc.assert(property);
});

test.each([
  ['dagre', fromDagre, placeDagreLabels],
  ['elk', fromElk, placeElkLabels],
  ['graphviz', fromGraphviz, (graph) => toDot(placeGraphvizLabels(graph))],
])('%s', (format, read, place) => {
  const property = fc.property(damagedJson(JSON.parse(SAMPLES[format])), (graph) => {
    // What a reader has no use for is passed on as it is, so the result need not be finite.
    if (expectSoundOrRefused(() => read(graph))) survive(() => void place(graph));
  });
  fc.assert(property);
});

describe('GraphML', () => {
  const title = element('y:NodeLabel', { x: 0, y: 0, width: 90, height: 18, fontSize: 12 }, 'Title');
  const turned = { anchorX: 30, anchorY: 0, upX: 0, upY: -1, fontSize: 12 };
  const bends = [[150, 120]];
  const sound = graphml(
    group('g', [[-20, -30, 90, 90]], [node('a', [0, 0, 40, 40], { shape: 'ellipse' })], { inside: title }),
    node('b', [300, 0, 40, 40], { shape: 'roundrectangle' }),
    edge('e0', 'a', 'b', { labels: [label({ modelName: 'side_slider', ratio: 0.3, distance: 2, x: 9, y: 2 })] }),
    edge('e1', 'b', 'a', {
      kind: 'SplineEdge',
      bends,
      labels: [label({ modelName: 'six_pos', modelPosition: 'head' })],
    }),
    edge('e2', 'b', 'b', {
      bends,
      labels: [
        customLabel('SmartEdgeLabelModel', {}, { segment: -1, ratio: 0.5, distance: 3, position: 'left', angle: 0 }),
        customLabel('RotatedSliderEdgeLabelModel', { distance: 5, mode: 'side_slider' }, { ratio: 0 }, turned),
      ],
    }),
  );

  test.each(damagesOfXml(sound))('with damaged %s', (_, damaged) => {
    const property = fc.property(damaged, fc.boolean(), (text, fixed) => {
      if (!expectSoundOrRefused(() => fromGraphml(text, { fixed }))) return;
      const placed = survive(() => placeGraphmlLabels(text));
      expect(placed ?? '').not.toMatch(/="-?(Infinity|undefined)"/);
    });
    fc.assert(property);
  });
});

/** What was written holds no number that the damage did not put there, and can be read again. */
function expectFileSurvives(damaged, from, place) {
  const property = fc.property(damaged, (text) => {
    if (!expectSoundOrRefused(() => from(text))) return;
    const placed = survive(() => place(text));
    const countOdd = (xml) => xml.split(/NaN|Infinity|undefined/).length;
    if (placed) expect(countOdd(placed)).toBeLessThanOrEqual(countOdd(text));
    if (placed) expectSoundOrRefused(() => from(placed));
  });
  fc.assert(property);
}

test.each(damagesOfXml(LEAVE_REQUEST))('BPMN with damaged %s', (_, damaged) => {
  expectFileSurvives(damaged, fromBpmn, (text) => placeBpmnLabels(text, { onWarning() {} }));
});

describe('draw.io', async () => {
  const router = await loadDrawioRouter();
  const { edge, vertex, childLabel } = drawio;
  const sound = drawio.page(
    ...drawio.BLOCKED,
    vertex('g', [0, 200, 300, 200], { value: 'Lane', style: 'swimlane;startSize=20;horizontal=0;rotation=0' }),
    vertex('h', [40, 40, 80, 40], {
      parent: 'g',
      style: 'shape=hexagon;perimeter=hexagonPerimeter2;size=0.2;direction=north',
    }),
    edge('e1', 'h', 'a', {
      value: '%n%',
      data: { placeholders: 1, n: 'x' },
      style: 'edgeStyle=orthogonalEdgeStyle;curved=1;exitX=1;exitY=0.5;jettySize=auto',
    }),
    edge('e2', 'h', 'h', {
      value: 'loop',
      at: [0.5, 3],
      offset: [1, 2],
      style: 'fontSize=9;strokeWidth=2;endSize=4;spacing=1',
    }),
    edge('e3', [5, 5], 'ab', { bends: [[90, 20]], style: 'edgeStyle=elbowEdgeStyle;perimeterSpacing=2' }),
    childLabel('l', 'e3', '<b>one</b>', [-1, 0], { size: [30, 20], style: 'html=1;whiteSpace=wrap;arcSize=9' }),
  );
  const ids = fc.constantFrom('0', '1', 'a', 'g', 'h', 'ab', 'e1', 'e3', 'l');

  test.each([
    ...damagesOfXml(sound),
    ['styles', damagedText(sound, /(?<=\w=)[\w.]+(?=[;"])/g, oddText)],
    ['links', damagedText(sound, /(?<=(parent|source|target)=")[^"]*/g, ids)],
    [
      'compression',
      damagedText(drawio.compressed(sound), /./g, fc.constantFrom('', 'A', '/', '=', '%')).map(drawio.file),
    ],
    ...damagesOfXml(drawio.BLOCKED_PICTURE).map(([name, damaged]) => [`${name} in a picture`, damaged]),
    ['numbers in a picture', damagedText(drawio.BLOCKED_PICTURE, /(?<![#\w])-?[\d.]+/g, oddText)],
  ])('with damaged %s', (_, damaged) => {
    expectFileSurvives(
      damaged,
      (text) => fromDrawio(text, { router }),
      (text) => placeDrawioLabels(text, { router, onWarning() {} }),
    );
  });
});

test('the command, on damaged bytes', async () => {
  const change = fc.tuple(fc.nat(), fc.nat(20), fc.uint8Array({ maxLength: 4 }));
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.values(SAMPLES), ''),
    change,
    async (text, [at, cut, put]) => {
      const bytes = Buffer.from(text);
      const start = at % (bytes.length + 1);
      const damaged = Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]);
      const { status, stdout, stderr } = await command('place - -q', damaged);
      if (status === 0) expect([stdout.length > 0, stderr]).toEqual([true, '']);
      else expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^edgelabel: \P{Cc}+\n$/u)]);
    },
  );
  await fc.assert(property);
});
