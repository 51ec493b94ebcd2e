// What React Flow 12 and 13 draw.

export const VIEWPORT = '.react-flow__viewport';
export const NODE = '.react-flow__node';
export const EDGE = '.react-flow__edge';
export const EDGE_PATH = '.react-flow__edge-path';
export const SVG_LABEL = '.react-flow__edge-textwrapper';
export const HTML_LAYER = '.react-flow__edgelabel-renderer';

/** Ours. It marks an element in `EdgeLabelRenderer` as a label, and holds the id of its edge. */
export const OWNER_ATTRIBUTE = 'data-edge-label';
export const HTML_LABEL = `[${OWNER_ATTRIBUTE}]`;

/** The elements of this flow, without those of a flow inside one of its nodes. */
export function findAll<E extends Element>(viewport: Element, selector: string): E[] {
  return [...viewport.querySelectorAll<E>(selector)].filter((element) => element.closest(VIEWPORT) === viewport);
}
