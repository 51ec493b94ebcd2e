import type { Layout, Scene } from '../scene/types';
import { drawLabel } from './draw-label';
import { drawScene } from './draw-scene';
import { type LabelRenderOptions, type RenderOptions, readLabelSettings, readSceneSettings } from './options';
import { readSvgElement, setAttributes, toElement, toMarkup } from './output';
import { type RenderedLabel, readSingleLabel } from './read-labels';
import { Sheet } from './sheet';
import { type SvgNode, svgNode } from './svg-node';

/** Marks the group that `renderSvgInto` made, so that the next call finds it. */
const DRAWING_MARK = 'data-edgelabel-scene';

/** Draws a scene, with its labels where the layout has them, as an SVG document. It needs no DOM. */
export function renderSvg(scene: Scene, layout: Layout, options?: RenderOptions): string {
  const sheet = new Sheet(readSceneSettings(options, true));
  return `${toMarkup(sheet.toRoot(drawScene(sheet, scene, layout)))}\n`;
}

/**
 * Draws a scene as a group in `target`, in place of the one that an earlier call drew there, and returns the group.
 * A target that is an `<svg>` also gets its view box and size, unless `fragment` is set. Its other children stay.
 */
export function renderSvgInto(target: SVGElement, scene: Scene, layout: Layout, options?: RenderOptions): SVGGElement {
  const sheet = new Sheet(readSceneSettings(options, readSvgElement(target, 'target').localName === 'svg'));
  const { group, frame } = sheet.toGroup(drawScene(sheet, scene, layout));
  const drawing = toElement(group, target.ownerDocument) as SVGGElement;
  drawing.setAttribute(DRAWING_MARK, '');
  setAttributes(target, svgNode('svg', frame).attributes);
  const earlier = Array.from(target.children).find((child) => child.hasAttribute(DRAWING_MARK));
  if (earlier) earlier.replaceWith(drawing);
  else target.appendChild(drawing);
  return drawing;
}

/** Draws one label as an SVG document, or with `fragment` as a group for a drawing of your own. It needs no DOM. */
export function renderLabel(label: RenderedLabel, options?: LabelRenderOptions): string {
  return `${toMarkup(describeLabel(label, options, true))}\n`;
}

/** Appends one label to `target` as a group, and returns the group. */
export function renderLabelInto(target: SVGElement, label: RenderedLabel, options?: LabelRenderOptions): SVGGElement {
  const { ownerDocument } = readSvgElement(target, 'target');
  return target.appendChild(toElement(describeLabel(label, options, false), ownerDocument) as SVGGElement);
}

function describeLabel(label: RenderedLabel, options: LabelRenderOptions | undefined, canFrame: boolean): SvgNode {
  const sheet = new Sheet(readLabelSettings(options, canFrame));
  const drawable = readSingleLabel(label, sheet.settings.measurer);
  return sheet.toRoot(drawable.hidden ? [] : [drawLabel(sheet, drawable)]);
}
