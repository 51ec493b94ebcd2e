// What a host's way of drawing labels means for their preferences.
import { boxOf } from '../geometry/box';
import { Path } from '../geometry/path';
import type { OrientedRect, Point } from '../geometry/types';
import { DEFAULT_DISTANCE, MOST_PIXELS } from '../scene/read-preferences';
import type { Preferences } from '../scene/types';

/** For a label that the host draws on its edge, with a background. */
export const ON_EDGE: Preferences = { side: 'on', background: true };

/** A label further than this from its owner, in pixels, was put there to say something else: a title or a note. */
export const PARKED = 50;

/** For such a label. No gain outweighs a move at this weight. */
export const STAY: Preferences = { weights: { movement: 1000 } };

/** For a gap between label and edge that the host was asked for. One under the default changes nothing. */
export function askedGap(gap: number): Preferences | undefined {
  return gap > DEFAULT_DISTANCE ? { distance: Math.min(Math.round(100 * gap) / 100, MOST_PIXELS) } : undefined;
}

export function gapBetween(box: OrientedRect, route: Point[] | Path): number {
  const path = route instanceof Path ? route : new Path(route);
  return path.distanceTo(boxOf(box), path.nearestPoint(box.cx, box.cy).segment);
}

/** Placement takes this much at each side of a label's box to be empty, in pixels. A box of bare letters needs it added. */
export const SIDE_MARGIN = 1;
