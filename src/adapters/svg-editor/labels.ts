import { isSameData } from '../../plain-data';
import type { Near } from '../../scene/types';
import { nearAt } from '../editor/near';
import type { DrawnLabel } from '../editor/types';
import { contentOf, hasBackground } from './painted';
import { homeOf, isUsers, store } from './records';
import { isShare, offsetLength, type Route } from './route';
import { fillPosition, toStored } from './stored-positions';
import type { Dialect, FullPosition, ShownEdge, StoredLabel } from './types';

/** A label that is set up to this many pixels from an end belongs to that end. */
const END_DISTANCE = 60;

/** A label that is not the user's. Nothing if it draws nothing. */
export function readLabel(
  { edge, route, dialect }: { edge: ShownEdge; route: Route; dialect: Dialect },
  index: number,
  stored: StoredLabel,
  element: Element,
): DrawnLabel | undefined {
  const content = contentOf(element);
  if (!content) return undefined;
  const given = homeOf(stored);
  const home = fillPosition(given, edge, dialect);
  const background = hasBackground(element);
  const near = nearOf(home);
  const isOn = offsetLength(home) === 0;
  return {
    key: String(index),
    home: route.boxAt(content, home),
    isArranged: !isOn || (background && home.distance !== 0.5),
    saved: stored.edgelabel && route.boxAt(content, fillPosition(stored.position, edge, dialect)),
    near,
    wishes: {
      background,
      side: background && isOn ? 'on' : 'beside',
      rotate: home.keepGradient ? 'always' : 'never',
      ...(near === 'center' && isShare(home.distance) && { along: home.distance }),
    },
    moveTo(box) {
      // The model may have changed since it was read, and is then read again in the next frame.
      const now = edge.labels()[index];
      if (!now || isUsers(now) || !isSameData(homeOf(now), given)) return;
      store(edge, index, box && toStored(route.positionOf(content, home, box), given, dialect));
    },
  };
}

function nearOf({ distance }: FullPosition): Near {
  if (isShare(distance)) return nearAt(distance);
  if (Math.abs(distance) > END_DISTANCE) return 'center';
  return distance < 0 ? 'target' : 'source';
}
