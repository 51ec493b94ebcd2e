import { EdgeLabelError } from '../errors';
import { readObject } from '../fields';
import { type PlaceOptions, placeLabels } from '../placement';
import type { PlacedLayout } from '../scene/types';
import type { HostScene } from './scene-builder';

/** The preferences that change more than a label's position, each with its one harmless value. */
const POSITION_ONLY = { rotate: 'never', hide: false, rewrap: false } as const;

/** Places the labels of a host that stores only their positions, starting from the host's own. */
export function placeFromHost({ scene, layout }: HostScene, options: PlaceOptions, host: string): PlacedLayout {
  const preferences = readObject(options.preferences ?? {}, 'options.preferences');
  for (const [name, harmless] of Object.entries(POSITION_ONLY)) {
    if ((preferences[name] ?? harmless) === harmless) continue;
    throw new EdgeLabelError(
      `${host} cannot ${name} a label; leave out preferences.${name}, or place and draw the scene yourself`,
    );
  }
  return placeLabels(scene, { ...options, previous: options.previous ?? layout });
}

/** Options as an object that can be taken apart. Their fields are checked by whoever takes them. */
export function optionsOf<T extends object>(options: T | undefined): Partial<T> {
  return readObject(options ?? {}, 'options') as Partial<T>;
}
