import { type Shape, shapeOf } from '../../geometry/shape';
import type { ResolvedNode } from '../../scene/resolved';

/** A node as the owner of labels. It never changes: an edit makes a new one. */
export class Node {
  readonly kind = 'node';
  readonly id: string;
  readonly shape: Shape;
  /** A node's outline has no width of its own. */
  readonly halfStroke = 0;

  /** `geometry` is what models are given. */
  constructor(readonly geometry: ResolvedNode) {
    this.id = geometry.id;
    this.shape = shapeOf(geometry);
  }
}
