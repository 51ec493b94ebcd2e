// The SVG that Graphviz draws, as a scene in the coordinates of its graph: points, with y down.
import { describe } from '../../../errors';
import { toOrientedRect } from '../../../geometry/oriented-rect';
import type { Point } from '../../../geometry/types';
import { lineFinder } from '../../branches';
import { centreOf } from '../../figures';
import { askedGap, gapBetween } from '../../host-preferences';
import { type HostReading, SceneBuilder } from '../../scene-builder';
import type { SavedSvg } from '../../svg/saved-svg';
import { Space } from '../../svg/space';
import type { SvgElement } from '../../svg/surface';
import type { PlainLabel } from '../drawing';
import { endOf } from '../read-labels';
import { guessKinds, knownKinds } from './label-kinds';
import type { LayoutNotes } from './layout-notes';
import { type Block, blocksOf, marksOf, type Picture, textOfBlock } from './marks';
import { readLines } from './read-lines';
import { addCluster, addGraphTitle, addNode, titleOf } from './read-nodes';

/** A label that is drawn, or one that is still to be added to the `group` of its edge. */
type SvgSlot =
  { centre: Point; block: Block; route: Point[] } | { centre?: undefined; undrawn: PlainLabel; group: SvgElement };

export type SvgReading = HostReading<SvgSlot> & Picture & { graph: SvgElement };

/** `notes` are for a picture that Graphviz has only just drawn. With `nodeLabels`, the xlabels of nodes can move. */
export type SvgSettings = { notes?: LayoutNotes; nodeLabels?: boolean };

type Context = Picture & {
  builder: SceneBuilder<SvgSlot>;
  /** The ids in the scene of the nodes and clusters, by name. */
  ids: Map<string, string | undefined>;
  notes?: LayoutNotes;
};

export function findGraph({ svg }: SavedSvg): SvgElement | null {
  return svg.querySelector('g.graph');
}

export function readGraphvizSvg(file: SavedSvg, graph: SvgElement, { notes, nodeLabels }: SvgSettings): SvgReading {
  const picture = { file, space: new Space(file, graph) };
  const builder = new SceneBuilder<SvgSlot>();
  const context: Context = { ...picture, builder, ids: new Map(), notes };
  const groups = (kind: string): SvgElement[] => file.svg.querySelectorAll(`g.graph g.${kind}`);
  for (const node of groups('node')) {
    const added = addNode(builder, picture, node);
    context.ids.set(titleOf(node), added?.id);
    if (added?.xlabel) addNodeLabel(context, added.id, added.xlabel, nodeLabels === true);
  }
  for (const cluster of groups('cluster')) {
    const id = addCluster(builder, picture, cluster);
    if (!context.ids.has(titleOf(cluster))) context.ids.set(titleOf(cluster), id);
  }
  addGraphTitle(builder, picture, graph);
  for (const edge of groups('edge')) addEdge(context, edge);
  for (const { content } of notes?.lost() ?? []) {
    builder.warn(`the label ${describe(content.text)} is not drawn: its edge is not in the picture`);
  }
  return { ...builder.finish(), ...picture, graph };
}

function addNodeLabel({ builder, file }: Context, node: string, block: Block, canMove: boolean): void {
  const [id, { box, marks }] = [`${node}:xlabel`, block];
  if (!canMove) {
    builder.addObstacle(id, box);
    return;
  }
  const content = {
    text: textOfBlock(block),
    style: file.fontOf(marks[0].element),
    width: box.width,
    height: box.height,
  };
  builder.addNodeLabel({ id, node, ...content }, { centre: centreOf(box), block, route: [] }, centreOf(box));
}

/** A title is `tail->head` or `tail--head`. Each name may be followed by a port, and may itself hold these signs. */
function endsOf({ ids }: Context, title: string): { source?: string; target?: string } {
  const idOf = (end: string): string | undefined =>
    ids.get(end) ?? ids.get(end.replace(/:[^:]*$/, '')) ?? ids.get(end.replace(/:[^:]*:[^:]*$/, ''));
  const splits = [...title.matchAll(/->|--/g)].map(({ index }) => [
    idOf(title.slice(0, index)),
    idOf(title.slice(index + 2)),
  ]);
  const [source, target] = splits.find((ends) => ends.every(Boolean)) ?? splits[0] ?? [];
  return { ...(source && { source }), ...(target && { target }) };
}

function addEdge(context: Context, group: SvgElement): void {
  const { builder, file, notes } = context;
  const id = titleOf(group);
  const { lines, rest } = readLines(context, marksOf(context, group));
  const blocks = blocksOf(rest);
  if (lines.length === 0) {
    for (const block of blocks.filter(textOfBlock)) {
      builder.addObstacle(`${id}:label`, block.box);
      builder.warn(`the label ${describe(textOfBlock(block))} stays where it is: its edge ${describe(id)} has no line`);
    }
    return;
  }
  const edges = lines.map((line) => builder.addEdge({ id, ...endsOf(context, id), ...line }));
  const edgeNear = lineFinder(edges);
  const noted = notes?.take(lines[0].points, blocks.length > 0) ?? [];
  for (const block of knownKinds(blocks, noted) ?? guessKinds(blocks, lines[0].points)) {
    const { kind, box, marks } = block;
    const [centre, near] = [centreOf(box), endOf(kind)];
    const edge = edgeNear(centre);
    const firstText = marks.find(({ isText }) => isText)?.element;
    // Graphviz sets an end label away from its edge only if `labeldistance` asks for that.
    const gap = near && askedGap(gapBetween(toOrientedRect(box), edge.points));
    const label = {
      id: `${edges[0].id}:${kind.text}`,
      ...(firstText && { text: textOfBlock(block), style: file.fontOf(firstText) }),
      width: box.width,
      height: box.height,
      ...(near && { near }),
      ...(gap && { preferences: gap }),
    };
    builder.addLabel(edge, label, { centre, block, route: edge.points }, centre);
  }
  for (const { kind, content, undrawn } of noted) {
    const near = endOf(kind);
    const label = { id: `${edges[0].id}:${kind.text}`, ...content, ...(near && { near }) };
    if (undrawn) builder.addLabel(edges[0], label, { undrawn, group }, undefined);
  }
}
