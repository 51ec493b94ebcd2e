import { EdgeLabelError } from '../../errors';
import type { TextMeasurer } from '../../measure/types';
import { checkLayout, type PlaceOptions } from '../../placement';
import { labelsById, readLayout } from '../../scene/read-layout';
import type { Layout, PlacedLayout, Scene } from '../../scene/types';
import { findGraph, readGraphvizSvg, type SvgSettings } from '../graphviz/svg/read';
import { editsFor as graphvizEdits } from '../graphviz/svg/write';
import { readMermaid } from '../mermaid/read';
import { changesFor } from '../mermaid/write';
import { placeHostScene } from '../place-host';
import type { HostScene } from '../scene-builder';
import { POSITION_AND_LEADER } from '../storage';
import { readLeaders, redrawLeaders, withLeaders } from '../svg/leaders';
import { type Addition, SavedSvg } from '../svg/saved-svg';
import type { Space } from '../svg/space';
import type { Change } from '../svg/surface';
import { settle } from './settle';

export type SvgDiagram = HostScene & {
  place(scene: Scene, options: PlaceOptions): PlacedLayout;
  write(layout: Layout): string;
};

export type OpenSettings = SvgSettings & { measurer?: TextMeasurer };

/** A picture that Graphviz or Mermaid saved. */
export function openSvg(text: string, settings: OpenSettings = {}): SvgDiagram {
  const { measurer, notes, nodeLabels } = settings;
  const file = new SavedSvg(text, measurer);
  const { scene, warnings, space, editsFor, ...read } = readPicture(file, settings);
  const leaders = readLeaders(space);
  const layout = leaders.length > 0 ? withLeaders(read.layout, leaders) : read.layout;
  // Any other leader belongs to a label that this run does not move.
  const inUse = new Set([...layout.labels, ...(layout.nodeLabels ?? [])].map(({ leader }) => leader));
  const ownLeaders = leaders.filter(({ points }) => inUse.has(points));
  // A label that an earlier run led away would be lost without its leader.
  if (ownLeaders.length > 0) scene.preferences = { ...scene.preferences, leader: 'auto' };
  const write = (placed: Layout): string => {
    const { changes, additions = [] } = editsFor(placed);
    const redrawn = redrawLeaders(space, ownLeaders, [...labelsById(readLayout(placed)).values()]);
    return file.edited(changes, [...additions, ...redrawn.additions], redrawn.removals);
  };
  const reread = (placed: Layout): HostScene => openSvg(write(placed), { measurer, nodeLabels });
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

type Picture = HostScene & { space: Space; editsFor(layout: Layout): { changes: Change[]; additions?: Addition[] } };

function readPicture(file: SavedSvg, settings: SvgSettings): Picture {
  if (file.svg.matches('[aria-roledescription]') || file.svg.querySelector('g.edgePaths')) {
    const reading = readMermaid(file);
    return { ...reading, editsFor: (layout) => ({ changes: changesFor(reading, layout, POSITION_AND_LEADER) }) };
  }
  const graph = findGraph(file);
  if (!graph) {
    throw new EdgeLabelError(
      'the SVG is not as Graphviz (dot -Tsvg) or Mermaid saves it; pass the file that they wrote, or from draw.io one with a copy of the diagram',
    );
  }
  const reading = readGraphvizSvg(file, graph, settings);
  return { ...reading, editsFor: (layout) => graphvizEdits(reading, layout) };
}
