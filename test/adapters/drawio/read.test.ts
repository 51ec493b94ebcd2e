import { deflateRawSync } from 'node:zlib';
import { fromDrawio } from 'edgelabel/drawio';
import { describe, expect, test } from 'vitest';
import { BLOCKED, CENTRED, childLabel, compressed, edge, file, page, vertex } from './samples';

/** Each character is 5 px wide. */
const measurer = {
  measure: (text) => ({ width: 5 * Math.max(...text.split('\n').map(({ length }) => length)), height: 12 }),
};
const read = (...cells) => fromDrawio(page(...cells), { measurer });
const close = (value) => expect.closeTo(value, 3);
const LINE = 13.2;

/** It runs 100 px east from the origin, and then 100 px south. */
const corner = (options?) => edge('e', [0, 0], [100, 100], { bends: [[100, 0]], ...options });

function labelOf(...cells) {
  const { scene, layout } = read(...cells);
  return { ...scene.edges[0].labels?.[0], ...layout.labels[0] };
}

describe('the place of a label', () => {
  test.each([
    ['at the source', { at: [-1] }, [0, 0]],
    ['to the left for a positive y', { at: [-0.5, 10] }, [50, -10]],
    ['by the normal of the segment after a bend', { at: [0, 10] }, [110, 0]],
    ['at a whole length along, plus its offset', { at: [0.503], offset: [3, 4] }, [103, 54]],
    ['past the end', { at: [1.2] }, [100, 120]],
    ['between the ends, if it is not relative', { relative: 0, at: [0.5, 9], offset: [1, 2] }, [51, 52]],
    ['right of and below its anchor', { at: [-1], style: 'align=left;verticalAlign=top' }, [2 + 10, 7 + LINE / 2]],
    ['left of and above it', { at: [-1], style: 'align=right;verticalAlign=bottom' }, [-2 - 10, -3 - LINE / 2]],
    ['shifted by half of its spacing', { at: [-1], style: 'spacingLeft=8;spacingBottom=4' }, [4, -2]],
  ])('%s', (_, options, [cx, cy]) => {
    expect(labelOf(corner({ value: 'text', ...options }))).toMatchObject({ cx: close(cx), cy: close(cy) });
  });

  test('a child is aligned left and top unless it says otherwise, and belongs to the end that it is at', () => {
    const label = labelOf(corner(), childLabel('l', 'e', 'text', [-1, 0], { style: 'edgeLabel' }));
    expect(label).toMatchObject({ id: 'l', cx: 12, cy: close(7 + LINE / 2), near: 'source' });
  });

  test('a child that is drawn as a box has its corner at the anchor', () => {
    const label = labelOf(corner(), childLabel('l', 'e', 'text', [-0.5, 0], { size: [40, 30], style: '' }));
    expect(label).toMatchObject({ cx: 70, cy: 15, width: 40, height: 30 });
  });
});

describe('the text of a label', () => {
  test.each([
    ['plain text keeps its tags', { value: '<b>a</b>' }, { text: '<b>a</b>', width: 40 + 2 }],
    [
      'HTML becomes runs',
      { value: '<b>a</b>&amp;<br>b', style: 'html=1' },
      { text: 'a&\nb', runs: [{ text: 'a', fontWeight: 'bold' }, { text: '&\nb' }] },
    ],
    ['a newline breaks HTML too', { value: 'a\nb', style: 'html=1' }, { height: close(2 * LINE + 2) }],
    [
      'empty lines shift it, but take no room',
      { value: '<div>a</div><div><br></div>', style: 'html=1' },
      { text: 'a', height: close(LINE + 2), cy: close(-LINE / 2) },
    ],
    [
      'the font is read',
      { value: 'a', style: 'fontSize=20;fontStyle=3;fontFamily=Georgia' },
      { style: { fontSize: 20, fontFamily: 'Georgia', fontWeight: 'bold', fontStyle: 'italic' } },
    ],
    ['it wraps at a labelWidth', { value: 'one two', style: 'whiteSpace=wrap;labelWidth=20' }, { width: 15 + 2 }],
    [
      'a wrapper fills placeholders',
      { value: '%kind% 5%', data: { placeholders: 1, kind: 'tax' } },
      { id: 'e', text: 'tax 5%' },
    ],
    ['only if it is asked to', { value: '%kind%', data: { kind: 'tax' } }, { text: '%kind%' }],
    ['on white it belongs on its edge', { value: 'a' }, { preferences: { side: 'on', background: true } }],
    [
      'with no background it does not',
      { value: 'a', style: 'labelBackgroundColor=none' },
      { preferences: { background: false } },
    ],
  ])('%s', (_, options, fields) => {
    expect(labelOf(corner({ at: [-0.5], ...options }))).toMatchObject(fields);
  });

  test.each([
    { value: '<br>', style: 'html=1' },
    { value: 'a', style: 'noLabel=1' },
    { value: 'a', visible: 0 },
  ])('%j shows none', (options) => {
    expect(read(corner(options)).layout.labels).toEqual([]);
  });

  test.each([
    [`${CENTRED}rotation=30`, 'a', 'it is turned'],
    [`${CENTRED}locked=1`, 'a', 'it is locked'],
    [CENTRED, '<img src="x.png">a', 'it holds a picture or a table, whose size is not known'],
  ])('with %s and %s it is an obstacle', (style, value, reason) => {
    const { scene, layout, warnings } = read(corner(), childLabel('l', 'e', value, [0, 0], { style }));
    expect([layout.labels, scene.obstacles.length, warnings]).toEqual([
      [],
      1,
      [`label "l" stays where it is: ${reason}`],
    ]);
  });
});

