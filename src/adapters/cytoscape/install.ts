import { EdgeLabelError, fail } from '../../errors';
import { readBoolean } from '../../fields';
import { type EditorLabels, Follower } from '../editor/follower';
import { type EditorOptions, readEditorOptions } from '../editor/options';
import { CytoscapeEditor } from './editor';
import type { CyCore, CyElement, CyListener } from './types';

export type CytoscapeOptions = EditorOptions & {
  /** Moves the labels that stand outside their nodes too. With false, they are only kept clear of. Default true. */
  nodeLabels?: boolean;
};

/** Keeps the labels of a Cytoscape.js graph placed. A second call for the same graph takes the place of the first. */
export function installCytoscapeLabels(
  cy: { container(): unknown; elements(): unknown },
  options?: CytoscapeOptions,
): EditorLabels {
  if (typeof cy?.container !== 'function' || typeof cy.elements !== 'function') {
    fail('cy', cy, 'the graph that cytoscape({ … }) returns');
  }
  const settings = readEditorOptions<{ nodeLabels: boolean }>(options, 'edgelabel/cytoscape', {
    nodeLabels: readBoolean,
  });
  const core = cy as CyCore;
  const container = core.container();
  if (!container) throw new EdgeLabelError('a headless graph has no routes; give it a container, or call cy.mount');
  const editor = new CytoscapeEditor(core, container, settings.nodeLabels ?? true);
  const follower = new Follower(editor, settings);
  listen(core, editor, follower);
  const update = (): void => (core.batching() ? follower.noticeAll() : follower.update());
  update();
  return { update, destroy: () => follower.destroy() };
}

/** The extension, for `cytoscape.use`. It gives each graph the method `placeLabels(options?)`. */
export function cytoscapeLabels(cytoscape: (type: 'core', name: string, extension: unknown) => unknown): void {
  cytoscape('core', 'placeLabels', function (this: CyCore, options?: CytoscapeOptions) {
    return installCytoscapeLabels(this, options);
  });
}

function listen(cy: CyCore, editor: CytoscapeEditor, follower: Follower<CyElement>): void {
  const listeners: Record<string, CyListener> = {
    // Not `bounds`: Cytoscape fires that late, for our own writes too.
    'position add remove move style': ({ type, target }) => {
      if (editor.isWriting || !('isNode' in target)) return;
      if (type !== 'position') editor.forgetSizes([target]);
      // An element that leaves a parent no longer says which that was.
      if (type === 'move') follower.noticeAll();
      else follower.notice(affectedBy(target));
    },
    layoutstart: () => {
      follower.isLayoutRunning = true;
    },
    layoutstop: () => {
      follower.isLayoutRunning = false;
      if (!cy.batching()) follower.update();
    },
    destroy: () => follower.destroy(),
  };
  editor.onNodeLabelMove = (node) => follower.notice(withEdges(node.ancestors().toArray()));
  for (const [events, listener] of Object.entries(listeners)) {
    cy.on(events, listener);
    follower.onDestroy(() => cy.off(events, listener));
  }
}

/** The element, and those whose shape depends on it. */
function affectedBy(element: CyElement): CyElement[] {
  if (!element.isNode()) return [element, ...element.parallelEdges().toArray()];
  return withEdges([element, ...element.descendants().toArray(), ...element.ancestors().toArray()]);
}

function withEdges(nodes: CyElement[]): CyElement[] {
  return [...nodes, ...nodes.flatMap((node) => node.connectedEdges().toArray())];
}
