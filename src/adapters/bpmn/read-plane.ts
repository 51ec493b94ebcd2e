// One diagram of a BPMN file, as plain elements.
import { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../errors';
import type { Point, Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import { centreOf } from '../figures';
import { Attributes, childOf, childrenOf, localName } from '../xml/document';
import { findPrefix } from '../xml/namespaces';
import { defaultBounds, labelIn } from './label-box';
import { type Model, typeOf } from './model';
import { PIN_NAME, PIN_NAMESPACE } from './pins';
import { type BpmnConnection, type BpmnElement, type BpmnShape, hasOutsideLabel } from './to-scene';

/** `drawing` is the element's `BPMNShape` or `BPMNEdge`. `labelBounds` are the saved ones, or else the default. */
export type SavedElement = BpmnElement & { drawing: XmlElement; labelBounds?: Rect };

export type Plane = { elements: SavedElement[]; warnings: string[] };

const SUB_PROCESS = /^((AdHoc)?SubProcess|Transaction|SubChoreography)$/;

export function readPlane(plane: XmlElement | undefined, model: Model, measurer?: TextMeasurer): Plane {
  const warnings: string[] = [];
  const shapes = new Map<XmlElement | undefined, BpmnShape>();
  const read: { source: XmlElement; drawing: XmlElement; element: BpmnElement }[] = [];
  for (const drawing of [...childrenOf(plane, 'BPMNShape'), ...childrenOf(plane, 'BPMNEdge')]) {
    const reference = drawing.attributes.bpmnElement;
    const source = model.find(reference);
    const isShape = localName(drawing) === 'BPMNShape';
    const element =
      source && (isShape ? readShape(drawing, source, model) : readConnection(drawing, source, model, shapes));
    if (source && element) {
      if ('bounds' in element) shapes.set(source, element);
      read.push({ source, drawing, element });
    } else {
      const lack = source ? `has no ${isShape ? 'bounds' : 'route'}` : 'is not in the model';
      const what = describe(reference ?? drawing.attributes.id);
      warnings.push(`the ${isShape ? 'shape' : 'edge'} ${what} ${lack}; it is left out, and any label of it stays`);
    }
  }
  const elements = read.flatMap(({ source, drawing, element }): SavedElement[] => {
    const name = hasOutsideLabel(element.type) ? model.nameOf(source) : '';
    const isFolded = isInCollapsedShape(source, shapes);
    if (!name.trim()) return isFolded ? [] : [{ ...element, drawing }];
    if (isFolded) {
      warnings.push(`${describe(element.id)} is inside a collapsed sub-process; its label stays`);
      return [];
    }
    const savedLabel = childOf(drawing, 'BPMNLabel');
    const saved = readBounds(savedLabel, `the label of ${describe(element.id)}`);
    const labelBounds = saved ?? defaultBounds(element, name, measurer);
    const label = { ...labelIn(labelBounds, name, measurer), pinned: savedLabel && isPinned(savedLabel) };
    return [{ ...element, drawing, labelBounds, label }];
  });
  return { elements, warnings };
}

function isPinned(label: XmlElement): boolean {
  const prefix = findPrefix(PIN_NAMESPACE, label);
  return prefix !== undefined && label.attributes[prefix + PIN_NAME] === 'true';
}

function idOf(source: XmlElement | undefined): string | undefined {
  return source?.attributes.id?.trim();
}

function readShape(drawing: XmlElement, source: XmlElement, model: Model): BpmnShape | undefined {
  const [id, type] = [idOf(source) as string, typeOf(source)];
  const owner = `the shape ${describe(id)}`;
  const bounds = readBounds(drawing, owner);
  const flags = new Attributes(drawing, owner);
  const expanded = type === 'Participant' ? Boolean(source.attributes.processRef) : flags.flag('isExpanded', false);
  return (
    bounds && { id, type, bounds, text: model.nameOf(source), expanded, vertical: !flags.flag('isHorizontal', true) }
  );
}

/** With fewer than two waypoints, it joins the centres of its ends. */
function readConnection(
  drawing: XmlElement,
  source: XmlElement,
  model: Model,
  shapes: Map<XmlElement | undefined, BpmnShape>,
): BpmnConnection | undefined {
  const [id, type] = [idOf(source) as string, typeOf(source)];
  const ends = [shapes.get(model.endOf(source, 'source')), shapes.get(model.endOf(source, 'target'))];
  const saved = childrenOf(drawing, 'waypoint').map((point) =>
    readPoint(new Attributes(point, `the edge ${describe(id)}`)),
  );
  const waypoints = saved.length >= 2 ? saved : ends.flatMap((shape) => (shape ? centreOf(shape.bounds) : []));
  if (waypoints.length < 2) return undefined;
  const message = type === 'MessageFlow' ? model.find(source.attributes.messageRef) : undefined;
  return { id, type, waypoints, source: ends[0]?.id, target: ends[1]?.id, message: message && model.nameOf(message) };
}

function readPoint(attributes: Attributes): Point {
  return { x: attributes.number('x', 0), y: attributes.number('y', 0) };
}

function readBounds(parent: XmlElement | undefined, owner: string): Rect | undefined {
  const element = childOf(parent, 'Bounds');
  const bounds = new Attributes(element, owner);
  // Some modellers write a size of -1 where they mean none.
  const size = (name: string): number => Math.max(bounds.number(name, 0), 0);
  return element && { ...readPoint(bounds), width: size('width'), height: size('height') };
}

/** Older files keep the content of a collapsed sub-process in the same diagram, where it is not shown. */
function isInCollapsedShape(source: XmlElement, shapes: Map<XmlElement | undefined, BpmnShape>): boolean {
  // The data associations of a sub-process are its children too, but are drawn outside it.
  const start = typeOf(source).endsWith('putAssociation') ? source.parent : source;
  for (let at = start?.parent; at instanceof XmlElement; at = at.parent) {
    const shape = shapes.get(at);
    if (shape && SUB_PROCESS.test(shape.type) && !shape.expanded) return true;
  }
  return false;
}
