import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkLayout, containsPoint, findLabelAt, LiveLayout, placeLabels } from '../../src';
import { placeLabels as placeWithCore } from '../../src/core';
import { renderLabel, renderSvg } from '../../src/render';

const TEXT = 'Waits To renew a lease';
const ARC = 'M20,90 A110,110 0 0 1 220,90';
const CENTRE = { x: 120, y: 90 + Math.sqrt(110 ** 2 - 100 ** 2) };

const sceneOf = (path, label = {}, more = {}) => ({
  nodes: [],
  edges: [{ id: 'e', path, labels: [{ id: 'l', text: TEXT, ...label }] }],
  labelDefaults: { style: { fontSize: 14 } },
  preferences: { bend: true },
  ...more,
});
const placed = (...parts) => placeLabels(sceneOf(...parts)).labels[0];
const degrees = (angle) => (angle * 180) / Math.PI;
const middleOf = ({ x, y, angle, width }) => ({
  x: x + (width / 2) * Math.cos(angle),
  y: y + (width / 2) * Math.sin(angle),
});
const radiusOf = ({ x, y }) => Math.hypot(x - CENTRE.x, y - CENTRE.y);

/** The area of the union, from a grid of points. */
function areaOf(pieces, { cx, cy, width }) {
  let count = 0;
  for (let x = cx - width; x < cx + width; x += 0.5) {
    for (let y = cy - width; y < cy + width; y += 0.5) count += pieces.some((piece) => containsPoint(piece, { x, y }));
  }
  return count / 4;
}

describe('on an arc', () => {
  test('each letter stands on a concentric circle, at its tangent', () => {
    const { glyphs, lines, height } = placed(ARC);
    expect(glyphs.map(({ text }) => text).join('')).toBe(TEXT);
    for (const glyph of glyphs) {
      const middle = middleOf(glyph);
      expect(Math.abs(radiusOf(middle) - (114 + height / 2 - lines[0].y))).toBeLessThan(0.2);
      expect(Math.abs(degrees(glyph.angle - Math.atan2(middle.x - CENTRE.x, CENTRE.y - middle.y)))).toBeLessThan(1);
    }
  });

  test('with its baseline on the edge, the letters are where Chromium puts them on a text path', () => {
    const model = { type: 'path', offset: -placed(ARC).lines[0].y };
    const { glyphs } = placed(ARC, { model, parameter: { ratio: 0.5, side: 'on' } });
    const expected = [
      [glyphs[0], 52.83, 48.49, -34.3],
      [glyphs.at(-1), 180.77, 44.05, 35.5],
    ];
    for (const [glyph, x, y, angle] of expected) {
      expect(Math.hypot(glyph.x - x, glyph.y - y)).toBeLessThan(0.3);
      expect(Math.abs(degrees(glyph.angle) - angle)).toBeLessThan(1);
    }
  });

  test('the text is the same way up whichever way the edge runs', () => {
    const [forwards, backwards] = [placed(ARC), placed('M220,90 A110,110 0 0 0 20,90')];
    backwards.glyphs.forEach(({ x, y, angle }, i) => {
      const twin = forwards.glyphs[i];
      expect(Math.hypot(x - twin.x, y - twin.y) + Math.abs(angle - twin.angle)).toBeLessThan(0.05);
    });
  });

  test.each(['above', 'below', 'on'])('%s it, the pieces are at most 1.3 times as large as the text', (side) => {
    const label = placed(ARC, { preferences: { side } });
    expect(label.onEdge).toBe(side === 'on');
    expect(areaOf(label.pieces, label) / (label.width * label.height)).toBeLessThan(1.3);
  });

  test('inside the bend it keeps its distance all along', () => {
    const scene = sceneOf(ARC, { preferences: { side: 'below' } });
    const [report] = checkLayout(scene, placeLabels(scene)).labels;
    expect(Math.abs(report.gap - 4)).toBeLessThan(0.7);
  });
});

