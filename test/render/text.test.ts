import { describe, expect, test } from 'vitest';
import { placeLabels } from '../../src';
import { FontTextMeasurer } from '../../src/measure/font';
import { renderLabel, renderSvg } from '../../src/render';
import { dejaVuFont } from '../measure/package-fonts';
import { byClass, byTag, descendants, layoutWith, parseSvg, sceneWith } from './svg-tree';

const measurer = await FontTextMeasurer.load([dejaVuFont('Sans')]);
const HOSTILE = '"><img src=x> ]]> &amp; </style></text>';
const runs = [
  { text: 'x' },
  { text: '2', script: 'super', color: 'red' },
  { text: ' y', fontWeight: 700, underline: true },
];

function draw(label, options, placing) {
  const scene = sceneWith(label);
  return parseSvg(renderSvg(scene, JSON.parse(JSON.stringify(placeLabels(scene, placing))), options));
}
const attributesOf = (root, tag) => byTag(root, tag).map(({ attributes }) => ({ ...attributes }));

describe('runs', () => {
  test('are spans of one text, with what differs and no white space between them', () => {
    const root = draw({ runs });
    expect(byTag(root, 'text').map(({ text }) => text)).toEqual(['x2 y']);
    expect(attributesOf(root, 'tspan')).toEqual([
      {},
      { dy: '-5', 'font-size': '10', fill: 'red' },
      { dy: '5', 'font-weight': '700', 'text-decoration': 'underline' },
    ]);
  });

  test('shrink together to fit a box that has no lines', () => {
    const scene = sceneWith({ runs: [{ text: 'mmm' }, { text: 'mmm', fontSize: 24 }], width: 60, height: 30 });
    const root = parseSvg(renderSvg(scene, layoutWith({ height: 30 })));
    const [small, large] = [attributesOf(root, 'text')[0], attributesOf(root, 'tspan')[1]].map((font) =>
      Number(font['font-size']),
    );
    expect([small < 9, large / small]).toEqual([true, expect.closeTo(2, 1)]);
  });

  test('are drawn by renderLabel, and checked in a layout', () => {
    expect(byTag(parseSvg(renderLabel({ runs })), 'tspan')).toHaveLength(3);
    const line = { text: 'a', x: 0, y: 0, width: 9 };
    expect(() => renderLabel({ width: 9, height: 9, lines: [{ ...line, runs: [{ ...line, fontSize: -1 }] }] })).toThrow(
      'label.lines[0].runs[0].fontSize is -1',
    );
  });
});

describe('the measured font', () => {
  test('is painted, whether the layout or the measurer tells of it', () => {
    const scene = sceneWith({ text: 'fill' });
    const [{ font, ...placed }] = placeLabels(scene, { measurer }).labels;
    const pictures = [
      renderSvg(scene, { labels: [{ ...placed, font }] }),
      renderSvg(scene, { labels: [placed] }, { measurer }),
      renderSvg(scene, layoutWith(), { measurer }),
      renderLabel({ ...placed, font }),
    ];
    for (const svg of pictures)
      expect(attributesOf(parseSvg(svg), 'text')[0]['font-family']).toBe("'DejaVu Sans', sans-serif");
  });

  test("is no host's own field of that name", () => {
    const root = parseSvg(renderSvg(sceneWith({ text: 'a' }), layoutWith({ font: { own: 1 } })));
    expect(attributesOf(root, 'text')[0]['font-family']).toMatch(/^Arial/);
  });
});

describe("a label's style", () => {
  test('gives it a colour, an underline, spacing, a class and a background', () => {
    const style = { color: 'red', underline: true, letterSpacing: 0.125, className: 'warn', background: 'gold' };
    const [label] = byClass(draw({ text: 'a', style }, { labelBackground: 'never' }), 'label');
    expect(label.attributes.class).toBe('edgelabel-label warn');
    expect(attributesOf(label, 'rect')).toMatchObject([{ fill: 'gold' }]);
    expect(attributesOf(label, 'text')).toMatchObject([
      { fill: 'red', 'text-decoration': 'underline', 'letter-spacing': '0.125' },
    ]);
  });

  test('may take its background away', () => {
    expect(
      byClass(draw({ text: 'a', style: { background: 'none' } }, { labelBackground: 'always' }), 'label-background'),
    ).toEqual([]);
  });

  test('puts a halo behind all letters, in one colour, and inside the view box', () => {
    const root = draw({ runs, style: { halo: 40 } }, { theme: 'dark', margin: 0 });
    const [halo] = byClass(root, 'halo');
    expect(halo.attributes).toMatchObject({ stroke: '#10141c', 'stroke-width': '80', 'aria-hidden': 'true' });
    expect(descendants(halo).flatMap(({ attributes }) => attributes.fill ?? [])).toEqual(['#10141c']);
    expect(byTag(root, 'text')[0].parent).toBe(halo);
    expect(Number(root.attributes.height)).toBeGreaterThan(95);
  });

  test('stays text, as do runs and embedded CSS', () => {
    const style = { color: HOSTILE, className: HOSTILE, background: HOSTILE, halo: 1, haloColor: HOSTILE };
    const root = draw({ runs: [{ text: HOSTILE, color: HOSTILE, fontFamily: HOSTILE }], style }, { css: HOSTILE });
    expect([byTag(root, 'img'), byTag(root, 'style')[0].text, byTag(root, 'tspan')[0].text]).toEqual([
      [],
      HOSTILE,
      HOSTILE,
    ]);
  });
});

describe('outlines', () => {
  const options = { measurer, outlines: true };

  test('leave no text in labels or nodes, and keep the words for a screen reader', () => {
    const scene = sceneWith({ runs });
    scene.nodes[0].text = 'go';
    const root = parseSvg(renderSvg(scene, placeLabels(scene, { measurer }), options));
    const images = byTag(root, 'g').filter(({ attributes }) => attributes.role === 'img');
    expect([byTag(root, 'text'), images.map(({ attributes }) => attributes['aria-label'])]).toEqual([
      [],
      ['go', 'x2 y'],
    ]);
    expect(attributesOf(images[1], 'path').map(({ fill }) => fill)).toEqual(['#1c4fb8', 'red']);
  });

  test('keep as text what no font has', () => {
    expect(byTag(draw({ text: 'a中' }, options, { measurer }), 'text').map(({ text }) => text)).toEqual(['中']);
  });

  test('need font files', () => {
    expect(() => renderLabel({ text: 'a' }, { outlines: true })).toThrow('expected a FontTextMeasurer');
  });
});

describe('crop', () => {
  const crop = { x: 30.5, y: -10, width: 100, height: 50 };

  test('is the view box, and clips also where a margin or a size shows more', () => {
    expect(draw({ text: 'a' }, { crop }).attributes).toMatchObject({
      viewBox: '30.5 -10 100 50',
      width: '100',
      height: '50',
    });
    const root = draw({ text: 'a' }, { crop, margin: 10, scale: 2 });
    expect(root.attributes).toMatchObject({ viewBox: '20.5 -20 120 70', width: '240' });
    expect(attributesOf(root, 'svg')).toEqual([
      { x: '30.5', y: '-10', width: '100', height: '50', viewBox: '30.5 -10 100 50', overflow: 'hidden' },
    ]);
  });

  test.each([
    [{ crop: { ...crop, width: 0 } }, 'options.crop.width is 0'],
    [{ crop: [0, 0, 9, 9] }, 'options.crop is an array'],
    [{ crop, fragment: true }, 'options.crop needs an <svg>'],
  ])('refuses %j', (options, message) => {
    expect(() => draw({ text: 'a' }, options)).toThrow(message);
  });
});
