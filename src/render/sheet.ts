import { emptyExtent, extend, growExtent } from '../geometry/extent';
import type { Extent, Rect } from '../geometry/types';
import { isClear } from './colors';
import type { Settings } from './options';
import { type Attributes, round, SVG_NAMESPACE, type SvgNode, svgNode } from './svg-node';
import { viewportOf } from './viewport';

/** One drawing in the making: how it is to look, and how far its paint reaches so far. */
export class Sheet {
  private readonly ink = emptyExtent();

  constructor(readonly settings: Settings) {}

  /** Every join and cap is round, so a stroke reaches half its width past its line and no further. */
  cover(extent: Extent, strokeWidth = 0): void {
    extend(this.ink, growExtent(extent, strokeWidth / 2));
  }

  /** The drawing as a whole SVG document or, if it has no framing, as a bare group. */
  toRoot(layers: SvgNode[]): SvgNode {
    if (!this.settings.framing) return this.toGroup(layers).group;
    const { frame, content } = this.framed(layers);
    return svgNode('svg', { xmlns: SVG_NAMESPACE, ...frame, ...this.rootAttributes() }, content);
  }

  /** The drawing as a group, and the attributes for the `<svg>` that is to show it. */
  toGroup(layers: SvgNode[]): { group: SvgNode; frame: Attributes } {
    const { frame, content } = this.framed(layers);
    return { group: svgNode('g', this.rootAttributes(), content), frame };
  }

  private framed(layers: SvgNode[]): { frame: Attributes; content: SvgNode[] } {
    const { framing, background, css } = this.settings;
    const rules = css ? [svgNode('style', {}, css)] : [];
    if (!framing) return { frame: {}, content: [...rules, ...layers] };
    const { crop } = framing;
    // An inner <svg> clips, and unlike a clip path it needs no id that could clash in a page.
    const shown = crop ? [svgNode('svg', { ...crop, viewBox: viewBoxOf(crop), overflow: 'hidden' }, layers)] : layers;
    const { viewBox, width, height } = viewportOf(this.ink, framing);
    const paper = svgNode('rect', { class: 'edgelabel-background', ...viewBox, fill: background });
    return {
      frame: { viewBox: viewBoxOf(viewBox), width, height },
      content: [...rules, ...(isClear(background) ? [] : [paper]), ...shown],
    };
  }

  private rootAttributes(): Attributes {
    const { className, attributes } = this.settings;
    return {
      'stroke-linejoin': 'round',
      'stroke-linecap': 'round',
      direction: 'ltr',
      // Hinting would change the widths that were measured.
      'text-rendering': 'geometricPrecision',
      ...attributes,
      class: ['edgelabel', className, attributes?.class].filter(Boolean).join(' '),
    };
  }
}

function viewBoxOf({ x, y, width, height }: Rect): string {
  return [x, y, width, height].map((value) => round(value)).join(' ');
}

/** A group of like things, or nothing if there are none. */
export function layer(name: string, content: SvgNode[], attributes?: Attributes): SvgNode[] {
  return content.length > 0 ? [svgNode('g', { class: `edgelabel-${name}`, ...attributes }, content)] : [];
}
