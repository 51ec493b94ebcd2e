// What a drag along an edge and one round a node have in common.
import { readBoolean, readEach, readOptions } from '../fields';
import type { UprightRect } from '../geometry/oriented-rect';
import { readLength } from './options';
import type { SnapGuide } from './types';

export type DragOptions = {
  /** The gaps between owner and label to snap to, on every side, in pixels. At most 16. Default `[4, 12]`. */
  distances?: readonly number[];
  /** How far a label may jump to snap, in pixels. Default 4. */
  tolerance?: number;
};

export type DragResult<P> = { box: UprightRect; parameter: P; guides: SnapGuide[] };

const MOST_DISTANCES = 16;

/** A centre closer than this to a line, in pixels, is on it. */
export const ON_LINE = 1e-4;

/** How far a guide reaches past what it lines up, in pixels. */
export const GUIDE_OVERHANG = 8;

export function readDragOptions(options: unknown): Required<DragOptions> {
  const { distances = [4, 12], tolerance = 4 } = readOptions<DragOptions>(options, 'options', {
    distances: (value, path) => readEach(value, path, readLength, MOST_DISTANCES),
    tolerance: readLength,
  });
  return { distances, tolerance };
}

export function readSnap(options: unknown): boolean {
  return readOptions<{ snap?: boolean }>(options, 'options', { snap: readBoolean }).snap ?? true;
}
