// Placement against an independent judge, DIR/judge, on DIR/corpus, DIR/node-corpus and DIR/situations.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkLayout, midpointLayout, placeLabels } from 'edgelabel';

/** Per cent: legible by vega-label, and legible, clean and covered as a slow brute-force search attains them. */
const REFERENCE = {
  bpmn: [94.4, 100, 100, 0],
  elk: [89.3, 100, 100, 0],
  gv: [77.4, 96.7, 91.4, 0],
  gvdot: [91.4, 99.4, 97.9, 0],
  mermaid: [84.6, 100, 97.6, 0],
  net: [42.5, 84.9, 62, 7],
  yed: [85.5, 96.7, 94.8, 2.9],
  both: [72.5, 100, 95.4, 0],
  gvx: [83.9, 100, 87.8, 0],
  named: [73.4, 98.4, 83.5, 0.9],
  points: [75.2, 89.3, 89.3, 6.2],
  uniform: [67.1, 84.6, 84.6, 6.8],
};

/** Per cent: legible and clean, as the same search attains them with leaders. */
const WITH_LEADERS = {
  bpmn: [100, 100],
  elk: [100, 100],
  gv: [99.8, 98.6],
  gvdot: [99.4, 98.8],
  mermaid: [100, 100],
  net: [90.3, 73],
  yed: [97.1, 96.4],
  both: [100, 96.8],
  gvx: [100, 96.3],
  named: [99.9, 98.4],
  points: [92.2, 92],
  uniform: [86.7, 86.2],
};
/** The check reports a bad leader under these names. */
const OUR_WORDS = { leader: 'detached', tangled: 'cramped' };
const LED = { preferences: { leader: 'auto' } } as const;
const EFFORTS = ['fast', 'balanced', 'thorough'] as const;

const printRow = (cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`);
const percent = (share?: number): string => (share === undefined ? '' : (100 * share).toFixed(1));

export default async function (folder: string): Promise<boolean> {
  const load = (file: string) => import(pathToFileURL(resolve(folder, 'judge', file)).href);
  const judge = { ...(await load('report.mjs')), ...(await load('judge.mjs')), ...(await load('harm.mjs')) };
  const corpus = judge.loadCorpus(join(folder, 'corpus'));
  const nodeCorpus = judge.loadCorpus(join(folder, 'node-corpus'));
  const failures = [
    ...checkQuality(judge, [...corpus, ...nodeCorpus]),
    ...checkLeaders(judge, [...corpus, ...nodeCorpus]),
    ...checkHiding(judge, nodeCorpus),
    ...checkSituations(judge, judge.loadCorpus(join(folder, 'situations'))),
    ...checkHarm(judge, corpus),
    ...checkAgreement(judge, [...corpus, ...nodeCorpus]),
  ];
  for (const failure of failures) console.log(`FAILED: ${failure}`);
  return failures.length === 0;
}

function broken(subject: string, floors: Record<string, boolean>): string[] {
  return Object.entries(floors).flatMap(([floor, holds]) => (holds ? [] : `not true that ${subject} ${floor}`));
}

function checkQuality({ compare }, corpus): string[] {
  const rows = compare(
    corpus,
    Object.fromEntries(EFFORTS.map((effort) => [effort, (scene) => placeLabels(scene, { effort })])),
  );
  printRow([
    'Legible',
    'Midpoint',
    'Own tool',
    'vega-label',
    'Search',
    ...EFFORTS,
    'clean',
    'search',
    'covered',
    'search',
  ]);
  return Object.entries(REFERENCE).flatMap(([family, [vega, legible, clean, covered]]) => {
    const inFamily = rows.filter((row) => row.family === family);
    const known = ['midpoint', ...EFFORTS].map((name) => inFamily.find((row) => row.placer === name));
    const [midpoint, fast, ours, thorough] = known;
    const tool = inFamily.find((row) => !known.includes(row));
    const shares = [
      midpoint.legible,
      tool?.legible,
      vega / 100,
      legible / 100,
      fast.legible,
      ours.legible,
      thorough.legible,
    ];
    printRow([`\`${family}\``, ...[...shares, ours.clean, clean / 100, ours.covered, covered / 100].map(percent)]);
    return broken(family, {
      "is within 1.5 points of the search's legible share": 100 * ours.legible >= legible - 1.5,
      "is within 2 points of the search's clean share": 100 * ours.clean >= clean - 2,
      'has at most 0.5 points more covered than the search': 100 * ours.covered <= covered + 0.5,
      'is more legible when fast than vega-label and the midpoint':
        fast.legible > Math.max(vega / 100, midpoint.legible),
      'is as legible as the search when thorough': Number(percent(thorough.legible)) >= legible,
    });
  });
}

