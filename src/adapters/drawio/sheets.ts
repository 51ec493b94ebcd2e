// The pages of an `mxfile`, each of which may be compressed, and how edits of their models get back into it.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe, EdgeLabelError } from '../../errors';
import { childOf, childrenOf, localName, parseDocument, refuseLarge } from '../xml/document';
import { applyEdits, type Edit } from '../xml/edits';
import { pack, unpack } from './packing';

export type Sheet = {
  name: string;
  /** The page's `mxGraphModel`, whose offsets count in `text`. An empty page has none. */
  model: XmlElement | undefined;
  text: string;
  /** Turns edits of `text` into edits of the file. */
  toFileEdits(edits: Edit[]): Edit[];
};

/** `scale` is the zoom at which a picture was exported, if the file says. */
export function readSheets(text: string): { sheets: Sheet[]; scale?: number } {
  const root = parseDocument(text, 'drawio', 'draw.io');
  const plain = (name: string, model?: XmlElement): Sheet => ({ name, model, text, toFileEdits: (edits) => edits });
  if (localName(root) === 'mxGraphModel') return { sheets: [plain('', root)] };
  if (localName(root) !== 'mxfile') {
    throw new EdgeLabelError(
      `the XML's root is ${describe(root.name)}; expected the mxfile or mxGraphModel of draw.io`,
    );
  }
  const diagrams = childrenOf(root, 'diagram');
  if (diagrams.length === 0) throw new EdgeLabelError('the mxfile has no diagram; save it again in draw.io');

  let length = 0;
  const unpacked = diagrams.map((diagram, i) => {
    const xml = childOf(diagram) || !diagram.text.trim() ? '' : unpack(diagram.text, length, `page ${i + 1}`);
    length += xml.length;
    return xml;
  });
  refuseLarge(unpacked);
  const sheets = diagrams.map((diagram, i): Sheet => {
    const [name, xml] = [diagram.attributes.name ?? '', unpacked[i]];
    if (!xml) return plain(name, childOf(diagram, 'mxGraphModel'));
    const toFileEdits = (edits: Edit[]): Edit[] => [
      { ...contentRange(text, diagram), text: pack(applyEdits(xml, edits)) },
    ];
    return { name, model: parseDocument(xml), text: xml, toFileEdits };
  });
  return { sheets, scale: Number(root.attributes.scale) || undefined };
}

/** Of the text in an element, without the white space round it. */
function contentRange(text: string, { children }: XmlElement): Omit<Edit, 'text'> {
  const [start, end] = [children[0].start, children[children.length - 1].end];
  const inside = text.slice(start, end);
  return { start: end - inside.trimStart().length, end: start + inside.trimEnd().length };
}
