import { fail } from '../errors';
import { readBoolean, readObject } from '../fields';
import type { OrientedRect, Point } from '../geometry/types';
import { readBox, readPoint } from '../models/options';
import { LIMITS } from './limits';
import { checkVersion, claimIds, readId, readList } from './read-values';
import type { LabelBox, PlacedLabel } from './types';

/** A label of a layout. Its id, box, `hidden` and `leader` are checked; whoever uses another field checks that. */
export type ReadLabel = LabelBox & Partial<Record<Exclude<keyof PlacedLabel | 'node', keyof LabelBox>, unknown>>;

export type ReadLayout = { labels: ReadLabel[]; nodeLabels: ReadLabel[]; effort: unknown };

export function readLayout(value: unknown, path = 'layout'): ReadLayout {
  const fields = readObject(value, path);
  checkVersion(fields.version, `${path}.version`);
  if (fields.labels == null && fields.nodeLabels == null) fail(`${path}.labels`, fields.labels, 'an array');
  const labels = readList(fields.labels, `${path}.labels`, readLayoutLabel);
  const nodeLabels = readList(fields.nodeLabels, `${path}.nodeLabels`, readLayoutLabel);
  claimIds(nodeLabels, `${path}.nodeLabels`, claimIds(labels, `${path}.labels`));
  return { labels, nodeLabels, effort: fields.effort };
}

/** The labels of edges and of nodes together, by id. */
export function labelsById(layout: ReadLayout | undefined): Map<string, ReadLabel> {
  const byId = new Map<string, ReadLabel>();
  for (const list of layout ? [layout.labels, layout.nodeLabels] : [])
    for (const label of list) byId.set(label.id, label);
  return byId;
}

/** A `leader` that is no array is the host's own field. */
function readLayoutLabel(item: unknown, path: string): ReadLabel {
  const label = readObject(item, path);
  const hidden = readBoolean(label.hidden ?? false, `${path}.hidden`);
  const leader = Array.isArray(label.leader) ? readList(label.leader, `${path}.leader`, readFarPoint) : undefined;
  return { ...label, id: readId(label.id, path), ...readLabelBox(label, path), hidden, leader };
}

/** A label beside an edge at the limit of coordinates lies past that limit, and its layout must still open. */
const FARTHEST = 10 * LIMITS.coordinate;

function readFarPoint(value: unknown, path: string): Point {
  return readPoint(value, path, FARTHEST);
}

/** A box without an angle is upright. */
export function readLabelBox(value: unknown, path: string): OrientedRect {
  return readBox(value, path, FARTHEST);
}
