import { checkLayout, type PlaceOptions } from '../../placement';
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
  const first = placeHostScene(scene, options);
  let [layout, latest] = [first, first];
  for (let round = 1; round < MOST_ROUNDS && latest.labels.some(({ kept }) => !kept); round++) {
    const again = reread(layout);
    if (again.layout.labels.length !== layout.labels.length) break;
    latest = placeHostScene(
      { ...again.scene, model: scene.model },
      { ...options, previous: again.layout, onProgress: undefined },
    );
    const labels = latest.labels.map((label, i) => {
      const before = layout.labels[i];
      return label.kept ? before : { ...label, id: before.id, edge: before.edge };
    });
    layout = { ...latest, labels };
  }
  // A later run may have to guess which end a label belongs to. A wrong guess must not cost this one anything.
  const flawsOf = (placed: Layout): number =>
    checkLayout(scene, placed, { preferences: options.preferences, models: options.models }).labels.filter(
      ({ misread, defects }) => misread || defects.includes('astray') || defects.includes('missing'),
    ).length;
  const hasMovedOn = layout.labels.some((label, i) => label !== first.labels[i]);
  return hasMovedOn && flawsOf(layout) > flawsOf(first) ? first : layout;
}
