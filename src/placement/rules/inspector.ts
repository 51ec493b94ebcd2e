import type { Box } from '../../geometry/box';
import type { Label } from '../world/label';
import type { World } from '../world/world';
import { CollisionRules } from './collisions';
import { Findings } from './findings';
import { inspectOwnEdge } from './own-edge';
import { OwnershipRules } from './ownership';

/** Applies the rules to a box, for the solver, the results and the check alike. It must not outlive an edit. */
export class Inspector {
  readonly #findings = new Findings();
  readonly #collisions: CollisionRules;
  readonly #ownership: OwnershipRules;

  constructor(world: World) {
    this.#collisions = new CollisionRules(world);
    this.#ownership = new OwnershipRules(world.index);
  }

  /** The next call overwrites the result. */
  inspect(label: Label, box: Box): Readonly<Findings> {
    const findings = this.#findings;
    findings.flaws = 0;
    inspectOwnEdge(label, box, findings);
    this.#collisions.inspect(label, box, findings);
    this.#ownership.inspect(label, box, findings);
    return findings;
  }
}
