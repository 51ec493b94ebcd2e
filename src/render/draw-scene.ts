import { readScene } from '../scene/read-scene';
import type { ResolvedNode } from '../scene/resolved';
import type { Layout, Scene } from '../scene/types';
import { drawEdge } from './draw-edge';
import { drawLabel } from './draw-label';
import { drawNode, drawObstacle, drawTitle } from './draw-node';
import { readSceneLabels } from './read-labels';
import { layer, type Sheet } from './sheet';
import type { SvgNode } from './svg-node';

const largerFirst = (a: ResolvedNode, b: ResolvedNode): number => b.width * b.height - a.width * a.height;

/** The layers of the picture, from the back to the front. */
export function drawScene(sheet: Sheet, scene: Scene, layout: Layout): SvgNode[] {
  const resolved = readScene(scene, sheet.settings.models);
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
  return [
    ...layerOf('groups', groups, drawNode),
    ...layerOf('obstacles', resolved.obstacles, drawObstacle),
    ...layerOf('edges', resolved.edges, drawEdge),
    ...layerOf('titles', titled, drawTitle),
    ...layerOf('nodes', leaves, drawNode),
    ...layerOf('labels', shown, drawLabel),
  ];
}
