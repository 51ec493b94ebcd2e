import { EdgeLabelError } from '../../errors';
import type { TextMeasurer } from '../../measure/types';
import { checkLayout, type PlaceOptions } from '../../placement';
import type { Layout, PlacedLayout, Scene } from '../../scene/types';
import type { LayoutNotes } from '../graphviz/svg/layout-notes';
import { findGraph, readGraphvizSvg } from '../graphviz/svg/read';
import { writeGraphvizSvg } from '../graphviz/svg/write';
import { readMermaid } from '../mermaid/read';
import { changesFor } from '../mermaid/write';
import { placeHostScene } from '../place-host';
import type { HostScene } from '../scene-builder';
import { SavedSvg } from '../svg/saved-svg';
import { settle } from './settle';

export type SvgDiagram = HostScene & {
  place(scene: Scene, options: PlaceOptions): PlacedLayout;
  write(layout: Layout): string;
};

/** A picture that Graphviz or Mermaid saved. `notes` are for one that Graphviz has only just drawn. */
export function openSvg(text: string, measurer?: TextMeasurer, notes?: LayoutNotes): SvgDiagram {
  const { scene, layout, warnings, write } = readPicture(new SavedSvg(text, measurer), notes);
  const reread = (placed: Layout): HostScene => openSvg(write(placed), measurer);
  const place: SvgDiagram['place'] = (given, options) => {
    const first = placeHostScene(given, options);
    const settled = settle(first, given, options, reread);
    // Without the notes, an end label on a very short edge can pass for a middle one, and leave its end.
    return notes && countAstray(given, settled, options) > countAstray(given, first, options) ? first : settled;
  };
  return { scene, layout, ...(warnings && { warnings }), place, write };
}

function countAstray(scene: Scene, layout: Layout, { preferences, models }: PlaceOptions): number {
  return checkLayout(scene, layout, { preferences, models }).labels.filter(({ defects }) => defects.includes('astray'))
    .length;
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
