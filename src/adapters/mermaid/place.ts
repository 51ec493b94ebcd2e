import type { PlaceOptions } from '../../placement';
import type { PlacedLayout } from '../../scene/types';
import { optionsOf, placeFromHost } from '../place-host';
import { applyChanges, pageSurface } from './page';
import { readMermaid } from './read';
import { changesFor } from './write';

/**
 * Moves the labels that need it, in place, and returns where all of them are. The SVG has to be displayed in a page.
 * A kind of diagram without such edges, a pie chart for one, is left as it is. `warnings` has a line for each label
 * that could not be read. A number for `options` is ignored, so that this can be passed to `forEach`.
 */
export function placeMermaidLabels(
  svg: Element,
  options?: PlaceOptions | number,
): PlacedLayout & { warnings?: string[] } {
  const reading = readMermaid(pageSurface(svg));
  const layout = placeFromHost(reading, typeof options === 'number' ? {} : optionsOf(options), 'Mermaid');
  applyChanges(changesFor(reading, layout));
  return reading.warnings ? { ...layout, warnings: reading.warnings } : layout;
}
