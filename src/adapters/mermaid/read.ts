import { describe } from '../../errors';
import type { Point } from '../../geometry/types';
import type { SceneLabel } from '../../scene/types';
import { arrowsOf } from '../branches';
import { centreOf, strokeFields } from '../figures';
import { type HostReading, type RoutedEdge, SceneBuilder } from '../scene-builder';
import { ownMatrix, transformPoint } from '../svg/matrix';
import { Space } from '../svg/space';
import type { Surface, SvgElement } from '../svg/surface';
import { labelBoxOf, runsIn, textIn } from './content';
import { matchEndLabels } from './end-labels';
import { Markers } from './markers';
import { ANY_LABEL, type EdgeLayer, findLayers } from './markup';
import { addNodes } from './read-nodes';
import { type Route, type RouteContext, readRoutes } from './read-routes';

/** The elements that draw a label, and the label's centre in the scene. */
type MermaidSlot = { elements: SvgElement[]; centre: Point };

export type MermaidReading = HostReading<MermaidSlot> & { space: Space };

/** Keeps, on an end label that has moved, the "x y" that Mermaid gave it, so that its edge can be found again. */
export const ANCHOR_ATTRIBUTE = 'data-edgelabel-anchor';

/** For a label that has no background. */
const BARE: Partial<SceneLabel> = { preferences: { side: 'beside', background: false } };

type Context = RouteContext & { builder: SceneBuilder<MermaidSlot> };

export function readMermaid(surface: Surface): MermaidReading {
  const layers = findLayers(surface.svg);
  const space = new Space(surface, layers[0]?.top ?? surface.svg);
  const builder = new SceneBuilder<MermaidSlot>();
  if (layers.length > 0) {
    const context = { builder, space, markers: new Markers(surface), nodes: addNodes(builder, space) };
    for (const layer of layers) addEdges(context, layer);
  }
  const known = new Set(
    layers.flatMap(({ middles, ends }) => [...middles, ...ends].flatMap((label) => label.elements)),
  );
  for (const label of surface.svg.querySelectorAll(ANY_LABEL)) {
    const text = !known.has(label) && label.textContent?.trim();
    if (text)
      builder.warn(`the label ${describe(text)} is not placed: the markup of this kind of diagram is not known`);
  }
  const reading = builder.finish();
  // Mermaid draws a middle label on its edge, with a background.
  reading.scene.preferences = { side: 'on' };
  return { ...reading, space };
}

function addEdges(context: Context, { paths, middles, ends, isBare }: EdgeLayer): void {
  const { builder, space } = context;
  const routes = readRoutes(context, paths);
  const edges = new Map<Route | undefined, RoutedEdge>();
  for (const route of routes) {
    const { id, source, target, points, strokeWidth, arrowheads } = route;
    const edge = builder.addEdge({
      id,
      ...(source && { source }),
      ...(target && { target }),
      points,
      arrows: arrowsOf(route),
      ...strokeFields(strokeWidth, arrowheads.start, arrowheads.end),
    });
    edges.set(route, edge);
    for (const outline of route.markers) builder.addPolygon(`${edge.id}:marker`, outline);
  }
  const routeOf = new Map<SvgElement | undefined, Route>(
    routes.flatMap((route) => route.paths.map((path) => [path, route])),
  );
  for (const { elements, path } of middles)
    addLabel(context, elements, edges.get(routeOf.get(path)), isBare ? BARE : {});

  const endLabels = ends.map(({ elements: [group], path }) => ({
    anchor: transformPoint(space.matrixOf(group.parentElement ?? group), anchorOf(group)),
    follows: routeOf.get(path),
  }));
  matchEndLabels(endLabels, routes).forEach((end, i) => {
    addLabel(context, ends[i].elements, edges.get(end?.route), { near: end?.near, ...BARE });
  });
}

/** Where Mermaid put a group, in its parent's coordinates. */
export function anchorOf(group: SvgElement): Point {
  const [x, y] = group.getAttribute(ANCHOR_ATTRIBUTE)?.split(' ').map(Number) ?? [];
  return Number.isFinite(x + y) ? { x, y } : transformPoint(ownMatrix(group), { x: 0, y: 0 });
}

/** A label whose edge is invisible or unknown stays where it is, as an obstacle. */
function addLabel(
  { builder, space }: Context,
  elements: SvgElement[],
  edge: RoutedEdge | undefined,
  place: Partial<SceneLabel>,
): void {
  const [text, rect] = [textIn(space, elements), labelBoxOf(space, elements)];
  if (text && !(rect && edge)) {
    const cause = rect ? 'the SVG does not show which edge or end it belongs to' : 'it has no size';
    builder.warn(`the label ${describe(text)} stays where it is: ${cause}`);
  }
  // An edge without a label has a group too, in which SVG text leaves an empty background.
  if (!rect || !(text || elements[0].querySelector('foreignObject'))) return;
  if (!edge) {
    builder.addObstacle('label', rect);
    return;
  }
  const [{ width, height }, centre] = [rect, centreOf(rect)];
  const id = place.near ? `${edge.id}:${place.near}` : edge.id;
  builder.addLabel(
    edge,
    { id, text, ...runsIn(space, elements, text), ...place, width, height },
    { elements, centre },
    centre,
  );
}
