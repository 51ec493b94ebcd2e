// The diagrams that are made from real data. The build runs this file, and puts only its exports into the page.
import {
  Delaunay,
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type GeoProjection,
  geoAlbers,
  geoDistance,
} from 'd3';
import type { Point, Scene, SceneEdge, SceneNode } from 'edgelabel';
import type { Diagram } from '../diagram';
import { distance, minus, plus, times } from '../editing/geometry';
import { type Position, readCsv, readJson, readStateOutlines } from './tables';

type Place = Point & { name: string };
type Link = { source: Place; target: Place; text?: string };
type Drawn = Pick<Diagram, 'scene' | 'backdrop' | 'focus'>;

const EARTH_RADIUS_KM = 6371;

/** West of this longitude, and south of this latitude, lie Alaska, Hawaii and the territories. */
const [WESTERNMOST, SOUTHERNMOST] = [-126, 24];

const rounded = ({ x, y }: Point): Point => ({ x: Number(x.toFixed(1)), y: Number(y.toFixed(1)) });

/** Named dots, and straight edges between them. */
function network(places: Place[], links: Link[], radius: number): Scene {
  const nodes = places.map((place): SceneNode => {
    const corner = rounded(minus(place, { x: radius, y: radius }));
    return { id: place.name, ...corner, width: 2 * radius, height: 2 * radius, shape: 'ellipse' };
  });
  const edges = links.map(({ source, target, text }): SceneEdge => {
    const id = `${source.name}-${target.name}`;
    const inset = times(minus(target, source), radius / distance(source, target));
    const points = [plus(source, inset), minus(target, inset)].map(rounded);
    const labels = text ? [{ id, text, style: { fontSize: 10 } }] : undefined;
    return { id, source: source.name, target: target.name, points, arrows: 'none', strokeWidth: 0.8, labels };
  });
  const style = links.some(({ text }) => text) ? { fontWeight: 700 } : undefined;
  const nodeLabels = places.map(({ name }) => ({ id: name, node: name, text: name, style }));
  return { nodes, edges, nodeLabels, labelDefaults: { style: { fontSize: 11 } } };
}

function project(projection: GeoProjection, position: Position): Point {
  const [x, y] = projection(position) as Position;
  return { x, y };
}

/** As SVG path data, without the points that lie within a pixel of the one before. */
function landOf(projection: GeoProjection): string {
  const rings = readStateOutlines().map((outline) => {
    const points: Point[] = [];
    for (const point of outline.map((position) => rounded(project(projection, position)))) {
      if (points.length === 0 || distance(point, points[points.length - 1]) >= 1) points.push(point);
    }
    return points;
  });
  const drawn = rings.filter(({ length }) => length > 3);
  return drawn.map((points) => `M${points.map(({ x, y }) => `${x},${y}`).join(' ')}z`).join('');
}

function drawCapitals(): Drawn {
  const projection = geoAlbers().scale(860);
  const places = readJson<{ city: string; lon: number; lat: number }[]>('us-state-capitals.json')
    .filter(({ lon }) => lon > WESTERNMOST)
    .map(({ city, lon, lat }) => ({ name: city, ...project(projection, [lon, lat]) }));
  const focus = { x: 160, y: 55, width: 655, height: 400 };
  return { scene: network(places, [], 2.5), backdrop: landOf(projection), focus };
}

/** Those who share at least three chapters. The forces have a seed of their own, so every build gives the same picture. */
function drawCharacters(): Scene {
  type Table = { nodes: Place[]; links: { source: number; target: number; value: number }[] };
  const { nodes, links: meetings } = readJson<Table>('miserables.json');
  const links = meetings
    .filter(({ value }) => value >= 3)
    .map(({ source, target }) => ({ source: nodes[source], target: nodes[target] }));
  const people = nodes.filter((person) => links.some(({ source, target }) => source === person || target === person));
  forceSimulation(people)
    .force('link', forceLink<Place, Link>(links).distance(44))
    .force('charge', forceManyBody().strength(-330))
    .force('collide', forceCollide(14))
    .force('x', forceX().strength(0.2))
    .force('y', forceY().strength(0.34))
    .stop()
    .tick(400);
  return network(people, links, 4.5);
}

/** The airports that have scheduled flights, or are regional or international by name. Two are joined if no third lies in the circle that they span. */
function drawAirports(): Drawn {
  const projection = geoAlbers().scale(5000).translate([0, 0]);
  const served = new Set(readCsv('flights-airport.csv').map(({ origin }) => origin));
  const places = readCsv('airports.csv')
    .filter(({ iata, name }) => served.has(iata) || /Regional|International/.test(name))
    .map(({ iata, longitude, latitude }) => ({ name: iata, at: [Number(longitude), Number(latitude)] as Position }))
    .filter(({ at }) => at[0] > WESTERNMOST && at[1] > SOUTHERNMOST)
    .map((airport) => ({ ...airport, ...project(projection, airport.at) }));
  const triangles = Delaunay.from(places.map(({ x, y }): Position => [x, y]));
  const links = places.flatMap((source, i) =>
    [...triangles.neighbors(i)]
      .filter((k) => k > i)
      .map((k) => places[k])
      .filter((target) => {
        const middle = times(plus(source, target), 0.5);
        return places.every((other) => distance(other, middle) > distance(source, middle) - 1e-6);
      })
      .map((target) => ({
        source,
        target,
        text: `${Math.round(EARTH_RADIUS_KM * geoDistance(source.at, target.at))} km`,
      })),
  );
  const { x, y } = project(projection, [-86.3, 41.2]);
  const focus = { x: x - 310, y: y - 190, width: 620, height: 380 };
  return { scene: network(places, links, 4), backdrop: landOf(projection), focus };
}

export const capitals = drawCapitals();
export const characters = drawCharacters();
export const airports = drawAirports();
