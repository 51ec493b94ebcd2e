// What the JSON of the same run adds to an SVG: which label is which, and the labels that were not drawn.
import KDBush from 'kdbush';
import { Path } from '../../../geometry/path';
import type { Point } from '../../../geometry/types';
import { distanceBetween } from '../../figures';
import { addTo } from '../../grouping';
import type { GraphvizSlot } from '../context';
import type { GraphvizReading } from '../read';

/** How far the end of an edge in the SVG may be from that in the JSON, in points. */
const MOST_MISS = 40;
const CLOSE_MISS = 4;

export class LayoutNotes {
  /** The labels of each edge that has any, in the coordinates of the SVG. */
  private readonly edges: GraphvizSlot[][];
  private readonly starts: KDBush;
  private readonly taken = new Set<number>();

  constructor({ slots, flip }: GraphvizReading) {
    const toSvg = (point: Point): Point => ({ x: point.x, y: -flip(point).y });
    const byEdge = new Map<unknown, GraphvizSlot[]>();
    for (const slot of slots.values()) {
      const moved = { ...slot, centre: slot.centre && toSvg(slot.centre), route: slot.route.map(toSvg) };
      addTo(byEdge, slot.owner, moved);
    }
    this.edges = [...byEdge.values()];
    this.starts = new KDBush(this.edges.length);
    for (const [{ route }] of this.edges) this.starts.add(route[0].x, route[0].y);
    this.starts.finish();
  }

  /** Takes the labels of the edge that runs most like `line`, and has drawn labels only if `isLabelled`. */
  take(line: Point[], isLabelled: boolean): GraphvizSlot[] {
    const samples = (points: Point[]): Point[] => {
      const path = new Path(points);
      return [0, 0.5, 1].map((share) => path.pointAt(share * path.length));
    };
    const own = samples(line);
    const missOf = (i: number): number =>
      Math.max(...samples(this.edges[i][0].route).map((point, k) => distanceBetween(point, own[k])));
    const [best] = this.starts
      .within(line[0].x, line[0].y, MOST_MISS)
      .filter((i) => !this.taken.has(i) && this.edges[i].some(({ centre }) => centre) === isLabelled)
      .map((i) => ({ i, miss: missOf(i) }))
      .sort((a, b) => a.miss - b.miss || a.i - b.i);
    // Most edges with no label in the SVG have none at all, so only a close match counts for them.
    if (!best || best.miss > (isLabelled ? MOST_MISS : CLOSE_MISS)) return [];
    this.taken.add(best.i);
    return this.edges[best.i];
  }

  /** The labels that Graphviz did not draw, on edges that were not found. */
  lost(): GraphvizSlot[] {
    return this.edges.flatMap((slots, i) => (this.taken.has(i) ? [] : slots.filter(({ undrawn }) => undrawn)));
  }
}
