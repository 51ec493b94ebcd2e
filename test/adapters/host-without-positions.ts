// The files of draw.io and BPMN with the positions of their labels left out, to show that nothing else has changed.
// They are unpacked by Node's own zlib, and compared as trees, since an element may have gained a child.
import { inflateRawSync } from 'node:zlib';
import { parseXml, XmlElement } from '@rgrove/parse-xml';

const isNamed = (element, name) => element?.name?.replace(/.*:/, '') === name;
const elementsIn = (element) => element.children.filter((child) => child instanceof XmlElement);
const omit = (attributes, ...names) => Object.entries(attributes).filter(([name]) => !names.includes(name));

/** `change` gives an element's attributes or children in place of its own, or null to leave it out. */
function treeOf(element, change) {
  const changed = change(element);
  if (changed === null) return [];
  const children = () =>
    element.children.flatMap((child) =>
      child instanceof XmlElement ? treeOf(child, change) : child.text?.trim() || [],
    );
  return [[element.name, changed?.attributes ?? omit(element.attributes), changed?.children ?? children()]];
}

export function bpmnWithoutPositions(text) {
  return treeOf(parseXml(text).root, (element) => {
    if (isNamed(element, 'Bounds') && isNamed(element.parent, 'BPMNLabel')) return null;
    const isBare = Object.keys(element.attributes).length === 0 && elementsIn(element).length <= 1;
    return isNamed(element, 'BPMNLabel') && isBare ? null : undefined;
  });
}

export function unpackedPage(packed) {
  return decodeURIComponent(inflateRawSync(Buffer.from(packed, 'base64')).toString());
}

export function drawioWithoutPositions(text) {
  const idOf = (cell) => cell.attributes.id ?? cell.parent.attributes.id;
  const edges = new Set();
  const isOfLabel = (geometry) => edges.has(idOf(geometry.parent)) || edges.has(geometry.parent.attributes.parent);
  const change = (element) => {
    const { attributes } = element;
    if (isNamed(element, 'mxGraphModel')) {
      const cells = elementsIn(elementsIn(element)[0]).map((outer) =>
        isNamed(outer, 'mxCell') ? outer : elementsIn(outer)[0],
      );
      edges.clear();
      for (const cell of cells) if (cell.attributes.edge) edges.add(idOf(cell));
    }
    if (isNamed(element, 'diagram') && elementsIn(element).length === 0 && element.text.trim()) {
      return { children: drawioWithoutPositions(unpackedPage(element.text)) };
    }
    if (isNamed(element, 'mxGeometry') && isOfLabel(element)) return { attributes: omit(attributes, 'x', 'y') };
    if (attributes.as === 'offset' && isOfLabel(element.parent)) return null;
    // A picture's frame grows if a label passes it.
    if (attributes.content) {
      return {
        attributes: [
          ...omit(attributes, 'content', 'viewBox', 'width', 'height'),
          drawioWithoutPositions(attributes.content),
        ],
      };
    }
    const isText =
      isNamed(element, 'g') && elementsIn(element).some(({ name }) => name === 'switch' || name === 'text');
    return isText ? { attributes: omit(attributes, 'transform') } : undefined;
  };
  return treeOf(parseXml(text).root, change);
}
