import { fail } from '../errors';
import { readBoolean, readNumber, readObject } from '../fields';
import type { OrientedRect } from '../geometry/types';
import { LIMITS } from './limits';
import { checkVersion, claimIds, readId, readList } from './read-values';
import type { LabelBox, PlacedLabel } from './types';

/** A label of a layout. Its id, box and `hidden` are checked; whoever uses another field checks that. */
export type ReadLabel = LabelBox & Partial<Record<Exclude<keyof PlacedLabel, keyof LabelBox>, unknown>>;

export type ReadLayout = { labels: ReadLabel[]; effort: unknown };

export function readLayout(value: unknown, path = 'layout'): ReadLayout {
  const fields = readObject(value, path);
  checkVersion(fields.version, `${path}.version`);
  if (fields.labels == null) fail(`${path}.labels`, fields.labels, 'an array');
  const labels = readList(fields.labels, `${path}.labels`, (item, at) => {
    const label = readObject(item, at);
    const hidden = readBoolean(label.hidden ?? false, `${at}.hidden`);
    return { ...label, id: readId(label.id, at), ...readLabelBox(label, at), hidden };
  });
  claimIds(labels, `${path}.labels`);
  return { labels, effort: fields.effort };
}

/** A label beside an edge at the limit of coordinates lies past that limit, and its layout must still open. */
const FARTHEST = 10 * LIMITS.coordinate;

/** A box without an angle is upright. */
export function readLabelBox(value: unknown, path: string): OrientedRect {
  const fields = readObject(value, path);
  const read = (name: string, min: number): number => readNumber(fields[name], `${path}.${name}`, min, FARTHEST);
  return {
    cx: read('cx', -FARTHEST),
    cy: read('cy', -FARTHEST),
    width: read('width', 0),
    height: read('height', 0),
    angle: readNumber(fields.angle ?? 0, `${path}.angle`),
  };
}
