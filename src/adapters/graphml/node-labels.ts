import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../errors';
import { rectContains } from '../../geometry/cut';
import { getBounds, getCorners } from '../../geometry/oriented-rect';
import type { OrientedRect, Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import type { SceneNode, SceneObstacle } from '../../scene/types';
import { Attributes } from '../xml/document';
import {
  hasBackground,
  type LabelContent,
  measureContent,
  readContent,
  readSavedBox,
  readSavedSize,
} from './label-box';

/**
 * The first text on the node becomes its `text`, and for a group its title. Returns the areas of the labels that
 * the node does not guard. Saved positions count from the corner of `box`. Labels in `moving` are left out.
 */
export function addNodeLabels(
  node: SceneNode,
  box: Rect,
  labels: XmlElement[],
  moving: Set<XmlElement>,
  measurer: TextMeasurer,
): SceneObstacle[] {
  const owner = `node ${describe(node.id)}`;
  return labels.flatMap((element, index) => {
    const content = readContent(element, owner);
    if (!content || moving.has(element)) return [];
    const label = new Attributes(element, owner);
    const size = readSavedSize(label);
    const saved = size && readSavedBox(label, size, box);
    const drawn = saved && drawnPart(saved, label, content, measurer);
    const isOnNode = !drawn || rectContains(box, { x: drawn.cx, y: drawn.cy });
    const isText = isOnNode && !node.text && content.text !== '';
    const { text, style } = content;
    if (isText) Object.assign(node, { text, style });
    if (!drawn) return [];
    if (isText && node.group && drawn.angle === 0) node.titleBox = getBounds(drawn);
    const isGuarded = !node.group && getCorners(drawn).every((corner) => rectContains(box, corner));
    const caption = !isText && content.text !== '' && { text, style, textAngle: drawn.angle };
    return isGuarded ? [] : [{ id: `${node.id}:${index}`, ...getBounds(drawn), ...caption }];
  });
}

/** A label may take its size from its node. Only its text then counts, unless it is a painted bar. */
function drawnPart(
  saved: OrientedRect,
  label: Attributes,
  content: LabelContent,
  measurer: TextMeasurer,
): OrientedRect {
  const policy = label.text('autoSizePolicy') ?? '';
  const isBar = policy !== 'node_size' && hasBackground(label);
  if (!policy.startsWith('node_') || isBar || !content.text) return saved;
  const text = measureContent(content, measurer);
  const [width, height] = [Math.min(text.width, saved.width), Math.min(text.height, saved.height)];
  const [alignment, position = ''] = [label.text('alignment'), label.text('modelPosition')];
  const dx = ((alignment === 'left' ? -1 : alignment === 'right' ? 1 : 0) * (saved.width - width)) / 2;
  const dy = ((/^t[lr]?$/.test(position) ? -1 : /^b[lr]?$/.test(position) ? 1 : 0) * (saved.height - height)) / 2;
  const { cx, cy, angle } = saved;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { cx: cx + dx * cos - dy * sin, cy: cy + dx * sin + dy * cos, width, height, angle };
}
