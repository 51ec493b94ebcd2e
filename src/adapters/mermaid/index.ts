import type { PlaceOptions } from '../../placement';
import type { Layout, PlacedLayout } from '../../scene/types';
import { optionsOf, placeFromHost } from '../place-host';
import type { HostScene } from '../scene-builder';
import { readMermaid } from './read';
import { writeMermaid } from './write';

export type { HostScene };

/** A rendered Mermaid diagram as a scene, and where its labels are now. `svg` may also be an element that holds one. */
export function fromMermaid(svg: Element): HostScene {
  const { scene, layout } = readMermaid(svg);
  return { scene, layout };
}

/** Moves the diagram's labels to their boxes in `layout`, in place, and grows its `viewBox` to hold them. */
export function toMermaid(svg: Element, layout: Layout): void {
  writeMermaid(readMermaid(svg), layout);
}

/**
 * Moves the labels that need it, in place, and returns where all of them are. The SVG has to be displayed in a page.
 * A kind of diagram without such edges, a pie chart for one, is left as it is.
 */
export function placeMermaidLabels(svg: Element, options?: PlaceOptions): PlacedLayout {
  const reading = readMermaid(svg);
  const layout = placeFromHost(reading, optionsOf(options), 'Mermaid');
  writeMermaid(reading, layout);
  return layout;
}
