import { EdgeLabelError, placeLabels } from 'edgelabel';
import { renderSvg, renderSvgInto } from 'edgelabel/svg';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byClass, byTag, descendants, layoutWith, numbersOf, parseSvg, sceneWith, textsOf } from './svg-tree';

const NO_LABELS = { labels: [] };
const draw = (scene, layout, options) => parseSvg(renderSvg(scene, layout, options));
const drawLabel = (label, box, options) => byClass(draw(sceneWith(label), layoutWith(box), options), 'label')[0];
const hasBackground = (label) => byClass(label, 'label-background').length === 1;

describe('labels', () => {
  test('draws the lines of a placed label, in its font', () => {
    const style = { fontFamily: 'Times', fontSize: 15, fontWeight: 'bold', fontStyle: 'italic' };
    const scene = sceneWith({ text: 'one two three', maxWidth: 60, style });
    const layout = placeLabels(scene);
    const lines = byTag(draw(scene, layout), 'text');
    expect(lines.map(({ text }) => text)).toEqual(['one two', 'three']);
    const { x, y, width } = layout.labels[0].lines[1];
    expect(Number(lines[1].attributes.x)).toBeCloseTo(x + width / 2, 1);
    expect(Number(lines[1].attributes.y)).toBeCloseTo(y, 1);
    expect(Number(lines[1].attributes.textLength)).toBeCloseTo(width, 1);
    expect(lines[1].attributes).toMatchObject({
      'font-family': 'Times',
      'font-size': '15',
      'font-weight': 'bold',
      'font-style': 'italic',
    });
  });

  test('turns a label about its centre', () => {
    expect(drawLabel({ text: 'a' }, { angle: -Math.PI / 6 }).attributes.transform).toBe('translate(140 0) rotate(-30)');
  });

  test('gives a background where the layout says that the label is on its edge', () => {
    expect(hasBackground(drawLabel({ text: 'a' }, { onEdge: true }))).toBe(true);
    expect(hasBackground(drawLabel({ text: 'a' }, { onEdge: false, cy: 20 }))).toBe(false);
  });

  test('finds out for a plain box whether its edge runs through it', () => {
    expect([20, 13, 12, 0].map((cy) => hasBackground(drawLabel({ text: 'a' }, { cy })))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('can give every label a background, or none', () => {
    expect(hasBackground(drawLabel({ text: 'a' }, {}, { labelBackground: 'always' }))).toBe(true);
    expect(hasBackground(drawLabel({ text: 'a' }, { cy: 20 }, { labelBackground: 'never' }))).toBe(false);
  });

  test('shows a label without text as its box', () => {
    const [box] = byClass(drawLabel({ width: 60, height: 16 }), 'label-box');
    expect(box.attributes).toMatchObject({ x: '-30', y: '-8', width: '60', height: '16' });
  });

  test('leaves a hidden label out of the picture and of the view box', () => {
    const svg = draw(sceneWith({ text: 'a' }), layoutWith({ hidden: true, cy: 900 }));
    expect(byClass(svg, 'label')).toEqual([]);
    expect(Number(svg.attributes.height)).toBeLessThan(70);
  });

  test.each([
    ['as it is where it fits', { width: 90, height: 14 }, ['one two three'], 12, 12],
    ['wrapped where the box is tall', { width: 50, height: 30 }, ['one two', 'three'], 12, 12],
    ['smaller where the box is tight', { width: 55, height: 14 }, ['one two three'], 8, 9.5],
    ['whole and at half size in a box of no size', { width: 0, height: 0 }, ['one', 'two', 'three'], 6, 6],
  ])('sets text that was not measured %s', (_, size, lines, least, most) => {
    const label = drawLabel({ text: 'one two three', ...size }, size);
    expect(textsOf(label)).toEqual(lines);
    const fontSize = Number(byTag(label, 'text')[0].attributes['font-size']);
    expect(fontSize).toBeGreaterThanOrEqual(least);
    expect(fontSize).toBeLessThanOrEqual(most);
  });

  test('aligns text within a given size', () => {
    const [{ attributes }] = byTag(drawLabel({ text: 'a', align: 'left', padding: [0, 5] }), 'text');
    expect(attributes.x - attributes.textLength / 2).toBeCloseTo(-25, 1);
  });

  test('marks right-to-left lines', () => {
    expect(byTag(drawLabel({ text: 'שלום!' }), 'text')[0].attributes.direction).toBe('rtl');
  });
});

describe('nodes and edges', () => {
  const partsOf = (edge, tag) =>
    byTag(byClass(draw(sceneWith({}, { labels: [], ...edge }), NO_LABELS), 'edge')[0], tag).map(
      ({ attributes }) => attributes.points,
    );

  test.each([
    [undefined, '40,20 232,20', ['240,20 232,23.5 232,16.5']],
    ['source', '48,20 240,20', ['40,20 48,16.5 48,23.5']],
    ['both', '48,20 232,20', ['40,20 48,16.5 48,23.5', '240,20 232,23.5 232,16.5']],
    ['none', '40,20 240,20', []],
  ])('with arrows %s, an arrowhead is 8 by 7 px and ends where the route does', (arrows, line, heads) => {
    expect(partsOf({ arrows }, 'polyline')).toEqual([line]);
    expect(partsOf({ arrows }, 'polygon')).toEqual(heads);
  });

  test('shrinks an arrowhead to a short edge, and has none for a point', () => {
    expect(partsOf({ points: undefined, path: 'M0,0 h4' }, 'polygon')).toEqual(['4,0 0,1.75 0,-1.75']);
    expect(partsOf({ points: [{ x: 1, y: 1 }] }, 'polygon')).toEqual([]);
  });

  test('draws each shape, outer groups first and labels last', () => {
    const box = { x: 0, y: 0, width: 80, height: 40 };
    const scene = {
      ...sceneWith({ text: 'label' }),
      nodes: [
        { id: 'round', ...box, shape: 'ellipse', text: 'Round' },
        { id: 'inner', ...box, group: true, text: 'Inner' },
        { id: 'outer', ...box, width: 200, group: true },
        { id: 'choice', ...box, shape: 'diamond' },
      ],
      obstacles: [{ id: 'legend', ...box }],
    };
    const svg = draw(scene, layoutWith());
    const items = descendants(svg).filter(({ attributes }) => 'data-id' in attributes);
    expect(items.map((item) => `${item.attributes['data-id']} ${descendants(item)[0].name}`)).toEqual([
      'outer rect',
      'inner rect',
      'legend rect',
      'e polyline',
      'inner text',
      'round ellipse',
      'choice polygon',
      'l text',
    ]);
    expect(textsOf(svg)).toEqual(['Inner', 'Round', 'label']);
  });
});

describe('the frame', () => {
  // With its stroke, the node reaches from -0.6 to 98.6 and 48.6.
  const scene = { nodes: [{ id: 'a', x: 0, y: 0, width: 98, height: 48 }], edges: [] };

  test.each([
    [{ margin: 0 }, '-1 -1 100 50', 100, 50],
    [{}, '-13 -13 124 74', 124, 74],
    [{ margin: [1, 2, 3, 4] }, '-5 -2 106 54', 106, 54],
    [{ margin: 0, scale: 3 }, '-1 -1 100 50', 300, 150],
    [{ margin: 0, width: 50 }, '-1 -1 100 50', 50, 25],
    [{ margin: 0, height: 100 }, '-1 -1 100 50', 200, 100],
    [{ margin: 0, width: 200, height: 200 }, '-1 -26 100 100', 200, 200],
  ])('%j gives the view box %s', (options, viewBox, width, height) => {
    const svg = draw(scene, NO_LABELS, options);
    expect(svg.attributes).toMatchObject({ viewBox, width: `${width}`, height: `${height}` });
    const paper = byClass(svg, 'background')[0].attributes;
    expect([paper.x, paper.y, paper.width, paper.height].join(' ')).toBe(viewBox);
  });

  test('an empty scene has a view box of some size', () => {
    expect(draw({ nodes: [], edges: [] }, NO_LABELS, { margin: 0 }).attributes.viewBox).toBe('0 0 1 1');
  });

  test('holds the corners of a turned label', () => {
    const length = fc.double({ min: 0, max: 500, noNaN: true });
    fc.assert(
      fc.property(length, length, length, (width, height, angle) => {
        const svg = draw(sceneWith({ width, height }), layoutWith({ cx: 900, width, height, angle }), { margin: 0 });
        const [x, , shown] = numbersOf(svg.attributes.viewBox);
        const reach = (width * Math.abs(Math.cos(angle)) + height * Math.abs(Math.sin(angle))) / 2;
        expect(x + shown).toBeGreaterThanOrEqual(900 + reach + 0.499);
      }),
    );
  });

  test('the background also goes behind labels, unless it is clear', () => {
    const fills = (options) => {
      const svg = draw(sceneWith({ text: 'a' }), layoutWith({ cy: 20 }), options);
      return ['background', 'label-background'].map((name) => byClass(svg, name)[0]?.attributes.fill);
    };
    expect(fills({ background: 'ivory' })).toEqual(['ivory', 'ivory']);
    expect(fills({ background: 'none' })).toEqual([undefined, '#ffffff']);
    expect(fills({ theme: 'dark', colors: { labelFill: 'red' } })).toEqual(['#10141c', 'red']);
  });

  test('a fragment is a bare group with the given class and attributes', () => {
    const group = draw(scene, NO_LABELS, {
      fragment: true,
      className: 'a b',
      attributes: { opacity: 0.5, class: 'c' },
    });
    expect(group.name).toBe('g');
    expect(group.attributes).toMatchObject({ class: 'edgelabel a b c', opacity: '0.5' });
    expect(byClass(group, 'background')).toEqual([]);
  });
});

describe("users' text", () => {
  const pieces = [
    '<script>',
    '</text>',
    ']]>',
    '&amp;',
    '"',
    "'",
    '\0',
    '\x1b[2J',
    '\x9b',
    '\ud800',
    '\uffff',
    '\n',
    '\r\t',
    '😀',
  ];
  const anyText = fc.string({
    unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  const drawWith = (text) => {
    const style = { fontFamily: text };
    const scene = sceneWith({ id: text, text, style }, { id: text });
    scene.nodes = [{ ...scene.nodes[0], id: text, text, style }];
    const colors = { edge: text, labelText: text, collision: text };
    const options = { className: text, background: text, colors, attributes: { 'aria-label': text }, debug: true };
    return renderSvg(scene, layoutWith({ id: text, cx: 20, cy: 20 }), options);
  };

  test('any text, id, class, colour or font name gives well-formed SVG with no element or attribute of its own', () => {
    const namesIn = (svg) =>
      [svg, ...descendants(svg)].flatMap(({ name, attributes }) => [name, ...Object.keys(attributes)]);
    const known = new Set(namesIn(parseSvg(drawWith('plain'))));
    fc.assert(
      fc.property(anyText, (text) => {
        const markup = drawWith(text);
        expect(namesIn(parseSvg(markup)).filter((name) => !known.has(name))).toEqual([]);
        expect(markup.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      }),
    );
  });

  test.each(['"><script>alert(1)</script>', '__proto__', "a&amp;b'"])('%s reads back as it was given', (text) => {
    const [label] = byClass(parseSvg(drawWith(text)), 'label');
    expect(label.attributes['data-id']).toBe(text);
    expect(textsOf(label).join('')).toBe(text);
  });

  test('white space in an id survives a parser', () => {
    expect(byClass(parseSvg(drawWith('a\tb\r\nc')), 'label')[0].attributes['data-id']).toBe('a\tb\r\nc');
  });
});

describe('wrong input', () => {
  const scene = sceneWith({ text: 'a' });

  test.each([
    [{ marign: 1 }, 'did you mean "margin"?'],
    [{ colors: { edges: 'red' } }, 'options.colors has the unknown field "edges"'],
    [{ scale: 0 }, 'options.scale is 0'],
    [{ scale: 2, height: 100 }, 'both a scale and a width or height'],
    [{ fragment: true, margin: 4 }, 'options.margin needs an <svg>'],
    [{ attributes: { onLoad: 'x' } }, 'options.attributes has the name "onLoad"'],
    [{ attributes: { 'a="" b': 'x' } }, 'expected an XML name'],
    [{ attributes: { xmlns: 'x' } }, 'expected an XML name'],
    [{ debug: 'yes' }, 'options.debug is "yes"; expected true, false or an object'],
    [{ debug: { candidates: ['nope'] } }, 'options.debug.candidates[0] is "nope"'],
  ])('the options %j are refused', (options, message) => {
    expect(() => renderSvg(scene, layoutWith(), options)).toThrow(EdgeLabelError);
    expect(() => renderSvg(scene, layoutWith(), options)).toThrow(message);
  });

  test.each([
    [NO_LABELS, 'layout.labels has no box for the label "l"'],
    [{ labels: [...layoutWith().labels, ...layoutWith({ id: 'x' }).labels] }, 'layout.labels[1].id is "x"'],
    [layoutWith({ cx: Number.NaN }), 'layout.labels[0].cx is NaN'],
    [layoutWith({ lines: [{ text: 'a', x: 0, y: '"/>', width: 1 }] }), 'layout.labels[0].lines[0].y is'],
  ])('a layout that does not fit is refused (%#)', (layout, message) => {
    expect(() => renderSvg(scene, layout)).toThrow(message);
  });

  test('a target has to be an SVG element', () => {
    expect(() => renderSvgInto(null, scene, layoutWith())).toThrow('target is null; expected an SVG element');
  });
});
