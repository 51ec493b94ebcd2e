// Placement against an independent judge: DIR/judge/report.mjs and judge.mjs, on DIR/corpus and DIR/situations.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkLayout, placeLabels } from 'edgelabel';

/** Per cent clean, polished and covered, as a slow brute-force search attains them on the corpus. */
const SEARCH = {
  bpmn: [100, 98.2, 0],
  elk: [99.7, 99.3, 0],
  gv: [91.9, 89.8, 1.7],
  gvdot: [98.4, 97.3, 0],
  mermaid: [97.6, 96.3, 0],
  net: [62.6, 57.1, 6.8],
  yed: [95.3, 94.4, 2.9],
};
const EFFORTS = ['fast', 'balanced', 'thorough'] as const;

/** The search's figures have one decimal, so ours are compared at one too. */
const percent = (share: number): number => Math.round(1000 * share) / 10;

export default async function (folder: string): Promise<boolean> {
  const load = (file: string) => import(pathToFileURL(resolve(folder, 'judge', file)).href);
  const [{ compare, loadCorpus }, { judge, midpointLayout }] = [await load('report.mjs'), await load('judge.mjs')];
  const corpus = loadCorpus(join(folder, 'corpus'));
  const rows = compare(
    corpus,
    Object.fromEntries(EFFORTS.map((effort) => [effort, (scene) => placeLabels(scene, { effort })])),
  );
  const failures: string[] = [];

  console.log('| Family | Midpoint | Own tool | Search | fast | thorough | balanced | polished | covered | drift |');
  console.log('| --- '.repeat(10).concat('|'));
  for (const [family, [clean, polished, covered]] of Object.entries(SEARCH)) {
    const inFamily = rows.filter((row) => row.family === family);
    const [midpoint, fast, ours, thorough] = ['midpoint', ...EFFORTS].map((name) =>
      inFamily.find((row) => row.placer === name),
    );
    const tool = inFamily.find((row) => ![midpoint, fast, ours, thorough].includes(row));
    const floors = {
      'is cleaner than the midpoint and the own tool': ours.clean > Math.max(midpoint.clean, tool?.clean ?? 0),
      'is 15 points cleaner than Graphviz': family !== 'gv' || ours.clean >= tool.clean + 0.15,
      'is within a point of the search':
        Math.max(clean - percent(ours.clean), polished - percent(ours.polished), percent(ours.covered) - covered) <= 1,
      'drifts little': ours.drift <= (family === 'net' ? 0.13 : 0.06),
      'is as clean as the search when thorough': percent(thorough.clean) >= clean,
    };
    for (const [floor, holds] of Object.entries(floors)) if (!holds) failures.push(`not true that ${family} ${floor}`);
    const shares = [
      midpoint.clean,
      tool?.clean,
      clean / 100,
      fast.clean,
      thorough.clean,
      ours.clean,
      ours.polished,
      ours.covered,
    ];
    const cells = shares.map((share) => (share === undefined ? '' : percent(share).toFixed(1)));
    console.log(`| \`${family}\` | ${cells.join(' | ')} | ${ours.drift.toFixed(3)} |`);
  }

  const situations = loadCorpus(join(folder, 'situations'));
  const dirty = situations.filter(({ scene }) =>
    judge(scene, placeLabels(scene)).some(({ defects }) => defects.length > 0),
  );
  console.log(`\n${situations.length - dirty.length} of ${situations.length} situations are wholly clean.`);
  failures.push(...dirty.map(({ name }) => `the situation ${name} is not clean`));

  let compared = 0;
  const wordsOf = ({ defects, blemishes }): string => [...defects, ...blemishes].sort().join();
  for (const { name, scene, peers } of corpus) {
    for (const layout of [midpointLayout(scene), placeLabels(scene), ...Object.values(peers)]) {
      const verdicts = judge(scene, layout);
      checkLayout(scene, layout).labels.forEach((label, i) => {
        const [ours, theirs] = [wordsOf(label), wordsOf(verdicts[i])];
        const miss = Math.max(
          Math.abs(label.gap - (verdicts[i].gap ?? 0)),
          Math.abs(label.drift - (verdicts[i].drift ?? 0)),
        );
        if (ours !== theirs || miss > 1e-6)
          failures.push(`${name} ${label.id}: the check says [${ours}], the judge [${theirs}], ${miss} apart`);
        compared++;
      });
    }
  }
  console.log(`The check and the judge were compared on ${compared} boxes.`);
  for (const failure of failures) console.log(`FAILED: ${failure}`);
  return failures.length === 0;
}
