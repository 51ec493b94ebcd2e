import { fail } from '../../errors';
import { normalizeAngle } from '../../geometry/scalar';
import type { OrientedRect } from '../../geometry/types';
import { readLayout } from '../../scene/read-layout';
import type { Layout } from '../../scene/types';
import { missBetween, SAME_PLACE, savedBoxAttributes } from './label-box';
import { type GraphmlDocument, labelsOf } from './read-document';
import type { SavedLabel } from './read-label';
import { modelFor, type SavedModel } from './write-model';
import { childOf, childrenOf, localName } from './xml';
import { applyEdits, type Edit, editAttributes, formatAttributes, insertChild } from './xml-edits';

const MODEL_ELEMENTS = ['LabelModel', 'ModelParameter'];

/** The document's text with its labels where `layout` has them. A label that is there already is not touched. */
export function writeLabels(document: GraphmlDocument, layout: Layout): string {
  const { text } = document;
  const saved = new Map(labelsOf(document).map((label) => [label.id, label]));
  const edits = readLayout(layout).labels.flatMap(({ id, hidden, cx, cy, width, height, angle }, i) => {
    const label = saved.get(id) ?? fail(`layout.labels[${i}].id`, id, 'the id of a label of this GraphML');
    if (hidden) return editAttributes(text, label.element, { visible: false });
    const box = { cx, cy, width, height, angle: normalizeAngle(angle) };
    return isAt(label, box) ? [] : moveLabel(text, label, box);
  });
  return applyEdits(text, edits);
}

function isAt({ box, flips }: SavedLabel, other: OrientedRect): boolean {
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
  const old = childrenOf(element).filter((child) => MODEL_ELEMENTS.includes(localName(child)));
  const removals = old.map((child) => ({ start: child.start, end: endOfSpace(text, child.end), text: '' }));
  const insertion = smart ? [insertChild(text, element, old[0] ?? childOf(element), modelElements(smart, prefix))] : [];
  return [...editAttributes(text, element, attributes), ...insertion, ...removals];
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
