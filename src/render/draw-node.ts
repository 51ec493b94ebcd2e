import { extentOfPoints, extentOfRect, growRect } from '../geometry/extent';
import { toOrientedRect } from '../geometry/oriented-rect';
import { polygonOf } from '../geometry/outline';
import type { OrientedRect } from '../geometry/types';
import { layoutText } from '../measure/text-block';
import type { ResolvedNode, ResolvedObstacle } from '../scene/resolved';
import { drawText, transformOf } from './draw-text';
import { setTextIn } from './set-text';
import type { Sheet } from './sheet';
import { type Attributes, pointList, type SvgNode, svgNode } from './svg-node';

const CORNER_RADIUS = 6;
const STROKE_WIDTH = 1.2;
const CAPTION_PADDING = 2;

/** The share of a node's width and height that its text may take. */
const TEXT_SHARE = { rect: 1, ellipse: 0.85, diamond: 0.7 };

export function drawShape(sheet: Sheet, item: ResolvedObstacle, paint: Attributes): SvgNode {
  const { x, y, width, height, shape, outline } = item;
  const strokeWidth = Number(paint['stroke-width'] ?? 0);
  if (outline?.points || outline?.angle || (shape !== 'rect' && shape !== 'ellipse')) {
    const corners = polygonOf(item);
    sheet.cover(extentOfPoints(corners), strokeWidth);
    return svgNode('polygon', { points: pointList(corners), ...paint });
  }
  sheet.cover(extentOfRect(item), strokeWidth);
  if (shape === 'ellipse') {
    return svgNode('ellipse', { cx: x + width / 2, cy: y + height / 2, rx: width / 2, ry: height / 2, ...paint });
  }
  const radius = outline?.cornerRadius ?? Math.min(CORNER_RADIUS, width / 4, height / 4);
  return svgNode('rect', { x, y, width, height, rx: Math.min(radius, width / 2, height / 2), ...paint });
}

export function drawObstacle(sheet: Sheet, obstacle: ResolvedObstacle): SvgNode {
  const { id, text, textAngle: angle = 0 } = obstacle;
  const own = { class: 'edgelabel-obstacle', 'data-id': id };
  if (!text) return svgNode('g', own, [drawShape(sheet, obstacle, { fill: sheet.settings.colors.obstacle })]);
  const { cx, cy, width, height } = toOrientedRect(obstacle);
  const [along, across] = Math.abs(Math.sin(angle)) > Math.SQRT1_2 ? [height, width] : [width, height];
  return drawCaption(sheet, obstacle, { cx, cy, width: along + 2 * CAPTION_PADDING, height: across, angle }, own);
}

/** A group's title is drawn apart, by `drawTitle`, as obstacles and edges lie between the two. */
export function drawNode(sheet: Sheet, node: ResolvedNode): SvgNode {
  const { colors } = sheet.settings;
  const [fill, stroke] = node.group ? [colors.groupFill, colors.groupStroke] : [colors.nodeFill, colors.nodeStroke];
  const content = [drawShape(sheet, node, { fill, stroke, 'stroke-width': STROKE_WIDTH })];
  if (node.text && !node.group) {
    const share = TEXT_SHARE[node.shape];
    const box = { ...toOrientedRect(node), width: share * node.width, height: share * node.height };
    content.push(drawCaption(sheet, node, box, {}));
  }
  return svgNode('g', { class: node.group ? 'edgelabel-group' : 'edgelabel-node', 'data-id': node.id }, content);
}

/** In the group's `titleBox`, or else at its top, in the middle, where most tools put it. */
export function drawTitle(sheet: Sheet, group: ResolvedNode): SvgNode {
  const { x, y, width, text = '', style, titleBox } = group;
  const { height } = layoutText(text, { style, padding: [4, 0] }, sheet.settings.measurer);
  const box = toOrientedRect(titleBox ? growRect(titleBox, CAPTION_PADDING, 0) : { x, y, width, height });
  return drawCaption(sheet, group, box, { class: 'edgelabel-title', 'data-id': group.id });
}

function drawCaption(
  sheet: Sheet,
  { text = '', style }: ResolvedObstacle,
  box: OrientedRect,
  own: Attributes,
): SvgNode {
  const { colors, measurer } = sheet.settings;
  const set = setTextIn(text, { style, padding: [0, CAPTION_PADDING] }, box, measurer);
  return svgNode('g', { ...own, transform: transformOf(box) }, drawText(sheet, set, box, colors.text));
}
