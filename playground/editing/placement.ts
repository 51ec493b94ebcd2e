// How the labels of a diagram are placed for the present settings. The code panel prints the same calls.
import { type Layout, type PlacedLayout, type PlaceOptions, placeLabels, type Scene } from 'edgelabel';
import { findUnstorable, type Storable } from '../../src/adapters/storage';
import type { Diagram, Origin } from '../diagram';
import { type Settings, type Setup, setUpScene } from './settings';

/** A diagram as it has been edited. `scene` has neither the settings nor the pins. */
export type Draft = Setup & { scene: Scene; before: Layout };

/** The first setting whose effect the tool's file could not hold. */
export function unstorableSetting({ stores }: Origin, { preferences }: Settings): Storable | undefined {
  return findUnstorable(stores, preferences);
}

/** The diagram's origin, if the library's call for that tool can do all that the draft asks for. */
export function usableOrigin({ origin, scene }: Diagram, draft: Draft): Origin | undefined {
  const isAsOpened = draft.scene === scene && draft.pins.size === 0 && !draft.settings.model;
  return origin && isAsOpened && !unstorableSetting(origin, draft.settings) ? origin : undefined;
}

export function optionsFor(diagram: Diagram, draft: Draft): PlaceOptions {
  const { preferences, afresh } = draft.settings;
  const chosen = Object.keys(preferences).length > 0 ? { preferences } : {};
  if (usableOrigin(diagram, draft)) return afresh ? { ...chosen, previous: { labels: [] } } : chosen;
  if (!diagram.origin || afresh) return chosen;
  const [labels = [], nodeLabels] = [draft.before.labels, draft.before.nodeLabels].map((boxes) =>
    boxes?.filter(({ hidden }) => !hidden),
  );
  return { ...chosen, previous: { labels, nodeLabels } };
}

export function place(diagram: Diagram, draft: Draft): PlacedLayout {
  const [origin, options] = [usableOrigin(diagram, draft), optionsFor(diagram, draft)];
  return origin ? (origin.place(options) as PlacedLayout) : placeLabels(setUpScene(draft.scene, draft), options);
}
