// What the style of a label says about where it belongs.
import { uprightAngle } from '../../geometry/oriented-rect';
import { Path } from '../../geometry/path';
import type { OrientedRect, Point } from '../../geometry/types';
import { MOST_PIXELS } from '../../scene/read-preferences';
import type { SidePreference } from '../../scene/types';
import type { DrawnLabel } from '../editor/types';
import type { LabelStyle } from './label-style';
import type { CyElement } from './types';

export type LabelWishes = Pick<DrawnLabel, 'isArranged' | 'near' | 'wishes'>;

/** An outline of this many pixels round the letters hides an edge as well as a background does. */
const LEAST_HALO = 2;

/** Where Cytoscape draws the label without us. `route` is that of its edge. */
export function homeOf(label: LabelStyle, route: Point[] | undefined): OrientedRect {
  const size = label.measure();
  const { anchor, margin } = label;
  const angle = route && label.isAutorotated ? angleAt(new Path(route), anchor) : 0;
  return { cx: anchor.x + margin.x, cy: anchor.y + margin.y, ...size, angle };
}

function angleAt(route: Path, { x, y }: Point): number {
  const { ux, uy } = route.nearestPoint(x, y).segment;
  return uprightAngle(Math.atan2(uy, ux));
}

function hasBackground(element: CyElement): boolean {
  const hasHalo = element.numericStyle('text-outline-width') >= LEAST_HALO;
  const isOpaque = (name: string): boolean => element.numericStyle(name) >= 0.5;
  return isOpaque('text-background-opacity') || (hasHalo && isOpaque('text-outline-opacity'));
}

export function wishesAtEdge(label: LabelStyle): LabelWishes {
  const { element, slot, margin } = label;
  const background = hasBackground(element);
  const hasMargin = margin.x !== 0 || margin.y !== 0;
  const isOn = background && !hasMargin;
  return {
    near: slot === 'main' ? 'center' : slot,
    // Without a background or a margin, a label is struck through wherever its offset puts it.
    isArranged: label.isSlanted || (slot !== 'main' && (background || hasMargin)),
    wishes: { background, side: isOn ? 'on' : 'beside', rotate: label.isAutorotated ? 'always' : 'never' },
  };
}

const SIDES: Record<string, SidePreference> = { top: 'above', bottom: 'below', left: 'left', right: 'right' };

/** Nothing for a label that is drawn within its node. */
export function wishesAtNode(label: LabelStyle): LabelWishes | undefined {
  const { element, margin } = label;
  const sides = ['text-halign', 'text-valign'].flatMap((name) => SIDES[element.pstyle(name).strValue] ?? []);
  const [side] = sides;
  if (!side) return undefined;
  const outwards = { above: -margin.y, below: margin.y, left: -margin.x, right: margin.x }[side as 'above'];
  // A margin that points inwards puts the label on its node on purpose.
  if (outwards < -label.measure().height / 2) return undefined;
  const isAskew = (side === 'above' || side === 'below' ? margin.x : margin.y) !== 0;
  return {
    isArranged: sides.length > 1 || isAskew || label.isSlanted,
    wishes: { side, distance: Math.min(Math.max(outwards, 0), MOST_PIXELS), background: hasBackground(element) },
  };
}
