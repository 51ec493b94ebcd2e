import type { XmlElement } from '@rgrove/parse-xml';
import { fail } from '../../errors';
import { normalizeAngle } from '../../geometry/scalar';
import type { OrientedRect } from '../../geometry/types';
import { readLayout } from '../../scene/read-layout';
import type { LabelBox, Layout } from '../../scene/types';
import { refuseUnstorableBox, type Storable } from '../storage';
import { rounded } from '../write-back';
import { childOf, childrenOf, localName } from '../xml/document';
import { applyEdits, type Edit, editAttributes, formatAttributes, insertChild } from '../xml/edits';
import { missBetween, SAME_PLACE, savedBoxAttributes } from './label-box';
import type { OutsideLabel } from './outside-labels';
import { type GraphmlDocument, labelsOf } from './read-document';
import type { SavedLabel } from './read-label';
import { modelFor, type SavedModel } from './write-model';

/** What a file keeps of an edge's label. Every label has a size, so `rewrap` changes none. */
export const STORES: readonly Storable[] = ['rotate', 'hide', 'rewrap'];

const MODEL_ELEMENTS = ['LabelModel', 'ModelParameter'];

/** The document's text with its labels where `layout` has them. A label that is there already is not touched. */
export function writeLabels(document: GraphmlDocument, layout: Layout): string {
  const { text } = document;
  const saved = new Map(labelsOf(document).map((label) => [label.id, label]));
  const { labels, nodeLabels } = readLayout(layout);
  const ofEdges = labels.flatMap((given, i) => {
    const { id, hidden, cx, cy, width, height, angle } = given;
    const label = saved.get(id) ?? fail(`layout.labels[${i}].id`, id, 'the id of a label of this GraphML');
    refuseUnstorableBox(STORES, given, 'GraphML');
    if (hidden) return editAttributes(text, label.element, { visible: false });
    const box = { cx, cy, width, height, angle: normalizeAngle(angle) };
    return isAt(label, box) ? [] : moveLabel(text, label, box);
  });
  const outside = new Map(document.graph.nodeLabels.map((label) => [label.id, label]));
  const ofNodes = nodeLabels.flatMap((box, i) => {
    const label =
      outside.get(box.id) ??
      fail(`layout.nodeLabels[${i}].id`, box.id, 'the id of a label outside a node of this GraphML');
    refuseUnstorableBox(['hide'], box, "GraphML's label of a node");
    if (box.hidden) return editAttributes(text, label.element, { visible: false });
    return isAt({ box: label.box, flips: false }, box) ? [] : moveNodeLabel(text, label, box);
  });
  return applyEdits(text, [...ofEdges, ...ofNodes]);
}

function isAt({ box, flips }: Pick<SavedLabel, 'box' | 'flips'>, other: OrientedRect): boolean {
  const resize = Math.abs(box.width - other.width) + Math.abs(box.height - other.height);
  return missBetween(box, other) + resize <= SAME_PLACE && (flips || Math.cos(box.angle - other.angle) > 0);
}

function moveLabel(text: string, label: SavedLabel, wanted: OrientedRect): Edit[] {
  const { element, edge } = label;
  const { box, smart } = modelFor(wanted, label);
  const attributes = {
    ...savedBoxAttributes(box, edge.points[0]),
    modelName: smart ? 'custom' : 'free',
    modelPosition: smart ? undefined : 'anywhere',
  };
  const prefix = element.name.slice(0, -localName(element).length);
  const old = modelElementsOf(element);
  const insertion = smart ? [insertChild(text, element, old[0] ?? childOf(element), modelElements(smart, prefix))] : [];
  return [...editAttributes(text, element, attributes), ...insertion, ...removalsOf(text, old)];
}

/** yEd's free model takes a node's label from its `x` and `y`, and moves it with the node. */
function moveNodeLabel(text: string, { element, origin, box: saved }: OutsideLabel, box: LabelBox): Edit[] {
  const { x, y, width, height, ...turn } = savedBoxAttributes({ ...box, angle: 0 }, origin);
  const attributes = {
    x: rounded(x as number),
    y: rounded(y as number),
    ...(width !== saved.width && { width }),
    ...(height !== saved.height && { height }),
    ...turn,
    modelName: 'free',
    modelPosition: 'anywhere',
  };
  return [...editAttributes(text, element, attributes), ...removalsOf(text, modelElementsOf(element))];
}

function modelElementsOf(label: XmlElement): XmlElement[] {
  return childrenOf(label).filter((child) => MODEL_ELEMENTS.includes(localName(child)));
}

function removalsOf(text: string, elements: XmlElement[]): Edit[] {
  return elements.map(({ start, end }) => ({ start, end: endOfSpace(text, end), text: '' }));
}

/** Indentation goes with the element before it, or it would become part of the label's text. */
function endOfSpace(text: string, from: number): number {
  let end = from;
  while (/[ \t\r\n]/.test(text[end])) end++;
  return end;
}

function modelElements({ options, parameter }: NonNullable<SavedModel['smart']>, y: string): string {
  return (
    `<${y}LabelModel><${y}SmartEdgeLabelModel${formatAttributes(options)}/></${y}LabelModel>` +
    `<${y}ModelParameter><${y}SmartEdgeLabelModelParameter${formatAttributes(parameter)}/></${y}ModelParameter>`
  );
}
