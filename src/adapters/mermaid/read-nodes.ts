import { rectContains } from '../../geometry/cut';
import { growRect } from '../../geometry/extent';
import { outlineOf } from '../../geometry/outline';
import type { Rect } from '../../geometry/types';
import type { SceneNode } from '../../scene/types';
import { boundsOf, figureOf } from '../figures';
import type { SceneBuilder } from '../scene-builder';
import { SHAPES } from '../svg/shapes';
import type { Space } from '../svg/space';
import { childrenMatching, type SvgElement } from '../svg/surface';
import { labelBoxOf, textIn } from './content';

type Builder = Pick<SceneBuilder<unknown>, 'addNode' | 'addObstacle'>;

const NODES = [
  '.nodes .node, .nodes .rough-node, .nodes .icon-shape, .nodes .image-shape',
  '.block > .node, .block > .rough-node',
  '.c4-shape, .person-man',
].join();
/** The cluster that Mermaid puts round a note is not drawn. */
const CLUSTERS = '.clusters > g:not(.note-cluster), .subgraphs .cluster';
/** The frame of a block that holds others, and that of a C4 boundary. The title is in the same group. */
const FRAMES = '.block > g > rect.composite, [aria-roledescription=c4] > g:not([class]) > rect';
const TITLES = 'text[class$="TitleText"], [aria-roledescription=c4] > text';

/** Adds the nodes, the clusters and their titles, and the diagram's title. Returns the nodes. */
export function addNodes(builder: Builder, space: Space): SceneNode[] {
  const { svg } = space;
  for (const cluster of svg.querySelectorAll(CLUSTERS)) {
    addGroup(builder, space, cluster, [...cluster.querySelectorAll('.cluster-label')].slice(0, 1));
  }
  const framed = new Set([...svg.querySelectorAll(FRAMES)].flatMap((frame) => frame.parentElement ?? []));
  for (const group of framed) addGroup(builder, space, group, childrenMatching(group, 'text, .label'));
  const title = space.boxOf(svg.querySelectorAll(TITLES));
  if (title) builder.addObstacle('title', title);
  for (const badge of svg.querySelectorAll('.edge-step-badge')) {
    const rect = space.boxOf([badge]);
    if (rect) builder.addObstacle('step', rect);
  }
  return [...svg.querySelectorAll(NODES)].flatMap((node) => {
    const rect = !framed.has(node) && space.boxOf([node]);
    if (!rect) return [];
    const text = textIn(space, [node]);
    return builder.addNode({
      id: idOf(space, node) || 'node',
      ...rect,
      ...figureIn(space, node, rect),
      ...(text && { text }),
    });
  });
}

function idOf({ svg }: Space, element: SvgElement): string {
  return element.id.replace(`${svg.id}-`, '');
}

function addGroup(builder: Builder, space: Space, cluster: SvgElement, title: SvgElement[]): void {
  const rect = space.boxOf([...cluster.children].filter((child) => !title.includes(child)));
  if (!rect) return;
  const [text, titleBox] = [textIn(space, title), labelBoxOf(space, title)];
  const group = { id: idOf(space, cluster) || 'cluster', ...rect, group: true };
  const { id } = builder.addNode({ ...group, ...(text && { text }), ...(titleBox && { titleBox }) });
  if (titleBox) builder.addObstacle(`${id}:title`, titleBox);
  // A composite state has a line under its title.
  const body = space.boxOf(childrenMatching(cluster, '.inner'));
  if (body && body.y > rect.y) builder.addObstacle(`${id}:rule`, { ...body, y: body.y - 0.5, height: 1 });
}

/** Mermaid has dozens of shapes and draws most as paths, so the shape is found from what is drawn. */
function figureIn(space: Space, node: SvgElement, rect: Rect): ReturnType<typeof figureOf> {
  const shapes = [...node.querySelectorAll(SHAPES)].filter((shape) => !shape.matches('.label *, svg svg *'));
  const points = shapes.flatMap((shape) => space.pointsOf(shape));
  const drawn = boundsOf(points);
  // An icon or an image has its text outside, and counts as its box.
  const holdsText = outlineOf(rect, 'rect').every((corner) => rectContains(growRect(drawn, 1), corner));
  if (!holdsText) return { shape: 'rect' };
  const [only] = shapes;
  const radius = shapes.length === 1 && only.localName === 'rect' && Number(only.getAttribute('rx'));
  return radius && radius > 0 ? { shape: 'rect', outline: { cornerRadius: radius } } : figureOf(points, rect);
}
