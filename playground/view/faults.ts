import { checkLayout, type LabelReport, type Layout, type Preferences, type Scene } from 'edgelabel';

const COVERED = new Map([
  ['missing', 'is not shown'],
  ['label', 'covers another label'],
  ['node', 'covers a node'],
  ['obstacle', 'covers other text or a symbol'],
]);

export type Verdict = {
  labels: number;
  legible: number;
  /** How many labels another edge or the border of a group runs through. */
  crossed: number;
  /** By id, what is wrong with each label that is not legible. */
  faults: Map<string, string>;
};

export function judge(scene: Scene, layout: Layout, preferences: Preferences): Verdict {
  const { labels, summary } = checkLayout(scene, layout, { preferences });
  const faults = new Map<string, string>();
  for (const report of labels) {
    const fault = faultOf(report);
    if (fault) faults.set(report.id, `This label ${fault}.`);
  }
  return { ...summary, crossed: labels.filter(isCrossed).length, faults };
}

function isCrossed({ defects }: LabelReport): boolean {
  return defects.includes('edge') || defects.includes('border');
}

function faultOf({ defects, misread, node }: LabelReport): string | undefined {
  const covered = defects.map((defect) => COVERED.get(defect)).find(Boolean);
  return covered ?? (misread ? `could be taken for that of another ${node ? 'node' : 'edge'}` : undefined);
}
