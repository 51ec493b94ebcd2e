// The outlines of nodes and the routes of edges, in model coordinates.
import { appendQuadratic } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import type { ArrowheadSize, SceneNode } from '../../scene/types';
import { arrowsOf } from '../branches';
import type { DrawnEdge } from '../editor/types';
import { distanceBetween, rectAbout } from '../figures';
import type { CyElement } from './types';

/** Any shape but these two is taken as its box, which keeps labels clear of it too. */
export function readNode(node: CyElement): Omit<SceneNode, 'id'> {
  const name = node.pstyle('shape').strValue;
  const group = node.isParent();
  // Asking for the size brings the position of a parent up to date.
  const size = { width: node.outerWidth(), height: node.outerHeight() };
  const shape = !group && (name === 'ellipse' || name === 'diamond') ? name : 'rect';
  return { ...rectAbout(node.position(), size), shape, group };
}

/** Nothing for an edge that Cytoscape cannot draw, as between two nodes that overlap. */
export function readEdge(edge: CyElement): DrawnEdge<CyElement> | undefined {
  const [start, end] = [edge.sourceEndpoint(), edge.targetEndpoint()];
  const [controls, bends = []] = [edge.controlPoints(), edge.segmentPoints()];
  if (![start, end, ...(controls ?? bends)].every(({ x, y }) => Number.isFinite(x + y))) return undefined;
  const [source, target] = [arrowheadAt(edge, 'source'), arrowheadAt(edge, 'target')];
  return {
    points: controls ? curveThrough(start, controls, end) : roundedThrough([start, ...bends, end], radiusOf(edge)),
    source: edge.source().toArray()[0],
    target: edge.target().toArray()[0],
    strokeWidth: edge.numericStyle('width'),
    arrows: arrowsOf({ startArrow: !!source, endArrow: !!target }),
    arrowheads: { source, target },
  };
}

/** A chain of quadratic curves, which join halfway between their control points. */
function curveThrough(start: Point, controls: Point[], end: Point): Point[] {
  const points = [start];
  controls.forEach((control, i) => {
    const to = i + 1 < controls.length ? between(control, controls[i + 1], 0.5) : end;
    appendQuadratic(points, points[points.length - 1], control, to);
  });
  return points;
}

function radiusOf(edge: CyElement): number {
  const style = edge.pstyle('curve-style').strValue;
  if (!style.startsWith('round-')) return 0;
  return Number.parseFloat(edge.pstyle(style === 'round-taxi' ? 'taxi-radius' : 'segment-radii').strValue) || 0;
}

/** A parabola stands in for each arc. At a right angle it is within 6 % of the radius. */
function roundedThrough(corners: Point[], radius: number): Point[] {
  if (radius === 0) return corners;
  const points = [corners[0]];
  for (let i = 1; i + 1 < corners.length; i++) {
    const [corner, neighbours] = [corners[i], [corners[i - 1], corners[i + 1]]];
    const lengths = neighbours.map((other) => distanceBetween(corner, other));
    const reach = Math.min(radius, ...lengths.map((length) => length / 2));
    const [from, to] = neighbours.map((other, k) => between(corner, other, reach / (lengths[k] || 1)));
    points.push(from);
    appendQuadratic(points, from, corner, to);
  }
  return [...points, corners[corners.length - 1]];
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** Arrowheads are this share of Cytoscape's arrow unit wide and long. Those of two parts, as `triangle-tee`, are longer. */
const ARROW_SHARE = 0.3;
const LONG_ARROW_SHARE = 0.5;

function arrowheadAt(edge: CyElement, end: 'source' | 'target'): ArrowheadSize | undefined {
  const shape = edge.pstyle(`${end}-arrow-shape`).strValue;
  if (shape === 'none' || edge.pstyle('curve-style').strValue === 'haystack') return undefined;
  const unit = Math.max((13.37 * edge.numericStyle('width')) ** 0.9, 29) * edge.numericStyle('arrow-scale');
  const isLong = ['triangle-tee', 'triangle-cross', 'circle-triangle'].includes(shape);
  return { length: unit * (isLong ? LONG_ARROW_SHARE : ARROW_SHARE), width: unit * ARROW_SHARE };
}
