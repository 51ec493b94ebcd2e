import { rectContains } from '../../../geometry/cut';
import { growRect } from '../../../geometry/extent';
import { centreOf, figureOf } from '../../figures';
import type { SceneBuilder } from '../../scene-builder';
import { childrenMatching, type SvgElement } from '../../svg/surface';
import { type Block, blocksOf, boxAround, type Mark, marksOf, type Picture, textOfBlock } from './marks';

type Builder = Pick<SceneBuilder<unknown>, 'addNode' | 'addObstacle'>;

/** The name of a node or a cluster, or the `tail->head` of an edge. */
export function titleOf(group: SvgElement): string {
  return childrenMatching(group, 'title')[0]?.textContent ?? group.id;
}

function isPainted({ element }: Mark): boolean {
  const isClear = (name: string): boolean => /^(none|transparent)$/.test(element.getAttribute(name) ?? '');
  return !isClear('fill') || !isClear('stroke');
}

function partsOf(picture: Picture, group: SvgElement): { shapes: Mark[]; blocks: Block[] } {
  const marks = marksOf(picture, group);
  const shapes = marks.filter((mark) => !mark.isText && isPainted(mark));
  return { shapes, blocks: blocksOf(marks.filter(({ isText }) => isText)) };
}

/** Returns the node's id and its `xlabel`, which is not added. A node that draws nothing is left out. */
export function addNode(
  builder: Builder,
  picture: Picture,
  group: SvgElement,
): { id: string; xlabel?: Block } | undefined {
  const { shapes, blocks } = partsOf(picture, group);
  // A node that has no outline is its text.
  const body = shapes.length > 0 ? shapes : blocks[0]?.marks;
  if (!body) return undefined;
  const box = boxAround(body);
  const figure = figureOf(
    body.flatMap(({ points }) => points),
    box,
  );
  const room = growRect(box, 2);
  const outside = blocks.filter(
    ({ marks }) => !marks.every(({ points }) => points.every((p) => rectContains(room, p))),
  );
  const last = outside.at(-1);
  const isAbout = ({ box: text }: Block): boolean =>
    rectContains(text, centreOf(box)) || rectContains(box, centreOf(text));
  const xlabel = last && !isAbout(last) ? last : undefined;
  const text = blocks
    .filter((block) => block !== xlabel)
    .map(textOfBlock)
    .join('\n');
  const { id } = builder.addNode({ id: titleOf(group), ...box, ...figure, ...(text && { text }) });
  for (const block of outside) if (block !== xlabel) builder.addObstacle(`${id}:label`, block.box);
  return { id, xlabel };
}

/** Returns the id of the group, if the cluster has a frame. */
export function addCluster(builder: Builder, picture: Picture, group: SvgElement): string | undefined {
  const { shapes, blocks } = partsOf(picture, group);
  const titleBox = blocks.length > 0 && boxAround(blocks.flatMap(({ marks }) => marks));
  const id = titleOf(group);
  if (shapes.length === 0) {
    if (titleBox) builder.addObstacle(`${id}:label`, titleBox);
    return undefined;
  }
  const title = titleBox && { titleBox, text: blocks.map(textOfBlock).join('\n') };
  return builder.addNode({ id, ...boxAround(shapes), group: true, ...title }).id;
}

export function addGraphTitle(builder: Builder, picture: Picture, graph: SvgElement): void {
  for (const { box } of partsOf(picture, graph).blocks) builder.addObstacle(`${titleOf(graph)}:label`, box);
}
