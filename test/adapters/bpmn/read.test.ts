import { MetricsTextMeasurer } from 'edgelabel';
import { fromBpmn } from 'edgelabel/bpmn';
import { describe, expect, test } from 'vitest';
import { bpmn, flow, LEAVE_REQUEST, NAMESPACES, route, shape } from './samples';

/** Each character is 5 px wide. */
const measurer = { measure: (text) => ({ width: 5 * text.length, height: 12 }) };
const read = (...elements) => fromBpmn(bpmn(elements), { measurer });
const TASKS = [shape('task', 'a', [0, 0, 100, 80]), shape('task', 'b', [300, 200, 100, 80])];
const close = (value) => expect.closeTo(value, 6);

describe('shapes', () => {
  test.each([
    ['startEvent', '', { shape: 'ellipse' }],
    ['boundaryEvent', '', { shape: 'ellipse' }],
    ['parallelGateway', '', { shape: 'diamond' }],
    ['userTask', '', { outline: { cornerRadius: 10 }, text: 'Name' }],
    ['subProcess', 'isExpanded="false"', { outline: { cornerRadius: 10 }, text: 'Name' }],
    [
      'subProcess',
      'isExpanded="true"',
      {
        outline: { cornerRadius: 10 },
        text: 'Name',
        group: true,
        titleBox: { x: 50, y: close(25), width: 20, height: close(14.4) },
      },
    ],
    ['dataStoreReference', '', {}],
    ['lane', '', { group: true, outline: { cornerRadius: 0 } }],
  ])('a %s %s', (tag, flags, fields) => {
    const { scene } = read(shape(tag, 'n', [10, 20, 100, 80], { name: 'Name', flags }));
    expect(scene.nodes).toEqual([{ id: 'n', x: 10, y: 20, width: 100, height: 80, ...fields }]);
  });

  test.each([
    ['the band of a pool', 'participant', 'processRef="p0"', '', { x: 0, y: 0, width: 30, height: 200 }],
    ['that of an upright pool', 'participant', 'processRef="p0"', 'isHorizontal="false"', { width: 400, height: 30 }],
    ['the middle of an empty pool', 'participant', '', '', { x: 190, y: close(92.8), width: 20 }],
    ['the letters of a lane', 'lane', '', '', { x: close(7.8), y: 90, height: 20, textAngle: -Math.PI / 2 }],
  ])('a title takes %s', (_, tag, more, flags, box) => {
    const { scene } = read(shape(tag, 'n', [0, 0, 400, 200], { name: 'Name', more, flags }));
    expect(scene.obstacles).toMatchObject([{ text: 'Name', ...box }]);
  });

  test('an annotation is as wide as its text', () => {
    const note = shape('textAnnotation', 'n', [0, 0, 300, 40]);
    const { scene } = read({ ...note, model: note.model.replace('></', '><bpmn:text>Note</bpmn:text></') });
    expect(scene.nodes).toMatchObject([{ text: 'Note', width: 20 + 2 * 7 }]);
  });

  test('what a collapsed sub-process holds is left out, with a warning for each label', () => {
    const inside = [shape('startEvent', 's', [5, 5, 36, 36], { name: 'Go' }), shape('task', 't', [50, 5, 40, 40])];
    const { scene, warnings } = read(shape('subProcess', 'n', [0, 0, 100, 80], { inside }));
    expect(scene.nodes.map(({ id }) => id)).toEqual(['n']);
    expect(warnings).toEqual(['"s" is inside a collapsed sub-process; its label stays']);
  });
});

describe('connections', () => {
  test('an association that ends on a flow has a free end, and no label', () => {
    const link = flow('link', 'a', 'f', route('50,80 200,140'), { tag: 'association', name: 'unseen' });
    const { scene } = read(...TASKS, flow('f', 'a', 'b', route('100,40 300,240')), link);
    expect(scene.edges[1]).toEqual({
      id: 'link',
      source: 'a',
      arrows: 'none',
      strokeWidth: 2,
      points: [
        { x: 50, y: 80 },
        { x: 200, y: 140 },
      ],
    });
  });

  test('a flow with no waypoints joins the centres of its ends', () => {
    expect(read(...TASKS, flow('f', 'a', 'b', [])).scene.edges[0].points).toEqual([
      { x: 50, y: 40 },
      { x: 350, y: 240 },
    ]);
  });

  test('the envelope of a message and its name are obstacles', () => {
    const message = { model: '<bpmn:message id="m" name="Bill" />', drawing: '' };
    const { scene } = read(
      ...TASKS,
      message,
      flow('f', 'a', 'b', route('0,0 200,0'), { tag: 'messageFlow', more: 'messageRef="m"' }),
    );
    expect(scene.obstacles).toMatchObject([
      { x: 89.5, y: -7, width: 21, height: 14 },
      { x: 90, y: close(17), text: 'Bill' },
    ]);
  });

  test('what cannot be drawn is named', () => {
    const lost = { ...shape('task', 'lost', [0, 0, 9, 9]), model: '' };
    expect(read(lost, flow('f', 'x', 'y', [], { name: 'yes' })).warnings).toEqual([
      expect.stringMatching(/^the shape "lost" is not in the model/),
      expect.stringMatching(/^the edge "f" has no route/),
    ]);
  });
});

