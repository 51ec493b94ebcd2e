// The open label placers, driven as directly as they allow. Turning a scene into their input is not timed.
import { type LabelBox, type Layout, midpointLayout, type Scene } from 'edgelabel';
import { textMetrics } from 'vega-scenegraph';
// Neither package exports these files, which are its algorithms without the framework round them.
import annealing from '../node_modules/@d3fc/d3fc-label-layout/src/annealing.js';
import greedy from '../node_modules/@d3fc/d3fc-label-layout/src/greedy.js';
import vegaLabel from '../node_modules/vega-label/src/LabelLayout.js';

/** Prepares a scene, and returns the work to time. */
export type Placer = (scene: Scene) => () => Layout;

/** A label's size, and what a peer places it round: the midpoint of its edge, or its node, which has that `radius`. */
type Anchor = { id: string; cx: number; cy: number; width: number; height: number; radius: number };

/** The anchors of a scene, the bounds of its drawing, and how to make a layout of a box for each anchor. */
function anchorsOf(scene: Scene) {
  const { labels, nodeLabels = [], bounds } = midpointLayout(scene);
  const nodes = new Map(scene.nodes.map((node) => [node.id, node]));
  const anchors: Anchor[] = [
    ...labels.map((label) => ({ ...label, radius: 0 })),
    ...nodeLabels.map((label) => {
      const { x, y, width, height } = nodes.get(label.node) as Scene['nodes'][number];
      return { ...label, cx: x + width / 2, cy: y + height / 2, radius: Math.max(width, height) / 2 };
    }),
  ];
  const layoutOf = (boxes: LabelBox[]): Layout => ({
    labels: boxes.slice(0, labels.length),
    nodeLabels: boxes.slice(labels.length),
  });
  return { anchors, bounds, layoutOf };
}

/** d3fc tries 8 places round each anchor, and sees neither nodes nor edges. Its users pad a label to keep it off its point. */
function d3fc(strategy: typeof greedy): Placer {
  return (scene) => {
    const { anchors, layoutOf } = anchorsOf(scene);
    const padded = anchors.map(({ cx, cy, width, height, radius }) => {
      return { x: cx, y: cy, width: width + 2 * radius, height: height + 2 * radius };
    });
    return () =>
      layoutOf(
        strategy()(padded).map((at, i) => {
          const { id, width, height } = anchors[i];
          return { id, cx: at.x + at.width / 2, cy: at.y + at.height / 2, width, height, angle: 0 };
        }),
      );
  };
}

const ANCHORS = ['top', 'bottom', 'right', 'left', 'top-right', 'top-left', 'bottom-right', 'bottom-left'];
const OFFSETS = [1, 4, 8];
const MARGIN = 40;
const SHIFT = { left: 0.5, top: 0.5, center: 0, middle: 0, right: -0.5, bottom: -0.5 };

// Every placer is given the sizes, so vega is spared measuring text.
textMetrics.width = (item) => item.width;

/** vega-label tries 8 anchors at 3 distances, and avoids nodes and edges. An edge's label that it hides goes to the midpoint. */
const vega: Placer = (scene) => {
  const { anchors: labels, bounds, layoutOf } = anchorsOf(scene);
  const [dx, dy] = [MARGIN - bounds.x, MARGIN - bounds.y];
  const size = [Math.ceil(bounds.width + 2 * MARGIN), Math.ceil(bounds.height + 2 * MARGIN)];
  const texts = labels.map(({ cx, cy, width, height, radius }) => {
    const [x, y] = [cx + dx, cy + dy];
    // It goes round the bounds of the mark that a text was made from.
    const mark = {
      mark: { marktype: 'symbol' },
      bounds: { x1: x - radius, y1: y - radius, x2: x + radius, y2: y + radius },
    };
    return { x, y, width, fontSize: height, datum: mark };
  });
  const nodes = scene.nodes.map(({ x, y, width, height, shape, group }) => {
    const paint = group ? { stroke: '#000' } : { fill: '#000' };
    const cornerRadius = shape === 'ellipse' ? Math.min(width, height) / 2 : 0;
    return { mark: { marktype: 'rect' }, x: x + dx, y: y + dy, width, height, cornerRadius, ...paint };
  });
  const edges = scene.edges.map(({ points = [] }) =>
    points.map(({ x, y }) => ({ mark: { marktype: 'line' }, x: x + dx, y: y + dy, stroke: '#000' })),
  );
  const offsets = OFFSETS.flatMap((offset) => ANCHORS.map(() => offset));
  const anchors = OFFSETS.flatMap(() => ANCHORS);
  return () =>
    layoutOf(
      vegaLabel(texts, size, undefined, offsets, anchors, [nodes, ...edges], false, 'end', 0, 0).map((at, i) => {
        const { id, cx, cy, width, height, radius } = labels[i];
        if (!at.opacity) return { id, cx, cy, width, height, angle: 0, hidden: radius > 0 };
        const centre = { cx: at.x - dx + SHIFT[at.align] * width, cy: at.y - dy + SHIFT[at.baseline] * height };
        return { id, ...centre, width, height, angle: 0 };
      }),
    );
};

export const PEERS: Record<string, Placer> = {
  'vega-label': vega,
  'd3fc greedy': d3fc(greedy),
  'd3fc annealing': d3fc(annealing),
};
