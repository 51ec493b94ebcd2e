import type { NodeShape, Outline } from '../../geometry/outline';
import type { OrientedRect, Rect, Size } from '../../geometry/types';
import type { Candidate, ModelJSON } from '../types';

/** A node as the models see it. A node of a scene is one. */
export type NodeGeometry = Rect & { shape?: NodeShape; outline?: Outline };

/** Says where labels may sit at a node. A parameter `P` is plain data that picks one position and follows the node. */
export interface NodeLabelModel<P = unknown> {
  createDefaultParameter(): P;
  getGeometry(size: Size, node: NodeGeometry, parameter: P): OrientedRect;
  getCandidates(size: Size, node: NodeGeometry): Candidate<P>[];
  /** The position nearest to `box` that the model can hold. */
  findBestParameter(box: OrientedRect, node: NodeGeometry): P;
  /** The model as plain data. Layouts carry it beside each parameter. */
  toJSON?(): ModelJSON;
}

/** Makes users' own models of node labels from their JSON, by its `type`. */
export type NodeModelFactories = Record<string, (json: ModelJSON) => NodeLabelModel>;
