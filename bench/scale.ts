// Usage: npm run bench:scale. How time and memory grow, what an edit costs, and the worst cases.
import { LiveLayout, placeLabels } from 'edgelabel';
import { median, printTable, time } from './measure';
import { hairball, hub, longEdge, network, pile, seeded } from './scenes';

/** The median milliseconds of a few calls. Each starts without the garbage of the one before. */
function timeOf(work: () => unknown, runs = 3): number {
  return median(
    Array.from({ length: runs }, () => {
      globalThis.gc?.();
      return time(work);
    }),
  );
}

const [small, large] = [network(10_000), network(100_000)];
placeLabels(small);
// The two sizes take turns, so a busy spell hits them alike.
const pairs = Array.from({ length: 3 }, () => [timeOf(() => placeLabels(small)), timeOf(() => placeLabels(large), 1)]);
const peak = process.resourceUsage().maxRSS / 1024;
const base = median(pairs.map(([milliseconds]) => milliseconds));
const rows: string[][] = [];
function report(name: string, milliseconds: number): void {
  rows.push([name, milliseconds.toFixed(1), (milliseconds / base).toPrecision(3)]);
}
report('10,000 labels', base);
report('100,000 labels', median(pairs.map(([, milliseconds]) => milliseconds)));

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
  'A hub of 300 edges': hub(300),
  'A hub of 3,000 edges': hub(3000),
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
