// Usage: npm run bench:scale. How time and memory grow, and what an edit costs.
import { LiveLayout, placeLabels, type Scene } from 'edgelabel';
import { median, printTable, time } from './measure';
import { arcs, bundle, hairball, hub, longEdge, network, pile, seeded, star } from './scenes';

const timeOf = (scene: Scene): number => time(() => placeLabels(scene));

// First, while nothing else has used the memory.
placeLabels(network(100_000));
console.log(
  `Peak memory of the process with 100,000 labels: ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MiB`,
);

const kinds: [name: string, make: (edges: number) => Scene, edges: number][] = [
  ['Network', network, 10_000],
  ['Hub', hub, 1000],
  ['Star', star, 3000],
  ['Bundle', bundle, 1000],
  ['Pile', pile, 1000],
  ['Hairball', hairball, 200],
  ['Arcs', arcs, 100],
];
const rows = kinds.map(([name, make, edges]) => {
  const scenes = [make(edges), make(10 * edges)];
  for (let i = 0; i < 3; i++) placeLabels(scenes[0]);
  // The two sizes take turns, so a busy spell hits them alike.
  const pairs = Array.from({ length: 3 }, () => scenes.map(timeOf));
  const [small, large] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
  return [name, edges.toLocaleString('en'), small.toFixed(0), large.toFixed(0), (large / small).toFixed(1)];
});
printTable('Growth', ['Scene', 'Edges', 'ms', 'ms for ten times as many', 'Ratio'], rows);

const scene = network(10_000);
const live = new LiveLayout(scene);
const random = seeded(1);
const moves = Array.from({ length: 600 }, () => {
  const { id, x, y } = scene.nodes[Math.floor(random() * scene.nodes.length)];
  return time(() => {
    live.moveNode(id, { x: x + 60 * random() - 30, y: y + 60 * random() - 30 });
    live.update();
  });
}).slice(100);
const move = moves.reduce((a, b) => a + b) / moves.length;
console.log(
  `\nMoving a node among 10,000 labels: ${move.toFixed(1)} ms, 1/${(timeOf(scene) / move).toFixed(0)} of a whole run`,
);
console.log(`An edge of 10 million px: ${timeOf(longEdge()).toFixed(1)} ms`);
