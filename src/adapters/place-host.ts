import { EdgeLabelError } from '../errors';
import { readObject } from '../fields';
import { type PlaceOptions, placeLabels } from '../placement';
import { readPreferences } from '../scene/read-preferences';
import type { PlacedLayout, Preferences, Scene, SceneLabel } from '../scene/types';
import type { HostScene } from './scene-builder';

/** The preferences that change more than a label's position, each with its one harmless value. */
const POSITION_ONLY = { rotate: 'never', hide: false, rewrap: false } as const;

/** Options as an object that can be taken apart. Their fields are checked by whoever takes them. */
export function optionsOf<T extends object>(options: T | undefined): Partial<T> {
  return readObject(options ?? {}, 'options') as Partial<T>;
}

/** Places the labels of a host that stores only their positions, starting from the host's own. */
export function placeFromHost({ scene, layout }: HostScene, options: PlaceOptions, host: string): PlacedLayout {
  const preferences = readPreferences(options.preferences ?? {}, 'options.preferences');
  for (const [name, harmless] of Object.entries(POSITION_ONLY)) {
    if ((preferences[name as keyof Preferences] ?? harmless) === harmless) continue;
    throw new EdgeLabelError(
      `${host} cannot ${name} a label; leave out preferences.${name}, or place and draw the scene yourself`,
    );
  }
  return placeHostScene(scene, { ...options, previous: options.previous ?? layout });
}

/** `placeLabels` for a scene that an adapter made. The caller's side and distance go before those of the host. */
export function placeHostScene(scene: Scene, options: PlaceOptions): PlacedLayout {
  const { side, distance } = options.preferences ?? {};
  if (side == null && distance == null) return placeLabels(scene, options);
  const overridden = ({ preferences, ...label }: SceneLabel): SceneLabel => ({
    ...label,
    preferences: {
      ...preferences,
      ...(preferences?.side === 'on' && side != null && { side }),
      ...(distance != null && { distance }),
    },
  });
  const edges = scene.edges.map((edge) => ({ ...edge, labels: edge.labels?.map(overridden) }));
  return placeLabels({ ...scene, edges }, options);
}
