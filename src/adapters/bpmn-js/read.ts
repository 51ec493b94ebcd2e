// The elements of a running bpmn-js as plain ones. They are read from the model, since a command draws only at its end.
import type { Rect, Size } from '../../geometry/types';
import type { BpmnElement, BpmnLabel } from '../bpmn/to-scene';
import { isPinned } from './pins';
import type { DiagramElement, LabelStyle, Services } from './types';

/** What is shown under `parent`, without the labels. */
export function shownElements(parent: DiagramElement): DiagramElement[] {
  const children = (parent.children ?? []).filter(({ hidden, labelTarget }) => !hidden && !labelTarget);
  return children.flatMap((child) => [child, ...shownElements(child)]);
}

export function toPlainElement(element: DiagramElement, textRenderer: Services['textRenderer']): BpmnElement {
  const { id, type, businessObject = {}, di = {}, waypoints, source, target } = element;
  const { messageRef, processRef } = businessObject;
  const common = { id, type: type.replace(/^.*:/, ''), label: labelOf(element, textRenderer) };
  if (waypoints) {
    return {
      ...common,
      waypoints: waypoints.map(({ x, y }) => ({ x, y })),
      source: source?.id,
      target: target?.id,
      message: messageRef && (messageRef.name ?? ''),
    };
  }
  return {
    ...common,
    bounds: boundsOf(element),
    text: nameOf(element),
    expanded: common.type === 'Participant' ? Boolean(processRef) : di.isExpanded,
    vertical: di.isHorizontal === false,
  };
}

function nameOf({ businessObject }: DiagramElement): string {
  const { name, text, categoryValueRef } = businessObject ?? {};
  return name ?? text ?? categoryValueRef?.value ?? '';
}

function boundsOf({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

function labelOf(element: DiagramElement, textRenderer: Services['textRenderer']): BpmnLabel | undefined {
  const [{ label }, text] = [element, nameOf(element)];
  if (!label || label.hidden || !text.trim()) return undefined;
  // Since version 18 a label's shape may be wider than its text, which hangs from the middle of its top.
  const [box, style] = [boundsOf(label), textRenderer.getExternalStyle()];
  const { width, height } = textRenderer.getDimensions?.(text, { box, style }) ?? fittedSize(box, style);
  return { text, box: { x: box.x + (box.width - width) / 2, y: box.y, width, height }, pinned: isPinned(element) };
}

/** In version 17 the shape is fitted to the text, but rounded up. */
function fittedSize({ width, height }: Size, { fontSize, lineHeight }: LabelStyle): Size {
  const line = Number.parseInt(String(fontSize), 10) * lineHeight;
  return { width, height: Math.max(Math.round(height / line), 1) * line || height };
}
