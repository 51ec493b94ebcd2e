// dagre itself knows no shapes or titles. `shape`, `rx`, `label` and `clusterLabelPos` are the names that dagre-d3 uses.
import { describe, fail } from '../../errors';
import type { Fields } from '../../fields';
import type { Rect, Size } from '../../geometry/types';
import type { TextStyle } from '../../measure/types';
import type { SceneNode } from '../../scene/types';
import { rectAbout } from '../figures';
import { type Item, readPosition, readSize, textOf } from '../host-fields';
import type { SceneBuilder } from '../scene-builder';
import { type DrawnShape, wasRendered } from './dagre-d3';
import { LAYOUT_CALL } from './read-route';

/** `value` is the node's own object in the graph. */
type DagreNode = { id: string; value: Item; isCluster: boolean; drawn: DrawnShape | undefined };

export function addNode<Slot>(builder: SceneBuilder<Slot>, given: DagreNode, style: TextStyle | undefined): void {
  const { id, value, isCluster, drawn } = given;
  const { fields, path } = value;
  const { x, y } = readPosition(value, LAYOUT_CALL);
  if (!drawn && (fields.width == null || fields.height == null)) {
    const missing = `${path}.${fields.width == null ? 'width' : 'height'}`;
    if (wasRendered(fields)) {
      fail(missing, undefined, "a size, which dagre-d3's render removes; pass the live graph once its SVG is shown");
    }
    builder.warn(`the node ${describe(id)} has no size, so labels may cover it; give it a width and a height`);
  }
  const text = textOf(fields.label);
  const node: SceneNode = { id, ...rectAbout({ x, y }, drawn ?? readSize(value)), ...(text && { text }) };
  if (!isCluster) {
    builder.addNode({ ...node, ...shapeOf(fields) });
    return;
  }
  const titleBox = drawn?.title
    ? { ...drawn.title, x: x + drawn.title.x, y: y + drawn.title.y }
    : text && titleBoxOf(node, builder.measure(text, style, `${path}.label`), fields);
  builder.addNode({ ...node, group: true, ...(titleBox && { titleBox }) });
  // Callers find a title among the obstacles too.
  if (titleBox) builder.addObstacle(`${id}:title`, titleBox);
}

/** Unless told otherwise, dagre-d3 centres a title. Those who draw for themselves put it at the top. */
function titleBoxOf({ x, y, width, height }: Rect, title: Size, cluster: Fields): Rect {
  const position = cluster.clusterLabelPos ?? (wasRendered(cluster) ? 'center' : 'top');
  const share = position === 'top' ? 0 : position === 'bottom' ? 1 : 0.5;
  return { x: x + (width - title.width) / 2, y: y + share * (height - title.height), ...title };
}

function shapeOf({ shape, rx, ry }: Fields): Pick<SceneNode, 'shape' | 'outline'> {
  if (shape === 'ellipse' || shape === 'circle') return { shape: 'ellipse' };
  if (shape === 'diamond') return { shape };
  const cornerRadius = Math.min(Number(textOf(rx ?? ry)), Number(textOf(ry ?? rx)));
  return { shape: 'rect', ...(cornerRadius > 0 && cornerRadius < Infinity && { outline: { cornerRadius } }) };
}
