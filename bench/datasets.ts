// Networks and maps from the package vega-datasets. docs/benchmarks.md credits its sources.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse, extent, forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY, rollups } from 'd3';
import type { Point, Scene, SceneNode } from 'edgelabel';
import { type Families, ROOT, type Sample, withSizes } from './sample';

type Place = Point & { name: string };
type Link = { source: string; target: string; text: string };

/** In pixels, and in the units of d3-force. With these the larger networks about fill a screen. */
const LINK_LENGTH = 80;
const REPULSION = 250;

const STYLE = { style: { fontSize: 11 } };

function read(file: string) {
  const text = readFileSync(join(ROOT, 'node_modules/vega-datasets/data', file), 'utf8');
  return file.endsWith('.csv') ? csvParse(text) : JSON.parse(text);
}

function dot(id: string, { x, y }: Point, radius: number): SceneNode {
  return { id, x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, shape: 'ellipse' };
}

/** Straight, labelled edges between round nodes. */
function network(name: string, places: Place[], links: Link[], radius = 6): Sample {
  const byName = new Map(places.map((place) => [place.name, place]));
  const edges = links.map(({ source, target, text }, i) => {
    const [a, b] = [byName.get(source), byName.get(target)];
    const inset = radius / Math.hypot(b.x - a.x, b.y - a.y);
    const points = [inset, 1 - inset].map((t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
    return { id: `e${i}`, source, target, points, arrows: 'none' as const, labels: [{ id: `l${i}`, text }] };
  });
  const nodes = places.map((place) => dot(place.name, place, radius));
  return { name, scene: withSizes({ nodes, edges, labelDefaults: STYLE }) };
}

/** d3-force has a seeded generator of its own, so the result is the same on every run. */
function byForces(name: string, links: Link[]): Sample {
  const places = [...new Set(links.flatMap(({ source, target }) => [source, target]))].map((name) => ({ name }));
  const springs = forceLink(links.map((link) => ({ ...link })));
  forceSimulation(places)
    .force('link', springs.id((place) => place.name).distance(LINK_LENGTH))
    .force('charge', forceManyBody().strength(-REPULSION))
    .force('apart', forceCollide(20))
    .force('x', forceX().strength(0.04))
    .force('y', forceY().strength(0.04))
    .stop()
    .tick(300);
  return network(name, places as Place[], links);
}

function namedPoints(name: string, places: Place[]): Sample {
  const scene: Scene = {
    nodes: places.map((place, i) => dot(`n${i}`, place, 2.5)),
    edges: [],
    nodeLabels: places.map((place, i) => ({ id: `l${i}`, node: `n${i}`, text: place.name })),
    labelDefaults: STYLE,
  };
  return { name, scene: withSizes(scene) };
}

/** Stretches the points to fill a frame. With no `height` they keep their proportions. */
function fitted(places: Place[], width: number, height?: number): Place[] {
  const [[left, right], [top, bottom]] = [extent(places, ({ x }) => x), extent(places, ({ y }) => y)];
  const scaleX = width / (right - left);
  const scaleY = height ? height / (bottom - top) : scaleX;
  return places.map(({ name, x, y }) => ({ name, x: (x - left) * scaleX, y: (y - top) * scaleY }));
}

/** By Mercator's projection. */
function onMap(name: string, longitude: number | string, latitude: number | string): Place {
  const radians = Math.PI / 180;
  return { name, x: Number(longitude) * radians, y: -Math.asinh(Math.tan(Number(latitude) * radians)) };
}

function novel(leastChapters: number): Sample {
  const { nodes, links } = read('miserables.json');
  const meetings = links
    .filter(({ value }) => value >= leastChapters)
    .map(({ source, target, value }) => ({
      source: nodes[source].name,
      target: nodes[target].name,
      text: `${value} ch.`,
    }));
  return byForces(`Les Misérables, ${leastChapters} or more chapters`, meetings);
}

function flights(count: number): Sample {
  const routes = read('flights-airport.csv')
    .filter(({ origin, destination }) => origin < destination)
    .sort((a, b) => b.count - a.count)
    .slice(0, count)
    .map(({ origin, destination, count }) => ({ source: origin, target: destination, text: `${count} flights` }));
  return byForces(`The ${count} busiest US air routes`, routes);
}

function imports(count: number): Sample {
  const names = new Map(read('flare.json').map(({ id, name }) => [id, name]));
  const links = read('flare-dependencies.json')
    .filter(({ source, target }) => source < target)
    .slice(0, count)
    .map(({ source, target }) => ({ source: names.get(source), target: names.get(target), text: 'imports' }));
  return byForces(`${count} imports of Flare`, links);
}

/** The first games of each league's season. */
function leagues(games: number): Sample[] {
  const first = (matches) => matches.slice(0, games);
  return rollups(read('football.json'), first, ({ division }) => division).map(([division, matches]) => {
    const links = matches.map(({ home_team, away_team, home_score, away_score }) => ({
      source: home_team,
      target: away_team,
      text: `${home_score}–${away_score}`,
    }));
    return byForces(division, links);
  });
}

function airportsOf(state: string, width: number): Sample {
  const airports = read('airports.csv').filter((airport) => airport.state === state);
  const places = airports.map(({ city, longitude, latitude }) => onMap(city, longitude, latitude));
  return namedPoints(`Airports of ${state}`, fitted(places, width));
}

function maps(): Sample[] {
  const capitals = read('us-state-capitals.json').map(({ city, lon, lat }) => onMap(city, lon, lat));
  const boroughs = read('londonCentroids.json').map(({ name, cx, cy }) => onMap(name, cx, cy));
  const countries = read('gapminder-health-income.csv').map(({ country, income, health }) => ({
    name: country,
    x: Math.log(income),
    y: -health,
  }));
  return [
    namedPoints('US state capitals', fitted(capitals, 1000)),
    namedPoints('London boroughs', fitted(boroughs, 500)),
    namedPoints('Health and income', fitted(countries, 1100, 700)),
    ...['CA', 'FL', 'NY', 'OH', 'TX'].map((state) => airportsOf(state, 800)),
  ];
}

export function datasetFamilies(): Families {
  const networks = [novel(1), novel(3), flights(60), flights(150), imports(120), ...leagues(40)];
  return new Map([
    ['Networks', networks],
    ['Maps and plots', maps()],
  ]);
}
