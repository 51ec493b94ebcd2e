// Usage: npm run bench:scale. How time and memory grow, what an edit costs, and the worst cases.
import { LiveLayout, placeLabels } from 'edgelabel';
import { median, printTable, time } from './measure';
import { hairball, longEdge, network, pile, seeded } from './scenes';

const RUNS = 3;
const timeOf = (work: () => unknown, runs = RUNS): number => median(Array.from({ length: runs }, () => time(work)));

const small = network(10_000);
placeLabels(small);
const base = timeOf(() => placeLabels(small), 5);
const rows: (string | number)[][] = [];
const report = (name: string, milliseconds: number): number =>
  rows.push([name, milliseconds.toPrecision(4), (milliseconds / base).toPrecision(3)]);
report('10,000 labels', base);

const large = network(100_000);
report(
  '100,000 labels',
  timeOf(() => placeLabels(large)),
);
const peak = process.resourceUsage().maxRSS / 1024;

const live = new LiveLayout(small);
const random = seeded(1);
const moves = Array.from({ length: 600 }, () => {
  const { id, x, y } = small.nodes[Math.floor(random() * small.nodes.length)];
  return time(() => {
    live.moveNode(id, { x: x + 60 * random() - 30, y: y + 60 * random() - 30 });
    live.update();
  });
}).slice(100);
report('Moving a node among 10,000 labels, mean', moves.reduce((a, b) => a + b) / moves.length);

const worst = {
  'Hairball of 2,000 edges': hairball(2000),
  '1,000 labels on one spot': pile(1000),
  'An edge of 10 million px': longEdge(),
};
for (const [name, scene] of Object.entries(worst))
  report(
    name,
    timeOf(() => placeLabels(scene)),
  );

printTable('Scale', ['Case', 'ms', 'Multiple of 10,000 labels'], rows);
console.log(`\nPeak memory of the process with 100,000 labels: ${peak.toFixed(0)} MiB`);
