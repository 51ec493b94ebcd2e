import { Path } from '../../geometry/path';
import type { PlaceOptions } from '../../placement';
import type { PlacedLabel, PlacedLayout, PlacedNodeLabel, Scene, SceneEdge } from '../../scene/types';
import { gapBetween } from '../host-preferences';
import { placeFromHost } from '../place-host';
import { routePositionOf } from '../route-position';
import type { HostScene } from '../scene-builder';

type Result = PlacedLabel | PlacedNodeLabel;

/** A flow whose middle is within this many pixels of a label's side misses its letters. */
const MARGIN = 1;

/**
 * Starts from where the labels are, so they make only short moves to get off a line. But bpmn-js puts a gateway's name
 * on a flow that leaves downwards, and a long name across its own flow, from where the way out is longer. Such a label
 * is placed anew, if nothing is wrong with it then.
 */
export function placeDiagram({ scene, layout }: HostScene, options: PlaceOptions): PlacedLayout {
  const placed = placeFromHost({ scene, layout }, options, 'bpmn-js');
  const results: Result[] = [...placed.labels, ...(placed.nodeLabels ?? [])];
  const edges = new Map(scene.edges.map((edge) => [edge.id, edge]));
  const struck = new Map(results.filter((label) => isStruck(label, edges)).map((label) => [label.id, label]));
  if (struck.size === 0) return placed;

  const start = { labels: results.filter(({ id }) => !struck.has(id)) };
  const retried = placeFromHost({ scene: withWishesFor(scene, struck), layout: start }, options, 'bpmn-js');
  // If another label has made way for one of these, it does so again in the caller's next round.
  const better = <L extends Result>(label: L, other: L): L => {
    const isFine = !other.misread && other.collisions.length === 0 && !isStruck(other, edges);
    return struck.has(label.id) && isFine ? other : label;
  };
  return {
    ...placed,
    labels: placed.labels.map((label, i) => better(label, retried.labels[i])),
    nodeLabels: placed.nodeLabels?.map((label, i) => better(label, retried.nodeLabels?.[i] ?? label)),
  };
}

/** A flow's label by its own flow, or a shape's by any. */
function isStruck(label: Result, edges: Map<string, SceneEdge>): boolean {
  const [width, height] = [label.width, label.height].map((length) => Math.max(length - 2 * MARGIN, 0));
  const ids =
    'edge' in label ? [label.edge] : label.collisions.filter(({ kind }) => kind === 'edge').map(({ id }) => id);
  return ids.some((id) => gapBetween({ ...label, width, height }, edges.get(id)?.points ?? []) === 0);
}

/**
 * The scene in which these labels want to stay at their part of their flow, or to be left of their shape. On its right,
 * a gateway's name would stand among those of the flows that leave it.
 */
function withWishesFor(scene: Scene, boxes: Map<string, Result>): Scene {
  const edges = scene.edges.map((edge) => {
    const box = boxes.get(edge.labels?.[0]?.id ?? '');
    if (!box) return edge;
    const along = routePositionOf(new Path(edge.points ?? []), { x: box.cx, y: box.cy }).share;
    return { ...edge, preferences: { ...edge.preferences, along } };
  });
  const nodeLabels = scene.nodeLabels?.map((label) =>
    boxes.has(label.id) ? { ...label, preferences: { ...label.preferences, side: 'left' as const } } : label,
  );
  return { ...scene, edges, nodeLabels };
}
