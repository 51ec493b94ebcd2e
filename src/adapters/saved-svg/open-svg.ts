import { EdgeLabelError } from '../../errors';
import type { TextMeasurer } from '../../measure/types';
import type { PlaceOptions } from '../../placement';
import type { Layout, PlacedLayout, Scene } from '../../scene/types';
import type { LayoutNotes } from '../graphviz/svg/layout-notes';
import { findGraph, readGraphvizSvg } from '../graphviz/svg/read';
import { writeGraphvizSvg } from '../graphviz/svg/write';
import { readMermaid } from '../mermaid/read';
import { changesFor } from '../mermaid/write';
import type { HostScene } from '../scene-builder';
import { SavedSvg } from '../svg/saved-svg';
import { placeUntilSettled } from './settle';

export type SvgDiagram = HostScene & {
  place(scene: Scene, options: PlaceOptions): PlacedLayout;
  write(layout: Layout): string;
};

/** A picture that Graphviz or Mermaid saved. `notes` are for one that Graphviz has only just drawn. */
export function openSvg(text: string, measurer?: TextMeasurer, notes?: LayoutNotes): SvgDiagram {
  const { scene, layout, warnings, write } = readPicture(new SavedSvg(text, measurer), notes);
  const reread = (placed: Layout): HostScene => openSvg(write(placed), measurer);
  const place: SvgDiagram['place'] = (given, options) => placeUntilSettled(given, options, reread);
  return { scene, layout, ...(warnings && { warnings }), place, write };
}

function readPicture(file: SavedSvg, notes?: LayoutNotes): Omit<SvgDiagram, 'place'> {
  if (file.svg.matches('[aria-roledescription]') || file.svg.querySelector('g.edgePaths')) {
    const reading = readMermaid(file);
    return { ...reading, write: (layout) => file.edited(changesFor(reading, layout)) };
  }
  const graph = findGraph(file);
  if (!graph) {
    throw new EdgeLabelError(
      'the SVG is not as Graphviz (dot -Tsvg) or Mermaid saves it; pass the file that they wrote',
    );
  }
  const reading = readGraphvizSvg(file, graph, notes);
  return { ...reading, write: (layout) => writeGraphvizSvg(reading, layout) };
}
