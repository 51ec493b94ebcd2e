import { EdgeLabelError, fail } from '../../errors';
import { rectContains } from '../../geometry/cut';
import { growRect } from '../../geometry/extent';
import type { Point, Rect } from '../../geometry/types';
import type { SceneLabel, SceneNode } from '../../scene/types';
import { arrowsOf } from '../branches';
import { type HostReading, type RoutedEdge, SceneBuilder } from '../scene-builder';
import { type EndLabel, matchEndLabels } from './end-labels';
import { addNodes, textIn } from './read-nodes';
import { idOfPath, type Route, readRoutes } from './read-routes';
import { ownMatrix, Space, transformPoint } from './space';

/** The group whose `transform` places a label, and the label's centre in the scene. */
export type MermaidSlot = { group: Element; centre: Point };

export type MermaidReading = HostReading<MermaidSlot> & { space: Space };

/** Keeps, on an end label that has moved, the "x y" that Mermaid gave it, so that its edge can be found again. */
export const ANCHOR_ATTRIBUTE = 'data-edgelabel-anchor';

/** How far from its node an edge may end, in pixels. */
const END_GAP = 6;

type Context = { builder: SceneBuilder<MermaidSlot>; space: Space; nodes: SceneNode[] };

export function readMermaid(element: unknown): MermaidReading {
  const svg = findSvg(element);
  const edgeGroups = [...svg.querySelectorAll('g.edgePaths')];
  const space = new Space(svg, edgeGroups[0]?.parentElement ?? svg);
  const builder = new SceneBuilder<MermaidSlot>();
  if (edgeGroups.length > 0) {
    if (svg.getClientRects().length === 0) {
      throw new EdgeLabelError('the SVG is not rendered, so it cannot be measured; put it in the page and display it');
    }
    const context = { builder, space, nodes: addNodes(builder, space) };
    for (const group of edgeGroups) addEdges(context, group);
  }
  const reading = builder.finish();
  // Mermaid draws a middle label on its edge, with a background.
  reading.scene.preferences = { side: 'on' };
  return { ...reading, space };
}

function findSvg(value: unknown): SVGSVGElement {
  const element = value as Partial<Element> | null | undefined;
  const found = element?.localName === 'svg' ? [element] : element?.querySelectorAll?.('svg:not(svg svg)');
  if (!found) fail('svg', value, 'an SVG element in the page; insert the text that mermaid.render gives first');
  if (found.length === 1) return found[0] as SVGSVGElement;
  throw new EdgeLabelError(`the element holds ${found.length} SVG elements; pass one, after Mermaid has rendered it`);
}

/** Adds the edges of one `.edgePaths` group, and the labels in the `.edgeLabels` group beside it. */
function addEdges(context: Context, edgeGroup: Element): void {
  const { builder, space, nodes } = context;
  const paths = [...edgeGroup.querySelectorAll('path')];
  const routes = readRoutes(space, paths);
  const edges = new Map<Route, RoutedEdge>();
  for (const route of routes) {
    const { points } = route;
    const [source, target] = [nodeAt(nodes, points[0]), nodeAt(nodes, points[points.length - 1])];
    const ends = { ...(source && { source }), ...(target && { target }) };
    const edge = builder.addEdge({ id: route.id, ...ends, points, arrows: arrowsOf(route) });
    edges.set(route, edge);
    for (const outline of route.markers) builder.addPolygon(`${edge.id}:marker`, outline);
  }
  const groups = [...(edgeGroup.parentElement?.querySelectorAll(':scope > .edgeLabels > g') ?? [])];

  const routeOfPath = new Map(routes.flatMap((route) => route.paths.map((path) => [path, route])));
  const middles = groups.filter((group) => group.classList.contains('edgeLabel'));
  const routeOfGroup = new Map(
    matchLabels(middles, paths).map((path, i) => [middles[i], path && routeOfPath.get(path)]),
  );
  for (const [group, route] of routeOfGroup) addLabel(context, group, route && edges.get(route));

  const isElk = edgeGroup.classList.contains('edges');
  const endLabels: (EndLabel & { group: Element })[] = [];
  let follows: Route | undefined;
  for (const group of groups) {
    if (isElk && routeOfGroup.has(group)) follows = routeOfGroup.get(group);
    if (!group.classList.contains('edgeTerminals')) continue;
    const anchor = transformPoint(space.matrixOf(group.parentElement ?? group), anchorOf(group));
    endLabels.push({ group, anchor, follows });
  }
  matchEndLabels(endLabels, routes).forEach((end, i) => {
    addLabel(context, endLabels[i].group, end && edges.get(end.route), end?.near);
  });
}

function nodeAt(nodes: SceneNode[], point: Point): string | undefined {
  return nodes.find((node) => rectContains(growRect(node, END_GAP), point))?.id;
}

/** The path of each label: by `data-id`, or where Mermaid is too old to write one, by order. */
function matchLabels(labels: Element[], paths: Element[]): (Element | undefined)[] {
  const pathsById = new Map<string, Element[]>();
  for (const path of paths) pathsById.set(idOfPath(path), [...(pathsById.get(idOfPath(path)) ?? []), path]);
  return labels.map((label, i) => {
    const id = label.querySelector(':scope > [data-id]')?.getAttribute('data-id');
    if (id != null) return pathsById.get(id)?.shift();
    return labels.length === paths.length ? paths[i] : undefined;
  });
}

/** Where Mermaid put a group, in its parent's coordinates. */
export function anchorOf(group: Element): Point {
  const [x, y] = group.getAttribute(ANCHOR_ATTRIBUTE)?.split(' ').map(Number) ?? [];
  const { e, f } = ownMatrix(group);
  return Number.isFinite(x + y) ? { x, y } : { x: e, y: f };
}

/** A label whose edge is invisible or unknown stays where it is, as an obstacle. */
function addLabel({ builder, space }: Context, group: Element, edge?: RoutedEdge, near?: 'source' | 'target'): void {
  const text = textIn(group);
  const rect: Rect | undefined = space.labelBoxOf(group);
  // An edge without a label has a group too, in which SVG text leaves an empty background.
  if (!rect || !(text || group.querySelector('foreignObject'))) return;
  if (!edge) {
    builder.addObstacle('label', rect);
    return;
  }
  const { width, height } = rect;
  const centre = { x: rect.x + width / 2, y: rect.y + height / 2 };
  // An end label has no background.
  const place: Partial<SceneLabel> = near ? { near, preferences: { side: 'beside', background: false } } : {};
  const id = near ? `${edge.id}:${near}` : edge.id;
  builder.addLabel(edge, { id, text, ...place, width, height }, { group, centre }, centre);
}
