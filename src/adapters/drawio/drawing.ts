// Where the cells of a page are. One may depend on another: a child on its parent, and an edge on its ends.
import { describe, EdgeLabelError } from '../../errors';
import { Path } from '../../geometry/path';
import type { Point, Rect } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { boundsOf, centreOf, rectAbout, turnedAbout } from '../figures';
import { type Cell, ENDS, type End, lineOf } from './cells';
import { anchorOf } from './label-position';
import { computeRoute, type EdgeEnds, type Route, type Router } from './routes/compute';
import { fixedEnd, type Terminal } from './routes/ends';

/** The corners of an edge as a picture shows it, if it does. */
export type DrawnRoutes = (cell: Cell, edge: EdgeEnds) => Point[] | undefined;

/** Why an edge has no route: draw.io draws none, or it takes a router to know it or that of an edge at its end. */
export type NoRoute = 'undrawn' | 'unrouted';

export class Drawing {
  private readonly boxes = new Map<Cell, Rect | undefined>();
  private readonly routes = new Map<Cell, Route | NoRoute>();
  private readonly shown = new Set<Cell>();
  private depth = 0;

  /** `all` has each cell after its parent. */
  constructor(
    all: Cell[],
    private readonly router?: Router,
    private readonly drawnRoutes?: DrawnRoutes,
  ) {
    for (const cell of all) {
      const { parent, visible } = cell;
      if (visible && (!parent || (this.shown.has(parent) && !parent.collapsed))) this.shown.add(cell);
    }
  }

  /** The cells of this kind that are not hidden or folded away, in the order of painting. */
  cellsOf(kind: Cell['kind']): Cell[] {
    return [...this.shown].filter((cell) => cell.kind === kind);
  }

  isShown(cell: Cell): boolean {
    return this.shown.has(cell);
  }

  /** Of a vertex, before its rotation. Nothing if it has no geometry, or hangs on an edge that has no route. */
  boxOf(cell: Cell): Rect | undefined {
    if (this.boxes.has(cell)) return this.boxes.get(cell);
    const box = this.nested(cell, () => this.findBox(cell));
    this.boxes.set(cell, box);
    return box;
  }

  routeOf(cell: Cell): Route | NoRoute {
    const known = this.routes.get(cell);
    if (known) return known;
    // This is what the edge finds if it leads back to itself.
    this.routes.set(cell, 'undrawn');
    const route = this.nested(cell, () => this.findRoute(cell));
    this.routes.set(cell, route);
    return route;
  }

  /** An edge to the inside of a folded container ends at the container. */
  endOf(edge: Cell, end: End): Cell | undefined {
    const named = edge.ends[end];
    const shown = [...lineOf(named)].find((cell) => this.shown.has(cell));
    return shown?.kind === 'layer' ? undefined : shown;
  }

  private nested<T>(cell: Cell, work: () => T): T {
    if (++this.depth > 2 * LIMITS.nesting) {
      const chain = `a chain of more than ${LIMITS.nesting} edges that end on each other`;
      throw new EdgeLabelError(`cell ${describe(cell.id)} is in ${chain}; connect them to shapes`);
    }
    const result = work();
    this.depth--;
    return result;
  }

  /** What the positions in a cell's geometry count from. */
  private originOf({ parent }: Cell): Point | undefined {
    if (!parent) return { x: 0, y: 0 };
    return parent.kind === 'vertex' && parent.geometry ? this.boxOf(parent) : this.originOf(parent);
  }

  private findBox(cell: Cell): Rect | undefined {
    const { geometry, parent } = cell;
    const origin = this.originOf(cell);
    if (!geometry || !origin) return undefined;
    const { x, y, width, height, relative, offset } = geometry;
    if (!relative || !parent) return { x: origin.x + x, y: origin.y + y, width, height };
    if (parent.kind === 'edge') {
      const route = this.routeOf(parent);
      return typeof route === 'string' ? undefined : { ...anchorOf(new Path(route.points), geometry), width, height };
    }
    const outer = (parent.kind === 'vertex' && this.boxOf(parent)) || { ...origin, width: 0, height: 0 };
    const box = { x: outer.x + x * outer.width + offset.x, y: outer.y + y * outer.height + offset.y, width, height };
    return rectAbout(turnedAbout(centreOf(outer), parent.style.rotation, centreOf(box)), box);
  }

  private findRoute(cell: Cell): Route | NoRoute {
    const { geometry, style } = cell;
    const origin = this.originOf(cell);
    if (!geometry || !origin) return 'undrawn';
    const absolute = ({ x, y }: Point): Point => ({ x: origin.x + x, y: origin.y + y });
    const edge: EdgeEnds = { style, terminals: {}, points: {}, waypoints: geometry.waypoints.map(absolute) };
    for (const end of ENDS) {
      const free = geometry.freeEnds[end];
      if (free && !cell.ends[end]) edge.points[end] = absolute(free);
      else {
        const terminal = this.terminalOf(this.endOf(cell, end));
        if (typeof terminal === 'string') return terminal;
        edge.terminals[end] = terminal;
        edge.points[end] = fixedEnd(style, end, terminal);
      }
    }
    const drawn = this.drawnRoutes?.(cell, edge);
    const route = drawn ? { points: drawn } : computeRoute(edge, this.router);
    if (!route) return 'unrouted';
    return route.points.every(({ x, y }) => Number.isFinite(x + y)) ? route : 'undrawn';
  }

  private terminalOf(cell: Cell | undefined): Terminal | NoRoute {
    if (!cell) return 'undrawn';
    if (cell.kind === 'vertex') {
      const box = this.boxOf(cell);
      return box ? { cell, box, middle: centreOf(box) } : cell.geometry ? 'unrouted' : 'undrawn';
    }
    const route = this.routeOf(cell);
    if (typeof route === 'string') return route;
    const path = new Path(route.points);
    return { cell, box: boundsOf(route.points), middle: path.pointAt(path.length / 2) };
  }
}
