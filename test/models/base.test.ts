import { expect, test } from 'vitest';
import { EdgeSegmentLabelModel, modelFromJSON } from '../../src/models';
import { TYPES } from './support';

test.each(TYPES)('assigning to an option of the %s model throws', (type) => {
  const model = modelFromJSON(type);
  for (const name of Object.keys(model.options)) {
    expect(() => Object.assign(model, { [name]: 20 })).toThrow(`model.${name} is 20; expected a new model`);
  }
});

test('a subclass may have a field that is named like an option, and any model a field of another name', () => {
  class Mine extends EdgeSegmentLabelModel {
    constructor() {
      super();
      this.distance = 20;
    }
  }
  expect({ ...new Mine() }).toMatchObject({ distance: 20, options: { distance: 2 } });
  expect(Object.assign(new EdgeSegmentLabelModel(), { note: 'mine' }).note).toBe('mine');
});

test("a model may have a field that is named like another model's option, whichever was made first", () => {
  modelFromJSON('slider');
  expect(Object.assign(new EdgeSegmentLabelModel(), { mode: 'mine' }).mode).toBe('mine');
});
