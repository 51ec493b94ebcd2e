// Usage: npm run bench:options [-- FOLDER]. What rotation, hiding and other line breaks gain.
import { checkLayout, type Preferences, placeLabels, type Scene } from 'edgelabel';
import { readFamilies } from './families';
import { printTable } from './measure';
import { layered, seeded } from './scenes';

const WORDS = 'order payment request is was sent retry after timeout user cancels approved on every new failure'.split(
  ' ',
);

/** Layered diagrams whose labels are phrases of two to five words. */
function wordy(seed: number): Scene {
  const random = seeded(seed);
  const scene = layered(24, seed, seed % 2 ? 'curved' : 'orthogonal');
  const word = (): string => WORDS[Math.floor(random() * WORDS.length)];
  const phrase = (): string => Array.from({ length: 2 + Math.floor(4 * random()) }, word).join(' ');
  return { ...scene, edges: scene.edges.map((edge) => ({ ...edge, labels: [{ id: edge.id, text: phrase() }] })) };
}

/** Per cent legible, clean, overlapping a label or a node, and hidden; the mean over the scenes. */
function shares(scenes: Scene[], preferences: Preferences): string[] {
  const totals = [0, 0, 0, 0];
  for (const scene of scenes) {
    const layout = placeLabels(scene, { preferences });
    const { labels, legible, clean, covered } = checkLayout(scene, layout).summary;
    const hidden = [...layout.labels, ...(layout.nodeLabels ?? [])].filter((label) => label.hidden).length;
    [legible, clean, covered - hidden, hidden].forEach((count, i) => {
      totals[i] += (100 * count) / Math.max(labels, 1) / scenes.length;
    });
  }
  return totals.map((total) => total.toFixed(1));
}

const trials: [string, Scene[], Preferences[]][] = [...(await readFamilies(process.argv[2]))].map(
  ([family, samples]) => [
    family,
    samples.map(({ scene }) => scene),
    [{}, { rotate: 'auto' }, { rotate: 'always' }, { hide: true }],
  ],
);
trials.push(['phrases', Array.from({ length: 20 }, (_, i) => wordy(i + 1)), [{}, { rewrap: true }]]);
const rows = trials.flatMap(([family, scenes, choices]) =>
  choices.map((preferences) => [family, JSON.stringify(preferences), ...shares(scenes, preferences)]),
);
printTable('Per cent of labels', ['Family', 'Preferences', 'Legible', 'Clean', 'Overlapping', 'Hidden'], rows);