describe('vertices', () => {
  const groupsOf = (...cells) => read(...cells).scene.nodes.flatMap(({ id, group }) => (group ? id : []));
  const outer = (style, size = [120, 90]) => vertex('outer', [0, 0, ...size], { style, value: 'Title' });
  const inner = (more?) => vertex('inner', [30, 40, 20, 20], more);

  test.each([
    ['a lane', [outer('swimlane')], ['outer', 'outer:title']],
    ['a large shape with another on it', [outer('', [300, 200]), inner()], ['outer']],
    ['a small one with a connected shape on it', [outer(''), inner(), edge('e', 'inner', [300, 0])], ['outer']],
    ['a legend', [outer(''), edge('e', [10, 70], [110, 70], { value: 'uses' })], ['outer']],
    ['the line of a lifeline', [outer('shape=umlLifeline;container=1'), inner({ parent: 'outer' })], ['outer:line']],
    ['no node with an icon', [outer(''), inner()], []],
    ['no class with its rows', [outer('swimlane;childLayout=stackLayout', [300, 200]), inner({ parent: 'outer' })], []],
  ])('labels may lie in or on %s', (_, cells, groups) => {
    expect(groupsOf(...cells)).toEqual(groups);
  });

  test('of bare text only the letters count, and text beside a shape is an obstacle', () => {
    const { scene } = read(
      outer('text'),
      inner({ value: 'User', style: 'verticalLabelPosition=bottom;verticalAlign=top' }),
    );
    expect(scene.nodes.map(({ id }) => id)).toEqual(['inner']);
    expect(scene.obstacles).toMatchObject([
      { text: 'Title', x: 2, y: close(7), width: 25 },
      { text: 'User', x: 30, y: close(67), width: 20 },
    ]);
  });

  test('a hidden layer shows nothing', () => {
    expect(read('<mxCell id="off" parent="0" visible="0" />', inner({ parent: 'off' })).scene.nodes).toEqual([]);
  });
});

describe('files', () => {
  const model = page(...BLOCKED);

  test.each([
    ['a page', file(model)],
    ['a compressed page', file(`\n  ${compressed(model)}\n`)],
    ['one with no URI encoding', file(deflateRawSync(model).toString('base64'))],
  ])('%s reads as its bare model does', (_, text) => {
    expect(fromDrawio(text)).toEqual(fromDrawio(model));
  });

  test('an empty page is an empty scene', () => {
    expect(fromDrawio(file(''))).toEqual({ scene: { nodes: [], edges: [] }, layout: { labels: [] } });
  });

  const chain = (make) => page(...Array.from({ length: 500 }, (_, i) => make(`c${i}`, `c${i + 1}`)));

  test.each([
    [null, /drawio is null; expected the text of a draw.io file/],
    ['<mxlibrary>[]</mxlibrary>', /root is "mxlibrary"; expected the mxfile/],
    [file(model, compressed(model).slice(0, 80)), /compressed data of page 2 is damaged or cut off/],
    [model.replace('x="20"', 'x="2,5"'), /cell "a": mxGeometry.x is "2,5"; expected a finite number/],
    [page(vertex('a', [], { parent: 'b' }), vertex('b', [], { parent: 'a' })), /parents of cell "a" run in a circle/],
    [chain((id, parent) => vertex(id, [], { parent })), /nested deeper than the limit of 200/],
    [chain((id, next) => edge(id, [0, 0], next)), /chain of .* edges that end on each other/],
    [page(corner({ value: '%a%'.repeat(200), data: { placeholders: 1, a: 'x'.repeat(999) } })), /at most 100000 char/],
  ])('case %# is refused with its cause', (text, message) => {
    expect(() => fromDrawio(text)).toThrow(message);
  });

  test('the limit on length holds for all compressed pages together', () => {
    const large = deflateRawSync(Buffer.alloc(24 * 2 ** 20, '<')).toString('base64');
    expect(() => fromDrawio(file(large, large, large))).toThrow(/longer than the limit of 67108864 characters/);
  });
});
