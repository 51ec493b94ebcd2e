import { placeLabels } from 'edgelabel';
import { fromBpmn, placeBpmnLabels, toBpmn } from 'edgelabel/bpmn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectNoWorse, expectSameBoxes, shiftedBy, summaryOf } from '../host-checks';
import { bpmnWithoutPositions } from '../host-without-positions';
import { bpmn, flow, LEAVE_REQUEST, NAMESPACES, route, shape } from './samples';

const withLabel = (label) => bpmn([flow('f', 'a', 'b', route('0,100 200,100'), { name: 'yes', label })]);
const moved = (text) => toBpmn(text, shiftedBy(fromBpmn(text).layout, 10, -2.5));

test('saved bounds get a new corner, and nothing else changes', () => {
  expect(moved(withLabel([50, 60, 70, 80]))).toBe(withLabel([60, 57.5, 70, 80]));
});

test('a label with no bounds gets them, as large as its text, on a line of its own', () => {
  expect(moved(withLabel())).toBe(withLabel([101, 72.5, 18, 14]));
  expect(moved(withLabel().replaceAll('\n', '\r\n'))).toBe(withLabel([101, 72.5, 18, 14]).replaceAll('\n', '\r\n'));
});

test('a label that the user has pinned in bpmn-js stays, even on its flow', () => {
  const struck = withLabel([90, 93, 20, 14]);
  const pinned = struck.replace('<bpmndi:BPMNLabel', '$& xmlns:e="urn:edgelabel" e:pinned="true"');
  expect(placeBpmnLabels(struck)).not.toBe(struck);
  expect(placeBpmnLabels(pinned, { previous: { labels: [] } })).toBe(pinned);
  expect(fromBpmn(pinned).scene.obstacles.map(({ text }) => text)).toEqual(['yes']);
});

test('an empty BPMNLabel is filled', () => {
  const text = withLabel().replace('</bpmndi:BPMNEdge>', '<bpmndi:BPMNLabel id="l"/>$&');
  expect(moved(text)).toBe(
    text.replace('"l"/>', '"l"><dc:Bounds x="101" y="72.5" width="18" height="14" /></bpmndi:BPMNLabel>'),
  );
});

test("new bounds take the file's prefix, or else declare their namespace", () => {
  expect(moved(withLabel().replace('xmlns:dc', 'xmlns:ns3'))).toContain('<ns3:Bounds x=');
  expect(moved(withLabel().replace(NAMESPACES.dc, 'urn:other'))).toContain(`<Bounds xmlns="${NAMESPACES.dc}" x=`);
});

test('placing mends labels, changes nothing else, and is done after one run', () => {
  const placed = placeBpmnLabels(LEAVE_REQUEST);
  const [before, after] = [LEAVE_REQUEST, placed].map((text) => fromBpmn(text));
  expect(summaryOf(after).polished).toBeGreaterThan(summaryOf(before).polished);
  expectNoWorse(before, after);
  expect(bpmnWithoutPositions(placed)).toEqual(bpmnWithoutPositions(LEAVE_REQUEST));
  expect(placeBpmnLabels(placed)).toBe(placed);
});

test('placed afresh, a name goes below its shape, or above if a flow meets the bottom', () => {
  const after = fromBpmn(placeBpmnLabels(LEAVE_REQUEST, { previous: { labels: [] } }));
  const heights = Object.fromEntries(after.layout.nodeLabels.map(({ id, cy }) => [id, cy]));
  expect(Math.max(heights.start, heights.cover, heights.done)).toBeLessThan(132);
  expect(heights.passed).toBeGreaterThan(276);
  expect(summaryOf(after)).toMatchObject({ labels: 9, clean: 9, legible: 9 });
});

test("the caller's side goes before that", () => {
  const text = bpmn([shape('endEvent', 'e', [0, 0, 36, 36], { name: 'Done' })]);
  const placed = placeBpmnLabels(text, { previous: { labels: [] }, preferences: { side: 'left' } });
  expect(fromBpmn(placed).layout.nodeLabels[0].cx).toBeLessThan(0);
});

test('with nodeLabels off, only the labels of flows move', () => {
  const placed = placeBpmnLabels(LEAVE_REQUEST, { nodeLabels: false });
  expect(placed).not.toBe(LEAVE_REQUEST);
  expect(fromBpmn(placed).layout.nodeLabels).toEqual(fromBpmn(LEAVE_REQUEST).layout.nodeLabels);
});

test('what the file cannot store is refused', () => {
  const { scene } = fromBpmn(LEAVE_REQUEST);
  expect(() => placeBpmnLabels(LEAVE_REQUEST, { preferences: { hide: true } })).toThrow(/BPMN cannot hide a label/);
  expect(() => toBpmn(LEAVE_REQUEST, placeLabels(scene, { preferences: { rotate: 'always' } }))).toThrow(/is turned/);
});

test('any move reads back, with the same line breaks', () => {
  const step = fc.double({ min: -500, max: 500, noNaN: true });
  const property = fc.property(fc.lorem({ maxCount: 8 }), step, step, (name, dx, dy) => {
    const text = bpmn([flow('f', 'a', 'b', route('0,0 90,30'), { name })]);
    const layout = shiftedBy(fromBpmn(text).layout, dx, dy);
    expectSameBoxes(fromBpmn(toBpmn(text, layout)).layout, layout);
  });
  fc.assert(property);
});
