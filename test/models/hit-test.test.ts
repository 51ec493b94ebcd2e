import { expect, test } from 'vitest';
import { findLabelAt } from '../../src/models';
import { boxAt } from './support';

const slanted = { id: 'slanted', ...boxAt(0, 0, Math.PI / 4) };
const level = { id: 'level', ...boxAt(0, 0) };

test('hits a rotated label in its box, not in its bounds', () => {
  expect(findLabelAt([slanted], { x: 12, y: 12 })).toBe(slanted);
  expect(findLabelAt([slanted], { x: 12, y: -12 })).toBeUndefined();
});

test('prefers the label drawn last, unless it is hidden', () => {
  expect(findLabelAt([slanted, level], { x: 0, y: 0 })).toBe(level);
  expect(findLabelAt([slanted, { ...level, hidden: true }], { x: 0, y: 0 })).toBe(slanted);
});

test('with a tolerance, prefers a direct hit and then the nearest', () => {
  expect(findLabelAt([slanted, level], { x: 12, y: 12 }, { tolerance: 20 })).toBe(slanted);
  expect(findLabelAt([level, slanted], { x: 23, y: 0 }, { tolerance: 20 })).toBe(level);
  expect(findLabelAt([level], { x: 23, y: 0 }, { tolerance: 2 })).toBeUndefined();
});

test('refuses wrong input by name', () => {
  expect(() => findLabelAt([level, { id: 'lost' }], { x: 0, y: 0 })).toThrow(/^labels\[1\]\.cx is missing/);
  expect(() => findLabelAt([], { x: 0, y: 0 }, { tolerence: 1 })).toThrow(/did you mean "tolerance"/);
});
