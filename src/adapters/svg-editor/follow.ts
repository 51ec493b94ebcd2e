import { readInteger } from '../../fields';
import { Follower } from '../editor/follower';
import type { EditorSettings } from '../editor/options';
import { SvgEditor } from './editor';
import { store } from './records';
import type { Dialect, EdgeLabels } from './types';

/**
 * Follows the page, not the editor's events: those come before an asynchronous render, and an edge has none when its
 * node moves. Our own moves are seen too. They lead to no further write, since the labels are then in their places.
 */
export function followSvgEditor(dialect: Dialect, settings: EditorSettings): Follower<Element> {
  const { viewport, container, idAttribute } = dialect;
  const follower = new Follower(new SvgEditor(dialect), settings);
  const selector = `[${idAttribute}]`;

  /** Labels may be drawn in a layer of their own, outside the element of their cell. */
  function cellsOf(node: Node): Element[] {
    const holder = (node instanceof Element ? node : node.parentElement)?.closest(selector);
    if (!holder?.matches(dialect.extras)) return holder ? [holder] : [];
    return [dialect.elementOf(holder.getAttribute(idAttribute) as string) ?? holder];
  }

  const mutations = new MutationObserver((records) => {
    const nodes = new Set(records.flatMap((record) => [record.target, ...record.addedNodes, ...record.removedNodes]));
    const cells = [...nodes].flatMap(cellsOf);
    if (cells.length > 0) follower.notice(cells);
  });
  mutations.observe(viewport, { subtree: true, childList: true, attributes: true, characterData: true });

  // Nothing can be measured in a hidden tab or dialog, and no cell changes when that is opened.
  let wasShown = container.getClientRects().length > 0;
  const sizes = new ResizeObserver(() => {
    const isShown = container.getClientRects().length > 0;
    if (isShown && !wasShown) follower.noticeAll();
    wasShown = isShown;
  });
  sizes.observe(container);

  follower.onDestroy(() => {
    mutations.disconnect();
    sizes.disconnect();
  });
  follower.update();
  return follower;
}

/** Gives a label that the user has placed its earlier position back, from which it is placed like any other. */
export function unpin(edge: EdgeLabels, index: unknown = 0): void {
  store(edge, readInteger(index, 'index', 0, edge.labels().length - 1), undefined);
}
