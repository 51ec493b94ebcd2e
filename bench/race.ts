import type { Scene } from 'edgelabel';
import { median, time } from './measure';
import { PEERS } from './peers';
import { PLACERS } from './placers';

const WARM_UPS = 2;
const RUNS = 21;

/** A placer stops repeating once it has taken this many milliseconds, but has at least one warm run. */
const ENOUGH = 3000;

/** Milliseconds, by the name of the placer. */
export type Times = Record<string, number>;

/** The median time of each placer for all of `scenes`. They take turns, so a busy moment hits them alike. */
export async function race(scenes: Scene[]): Promise<Times> {
  const runners = Object.entries(PLACERS).map(([name, placer]) => ({ name, jobs: scenes.map(placer), times: [] }));
  for (let run = 0; run < WARM_UPS + RUNS; run++) {
    for (const { jobs, times } of runners) {
      if (times.length > 1 && times.reduce((a, b) => a + b) > ENOUGH) continue;
      let total = 0;
      for (const job of jobs) {
        total += time(job);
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

export function fastestPeer(times: Times): number {
  return Math.min(...Object.keys(PEERS).map((name) => times[name]));
}
