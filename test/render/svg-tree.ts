import { parseXml, XmlElement } from '@rgrove/parse-xml';

/** Throws unless the markup is well-formed XML. */
export const parseSvg = (markup) => parseXml(markup).root;

export function descendants(element) {
  return element.children
    .filter((child) => child instanceof XmlElement)
    .flatMap((child) => [child, ...descendants(child)]);
}

export const byTag = (element, tag) => descendants(element).filter(({ name }) => name === tag);

export const byClass = (element, name) =>
  descendants(element).filter(({ attributes }) => attributes.class?.split(' ').includes(`edgelabel-${name}`));

export const textsOf = (element) => byTag(element, 'text').map(({ text }) => text);

export const numbersOf = (text) => text.split(/[ ,]/).map(Number);

/** Two nodes, and between them a level edge from (40, 20) to (240, 20) with one label, `l`. */
export const sceneWith = (label, edge = {}) => ({
  nodes: [
    { id: 'a', x: 0, y: 0, width: 40, height: 40 },
    { id: 'b', x: 240, y: 0, width: 40, height: 40 },
  ],
  edges: [
    {
      id: 'e',
      points: [
        { x: 40, y: 20 },
        { x: 240, y: 20 },
      ],
      labels: [{ id: 'l', ...label }],
      ...edge,
    },
  ],
});

export const layoutWith = (box = {}) => ({
  labels: [{ id: 'l', cx: 140, cy: 0, width: 60, height: 16, angle: 0, ...box }],
});
