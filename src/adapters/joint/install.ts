import { fail } from '../../errors';
import type { EditorLabels } from '../editor/follower';
import { type EditorOptions, readEditorOptions } from '../editor/options';
import { followSvgEditor, unpin } from '../svg-editor/follow';
import { dialectOf, type JointCell, type JointPaper, labelsOfLink } from './dialect';

export type JointLabels = EditorLabels & {
  /** Lets a label that the user has placed be moved again. `index` is among the link's labels. Default 0. */
  unpinLabel(link: { labels(): unknown }, index?: number): void;
};

/** Keeps the labels of a JointJS paper's links placed. A second call for the same paper takes the place of the first. */
export function installJointLabels(paper: { findViewByModel: unknown }, options?: EditorOptions): JointLabels {
  if (typeof paper?.findViewByModel !== 'function' || !('layers' in paper)) {
    fail('paper', paper, 'a dia.Paper of @joint/core 4');
  }
  const follower = followSvgEditor(dialectOf(paper as JointPaper), readEditorOptions(options, 'edgelabel/joint', {}));
  return {
    update: () => follower.update(),
    destroy: () => follower.destroy(),
    unpinLabel(link, index) {
      if (typeof link?.labels !== 'function') fail('link', link, 'a dia.Link');
      unpin(labelsOfLink(link as JointCell), index);
    },
  };
}
