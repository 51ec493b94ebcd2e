import earcut, { deviation, flatten } from 'earcut';
import { expect, test } from 'vitest';
import { extentOfPoints, rectOfExtent } from '../../../src/geometry/extent';
import { flattenPath } from '../../../src/geometry/path-data';
import { fitText } from '../../../src/measure';
import { FontTextMeasurer } from '../../../src/measure/font';
import { toPolygons } from '../../../src/measure/font/polygons';
import { dejaVuFont, webFont } from '../package-fonts';

const measurer = await FontTextMeasurer.load([dejaVuFont('Sans'), dejaVuFont('Sans-Bold')]);
const style = { fontSize: 40 };
const boundsOf = (polygons) => rectOfExtent(extentOfPoints(polygons.flatMap(({ contours }) => contours[0])));
const near = (rect) =>
  Object.fromEntries(Object.entries(rect).map(([name, value]) => [name, expect.closeTo(value, 0)]));

test('a glyph is a path in pixels, with y down from the baseline', () => {
  expect(measurer.getOutlines('l', { fontSize: 2048, color: 'red' })).toEqual({
    paths: [{ data: 'M193 -1556L377 -1556L377 0L193 0L193 -1556Z', color: 'red' }],
    texts: [],
  });
});

test.each(['To AVOID\njiffy', 'سلام', 'e\u0323\u0302'])('the contours of %j fill its ink', (text) => {
  expect(boundsOf(measurer.getContours(text, style).polygons)).toEqual(near(measurer.measureInk(text, style)));
});

test('a polygon is its outside and then its holes, and can be cut into triangles', () => {
  const { polygons } = measurer.getContours('iB%©', style);
  expect(polygons.map(({ contours }) => contours.length).sort()).toEqual([1, 1, 1, 1, 2, 2, 2, 3]);
  for (const { contours } of polygons) {
    const { vertices, holes } = flatten(contours.map((contour) => contour.map(({ x, y }) => [x, y])));
    expect(deviation(vertices, holes, 2, earcut(vertices, holes))).toBeLessThan(1e-9);
  }
});

/** How often the closed contours wind round a point. */
function winding(contours, { x, y }) {
  let count = 0;
  for (const points of contours) {
    points.forEach((a, i) => {
      const b = points[(i + 1) % points.length];
      if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) count += Math.sign(b.y - a.y);
    });
  }
  return count;
}

test.each([400, 700])(
  'the triangles of Inter %d, whose contours cross themselves, fill just its letters',
  async (weight) => {
    const inter = await FontTextMeasurer.load([webFont('inter', 'latin', weight)]);
    const grid = Array.from({ length: 900 }, (_, i) => ({ x: 1.37 * (i % 30), y: 9.03 - 1.41 * Math.floor(i / 30) }));
    const wrong = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i)).filter((letter) => {
      const subpaths = inter.getOutlines(letter, style).paths.flatMap(({ data }) => data.split(/(?=M)/));
      const outline = subpaths.map((data) => flattenPath(data));
      const triangles = inter.getContours(letter, style, { tolerance: 0.1 }).polygons.flatMap(({ contours }) => {
        const { vertices, holes } = flatten(contours.map((contour) => contour.map(({ x, y }) => [x, y])));
        const corners = earcut(vertices, holes).map((i) => contours.flat()[i]);
        return corners.flatMap((_, i) => (i % 3 ? [] : [corners.slice(i, i + 3)]));
      });
      // A point or two may lie between two flattenings of one curve.
      return grid.filter((point) => (winding(outline, point) !== 0) !== (winding(triangles, point) !== 0)).length > 2;
    });
    expect(wrong).toEqual([]);
  },
);

test('cubic curves are followed to within the tolerance, and empty contours left out', () => {
  const step = (type, ...values) => ({ type, points: values.map(([x, y]) => ({ x, y })) });
  const steps = [step('M', [0, 0]), step('C', [0, 40], [40, 40], [40, 0]), step('Z'), step('M', [5, 5]), step('Z')];
  const [[contour], ...others] = toPolygons(steps, 0.01);
  expect([extentOfPoints(contour).maxY, others]).toEqual([expect.closeTo(30, 1), []]);
});

test("a label's runs are where its lines say, each with its colour, shift and underline", () => {
  const runs = [
    { text: 'ab ' },
    { text: 'H', fontWeight: 700, script: 'super', color: 'red' },
    { text: 'x y', underline: true, color: 'blue' },
  ];
  const { lines } = fitText(runs, { style, measurer });
  const { polygons } = measurer.getContours(lines, style);
  const [, raised, underlined] = lines[0].runs;
  const ink = measurer.measureInk('H', { fontSize: raised.fontSize, fontWeight: 700 });
  expect(boundsOf(polygons.filter(({ color }) => color === 'red'))).toEqual(
    near({ ...ink, x: raised.x + ink.x, y: raised.y + ink.y }),
  );
  expect(polygons.filter(({ color }) => color === 'blue')).toHaveLength(3);
  expect(boundsOf(polygons.slice(-1))).toMatchObject(near({ x: underlined.x, width: underlined.width }));
});

test('a right-to-left line starts at the right, also across runs and with Latin in it', () => {
  const runs = ['אב ', 'ok ', 'גד!'].map((text, i) => ({ text, color: String(i) }));
  const { polygons } = measurer.getContours(fitText(runs, { measurer }).lines);
  expect([...new Set(polygons.map(({ color }) => color))]).toEqual(['2', '1', '0']);
});

test('a character that no font has stays text, in its place', () => {
  const { paths, texts } = measurer.getOutlines('a中文b', style);
  expect(paths).toHaveLength(2);
  expect(texts).toMatchObject([{ text: '中文', x: measurer.measure('a', style).width, y: 0, width: 80, fontSize: 40 }]);
});

test('text with nothing to paint gives nothing, and bad input is refused', () => {
  for (const text of ['', ' \n ', []]) expect(measurer.getOutlines(text)).toEqual({ paths: [], texts: [] });
  expect(JSON.stringify(measurer.getOutlines('a', { fontSize: 0 }))).not.toContain('NaN');
  expect(() => measurer.getOutlines([{ text: 'a', x: 0, y: 0 }])).toThrow('lines[0].width is missing');
  expect(() => measurer.getContours('a', {}, { tolerance: 0 })).toThrow('options.tolerance is 0');
});
