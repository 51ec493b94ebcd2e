// Every placer's layout of every sample, and the share of their labels that `checkLayout` passes.
import { checkLayout, type Layout, midpointLayout, placeLabels } from 'edgelabel';
import { PLACERS } from './placers';
import type { Families, Sample } from './sample';
import { seeded } from './scenes';

export type Measure = 'legible' | 'clean';

/** A layout, and the per cent of its labels that are so. */
export type Outcome = Record<Measure, number> & { layout: Layout };

/** By the name of the placer. Those that need the tool's own labels are absent where there are none. */
export type Outcomes = Record<string, Outcome | undefined>;

/** By family. */
export type Results = Map<string, { sample: Sample; outcomes: Outcomes }[]>;

const LAYOUTS: Record<string, (sample: Sample) => Layout | undefined> = {
  midpoint: ({ scene }) => midpointLayout(scene),
  'own tool': ({ own }) => own,
  'own, mended': ({ scene, own }) => own && placeLabels(scene, { previous: own }),
  ...Object.fromEntries(
    Object.entries(PLACERS).map(([name, placer]) => [name, ({ scene }) => repeatably(placer(scene))]),
  ),
};

export const PLACER_NAMES = Object.keys(LAYOUTS);

/** d3fc's annealing draws on `Math.random`. */
function repeatably(job: () => Layout): Layout {
  const { random } = Math;
  Math.random = seeded(1);
  try {
    return job();
  } finally {
    Math.random = random;
  }
}

function outcomeOf({ scene }: Sample, layout: Layout): Outcome {
  const { labels, legible, clean } = checkLayout(scene, layout).summary;
  const perCent = (count: number): number => (labels > 0 ? (100 * count) / labels : 100);
  return { layout, legible: perCent(legible), clean: perCent(clean) };
}

export async function placeAll(families: Families): Promise<Results> {
  const results: Results = new Map();
  for (const [family, samples] of families) {
    const rows = [];
    for (const sample of samples) {
      const layouts = Object.entries(LAYOUTS).map(([name, place]) => [name, place(sample)] as const);
      const outcomes = Object.fromEntries(layouts.map(([name, layout]) => [name, layout && outcomeOf(sample, layout)]));
      rows.push({ sample, outcomes });
      // Canvases are freed only between turns of the event loop.
      await new Promise(setImmediate);
    }
    results.set(family, rows);
  }
  return results;
}

/** The mean over a family's samples, or NaN if the placer has no layouts of them. */
export function shareOf(results: Results, family: string, placer: string, measure: Measure): number {
  const rows = results.get(family) ?? [];
  return rows.reduce((sum, { outcomes }) => sum + (outcomes[placer]?.[measure] ?? Number.NaN), 0) / rows.length;
}

export function formatShare(share: number): string {
  return Number.isNaN(share) ? '' : share.toFixed(1);
}
