import { fail } from '../errors';
import { readObject } from '../fields';
import type { Size } from '../geometry/types';
import { isModel } from './is-model';
import { readEdge, readSize } from './options';
import type { EdgeGeometry, EdgeLabelModel } from './types';

/** All that says where one label is. */
export type AttachedLabel<P> = { model: EdgeLabelModel<P>; size: Size; edge: EdgeGeometry; parameter: P };

/** The parameter is left to its model to check. */
export function readAttachedLabel<P>(label: AttachedLabel<P>): AttachedLabel<P> {
  const { model, size, edge } = readObject(label, 'label');
  if (!isModel(model)) fail('label.model', model, 'a label model; modelFromJSON makes one from its JSON');
  return { ...label, size: readSize(size, 'label.size'), edge: readEdge(edge, 'label.edge') };
}
