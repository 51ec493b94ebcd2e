import type { Fields } from '../../fields';
import type { Point } from '../../geometry/types';
import type { SceneBuilder } from '../scene-builder';
import type { GraphvizObject } from './objects';
import type { GraphvizLabel, LabelContext } from './read-labels';

/** A label, the attributes of its edge or node, and an edge's route in the scene. */
export type GraphvizSlot = GraphvizLabel & { owner: Fields; route: Point[] };

/** What the readers of nodes and of edges share. */
export type Context = LabelContext & {
  builder: SceneBuilder<GraphvizSlot>;
  graphName: string;
  movesNodeLabels: boolean;
  /** The ids of the nodes in the scene. Invisible nodes are not in it. */
  ids: Map<GraphvizObject, string>;
};
