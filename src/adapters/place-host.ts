import { EdgeLabelError, fail } from '../errors';
import { readObject } from '../fields';
import { type PlaceOptions, placeLabels } from '../placement';
import { readPreferences } from '../scene/read-preferences';
import type { PlacedLayout, Scene, SceneLabel } from '../scene/types';
import type { HostScene } from './scene-builder';
import { findUnstorable, POSITION_ONLY } from './storage';

/** Options as an object that can be taken apart. Their fields are checked by whoever takes them. */
export function optionsOf<T extends object>(options: T | undefined): Partial<T> {
  return readObject(options ?? {}, 'options') as Partial<T>;
}

/** The option `onWarning`, of calls whose result has no room for warnings. */
export function readWarningHandler(value: unknown): (message: string) => void {
  if (value == null) return (message) => console.warn(`edgelabel: ${message}`);
  return typeof value === 'function' ? (message) => value(message) : fail('options.onWarning', value, 'a function');
}

/** Places the labels of a host that stores only their positions, starting from the host's own. */
export function placeFromHost({ scene, layout }: HostScene, options: PlaceOptions, host: string): PlacedLayout {
  refuseUnstorable(options, host);
  return placeHostScene(scene, { ...options, previous: options.previous ?? layout });
}

export function refuseUnstorable({ preferences }: PlaceOptions, host: string, stores = POSITION_ONLY): void {
  const name = findUnstorable(stores, readPreferences(preferences ?? {}, 'options.preferences'));
  if (!name) return;
  const what = name === 'leader' ? 'store a leader' : `${name} a label`;
  throw new EdgeLabelError(
    `${host} cannot ${what}; leave out preferences.${name}, or place and draw the scene yourself`,
  );
}

/** `placeLabels` for a scene that an adapter made. The caller's side, distance and background go before those of the host. */
export function placeHostScene(scene: Scene, options: PlaceOptions): PlacedLayout {
  const { side, distance, background } = options.preferences ?? {};
  if (side == null && distance == null && background == null) return placeLabels(scene, options);
  const overridden = <L extends Pick<SceneLabel, 'preferences'>>(label: L): L => ({
    ...label,
    preferences: {
      ...label.preferences,
      ...((label.preferences?.side === 'on' || 'node' in label) && side != null && { side }),
      ...(distance != null && { distance }),
      ...(background != null && { background }),
    },
  });
  const edges = scene.edges.map((edge) => ({ ...edge, labels: edge.labels?.map(overridden) }));
  return placeLabels({ ...scene, edges, nodeLabels: scene.nodeLabels?.map(overridden) }, options);
}
