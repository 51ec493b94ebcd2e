import type { Layout } from '../../scene/types';
import { type HostScene, sceneOf } from '../scene-builder';
import { applyChanges, pageSurface } from './page';
import { readMermaid } from './read';
import { changesFor } from './write';

export { installMermaidLabels } from './install';
export { placeMermaidLabels } from './place';
export type { HostScene };

/** A rendered Mermaid diagram as a scene, and where its labels are now. `svg` may also be an element that holds one. */
export function fromMermaid(svg: Element): HostScene {
  return sceneOf(readMermaid(pageSurface(svg)));
}

/** Moves the diagram's labels to their boxes in `layout`, in place, and grows its `viewBox` to hold them. */
export function toMermaid(svg: Element, layout: Layout): void {
  applyChanges(changesFor(readMermaid(pageSurface(svg)), layout));
}
