import { parseXml } from '@rgrove/parse-xml';
import { fromDrawio, placeDrawioLabels, toDrawio } from 'edgelabel/drawio';
import { describe, expect, test, vi } from 'vitest';
import { expectSameBoxes, shiftedBy } from '../host-checks';
import { drawioWithoutPositions } from '../host-without-positions';
import {
  BLOCKED,
  BLOCKED_MARKS,
  BLOCKED_PICTURE,
  childLabel,
  compressed,
  DRAWN_VERTICES,
  drawn,
  edge,
  file,
  page,
  picture,
  VERTICES,
  vertex,
} from './samples';

const MODEL = file(page(...BLOCKED));
const contentOf = (svg) => parseXml(svg).root.attributes.content;
const moved = (text, dx, dy) => toDrawio(text, shiftedBy(fromDrawio(text).layout, dx, dy));
const withEdges = (cells, marks) => picture(file(page(...VERTICES, ...cells)), [...DRAWN_VERTICES, ...marks]);
const routesOf = (svg) =>
  fromDrawio(svg).scene.edges.map(({ points }) => points.map(({ x, y }) => [x, y].map(Math.round)).join(' '));

describe('routes come from the picture, with no router', () => {
  const square = (id, style = '') => edge(id, 'a', 'b', { style: `edgeStyle=orthogonalEdgeStyle;${style}` });

  test.each([
    ['on to the tip of an arrowhead', '', 'M 50 80 L 50 30 L 390 30 L 390 73.63', '50,80 50,30 390,30 390,80'],
    ['and of one at the source', 'startArrow=block;endArrow=none', 'M 88.12 100 L 360 100', '80,100 360,100'],
    [
      'through a rounded bend',
      '',
      'M 80 100 L 380 100 Q 390 100 390 110 L 390 113.63',
      '80,100 380,100 390,100 390,120',
    ],
    [
      'straight through a jump',
      'endArrow=none',
      'M 80 100 L 97 100 C 97 96 103 96 103 100 L 360 100',
      '80,100 97,100 103,100 360,100',
    ],
  ])('%s', (_, style, data, points) => {
    expect(routesOf(withEdges([square('e', style)], [drawn.line(data)]))).toEqual([points]);
  });

  test('edges between the same shapes go by their order, or by their ids', () => {
    const lines = [90, 110].map((y) => drawn.line(`M 80 ${y} L 353.63 ${y}`));
    const tagged = lines.map((line, i) => `<g data-cell-id="${'fe'[i]}">${line}</g>`);
    expect(routesOf(withEdges([square('e'), square('f')], lines))).toEqual(['80,90 360,90', '80,110 360,110']);
    expect(routesOf(withEdges([square('e'), square('f')], tagged))).toEqual(['80,110 360,110', '80,90 360,90']);
  });
});

describe('a label moves in the picture and in the model', () => {
  test.each([
    ['as HTML', BLOCKED_PICTURE, '<g transform="translate(29.5 -10.5)"><switch>'],
    [
      'as plain text',
      picture(MODEL, BLOCKED_MARKS.with(-1, drawn.plain('größer', 220, 100))),
      'transform="translate(30 -10)"><text',
    ],
    [
      'in a zoomed picture',
      picture(MODEL, BLOCKED_MARKS, { transform: 'scale(2)', size: [900, 400] }),
      'translate(29.5 -10.5)',
    ],
  ])('%s', (_, svg, markup) => {
    const result = moved(svg, 30, -10);
    expect(result).toContain(markup);
    expect(contentOf(result)).toBe(moved(MODEL, 30, -10));
    expect(drawioWithoutPositions(result)).toEqual(drawioWithoutPositions(svg));
    expectSameBoxes(fromDrawio(result).layout, shiftedBy(fromDrawio(svg).layout, 30, -10));
  });

  test('with the box that it is drawn in', () => {
    const cells = [edge('e', 'a', 'b'), childLabel('l', 'e', 'tag', [-0.5, 0], { size: [40, 20], style: 'html=1' })];
    const svg = withEdges(cells, [
      drawn.line('M 80 100 L 353.63 100'),
      drawn.box([150, 100, 40, 20]),
      drawn.html('tag', 170, 110),
    ]);
    expect(moved(svg, 5, 0)).toMatch(
      /<rect x="150"[^>]*transform="translate\(5 0\)"\/>\n<g transform="translate\(4.5 -0.5\)"/,
    );
  });

  test('the model keeps its own way of escaping, whatever comes before the label', () => {
    const dressed = (svg) =>
      svg
        .replace('host=&quot;test', 'host=&quot;&#x1F600;😀\r\n&#233;')
        .replaceAll('&#10;', '&#xa;')
        .replaceAll('&gt;', '>');
    expect(moved(dressed(BLOCKED_PICTURE), 30, -10).replaceAll('&gt;', '>').replaceAll('&#10;', '&#xa;')).toBe(
      dressed(moved(BLOCKED_PICTURE, 30, -10)),
    );
  });

  test('a URI-encoded model stays so', () => {
    const result = moved(picture(encodeURIComponent(MODEL), BLOCKED_MARKS), 30, -10);
    expect(decodeURIComponent(contentOf(result))).toBe(moved(MODEL, 30, -10));
  });

  test('the frame and its background grow by whole pixels for a label that passes them', () => {
    const svg = BLOCKED_PICTURE.replace('<g ', '<rect width="100%" height="100%" x="0" y="0"/>$&');
    expect(moved(svg, 0, -100)).toMatch(
      /width="420px" height="219px" viewBox="-0.5 -19.5 420 219".*<rect [^>]* x="0" y="-19"/,
    );
  });

  test('a second run changes nothing', () => {
    const placed = placeDrawioLabels(BLOCKED_PICTURE);
    expect(placed).not.toBe(BLOCKED_PICTURE);
    expect(placeDrawioLabels(placed)).toBe(placed);
  });
});

test('the picture may show any page, and the labels of the others move in the model alone', () => {
  const other = page(...BLOCKED.slice(0, 2), vertex('c', [200, 103, 44, 44]), BLOCKED[3]);
  const pages = file(compressed(other), page(...BLOCKED));
  const svg = picture(pages, BLOCKED_MARKS);
  const [first, second] = [1, 2].map((number) => placeDrawioLabels(svg, { page: number }));
  expect([first, second].map((result) => result.includes('translate(-0.5 -0.5)'))).toEqual([true, false]);
  expect(contentOf(placeDrawioLabels(svg))).toBe(placeDrawioLabels(pages));
});

test.each([
  ['elsewhere', [...BLOCKED_MARKS.slice(0, -1), drawn.html('größer', 240, 100)]],
  ['with other words', [...BLOCKED_MARKS.slice(0, -1), drawn.html('kleiner', 220, 100)]],
  ['in a drawing that fits no page', BLOCKED_MARKS.slice(-1)],
])('a label that the picture shows %s stays, with a warning', (_, marks) => {
  const [svg, onWarning] = [picture(MODEL, marks), vi.fn()];
  expect(placeDrawioLabels(svg, { onWarning })).toBe(svg);
  expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/^label "ab" stays .* export the picture again$/)]]);
});

test('a picture with no model is refused', () => {
  expect(() => fromDrawio('<svg/>')).toThrow(/holds no draw.io diagram; export it with "Include a copy/);
});
