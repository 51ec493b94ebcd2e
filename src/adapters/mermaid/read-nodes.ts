import type { NodeShape } from '../../geometry/outline';
import type { Rect } from '../../geometry/types';
import type { SceneNode } from '../../scene/types';
import type { SceneBuilder } from '../scene-builder';
import { type Space, transformPoint } from './space';

type Builder = Pick<SceneBuilder<unknown>, 'addNode' | 'addObstacle'>;

const NODES = '.nodes .node, .nodes .rough-node, .nodes .icon-shape, .nodes .image-shape';
/** The cluster that Mermaid puts round a note is not drawn. */
const CLUSTERS = '.clusters > g:not(.note-cluster), .subgraphs .cluster';
const OUTLINES = 'rect, circle, ellipse, polygon, path';

/** The text of an element, with its lines apart. */
export function textIn(element: Element): string {
  const lines = [...element.querySelectorAll<HTMLElement>('foreignObject > *, .text-outer-tspan')];
  // biome-ignore lint/performance/useDomNodeTextContent: only innerText turns a <br> into a line break
  const texts = lines.length > 0 ? lines.map((line) => line.innerText ?? line.textContent) : [element.textContent];
  return texts
    .map((text) => text?.trim())
    .filter(Boolean)
    .join('\n');
}

/** Adds the nodes, the clusters and their titles, and the diagram's title. Returns the nodes. */
export function addNodes(builder: Builder, space: Space): SceneNode[] {
  const { svg } = space;
  const idOf = (element: Element, otherwise: string): string => element.id.replace(`${svg.id}-`, '') || otherwise;
  for (const cluster of svg.querySelectorAll(CLUSTERS)) {
    const title = cluster.querySelector('.cluster-label');
    const rect = space.boxOf(...[...cluster.children].filter((child) => child !== title));
    if (!rect) continue;
    const text = title && textIn(title);
    const { id } = builder.addNode({ id: idOf(cluster, 'cluster'), ...rect, group: true, ...(text && { text }) });
    const titleRect = title && space.labelBoxOf(title);
    if (titleRect) builder.addObstacle(`${id}:title`, titleRect);
    // A composite state has a line under its title.
    const body = space.boxOf(...cluster.querySelectorAll(':scope > .inner'));
    if (body && body.y > rect.y) builder.addObstacle(`${id}:rule`, { ...body, y: body.y - 0.5, height: 1 });
  }
  const title = space.boxOf(...svg.querySelectorAll('text[class$="TitleText"]'));
  if (title) builder.addObstacle('title', title);
  return [...svg.querySelectorAll(NODES)].flatMap((node) => {
    const rect = space.boxOf(node);
    if (!rect) return [];
    const text = textIn(node);
    return builder.addNode({
      id: idOf(node, 'node'),
      ...rect,
      shape: shapeOf(space, node, rect),
      ...(text && { text }),
    });
  });
}

/**
 * Mermaid has dozens of shapes and draws most as paths, so the shape is found by probing the fill. The probes lie
 * just outside an ellipse, just inside both shapes, and between a diamond and an ellipse.
 */
function shapeOf(space: Space, node: Element, rect: Rect): NodeShape {
  const outlines = [...node.querySelectorAll<SVGGeometryElement>(OUTLINES)].map((outline) => ({
    outline,
    fromScene: space.matrixOf(outline).inverse(),
  }));
  const probe = space.svg.createSVGPoint();
  /** Probes (u, v), in shares of the box from its centre, and its three quarter turns. */
  const countFilled = (u: number, v: number): number =>
    [
      [u, v],
      [-v, u],
      [-u, -v],
      [v, -u],
    ].filter(([across, down]) => {
      const point = { x: rect.x + (0.5 + across) * rect.width, y: rect.y + (0.5 + down) * rect.height };
      return outlines.some(({ outline, fromScene }) =>
        outline.isPointInFill(Object.assign(probe, transformPoint(fromScene, point))),
      );
    }).length;
  if (countFilled(0.37, 0.37) + countFilled(0.47, 0.24) + countFilled(0.24, 0.47) > 0) return 'rect';
  if (countFilled(0.4, 0) < 4) return 'rect';
  return countFilled(0.28, 0.28) > 0 ? 'ellipse' : 'diamond';
}