function checkLeaders({ compare }, corpus): string[] {
  const rows = compare(corpus, { ours: (scene) => placeLabels(scene, LED) }).filter((row) => row.placer === 'ours');
  console.log();
  printRow(['With leaders', 'Legible', 'search', 'Clean', 'search', 'Led', 'Tangled', 'Mean length']);
  return rows.flatMap((ours) => {
    const [legible, clean] = WITH_LEADERS[ours.family];
    const shares = [ours.legible, legible / 100, ours.clean, clean / 100, ours.led, ours.tangled];
    printRow([`\`${ours.family}\``, ...shares.map(percent), ours.leaderLength.toFixed(0)]);
    return broken(`${ours.family} with leaders`, {
      "is within 1 point of the search's legible share": 100 * ours.legible >= legible - 1,
      "is within 1 point of the search's clean share": 100 * ours.clean >= clean - 1,
      'has a leader on at most a fifth of its labels': ours.led <= 0.2,
      'has no unsound leader, and none through a label or node': ours.leader === 0,
    });
  });
}

function checkHiding({ compare }, corpus): string[] {
  const hiding = (scene) => placeLabels(scene, { preferences: { hide: true } });
  const rows = compare(corpus, { hiding }).filter((row) => row.placer === 'hiding');
  console.log();
  printRow(['With hide', 'Legible', 'vega-label']);
  return rows.flatMap(({ family, legible, label, node }) => {
    const [vega] = REFERENCE[family];
    printRow([`\`${family}\``, percent(legible), percent(vega / 100)]);
    return broken(`${family} with hide`, {
      'shows more legible labels than vega-label': 100 * legible > vega,
      'has no overlap': label + node === 0,
    });
  });
}

function checkSituations({ judge }, situations): string[] {
  const dirty = situations.filter(({ scene }) =>
    judge(scene, placeLabels(scene)).some(({ defects }) => defects.length > 0),
  );
  console.log(`\n${situations.length - dirty.length} of ${situations.length} situations are wholly clean.`);
  return dirty.map(({ name }) => `the situation ${name} is not clean`);
}

function checkHarm({ harmByFamily }, corpus): string[] {
  const families = harmByFamily(corpus, (scene, previous) => placeLabels(scene, { previous }));
  console.table(families);
  const flung = Object.values(families).reduce((sum, row) => sum + row.flung, 0);
  return [
    ...broken('the corpus', { 'has at most 5 labels flung': flung <= 5 }),
    ...Object.entries(families).flatMap(([family, { harmed, illegibleBefore, illegibleAfter }]) =>
      broken(family, {
        'has no label harmed': harmed === 0,
        'has at most half as many illegible labels as its own tool': 2 * illegibleAfter <= illegibleBefore,
      }),
    ),
  ];
}

/**
 * The check is stricter in two ways. It knows every arrowhead, and the judge only the tip of a label's own. And it seeks the
 * rivals of a node's label at any distance, and the judge only within 16 px.
 */
function checkAgreement({ judge }, corpus): string[] {
  const failures: string[] = [];
  let compared = 0;
  for (const { name, scene, peers } of corpus) {
    for (const layout of [
      midpointLayout(scene),
      placeLabels(scene),
      placeLabels(scene, LED),
      ...Object.values(peers),
    ]) {
      const verdicts = judge(scene, layout);
      checkLayout(scene, layout).labels.forEach((label, i) => {
        const verdict = verdicts[i];
        const isFarFromNode = label.node !== undefined && label.gap > 16;
        const wordsOf = ({ defects, blemishes, misread }): string =>
          [
            ...new Set(
              [...defects, ...blemishes, ...(misread ? ['misread'] : [])].map((word) => OUR_WORDS[word] ?? word),
            ),
          ]
            .filter((word) => word !== 'tip' || verdict.blemishes.includes('tip'))
            .filter((word) => !isFarFromNode || (word !== 'ambiguous' && word !== 'misread'))
            .sort()
            .join();
        const [ours, theirs] = [wordsOf(label), wordsOf(verdict)];
        const miss = Math.max(Math.abs(label.gap - (verdict.gap ?? 0)), Math.abs(label.drift - (verdict.drift ?? 0)));
        // The judge takes an ellipse for a polygon, whose sides lie a little inside it.
        if (ours !== theirs || miss > (label.node === undefined ? 1e-6 : 0.05)) {
          failures.push(`${name} ${label.id}: the check says [${ours}], the judge [${theirs}], ${miss} apart`);
        }
        compared++;
      });
    }
  }
  console.log(`The check and the judge were compared on ${compared} boxes.`);
  return failures;
}
