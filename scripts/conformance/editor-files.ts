// Places the labels of each file in DIR/native/drawio and DIR/native/bpmn, and reads the result back.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { placeLabels } from '../../src';
import { fromBpmn, placeBpmnLabels, toBpmn } from '../../src/adapters/bpmn';
import { fromDrawio, loadDrawioRouter, placeDrawioLabels, toDrawio } from '../../src/adapters/drawio';
import { bpmnWithoutPositions, drawioWithoutPositions } from '../../test/adapters/host-without-positions';

const PIXELS = 0.01;

const boxesOf = ({ labels, nodeLabels = [] }) => [...labels, ...nodeLabels];

function examine(text, { from, to, place, withoutPositions, options }, harm) {
  const placing = { ...options, onWarning: () => {} };
  const placed = place(text, placing);
  const [before, after] = [text, placed].map((file) => from(file, options));
  // This moves nearly every label, so that the writer is tried on all of them.
  const afresh = placeLabels(before.scene, { preferences: { along: 0.4 } });
  const written = new Map(boxesOf(from(to(text, afresh, options), options).layout).map((box) => [box.id, box]));
  const isWritten = ({ id, cx, cy }) => Math.hypot(cx - written.get(id)?.cx, cy - written.get(id)?.cy) <= PIXELS;
  const { labels, illegibleBefore, illegibleAfter, moved, harmed, flung } = harm(
    before.scene,
    before.layout,
    after.layout,
  );
  return {
    labels,
    warnings: before.warnings?.length ?? 0,
    'illegible before': illegibleBefore,
    after: illegibleAfter,
    moved,
    harmed,
    flung,
    'reads back': to(text, before.layout, options) === text && boxesOf(afresh).every(isWritten),
    'only labels': isDeepStrictEqual(withoutPositions(text), withoutPositions(placed)),
    settled: place(placed, placing) === placed,
  };
}

export default async function (sharedDir: string): Promise<boolean> {
  const { harm } = await import(pathToFileURL(join(sharedDir, 'judge/harm.mjs')).href);
  const router = await loadDrawioRouter();
  const formats = {
    drawio: {
      from: fromDrawio,
      to: toDrawio,
      place: placeDrawioLabels,
      withoutPositions: drawioWithoutPositions,
      options: { router },
    },
    bpmn: { from: fromBpmn, to: toBpmn, place: placeBpmnLabels, withoutPositions: bpmnWithoutPositions, options: {} },
  };
  const holds = (row) =>
    row.harmed + row.flung === 0 &&
    row.after <= row['illegible before'] &&
    row['reads back'] &&
    row['only labels'] &&
    row.settled;
  return Object.entries(formats)
    .map(([name, format]) => {
      const folder = join(sharedDir, 'native', name);
      const files = readdirSync(folder).filter((file) => file.includes(`.${name}`));
      const rows = files.map((file) => examine(readFileSync(join(folder, file), 'utf8'), format, harm));
      const sum = (column) => rows.reduce((total, row) => total + Number(row[column]), 0);
      const all = Object.fromEntries(Object.keys(rows[0] ?? {}).map((column) => [column, sum(column)]));
      console.table({ ...Object.fromEntries(files.map((file, i) => [file, rows[i]])), all });
      return rows.length > 0 && rows.every(holds);
    })
    .every(Boolean);
}