describe('labels', () => {
  const labelOf = (options, points = '100,40 300,40') => {
    const { scene, layout } = read(...TASKS, flow('f', 'a', 'b', route(points), options));
    return { ...scene.edges[0].labels[0], ...layout.labels[0] };
  };

  test('the text hangs from the top of its bounds, and is wrapped at their width', () => {
    expect(labelOf({ name: 'one two three', label: [100, 50, 50, 99] })).toMatchObject({
      text: 'one two\nthree',
      cx: 125,
      cy: close(50 + 13.2),
      width: 35 + 2,
      height: close(26.4),
    });
  });

  test.each([
    ['above a level segment', '100,40 300,40', 200, 40 - 15],
    ['right of an upright one', '100,40 200,40 200,240 300,240', 200 + 15, 140],
    ['by the earlier of two middle ones', '100,40 350,40 350,200', 225, 40 - 15],
  ])('with no bounds it is %s', (_, points, cx, middle) => {
    expect(labelOf({ name: 'yes' }, points)).toMatchObject({ cx, cy: close(middle - 10 + 6.6) });
  });

  test('events, gateways and data have labels of nodes, unless those are turned off', () => {
    const text = bpmn(
      ['endEvent', 'inclusiveGateway', 'dataObjectReference'].map((tag, i) =>
        shape(tag, tag, [100 * i, 0, 40, 40], { name: 'Name' }),
      ),
    );
    expect(fromBpmn(text).layout.nodeLabels).toMatchObject(
      [20, 120, 220].map((cx) => ({ cx: close(cx), cy: close(46.6) })),
    );
    const { scene } = fromBpmn(text, { nodeLabels: false });
    expect([scene.nodeLabels, scene.obstacles.length]).toEqual([undefined, 3]);
  });

  test('a long word in narrow bounds is broken quickly, and a longer text is refused', () => {
    expect(labelOf({ name: 'x'.repeat(20_000), label: [0, 0, 1, 1] }).height).toBeCloseTo(20_000 * 13.2);
    expect(() => labelOf({ name: 'x'.repeat(100_001) })).toThrow(/at most 100000 characters/);
  });
});

describe('files', () => {
  const renamed = (from, to) =>
    LEAVE_REQUEST.replace(new RegExp(`(</?)${from}:`, 'g'), `$1${to && `${to}:`}`).replace(
      `xmlns:${from}=`,
      `xmlns${to && `:${to}`}=`,
    );

  test.each([
    ['bpmn', ''],
    ['bpmn', 'semantic'],
    ['bpmndi', ''],
    ['dc', 'ns3'],
    ['di', 'omg.di'],
  ])('the prefix %s may be "%s"', (from, to) => {
    expect(fromBpmn(renamed(from, to))).toEqual(fromBpmn(LEAVE_REQUEST));
  });

  test("a reference may have a prefix, and another namespace's ids do not count", () => {
    const text = LEAVE_REQUEST.replaceAll('bpmnElement="', 'bpmnElement="tns:').replace(
      '<bpmn:collaboration',
      '<x:task xmlns:x="urn:x" id="start" />$&',
    );
    expect(fromBpmn(text)).toEqual(fromBpmn(LEAVE_REQUEST));
  });

  test.each([
    [7, /bpmn is 7; expected the text of a BPMN file/],
    ['<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"/>', /expected definitions, in the namespace of BPMN 2.0/],
    [`<definitions xmlns="${NAMESPACES.bpmn}"/>`, /no BPMNDiagram.*lay it out in a modeller/],
    [LEAVE_REQUEST.replace('x="90"', 'x="90,5"'), /the shape "start": Bounds.x is "90,5"; expected a finite number/],
    [LEAVE_REQUEST.slice(0, 900), /the XML is malformed at line/],
  ])('case %# is refused with its cause', (text, message) => {
    expect(() => fromBpmn(text)).toThrow(message);
  });

  test('options are checked', () => {
    expect(() => fromBpmn(LEAVE_REQUEST, { pages: 1 })).toThrow(/did you mean "page"/);
    expect(fromBpmn(LEAVE_REQUEST, { measurer: new MetricsTextMeasurer() })).toEqual(fromBpmn(LEAVE_REQUEST));
  });
});
