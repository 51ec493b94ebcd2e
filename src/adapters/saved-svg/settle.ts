import type { PlaceOptions } from '../../placement';
import type { Layout, PlacedLayout, Scene } from '../../scene/types';
import { placeHostScene } from '../place-host';
import type { HostScene } from '../scene-builder';

/** Each round mends less, and few diagrams need a third. */
const MOST_ROUNDS = 8;

/**
 * Places the labels of `first` as a later run would find them, until nothing moves. A saved file does not say which
 * labels were ours, so this is what makes a second run change nothing. `reread` gives that later run's input.
 */
export function settle(
  first: PlacedLayout,
  { model }: Scene,
  options: PlaceOptions,
  reread: (layout: Layout) => HostScene,
): PlacedLayout {
  let [layout, latest] = [first, first];
  for (let round = 0; round < MOST_ROUNDS && latest.labels.some(({ kept }) => !kept); round++) {
    const again = reread(layout);
    if (again.layout.labels.length !== layout.labels.length) break;
    latest = placeHostScene({ ...again.scene, model }, { ...options, previous: again.layout, onProgress: undefined });
    const labels = latest.labels.map((label, i) => {
      const before = layout.labels[i];
      return label.kept ? before : { ...label, id: before.id, edge: before.edge };
    });
    layout = { ...latest, labels };
  }
  return layout;
}
