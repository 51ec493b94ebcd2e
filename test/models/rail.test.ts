import { describe, expect, test } from 'vitest';
import { modelFromJSON } from '../../src/models';
import { expectAt, route, SIZE, withNodes } from './support';

describe.each([{ type: 'segment' }, { type: 'rotated-slider', mode: 'center' }])(
  'nodeBorderDistance of $type',
  (json) => {
    const edge = withNodes(route(0, 0, 300, 0));

    test.each([
      [undefined, 45],
      [0, 40],
      [30, 70],
    ])('%s keeps a label that far from both nodes, also after saving', (nodeBorderDistance, cx) => {
      const model = modelFromJSON(modelFromJSON({ ...json, nodeBorderDistance }).toJSON());
      expectAt(model.getGeometry(SIZE, edge, model.createParameterFromSource(0, 0)), cx, 0);
      expectAt(model.getGeometry(SIZE, edge, model.createParameterFromTarget(0, 0)), 300 - cx, 0);
    });

    test('is in the JSON only if it was given, and cannot be negative or assigned', () => {
      expect(modelFromJSON(json).toJSON()).not.toHaveProperty('nodeBorderDistance');
      expect(() => modelFromJSON({ ...json, nodeBorderDistance: -1 })).toThrow('model.nodeBorderDistance is -1');
      expect(() => Object.assign(modelFromJSON(json), { nodeBorderDistance: 1 })).toThrow('a new model');
    });
  },
);
