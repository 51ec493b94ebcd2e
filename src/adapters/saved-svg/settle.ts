import type { PlaceOptions } from '../../placement';
import type { Layout, PlacedLayout, Scene } from '../../scene/types';
import { placeHostScene } from '../place-host';
import type { HostScene } from '../scene-builder';

/** Each round mends less, and few diagrams need a second. */
const MOST_ROUNDS = 6;

/**
 * Places, and then places the result as a later run would find it, until nothing moves. A saved file does not say
 * which labels were ours, so this is what makes a second run change nothing. `reread` gives that later run's input.
 */
export function placeUntilSettled(
  scene: Scene,
  options: PlaceOptions,
  reread: (layout: Layout) => HostScene,
): PlacedLayout {
  let layout = placeHostScene(scene, options);
  let hasMoved = layout.labels.some(({ kept }) => !kept);
  for (let round = 1; hasMoved && round < MOST_ROUNDS; round++) {
    const again = reread(layout);
    if (again.layout.labels.length !== layout.labels.length) break;
    const next = placeHostScene(
      { ...again.scene, model: scene.model },
      { ...options, previous: again.layout, onProgress: undefined },
    );
    hasMoved = next.labels.some(({ kept }) => !kept);
    const labels = layout.labels.map((label, i) => {
      const { id, edge } = label;
      return next.labels[i].kept ? label : { ...next.labels[i], id, edge };
    });
    layout = { ...next, labels };
  }
  return layout;
}
