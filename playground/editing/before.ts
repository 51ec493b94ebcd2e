// The layout to compare with: that of the file's own tool, or else each label at its midpoint.
import { type LabelBox, type Layout, midpointLayout, type Scene } from 'edgelabel';
import type { Diagram } from '../diagram';
import { boxesOf, byId, withBoxes } from './scenes';

export class Before {
  /** As the diagram was opened. A label that its tool left out is hidden. */
  readonly start: Layout;
  readonly #midpoints: Map<string, LabelBox>;
  readonly #ofTool?: Map<string, LabelBox>;

  constructor({ scene, origin }: Diagram) {
    const midpoints = midpointLayout(scene);
    this.#midpoints = byId(boxesOf(midpoints));
    this.#ofTool = origin && byId(boxesOf(origin.layout));
    this.start = this.#withMidpoints(midpoints, midpoints);
  }

  /** `layout` after the nodes and edges of `part` have moved. */
  follow(layout: Layout, part: Scene): Layout {
    return this.#withMidpoints(layout, midpointLayout(part));
  }

  #withMidpoints(layout: Layout, midpoints: Layout): Layout {
    return withBoxes(
      layout,
      boxesOf(midpoints).map((midpoint) => this.#boxAt(midpoint)),
    );
  }

  /** A label that the tool placed moves as far as its midpoint has. */
  #boxAt(midpoint: LabelBox): LabelBox {
    if (!this.#ofTool) return midpoint;
    const [own, first] = [this.#ofTool.get(midpoint.id), this.#midpoints.get(midpoint.id)];
    if (!own || !first) return { ...midpoint, hidden: true };
    return { ...own, cx: own.cx + (midpoint.cx - first.cx), cy: own.cy + (midpoint.cy - first.cy) };
  }
}
