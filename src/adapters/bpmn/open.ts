import { describe, EdgeLabelError } from '../../errors';
import { type EditorDiagram, type EditorFile, openEditorFile, type PageOptions } from '../hosts/editor-file';
import type { HostReading } from '../scene-builder';
import { childOf, childrenOf, localName, parseDocument } from '../xml/document';
import { isOfStandard, Model } from './model';
import { readPlane, type SavedElement } from './read-plane';
import { type BpmnSceneSettings, type BpmnSlot, toBpmnScene } from './to-scene';
import { writeLabels } from './write';

export type BpmnOptions = PageOptions & {
  /** The labels of events, gateways and data move too. Default true; with false they are obstacles. */
  nodeLabels?: boolean;
};

export function openBpmn(text: string, { page, ...settings }: BpmnOptions): EditorDiagram {
  return openEditorFile(text, (xml) => parseBpmn(xml, settings), 'BPMN', page);
}

/** Each `BPMNDiagram` is a page. */
function parseBpmn(text: string, settings: BpmnSceneSettings): EditorFile<BpmnSlot<SavedElement>> {
  const root = parseDocument(text, 'bpmn', 'BPMN');
  if (localName(root) !== 'definitions' || !isOfStandard(root, 'MODEL')) {
    throw new EdgeLabelError(
      `the XML's root is ${describe(root.name)}; expected definitions, in the namespace of BPMN 2.0`,
    );
  }
  const diagrams = childrenOf(root, 'BPMNDiagram').filter((diagram) => isOfStandard(diagram, 'DI'));
  if (diagrams.length === 0) {
    throw new EdgeLabelError('the BPMN has no BPMNDiagram, and so no positions; lay it out in a modeller first');
  }
  const model = new Model(root);
  const pages = diagrams.map((diagram) => {
    const plane = childOf(diagram, 'BPMNPlane');
    const read = (): HostReading<BpmnSlot<SavedElement>> => {
      const { elements, warnings } = readPlane(plane, model, settings.measurer);
      return { ...toBpmnScene(elements, settings), ...(warnings.length > 0 && { warnings }) };
    };
    return { name: diagram.attributes.name ?? model.find(plane?.attributes.bpmnElement)?.attributes.name ?? '', read };
  });
  return { pages, write: (moves) => writeLabels(text, moves) };
}
