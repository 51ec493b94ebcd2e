// The open label placers, driven as directly as they allow. Turning a scene into their input is not timed.
import { type Layout, midpointLayout, type Scene } from 'edgelabel';
import { textMetrics } from 'vega-scenegraph';
// Neither package exports these files, which are its algorithms without the framework round them.
import annealing from '../node_modules/@d3fc/d3fc-label-layout/src/annealing.js';
import greedy from '../node_modules/@d3fc/d3fc-label-layout/src/greedy.js';
import vegaLabel from '../node_modules/vega-label/src/LabelLayout.js';

/** Prepares a scene, and returns the work to time. */
export type Placer = (scene: Scene) => () => Layout;

/** d3fc tries 8 places round each midpoint, and sees neither nodes nor edges. */
function d3fc(strategy: typeof greedy): Placer {
  return (scene) => {
    const { labels } = midpointLayout(scene);
    const anchors = labels.map(({ cx, cy, width, height }) => ({ x: cx, y: cy, width, height }));
    return () => ({
      labels: strategy()(anchors).map(({ x, y, width, height }, i) => {
        return { id: labels[i].id, cx: x + width / 2, cy: y + height / 2, width, height, angle: 0 };
      }),
    });
  };
}

const ANCHORS = ['top', 'bottom', 'right', 'left', 'top-right', 'top-left', 'bottom-right', 'bottom-left'];
const OFFSETS = [1, 4, 8];
const MARGIN = 40;
const SHIFT = { left: 0.5, top: 0.5, center: 0, middle: 0, right: -0.5, bottom: -0.5 };

// Every placer is given the sizes, so vega is spared measuring text.
textMetrics.width = (item) => item.width;

/** vega-label tries 8 anchors at 3 distances, and avoids nodes and edges. A label that it hides goes to the midpoint. */
const vega: Placer = (scene) => {
  const { labels, bounds } = midpointLayout(scene);
  const [dx, dy] = [MARGIN - bounds.x, MARGIN - bounds.y];
  const size = [Math.ceil(bounds.width + 2 * MARGIN), Math.ceil(bounds.height + 2 * MARGIN)];
  const texts = labels.map(({ cx, cy, width, height }) => ({ x: cx + dx, y: cy + dy, width, fontSize: height }));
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
  return () => ({
    labels: vegaLabel(texts, size, undefined, offsets, anchors, [nodes, ...edges], false, 'end', 0, 0).map((at, i) => {
      const { id, cx, cy, width, height } = labels[i];
      if (!at.opacity) return { id, cx, cy, width, height, angle: 0 };
      const centre = { cx: at.x - dx + SHIFT[at.align] * width, cy: at.y - dy + SHIFT[at.baseline] * height };
      return { id, ...centre, width, height, angle: 0 };
    }),
  });
};

export const PEERS: Record<string, Placer> = {
  'vega-label': vega,
  'd3fc greedy': d3fc(greedy),
  'd3fc annealing': d3fc(annealing),
};
