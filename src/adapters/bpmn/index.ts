// The entry `edgelabel/bpmn`: BPMN 2.0 files as text, with no browser.
import { readBoolean } from '../../fields';
import type { PlaceOptions } from '../../placement';
import type { Layout } from '../../scene/types';
import { type EditorDiagram, placeInFile, readPageOptions, type WarningOptions } from '../hosts/editor-file';
import { optionsOf } from '../place-host';
import { type HostScene, sceneOf } from '../scene-builder';
import { type BpmnOptions, openBpmn } from './open';

export type { BpmnOptions, HostScene };

function open(bpmn: string, options: BpmnOptions | undefined): EditorDiagram {
  return openBpmn(bpmn, readPageOptions<Pick<BpmnOptions, 'nodeLabels'>>(options, { nodeLabels: readBoolean }));
}

/** The text of a BPMN file as a scene, and where its labels are. */
export function fromBpmn(bpmn: string, options?: BpmnOptions): HostScene {
  return sceneOf(open(bpmn, options));
}

/** The text with its labels where `layout` has them. All else stays. `options` are those given to `fromBpmn`. */
export function toBpmn(bpmn: string, layout: Layout, options?: BpmnOptions): string {
  return open(bpmn, options).write(layout);
}

/** The text in which the labels that need it have moved: those of flows, events, gateways and data. */
export function placeBpmnLabels(bpmn: string, options?: PlaceOptions & BpmnOptions & WarningOptions): string {
  const { page, nodeLabels, ...rest } = optionsOf(options);
  return placeInFile(open(bpmn, { page, nodeLabels, measurer: rest.measurer }), rest, 'BPMN');
}
