// A label that the user has placed is marked on its `BPMNLabel`, so that the mark is saved with the diagram.
import { PIN_NAME, PIN_NAMESPACE } from '../bpmn/pins';
import type { CommandEvent, DiagramElement, DiLabel } from './types';

const NAMESPACE = { 'xmlns:edgelabel': PIN_NAMESPACE };
const PINNED = `edgelabel:${PIN_NAME}`;

/** `element` is a label, or has one. */
export function isPinned({ di }: DiagramElement): boolean {
  return di?.label?.$attrs[PINNED] === 'true';
}

export function setPinned({ $attrs }: DiLabel, pinned: boolean): void {
  const marks = { ...NAMESPACE, [PINNED]: 'true' };
  if (pinned) Object.assign($attrs, marks);
  else for (const name in marks) delete $attrs[name];
}

/** The labels that a user's command moves for their own sake, and not along with what they belong to. */
export function labelsMovedBy({
  command,
  context: { shape, shapes = shape ? [shape] : [] },
}: CommandEvent): DiagramElement[] {
  if (command !== 'elements.move' && command !== 'shape.move') return [];
  const moved = new Set(shapes);
  const isCarried = (element: DiagramElement | undefined): boolean =>
    element != null && (moved.has(element) || isCarried(element.parent));
  return shapes.filter(({ labelTarget: owner }) => owner && ![owner, owner.source, owner.target].some(isCarried));
}
