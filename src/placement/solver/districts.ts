import type { Point } from '../../geometry/types';
import type { LabelState } from './labeling';

/** Few enough that what the search remembers about one district stays in its caches. */
const MOST_IN_A_DISTRICT = 4000;

/** Splits the labels of a large scene into groups that lie close together. Those of any other scene are one group. */
export function districtsOf(states: LabelState[]): LabelState[][] {
  if (states.length <= MOST_IN_A_DISTRICT) return [states];
  const places = states.map(placeOf);
  const split = (indices: number[], axis: 'x' | 'y'): number[][] => {
    if (indices.length <= MOST_IN_A_DISTRICT) return [indices.sort((a, b) => a - b)];
    indices.sort((a, b) => places[a][axis] - places[b][axis]);
    const half = indices.length >> 1;
    return [indices.slice(0, half), indices.slice(half)].flatMap((part) => split(part, axis === 'x' ? 'y' : 'x'));
  };
  return split([...states.keys()], 'x').map((indices) => indices.map((i) => states[i]));
}

function placeOf({ label: { owner, wanted } }: LabelState): Point {
  return owner.kind === 'edge' ? owner.path.pointAt(wanted) : owner.geometry;
}
