// Usage: npm run bench [-- FOLDER]. Quality and time beside the peers, on our own corpus or on FOLDER's
// FAMILY-NAME.scene.json files. It writes a chart and a gallery to bench/results.
import { join } from 'node:path';
import { placeLabels } from 'edgelabel';
import { readFamilies } from './families';
import { writeGallery } from './gallery';
import { median, printTable, time } from './measure';
import { PLACERS } from './placers';
import { formatShare, PLACER_NAMES, placeAll, shareOf } from './quality';
import { fastestPeer, race } from './race';
import { ROOT } from './sample';
import { hardFamilies, network } from './scenes';

// Before anything has warmed the engine up.
const small = network(40);
const [cold, ...later] = Array.from({ length: 50 }, () => time(() => placeLabels(small)));
console.log(`The first call took ${cold.toFixed(0)} ms, and the same call later ${median(later).toFixed(1)} ms.`);

const folder = process.argv[2];
const families = await readFamilies(folder);

const scenesOf = (names: string[]) => names.flatMap((name) => families.get(name)?.map(({ scene }) => scene) ?? []);
// Of a folder, the crowded families are timed apart and the others together.
const apart = [...families.keys()].filter((family) => !folder || ['net', 'curved'].includes(family));
const others = [...families.keys()].filter((family) => !apart.includes(family));
const groups = [
  ...apart.map((family) => [family, scenesOf([family])] as const),
  ...(folder ? [['all others', scenesOf(others)] as const] : hardFamilies()),
];
const speeds = [];
for (const [group, scenes] of groups) {
  if (scenes.length === 0) continue;
  const times = await race(scenes);
  speeds.push([
    group,
    ...Object.values(times).map((ms) => `${(ms / fastestPeer(times)).toFixed(2)} (${ms.toFixed(0)} ms)`),
  ]);
}
printTable('Time, as a multiple of the fastest peer', ['Scenes', ...Object.keys(PLACERS)], speeds);

// After the race, so that checking and drawing leave nothing in the heap for it to collect.
const results = await placeAll(families);
for (const measure of ['legible', 'clean'] as const) {
  const rows = [...families].map(([family, samples]) => [
    family,
    samples.length,
    ...PLACER_NAMES.map((placer) => formatShare(shareOf(results, family, placer, measure))),
  ]);
  printTable(`Per cent of labels that are ${measure}, mean over scenes`, ['Family', 'Scenes', ...PLACER_NAMES], rows);
}
console.log(`\nThe chart and the gallery are in ${writeGallery(results, join(ROOT, 'bench/results'))}`);
