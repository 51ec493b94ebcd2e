import { join } from 'node:path';
import { type Layout, midpointLayout, type Scene } from 'edgelabel';

export const ROOT = join(import.meta.dirname, '..');

/** One drawing. `own` is where the tool that drew it put the labels. */
export type Sample = { name: string; scene: Scene; own?: Layout };

/** Samples of one kind, by the name of that kind. */
export type Families = Map<string, Sample[]>;

/** The scene with a size on every label, so that no placer is timed for measuring text. */
export function withSizes(scene: Scene): Scene {
  const { labels, nodeLabels = [] } = midpointLayout(scene);
  const sizes = new Map([...labels, ...nodeLabels].map(({ id, width, height }) => [id, { width, height }]));
  const sized = <L extends { id: string }>(label: L): L => ({ ...label, ...sizes.get(label.id) });
  return {
    ...scene,
    edges: scene.edges.map((edge) => ({ ...edge, labels: edge.labels?.map(sized) })),
    nodeLabels: scene.nodeLabels?.map(sized),
  };
}
