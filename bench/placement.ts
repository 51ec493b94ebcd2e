// Usage: npm run bench [-- FOLDER]. Quality and time beside the peers, on seeded scenes or on FOLDER's
// FAMILY-NAME.scene.json files.
import { checkLayout, type Layout, midpointLayout, placeLabels, type Scene } from 'edgelabel';
import { readFamilies } from './families';
import { median, printTable, time } from './measure';
import { PEERS, type Placer } from './peers';

const WARM_UPS = 2;
const RUNS = 21;

/** A placer stops repeating once it has taken this many milliseconds, but has at least one warm run. */
const ENOUGH = 4000;

const families = readFamilies(process.argv[2]);
const placers: Record<string, Placer> = {
  midpoint: (scene) => () => midpointLayout(scene),
  ...PEERS,
  fast: (scene) => () => placeLabels(scene, { effort: 'fast' }),
  balanced: (scene) => () => placeLabels(scene),
  leaders: (scene) => () => placeLabels(scene, { preferences: { leader: 'auto' } }),
  thorough: (scene) => () => placeLabels(scene, { effort: 'thorough' }),
};
const names = Object.keys(placers);
const layouts = new Map(names.map((name) => [name, new Map<Scene, Layout>()]));

/** The median milliseconds of each placer for all of `scenes`. They take turns, so a busy moment hits them alike. */
async function race(scenes: Scene[]): Promise<Record<string, number>> {
  const runners = names.map((name) => ({ name, jobs: scenes.map(placers[name]), times: [] as number[] }));
  for (let run = 0; run < WARM_UPS + RUNS; run++) {
    for (const { name, jobs, times } of runners) {
      if (times.length > 1 && times.reduce((a, b) => a + b) > ENOUGH) continue;
      let total = 0;
      for (const [i, job] of jobs.entries()) {
        total += time(() => layouts.get(name)?.set(scenes[i], job()));
        // Canvases are freed only between turns of the event loop.
        await new Promise(setImmediate);
      }
      times.push(total);
    }
  }
  return Object.fromEntries(
    runners.map(({ name, times }) => [name, median(times.slice(Math.min(WARM_UPS, times.length - 1)))]),
  );
}

const APART = ['net', 'crowded', 'curved', 'hub', 'hairball'];
const groups = Object.fromEntries(APART.map((family) => [family, families.get(family) ?? []]));
groups['all others'] = [...families].flatMap(([family, scenes]) => (APART.includes(family) ? [] : scenes));

// Before anything has warmed the engine up.
const [firstScene] = [...families.values()][0];
const [cold, ...later] = Array.from({ length: 50 }, () => time(() => placeLabels(firstScene)));
console.log(`The first call took ${cold.toFixed(0)} ms, and the same call later ${median(later).toFixed(1)} ms.`);

const speeds = [];
for (const [group, scenes] of Object.entries(groups)) {
  if (scenes.length === 0) continue;
  const times = await race(scenes);
  const fastestPeer = Math.min(...Object.keys(PEERS).map((name) => times[name]));
  speeds.push([
    group,
    ...names.slice(1).map((name) => `${(times[name] / fastestPeer).toFixed(2)} (${times[name].toFixed(0)} ms)`),
  ]);
}
printTable('Time, as a multiple of the fastest peer', ['Scenes', ...names.slice(1)], speeds);

for (const measure of ['legible', 'clean'] as const) {
  const share = (name: string, scenes: Scene[]): string => {
    const summaries = scenes.map((scene) => checkLayout(scene, layouts.get(name)?.get(scene) as Layout).summary);
    const sum = summaries.reduce(
      (total, summary) => total + (summary.labels ? summary[measure] / summary.labels : 1),
      0,
    );
    return ((100 * sum) / scenes.length).toFixed(1);
  };
  const rows = [...families].map(([family, scenes]) => [family, ...names.map((name) => share(name, scenes))]);
  printTable(`Per cent of labels that are ${measure}, mean over scenes`, ['Family', ...names], rows);
}