describe('it is placed by the shape that it covers', () => {
  const nodeAt = (x, y) => ({ nodes: [{ id: 'n', x: x - 3, y: y - 3, width: 6, height: 6 }] });
  const alone = placed(ARC);

  test('a node that only the straight box would meet leaves it where it is', () => {
    const label = placed(ARC, {}, nodeAt(alone.cx + alone.width / 2 - 2, alone.cy - 4));
    expect([label.cx, label.cy, label.collisions]).toEqual([alone.cx, alone.cy, []]);
  });

  test('a node under its last letter moves it, and the check reports a label that stays', () => {
    const { cx, cy } = alone.pieces.at(-1);
    const scene = sceneOf(ARC, {}, nodeAt(cx, cy));
    expect(checkLayout(scene, { labels: [alone] }).labels[0].defects).toEqual(['node']);
    expect(checkLayout(scene, { labels: [{ ...alone, glyphs: undefined }] }).labels[0].defects).toEqual([]);
    expect(checkLayout(scene, placeLabels(scene)).summary.clean).toBe(1);
  });

  test('labels of concentric arcs nest', () => {
    const edges = [110, 145, 180].map((r) => ({
      id: `e${r}`,
      path: `M${-r},0 A${r},${r} 0 0 1 ${r},0`,
      labels: [{ id: `l${r}`, text: `${TEXT}, or not`, preferences: { side: 'on' } }],
    }));
    const { labels } = placeLabels(sceneOf(ARC, {}, { edges }));
    expect(labels.map(({ cx, collisions }) => [Math.abs(cx) < 0.5, collisions])).toEqual(Array(3).fill([true, []]));
  });

  test('the bounds of the layout hold the pieces and no more', () => {
    const { bounds } = placeLabels(sceneOf(ARC));
    expect(bounds.y).toBeCloseTo(CENTRE.y - 114 - alone.height, -0.3);
  });
});

describe('it is straight', () => {
  const isStraight = (label) => !('glyphs' in label || 'pieces' in label);

  test('when it is fixed at a sharp corner, and otherwise leaves that corner', () => {
    const corner = 'M0,0 H200 V200';
    expect(isStraight(placed(corner, { parameter: { ratio: 0.5, side: 'on' } }))).toBe(true);
    expect(new Set(placed(corner).glyphs.map(({ angle }) => Math.round(degrees(angle)))).size).toBe(1);
  });

  test.each([
    ['in Arabic', ARC, { text: 'تم إرسال الطلب' }],
    ['in Devanagari', ARC, { text: 'ऑर्डर भेजा गया' }],
    ['with a given size', ARC, { width: 100, height: 16 }],
    ['with no text', ARC, { text: '' }],
    ['on an edge that is much too short', 'M0,0 Q20,-20 40,0', {}],
    ['on an edge of no length', 'M5,5 L5,5', {}],
  ])('%s', (_, path, label) => expect(isStraight(placed(path, label))).toBe(true));

  test('at a node, and in a stack', () => {
    const labels = ['a', 'b'].map((id) => ({ id, text: 'stacked' }));
    const layout = placeLabels({
      nodes: [{ id: 'n', x: 0, y: 200, width: 10, height: 10 }],
      edges: [{ id: 'e', path: ARC, labels, labelStacks: [['a', 'b']] }],
      nodeLabels: [{ id: 'c', node: 'n', text: 'node' }],
      preferences: { bend: true },
    });
    expect([...layout.labels, ...layout.nodeLabels].map((label) => isStraight(label) && label.angle)).toEqual([
      0, 0, 0,
    ]);
  });
});

test('a letter is a grapheme, and has the look of its run', () => {
  const runs = [{ text: 'e\u0301 👩‍🔧 ' }, { text: '2', script: 'super', color: 'red' }];
  const { glyphs } = placed(ARC, { text: undefined, runs });
  expect(glyphs.map(({ text }) => text)).toEqual(['e\u0301', ' ', '👩‍🔧', ' ', '2']);
  expect(glyphs[4].color).toBe('red');
  expect(radiusOf(middleOf(glyphs[4])) - radiusOf(middleOf(glyphs[0]))).toBeCloseTo(14 / 3 + 1, 0);
});

test('a measurer that has only `measure` gives the advances', () => {
  const measurer = { measure: (text) => ({ width: 8 * text.trim().length, height: 16 }) };
  const [{ glyphs }] = placeLabels(sceneOf(ARC, { text: 'a b' }), { measurer }).labels;
  expect(glyphs.map(({ width }) => width)).toEqual([8, 8, 8]);
});

