// What dagre-d3's `render` leaves behind. It takes the sizes out of the graph again, so they are read from its SVG.
import { type Fields, isObject } from '../../fields';
import type { Point, Rect, Size } from '../../geometry/types';
import type { DagreEdgeKey, DagreGraph } from './types';

/** d3 keeps on each element the datum that it was made for: a node's id, or an edge's key. */
type Bound<Datum> = SVGGElement & { __data__: Datum };

/** A node's or a cluster's size, and a cluster's title, counted from its centre. */
export type DrawnShape = Size & { title?: Rect };

/** `render` gives every node a padding on each side. */
export function wasRendered(node: Fields): boolean {
  return ['paddingLeft', 'paddingRight', 'paddingTop', 'paddingBottom'].every((name) => name in node);
}

/** The group that a node or an edge is drawn in. Nothing for plain dagre, and for a graph that has been through JSON. */
function elementOf({ elem }: Fields): SVGGElement | undefined {
  return isObject(elem) && typeof elem.getBBox === 'function' ? (elem as unknown as SVGGElement) : undefined;
}

/** The elements of a class in the drawing that one of `values` is part of. */
function findAll<Datum>(values: Fields[], name: string): Bound<Datum>[] {
  const output = values.map(elementOf).find(Boolean)?.closest('g.output');
  return [...(output?.querySelectorAll<Bound<Datum>>(`:scope > g > g.${name}`) ?? [])];
}

function boxOf(parent: Element, selector: string): Rect | undefined {
  const box = parent.querySelector<SVGGraphicsElement>(`:scope > ${selector}`)?.getBBox();
  return box && box.width > 0 ? { x: box.x, y: box.y, width: box.width, height: box.height } : undefined;
}

/** By id, the nodes and clusters that are drawn. `nodes` are the values of all of them. */
export function readDrawnShapes(nodes: Fields[]): Map<string, DrawnShape> {
  const shapes = new Map<string, DrawnShape>();
  for (const group of [...findAll<string>(nodes, 'node'), ...findAll<string>(nodes, 'cluster')]) {
    const isCluster = group.classList.contains('cluster') && group.parentElement?.classList.contains('clusters');
    const box = boxOf(group, isCluster ? 'rect' : '.label-container');
    const title = isCluster ? boxOf(group, '.label') : undefined;
    if (box) shapes.set(String(group.__data__), { width: box.width, height: box.height, title });
  }
  return shapes;
}

/** The path data and the stroke's width of an edge that is drawn. */
export function readDrawnEdge(edge: Fields): { data: string; strokeWidth: string } | undefined {
  const path = elementOf(edge)?.querySelector('path.path');
  const data = path?.getAttribute('d');
  return path && data ? { data, strokeWidth: getComputedStyle(path).strokeWidth } : undefined;
}

/** Moves the drawn labels of the edges whose values are the keys of `centres`. */
export function moveDrawnLabels(graph: DagreGraph, centres: Map<unknown, Point>): void {
  for (const group of findAll<DagreEdgeKey>([...centres.keys()] as Fields[], 'edgeLabel')) {
    const centre = centres.get(graph.edge(group.__data__));
    if (centre) group.setAttribute('transform', `translate(${centre.x},${centre.y})`);
  }
}
