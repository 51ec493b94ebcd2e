// Draws docs/images/network.svg and docs/images/map.svg from two tables of the vega-datasets package.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { checkLayout, placeLabels, type Scene, type SceneNode } from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';

const ROOT = join(import.meta.dirname, '..');
const table = (name: string) => JSON.parse(readFileSync(join(ROOT, 'node_modules/vega-datasets/data', name), 'utf8'));

function dot(id: string, x: number, y: number, radius: number): SceneNode {
  return { id, x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, shape: 'ellipse' };
}

function named(nodes: SceneNode[], edges: Scene['edges']): Scene {
  const nodeLabels = nodes.map(({ id }) => ({ id, node: id, text: id }));
  return { nodes, edges, nodeLabels, labelDefaults: { style: { fontSize: 11 } } };
}

/** Characters of Les Misérables who share at least three chapters. */
function network(): Scene {
  const { nodes: all, links: allLinks } = table('miserables.json');
  const links = allLinks
    .filter(({ value }) => value >= 3)
    .map(({ source, target }) => ({ source: all[source], target: all[target] }));
  const people = all.filter((person) => links.some(({ source, target }) => source === person || target === person));
  forceSimulation(people)
    .force('link', forceLink(links).distance(70))
    .force('charge', forceManyBody().strength(-380))
    .force('collide', forceCollide(16))
    .force('x', forceX().strength(0.05))
    .force('y', forceY().strength(0.12))
    .stop()
    .tick(400);
  const edges = links.map(({ source, target }, i) => {
    const share = 5 / Math.hypot(target.x - source.x, target.y - source.y);
    const at = (t: number) => ({ x: source.x + t * (target.x - source.x), y: source.y + t * (target.y - source.y) });
    return {
      id: `e${i}`,
      source: source.name,
      target: target.name,
      points: [at(share), at(1 - share)],
      arrows: 'none',
    };
  });
  return named(
    people.map(({ name, x, y }) => dot(name, x, y, 5)),
    edges,
  );
}

/** The capitals of the 48 adjoining states, on a plain map. */
function map(): Scene {
  const capitals = table('us-state-capitals.json').filter(({ lon }) => lon > -130);
  return named(
    capitals.map(({ city, lon, lat }) => dot(city, 15 * lon, -19 * lat, 2.5)),
    [],
  );
}

for (const [name, scene] of Object.entries({ network: network(), map: map() })) {
  const layout = placeLabels(scene, { preferences: { leader: 'auto' } });
  console.log(name, checkLayout(scene, layout).summary);
  writeFileSync(join(ROOT, `docs/images/${name}.svg`), renderSvg(scene, layout));
}