test('in a live layout the letters follow their edge', () => {
  const scene = sceneOf(ARC);
  const live = new LiveLayout(scene);
  live.setEdge({ ...scene.edges[0], path: 'M20,190 A110,110 0 0 1 220,190' });
  live.update();
  const before = placed(ARC).glyphs;
  live.getLayout().labels[0].glyphs.forEach(({ y }, i) => void expect(y).toBeCloseTo(before[i].y + 100, 6));
});

test('a click finds the label by its letters, and not by its straight box', () => {
  const label = placed(ARC);
  expect(findLabelAt([label], middleOf(label.glyphs[0]))).toBe(label);
  expect(findLabelAt([label], { x: label.cx - label.width / 2 + 1, y: label.cy })).toBeUndefined();
});

test('edgelabel/core says that it cannot bend text', () => {
  const points = [0, 200].map((x) => ({ x, y: 0 }));
  const scene = { ...sceneOf(ARC), edges: [{ id: 'e', points, labels: [{ id: 'l', text: 'a' }] }] };
  const measurer = { measure: () => ({ width: 8, height: 16 }) };
  expect(() => placeWithCore(scene, { measurer })).toThrow('edgelabel/core has no bend');
});

describe('the picture', () => {
  const countOf = (svg) => svg.match(/<text/g).length;

  test('has a <text> for each letter but the spaces, and the words for a screen reader', () => {
    const scene = sceneOf(ARC, { text: 'a <b> & c' });
    const layout = JSON.parse(JSON.stringify(placeLabels(scene)));
    const svg = renderSvg(scene, layout);
    expect(countOf(svg)).toBe(6);
    expect(svg).toContain('aria-label="a &lt;b&gt; &amp; c"');
    expect(countOf(renderLabel(layout.labels[0]))).toBe(6);
  });

  test('has whole lines along a straight edge', () => {
    const scene = sceneOf('M0,0 L300,100');
    expect(countOf(renderSvg(scene, placeLabels(scene)))).toBe(1);
  });

  test('names a glyph that is not sound, and ignores fields of the host', () => {
    const label = placed(ARC);
    const draw = (fields) => renderSvg(sceneOf(ARC), { labels: [{ ...label, ...fields }] });
    expect(() => draw({ glyphs: [{ ...label.glyphs[0], x: 'left' }] })).toThrow('layout.labels[0].glyphs[0].x');
    expect(countOf(draw({ glyphs: 'ours', pieces: 3 }))).toBe(1);
  });
});

test('on any curves: no letter is lost or upside down, the check agrees, and a second run moves nothing', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 400 }), fc.integer({ min: 0, max: 300 }));
  const edge = fc.record({
    points: fc.array(point, { minLength: 4, maxLength: 4 }),
    text: fc.constantFrom('ok', 'waits for it', 'two lines\nof text', TEXT),
    side: fc.constantFrom('on', 'beside'),
  });
  let bent = 0;
  const property = fc.property(fc.array(edge, { minLength: 1, maxLength: 4 }), (drawn) => {
    const edges = drawn.map(({ points: [start, ...rest], text, side }, i) => ({
      id: `e${i}`,
      path: `M${start} C${rest.join(' ')}`,
      labels: [{ id: `l${i}`, text, preferences: { side } }],
    }));
    const scene = sceneOf(ARC, {}, { edges });
    const layout = placeLabels(scene);
    const reports = checkLayout(scene, layout).labels;
    layout.labels.forEach(({ glyphs, pieces, collisions }, i) => {
      expect(reports[i].collisions).toEqual(collisions);
      if (!glyphs) return;
      bent++;
      expect(glyphs.map(({ text }) => text).join('')).toBe(drawn[i].text.replace('\n', ''));
      for (const glyph of glyphs) {
        expect(Math.abs(degrees(glyph.angle))).toBeLessThan(115);
        expect(pieces.some((piece) => containsPoint(piece, middleOf(glyph)))).toBe(true);
      }
    });
    const centres = ({ labels }) => labels.map(({ cx, cy }) => [cx, cy]);
    expect(centres(placeLabels(scene, { previous: layout }))).toEqual(centres(layout));
  });
  fc.assert(property);
  expect(bent).toBeGreaterThan(100);
});
