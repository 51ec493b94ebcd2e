import RBush from 'rbush';
import type { ObstacleIndex } from '../world/obstacle-index';
import type { Obstacle } from '../world/obstacles';

/** Keeps an index up to date through edits, with an R-tree that is built at the first of them. */
export class ObstacleTree {
  #tree: RBush<Obstacle> | undefined;

  constructor(readonly index: ObstacleIndex) {}

  replace(old: readonly Obstacle[], fresh: readonly Obstacle[]): void {
    const everywhere = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };
    this.#tree ??= new RBush<Obstacle>().load(this.index.source.search(everywhere));
    for (const obstacle of old) this.#tree.remove(obstacle);
    for (const obstacle of fresh) this.#tree.insert(obstacle);
    this.index.restart(this.#tree);
  }
}
