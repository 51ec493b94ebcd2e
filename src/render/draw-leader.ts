import { extentOfPoints } from '../geometry/extent';
import type { Point } from '../geometry/types';
import type { Sheet } from './sheet';
import { pointList, type SvgNode, svgNode } from './svg-node';

// In pixels.
const STROKE_WIDTH = 0.9;
const DOT_RADIUS = 1.7;

/**
 * No edge looks like this: it has the colour of the label's text, is thin and dotted, and ends in a dot where an edge would
 * have an arrowhead.
 */
export function drawLeader(sheet: Sheet, { id, leader = [] }: { id: string; leader?: Point[] }): SvgNode {
  const color = sheet.settings.colors.labelText;
  const foot = leader[leader.length - 1];
  sheet.cover(extentOfPoints(leader), 2 * DOT_RADIUS);
  const stroke = { fill: 'none', stroke: color, 'stroke-width': STROKE_WIDTH, 'stroke-dasharray': '1 2' };
  return svgNode('g', { class: 'edgelabel-leader', 'data-id': id }, [
    svgNode('polyline', { points: pointList(leader), ...stroke }),
    svgNode('circle', { cx: foot.x, cy: foot.y, r: DOT_RADIUS, fill: color }),
  ]);
}
