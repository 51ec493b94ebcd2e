import { EdgeLabelError } from '../errors';
import { checkLayout, type LayoutReport } from '../placement';
import { type Arguments, checkFiles } from './arguments';
import { loadDiagram, loadLayout } from './diagram';
import { inFile, nameOf } from './file-errors';
import { formatJson } from './json';
import { choiceFlag, readInputSettings, readPreferenceFlags, stringFlag } from './settings';
import { counted, EXIT, printable, type Streams, say, warn } from './streams';
import { writeOutput } from './write-output';

type Account = LayoutReport['labels'][number];

export async function check({ files, values }: Arguments, streams: Streams): Promise<number> {
  checkFiles(files, 2);
  const [file, layoutFile] = files;
  const failOn = choiceFlag(values, 'fail-on', ['covered', 'illegible', 'defects', 'blemishes', 'never']) ?? 'defects';
  const preferences = readPreferenceFlags(values);
  const input = readInputSettings(values);

  const diagram = await loadDiagram(file, streams, input, preferences);
  const layout = layoutFile ? await loadLayout(layoutFile, streams, input) : diagram.layout;
  if (!layout) {
    throw new EdgeLabelError(`${nameOf(file)} is a scene, which has no label positions; name a layout after it`);
  }
  // Checked alone first, so that an error in it names the right file.
  if (layoutFile) inFile(layoutFile, () => checkLayout({ nodes: [], edges: [] }, layout));
  if (!values.quiet) warn(streams, diagram.warnings ?? []);
  const report = inFile(file, () => checkLayout(diagram.scene, layout, { preferences }));
  const listed = report.labels.filter(
    ({ misread, defects, blemishes }) => values.all || misread || defects.length + blemishes.length > 0,
  );
  const text = values.json ? formatJson(report) : listed.map((label) => `${printable(lineFor(label))}\n`).join('');
  await writeOutput(text, stringFlag(values, 'output'), streams);

  const { labels, legible, clean, polished, covered } = report.summary;
  if (!values.quiet)
    say(
      streams,
      `${counted(labels, 'label')}: ${clean} clean, ${polished} polished, ${covered} covered, ${legible} legible`,
    );
  const failures = {
    covered,
    illegible: labels - legible,
    defects: labels - clean,
    blemishes: labels - polished,
    never: 0,
  };
  return failures[failOn] > 0 ? EXIT.defects : EXIT.ok;
}

/** As in `e1:0: defects: node (n3), ambiguous; blemishes: tip; misread`. */
function lineFor({ id, defects, blemishes, collisions, misread, leader }: Account): string {
  const withCulprits = (defect: string): string => {
    const ids = collisions.filter(({ kind, id }) => kind === defect && id !== '').map(({ id }) => id);
    return ids.length > 0 ? `${defect} (${ids.join(', ')})` : defect;
  };
  const parts = [
    ...(defects.length > 0 ? [`defects: ${defects.map(withCulprits).join(', ')}`] : []),
    ...(blemishes.length > 0 ? [`blemishes: ${blemishes.join(', ')}`] : []),
    ...(misread ? ['misread'] : []),
    ...(leader && leader !== 'sound' ? [`${leader} leader`] : []),
  ];
  return `${id}: ${parts.join('; ') || 'fine'}`;
}
