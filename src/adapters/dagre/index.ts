import type { PlaceOptions } from '../../placement';
import type { Layout } from '../../scene/types';
import { optionsOf, placeFromHost } from '../place-host';
import type { HostScene } from '../scene-builder';
import { readDagre } from './read';
import type { DagreGraph, DagreJSON, DagreOptions } from './types';
import { writeDagre } from './write';

export type { DagreGraph, DagreJSON, DagreOptions, HostScene };

/** A graph that dagre has laid out, as a scene, and dagre's own label positions. */
export function fromDagre(graph: DagreGraph | DagreJSON, options?: DagreOptions): HostScene {
  const { slots: _, ...hostScene } = readDagre(graph, options);
  return hostScene;
}

/**
 * Writes label centres to the edges' `x` and `y`, and grows the graph's `width` and `height` to hold them.
 * A live graph is changed in place, as by `dagre.layout`. JSON is copied, and shares its unchanged parts with the copy.
 */
export function toDagre<G extends DagreGraph | DagreJSON>(graph: G, layout: Layout): G {
  return writeDagre(graph, readDagre(graph, {}).slots, layout);
}

/**
 * Moves the labels that need it. A live graph is changed in place, as by `dagre.layout`, and so is the SVG that
 * dagre-d3 has drawn for it. JSON is copied.
 */
export function placeDagreLabels<G extends DagreGraph | DagreJSON>(graph: G, options?: PlaceOptions & DagreOptions): G {
  const { style, ...rest } = optionsOf(options);
  const reading = readDagre(graph, { style, measurer: rest.measurer });
  // A place that dagre chose for another line than the drawn one is not worth keeping.
  const labels = reading.layout.labels.filter(({ id }) => !reading.slots.get(id)?.missesCurve);
  return writeDagre(graph, reading.slots, placeFromHost({ ...reading, layout: { labels } }, rest, 'dagre'));
}
