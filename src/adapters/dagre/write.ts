import { type Fields, isObject } from '../../fields';
import type { Point } from '../../geometry/types';
import { textOf } from '../host-fields';
import { extentOfBoxes, grownSize, matchBoxes, movedBoxes, rounded } from '../write-back';
import { moveDrawnLabels } from './dagre-d3';
import { type DagreSlot, isLive } from './read';
import type { DagreGraph, DagreJSON } from './types';

export function writeDagre<G extends DagreGraph | DagreJSON>(
  graph: G,
  slots: Map<string, DagreSlot>,
  layout: unknown,
): G {
  const moved = movedBoxes(matchBoxes(slots, layout, 'dagre'));
  const centres = new Map<unknown, Point>(
    moved.map(([{ value }, { cx, cy }]) => [value, { x: rounded(cx), y: rounded(cy) }]),
  );
  const { maxX, maxY } = extentOfBoxes(moved.map(([, box]) => box));
  const grown = (canvas: Fields): Fields => {
    const margin = (name: string): number => Number(textOf(canvas[name])) || 0;
    return grownSize(canvas, { x: maxX + margin('marginx'), y: maxY + margin('marginy') });
  };

  if (isLive(graph)) {
    for (const [{ value }] of moved) Object.assign(value, centres.get(value));
    moveDrawnLabels(graph, centres);
    const canvas = graph.graph();
    if (isObject(canvas)) Object.assign(canvas, grown(canvas));
    return graph;
  }
  const { edges, value: canvas } = graph as DagreJSON;
  if (moved.length === 0) return { ...graph };
  return {
    ...graph,
    edges: edges.map((edge) => {
      const centre = centres.get(edge.value);
      return centre ? { ...edge, value: { ...(edge.value as Fields), ...centre } } : edge;
    }),
    ...(isObject(canvas) && { value: { ...canvas, ...grown(canvas) } }),
  };
}
