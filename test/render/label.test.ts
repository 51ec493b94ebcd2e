import { MetricsTextMeasurer, placeLabels } from 'edgelabel';
import { renderLabel, renderSvg } from 'edgelabel/svg';
import { expect, test } from 'vitest';
import { byClass, byTag, parseSvg, sceneWith, textsOf } from './svg-tree';

const draw = (label, options) => parseSvg(renderLabel(label, options));

test('a label on its own is drawn as it is in its scene', () => {
  const scene = sceneWith({
    text: 'one two three',
    maxWidth: 60,
    style: { fontSize: 14 },
    preferences: { side: 'on' },
  });
  const layout = placeLabels(scene);
  const labelIn = (svg) => [byClass(svg, 'label')[0], ...byTag(svg, 'text')].map(({ attributes }) => attributes);
  const alone = draw({ ...scene.edges[0].labels[0], ...layout.labels[0] });
  expect(labelIn(alone)).toEqual(labelIn(parseSvg(renderSvg(scene, layout))));
  expect(byClass(alone, 'label-background')).toHaveLength(1);
});

test('text without a size is measured, and centred on the origin', () => {
  const svg = draw({ text: 'Hello', padding: [2, 5] }, { labelBackground: 'always' });
  const { width, height } = new MetricsTextMeasurer().measure('Hello', {});
  const { attributes } = byClass(svg, 'label-background')[0];
  expect(Number(attributes.width)).toBeCloseTo(width + 10, 1);
  expect(Number(attributes.height)).toBeCloseTo(height + 4, 1);
  expect(byClass(svg, 'label')[0].attributes.transform).toBe('translate(0 0)');
});

test('a width alone wraps the text', () => {
  expect(textsOf(draw({ text: 'one two three', width: 50 }))).toEqual(['one two', 'three']);
});

test('the measurer is the one given', () => {
  const measurer = { measure: (text) => ({ width: 20 * text.length, height: 10 }) };
  expect(byTag(draw({ text: 'abc' }, { measurer }), 'text')[0].attributes.textLength).toBe('60');
});

test('lines may be left at their natural width', () => {
  expect(renderLabel({ text: 'abc' }, { textLength: false })).not.toContain('textLength');
});

test('a hidden label is an empty group', () => {
  expect(draw({ text: 'a', hidden: true }, { fragment: true }).children).toEqual([]);
});

test.each([
  [{}, {}, 'label.width is missing'],
  [{ text: 'a', maxWidht: 3 }, {}, 'did you mean "maxWidth"?'],
  [{ text: 'a', padding: -1 }, {}, 'label.padding is -1'],
  [{ text: 'a' }, { debug: true }, 'options has the unknown field "debug"'],
])('%j with %j is refused', (label, options, message) => {
  expect(() => renderLabel(label, options)).toThrow(message);
});
