import type { NodeShape } from '../../geometry/outline';
import type { Rect } from '../../geometry/types';
import type { SceneNode } from '../../scene/types';
import { boundsOf, figureOf, rectAbout } from '../figures';
import { type Item, isTrue, readLength, textOf } from '../host-fields';
import { isInvisible, isSet, POINTS_PER_INCH, readBoundingBox, readPoint } from './attributes';
import type { Context } from './context';
import { readOperations } from './drawing';
import type { GraphvizObject } from './objects';
import { EXTERNAL_LABEL, type GraphvizLabel, LABEL, NODE_LABEL, readLabels } from './read-labels';

function shapeOf(name: string): NodeShape {
  if (/^(|ellipse|oval|circle|doublecircle|Mcircle|point)$/.test(name)) return 'ellipse';
  return name === 'diamond' || name === 'Mdiamond' ? 'diamond' : 'rect';
}

export function addNode(context: Context, node: GraphvizObject): void {
  const { fields, path, name } = node;
  const length = (side: string): number => POINTS_PER_INCH * readLength(fields[side], `${path}.${side}`);
  const rect = rectAbout(context.flip(readPoint(node, 'pos')), { width: length('width'), height: length('height') });
  const labels = readLabels(context, node, [NODE_LABEL, EXTERNAL_LABEL], { N: name, G: context.graphName });
  const { text, style } = labels.find(({ kind, centre }) => kind === NODE_LABEL && centre)?.content ?? {};
  const { id } = context.builder.addNode({ id: name, ...figureIn(context, node, rect), ...(text && { text, style }) });
  context.ids.set(node, id);
  for (const label of labels) {
    const { kind, centre, content } = label;
    if (kind === EXTERNAL_LABEL && context.movesNodeLabels) {
      const slot = { ...label, owner: fields, route: [] };
      context.builder.addNodeLabel({ id: `${id}:${kind.text}`, node: id, ...content }, slot, centre);
      continue;
    }
    const isOutside = kind === EXTERNAL_LABEL || fields.fixedsize === 'shape';
    if (centre && isOutside) context.builder.addObstacle(`${id}:${kind.text}`, rectAbout(centre, content));
  }
}

/** `rect` is the size that the JSON gives, which with `fixedsize=shape` includes the text. */
function figureIn({ flip }: Context, node: Item, rect: Rect): Rect & Pick<SceneNode, 'shape' | 'outline'> {
  const shape = shapeOf(textOf(node.fields.shape));
  const points = readOperations(node, '_draw_', flip).flatMap((operation) => operation.points);
  if (points.length === 0) return { ...rect, shape };
  const box = node.fields.fixedsize === 'shape' ? boundsOf(points) : rect;
  return { ...box, ...(shape === 'rect' ? figureOf(points, box) : { shape }) };
}

export function addCluster(context: Context, subgraph: GraphvizObject): void {
  const { fields, name } = subgraph;
  const isCluster = /^cluster/i.test(name) || isTrue(fields.cluster);
  if (!isCluster || !isSet(subgraph, 'bb') || isInvisible(subgraph)) return;
  const title = addTitle(context, subgraph, name);
  const { minX, minY, maxX, maxY } = readBoundingBox(subgraph);
  const corners = [context.flip({ x: minX, y: minY }), context.flip({ x: maxX, y: maxY })];
  const hasOutline = textOf(fields.peripheries) !== '0' || textOf(fields.style).includes('filled');
  if (!hasOutline) return;
  const { text, style } = title?.content ?? {};
  const { id } = context.builder.addNode({
    id: name,
    ...boundsOf(corners),
    group: true,
    ...(text && { text, style }),
    ...(title && { titleBox: title.box }),
  });
  context.ids.set(subgraph, id);
}

export function addTitle(context: Context, graph: Item, name: string): (GraphvizLabel & { box: Rect }) | undefined {
  const [title] = readLabels(context, graph, [LABEL], { G: name });
  if (!title?.centre) return undefined;
  const box = rectAbout(title.centre, title.content);
  context.builder.addObstacle(`${name}:label`, box);
  return { ...title, box };
}
