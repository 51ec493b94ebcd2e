// Reads each file of DIR/yed/files, resolves its labels, moves them, and reads the result back.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLayout, modelFromJSON, placeLabels } from '../../src';
import { fromGraphml, toGraphml } from '../../src/adapters/graphml';

const PIXELS = 0.5;
const RADIANS = 0.01;
const LABEL = /<y:EdgeLabel[^>]*\/>|<y:EdgeLabel[\s\S]*?<\/y:EdgeLabel>/g;

const isSame = (a, b) =>
  Math.hypot(a.cx - b.cx, a.cy - b.cy) <= PIXELS && Math.abs(Math.sin(a.angle - b.angle)) <= RADIANS;
const countSame = (boxes, others) => boxes.filter((box, i) => others[i] && isSame(box, others[i])).length;
const byModel = (label) => modelFromJSON(label.model).getGeometry(label, label.geometry, label.parameter);

/** Whether only edge labels differ, and their texts, boxes and parameters all read back as `layout` has them. */
function readsBack(text, rewritten, layout) {
  const [before, after] = [text, rewritten].map((file) => fromGraphml(file));
  const { labels } = after.layout;
  return (
    text.replace(LABEL, '') === rewritten.replace(LABEL, '') &&
    labels.every((label, i) => label.text === before.layout.labels[i].text) &&
    after.warnings.every((warning) => before.warnings.includes(warning) || warning.endsWith('it stays there')) &&
    [labels, labels.map(byModel)].every((boxes) => countSame(layout.labels, boxes) === layout.labels.length)
  );
}

function examine(text) {
  const { scene, layout, warnings } = fromGraphml(text);
  const { labels } = layout;
  const placed = placeLabels(scene, { previous: layout });
  // These move every label, so that the writer is tried on all of them.
  const afresh = [placeLabels(scene), placeLabels(scene, { preferences: { rotate: 'always' } })];
  const fixed = placeLabels(fromGraphml(text, { fixed: true }).scene);
  const rewritten = fromGraphml(toGraphml(text, placed));
  return {
    labels: labels.length,
    warnings: warnings.length,
    resolved: Math.min(countSame(labels, labels.map(byModel)), countSame(labels, fixed.labels)),
    'clean before': checkLayout(scene, layout).summary.clean,
    'clean after': checkLayout(rewritten.scene, rewritten.layout).summary.clean,
    moved: labels.length - countSame(labels, placed.labels),
    'reads back':
      toGraphml(text, layout) === text &&
      [placed, ...afresh].every((result) => readsBack(text, toGraphml(text, result), result)),
  };
}

export default async function (sharedDir: string): Promise<boolean> {
  const folder = join(sharedDir, 'yed/files');
  const names = readdirSync(folder).filter((name) => name.endsWith('.graphml'));
  const rows = names.map((name) => examine(readFileSync(join(folder, name), 'utf8')));
  const sum = (column) => rows.reduce((total, row) => total + Number(row[column]), 0);
  const all = Object.fromEntries(Object.keys(rows[0] ?? {}).map((column) => [column, sum(column)]));
  console.table({ ...Object.fromEntries(names.map((name, i) => [name.replace('.graphml', ''), rows[i]])), all });
  const holds = (row) => row.resolved === row.labels && row['reads back'] && row['clean after'] >= row['clean before'];
  return rows.length > 0 && rows.every(holds);
}
