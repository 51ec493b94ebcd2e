// An end label carries no id. With dagre, Mermaid puts it where a formula says, but the order of the elements depends
// on timing. With ELK, Mermaid 12 follows no formula, but writes it straight after its edge's middle label.
import { Path } from '../../geometry/path';
import { norm } from '../../geometry/scalar';
import type { Point } from '../../geometry/types';
import { distanceBetween } from '../figures';
import type { Route } from './read-routes';

type EdgeEnd = { route: Route; near: 'source' | 'target' };

type EndLabel = {
  /** Where Mermaid put the origin of its group, in the scene's coordinates. */
  anchor: Point;
  /** With ELK, the edge of the last middle label before it. */
  follows: Route | undefined;
};

/** Mermaid's figures, in pixels: it takes the chord from the end to this far along, and steps aside from its middle. */
const CHORD = 35;
const STEP_ASIDE = 15;
/** At the target, Mermaid 11 then goes up and left by this much. */
const TARGET_SHIFT = 5;

/** For each label, the end that it belongs to, if that can be told. An end takes one label. */
export function matchEndLabels(labels: EndLabel[], routes: Route[]): (EdgeEnd | undefined)[] {
  if (labels.length === 0) return [];
  const nearest = matchNearest(labels, routes);
  const exact = nearest.filter((match) => match && match.miss < 0.5);
  return (2 * exact.length <= labels.length && matchByOrder(labels)) || nearest;
}

/** Returns how far an anchor is from where the formula puts the label of this end. */
function missFrom({ route, near }: EdgeEnd): (anchor: Point) => number {
  const points = near === 'source' ? route.layoutPoints : [...route.layoutPoints].reverse();
  const line = new Path(points);
  const [a, b] = [points[0], line.pointAt(Math.min(CHORD, line.length))];
  const aside = STEP_ASIDE / (distanceBetween(a, b) || 1);
  const [x, y] = [(a.x + b.x) / 2 + (a.y - b.y) * aside, (a.y + b.y) / 2 - (a.x - b.x) * aside];
  const shift = near === 'source' ? 0 : TARGET_SHIFT;
  return (anchor) => Math.min(norm(anchor.x - x, anchor.y - y), norm(anchor.x + shift - x, anchor.y + shift - y));
}

/** The nearest pairs go first. */
function matchNearest(labels: EndLabel[], routes: Route[]): ((EdgeEnd & { miss: number }) | undefined)[] {
  const pairs = routes
    .flatMap((route): EdgeEnd[] => [
      { route, near: 'source' },
      { route, near: 'target' },
    ])
    .flatMap((end) => {
      const missOf = missFrom(end);
      return labels.map(({ anchor }, label) => ({ end, label, miss: missOf(anchor) }));
    });
  const matches: ((EdgeEnd & { miss: number }) | undefined)[] = labels.map(() => undefined);
  const taken = new Set<EdgeEnd>();
  for (const { end, label, miss } of pairs.sort((a, b) => a.miss - b.miss)) {
    if (matches[label] || taken.has(end)) continue;
    matches[label] = { ...end, miss };
    taken.add(end);
  }
  return matches;
}

/** Of two labels that follow one edge, the first is the source's. Returns nothing if the order does not fit. */
function matchByOrder(labels: EndLabel[]): (EdgeEnd | undefined)[] | undefined {
  const matches: (EdgeEnd | undefined)[] = [];
  for (const [i, { anchor, follows: route }] of labels.entries()) {
    const sharesEdge = (offset: number): boolean => labels[i + offset]?.follows === route;
    if (!route || sharesEdge(2)) return undefined;
    const { points } = route;
    const isNearerSource = distanceBetween(anchor, points[0]) < distanceBetween(anchor, points[points.length - 1]);
    const near = sharesEdge(1) || (!sharesEdge(-1) && isNearerSource) ? 'source' : 'target';
    // The ends of a loop are so close together that the nearer one says nothing.
    const isLoop = route.source !== undefined && route.source === route.target;
    matches.push(isLoop && !sharesEdge(1) && !sharesEdge(-1) ? undefined : { route, near });
  }
  return matches;
}
