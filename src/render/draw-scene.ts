import { allReaders } from '../scene/all-readers';
import { readScene } from '../scene/read-scene';
import type { ResolvedNode } from '../scene/resolved';
import type { Layout, Scene } from '../scene/types';
import { drawCandidates, drawHits, drawMarks, findCollisions } from './draw-debug';
import { drawEdge } from './draw-edge';
import { drawLabel } from './draw-label';
import { drawLeader } from './draw-leader';
import { drawNode, drawObstacle, drawTitle } from './draw-node';
import { readSceneLabels } from './read-labels';
import { layer, type Sheet } from './sheet';
import type { SvgNode } from './svg-node';

const largerFirst = (a: ResolvedNode, b: ResolvedNode): number => b.width * b.height - a.width * a.height;

/** The layers of the picture, from the back to the front. */
export function drawScene(sheet: Sheet, scene: Scene, layout: Layout): SvgNode[] {
  const { models, nodeModels, debug } = sheet.settings;
  const resolved = readScene(scene, allReaders(models, nodeModels));
  const labels = readSceneLabels(resolved, layout);
  const groups = resolved.nodes.filter(({ group }) => group).sort(largerFirst);
  const leaves = resolved.nodes.filter(({ group }) => !group);
  const layerOf = <T>(name: string, items: T[], draw: (sheet: Sheet, item: T) => SvgNode): SvgNode[] =>
    layer(
      name,
      items.map((item) => draw(sheet, item)),
    );
  const titled = groups.filter(({ text }) => text);
  const shown = labels.filter(({ hidden }) => !hidden);
  const collisions = debug && debug.collisions !== false ? findCollisions(sheet, scene, labels) : undefined;
  return [
    ...layerOf('groups', groups, drawNode),
    ...layerOf('obstacles', resolved.obstacles, drawObstacle),
    ...layerOf('edges', resolved.edges, drawEdge),
    ...layerOf('titles', titled, drawTitle),
    ...layerOf('nodes', leaves, drawNode),
    ...(debug ? drawCandidates(sheet, scene, debug) : []),
    ...(collisions ? drawHits(sheet, resolved, [...collisions.values()].flat()) : []),
    ...layerOf(
      'leaders',
      shown.filter(({ leader }) => leader?.length),
      drawLeader,
    ),
    ...layerOf('labels', shown, drawLabel),
    ...(debug ? drawMarks(sheet, labels, collisions) : []),
  ];
}
