import type { PlaceOptions } from '../../placement';
import type { Layout } from '../../scene/types';
import { optionsOf, placeFromHost } from '../place-host';
import { type HostScene, sceneOf } from '../scene-builder';
import { readGraphviz } from './read';
import type { GraphvizOptions } from './types';
import { writeGraphviz } from './write';

export { toDot } from './dot';
export type { GraphvizOptions, HostScene };

/** The parsed output of `-Tjson` or `-Tjson0` as a scene, in points with y down, and Graphviz's own label positions. */
export function fromGraphviz(graph: object, options?: GraphvizOptions): HostScene {
  return sceneOf(readGraphviz(graph, options));
}

/**
 * A copy with new `lp`, `xlp`, `head_lp` and `tail_lp`, the drawing operations of these labels moved along, and a `bb`
 * large enough to hold them. It shares its unchanged parts with `graph`.
 */
export function toGraphviz<G extends object>(graph: G, layout: Layout): G {
  return writeGraphviz(graph, readGraphviz(graph, { nodeLabels: layout?.nodeLabels != null }), layout);
}

/** A copy in which the edge labels that need it have moved. `toDot` makes it ready to draw. */
export function placeGraphvizLabels<G extends object>(graph: G, options?: PlaceOptions & GraphvizOptions): G {
  const { nodeLabels, ...placeOptions } = optionsOf(options);
  const reading = readGraphviz(graph, { measurer: placeOptions.measurer, nodeLabels });
  return writeGraphviz(graph, reading, placeFromHost(reading, placeOptions, 'Graphviz'));
}
