import type { PlaceOptions } from '../../placement';
import type { LabelBox, Layout, PlacedLabel, PlacedLayout, PlacedNodeLabel, Scene } from '../../scene/types';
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
  for (let round = 0; round < MOST_ROUNDS && resultsOf(latest).some(({ kept }) => !kept); round++) {
    const again = reread(layout);
    if (resultsOf(again.layout).length !== resultsOf(layout).length) break;
    latest = placeHostScene({ ...again.scene, model }, { ...options, previous: again.layout, onProgress: undefined });
    const [labels, nodeLabels] = [carried(layout.labels, latest.labels), carried(layout.nodeLabels, latest.nodeLabels)];
    layout = { ...latest, labels, ...(nodeLabels.length > 0 && { nodeLabels }) };
  }
  return layout;
}

function resultsOf({ labels, nodeLabels = [] }: Layout): (LabelBox & { kept?: boolean })[] {
  return [...labels, ...nodeLabels];
}

/** The later results under the ids of the first reading, which a later one may not share. */
function carried<L extends PlacedLabel | PlacedNodeLabel>(before: L[] = [], later: L[] = []): L[] {
  return later.map((label, i) => {
    const old = before[i];
    if (label.kept) return { ...old, leader: label.leader };
    return { ...label, id: old.id, ...('edge' in old && { edge: old.edge }) };
  });
}
