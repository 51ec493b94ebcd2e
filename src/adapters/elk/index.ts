import type { PlaceOptions } from '../../placement';
import type { Layout } from '../../scene/types';
import { optionsOf, placeFromHost } from '../place-host';
import { type HostScene, sceneOf } from '../scene-builder';
import { readElk } from './read';
import type { ElkGraph, ElkOptions } from './types';
import { writeElk } from './write';

export type { ElkGraph, ElkOptions, HostScene };

/** A graph that ELK has laid out, as a scene in absolute coordinates, and ELK's own label positions. */
export function fromElk(graph: ElkGraph, options?: ElkOptions): HostScene {
  return sceneOf(readElk(graph, options));
}

/**
 * A copy with new `x` and `y` for the labels of `layout`, in their owners' coordinates, and a root large enough to hold
 * them. It shares its unchanged parts with `graph`. `options` are those given to `fromElk`.
 */
export function toElk<G extends ElkGraph>(graph: G, layout: Layout, options?: ElkOptions): G {
  return writeElk(graph, readElk(graph, options, layout?.nodeLabels != null), layout);
}

/** A copy in which the labels that need it have moved: those of edges, and with `nodeLabels` those outside nodes. */
export function placeElkLabels<G extends ElkGraph>(graph: G, options?: PlaceOptions & ElkOptions): G {
  const { layoutOptions, nodeLabels, style, ...rest } = optionsOf(options);
  const reading = readElk(graph, { layoutOptions, nodeLabels, style, measurer: rest.measurer });
  return writeElk(graph, reading, placeFromHost(reading, rest, 'ELK'));
}
