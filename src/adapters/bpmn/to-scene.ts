// A BPMN diagram as a scene. It takes plain elements, which may come from a file or from a running bpmn-js.
import { describe } from '../../errors';
import { Path } from '../../geometry/path';
import type { Point, Rect, Size } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import type { SceneEdge, SceneLabel, SceneNode } from '../../scene/types';
import { centreOf, rectAbout } from '../figures';
import { addTo } from '../grouping';
import { SIDE_MARGIN } from '../host-preferences';
import { type HostReading, SceneBuilder } from '../scene-builder';
import { INNER_STYLE, LABEL_STYLE, LINE_HEIGHT, setText } from './text';

/** A label outside its element. `box` is that of its letters, and `text` has its line breaks. One that is `pinned` stays. */
export type BpmnLabel = { text: string; box: Rect; pinned?: boolean };

type Common = {
  id: string;
  /** As in the standard, with no prefix: `'StartEvent'`, `'SequenceFlow'`. */
  type: string;
  label?: BpmnLabel;
};

export type BpmnShape = Common & {
  bounds: Rect;
  /** What is written inside the shape. */
  text?: string;
  /** A sub-process shows its content; a pool has a process. Default false. */
  expanded?: boolean;
  /** A pool or a lane has its title at the top, not at the left. Default false. */
  vertical?: boolean;
};

export type BpmnConnection = Common & {
  waypoints: Point[];
  /** An end that names no shape is a free one. */
  source?: string;
  target?: string;
  /** The name, maybe empty, of the message whose envelope is drawn halfway along. */
  message?: string;
};

export type BpmnElement = BpmnShape | BpmnConnection;

/** The element whose label this is, and the centre of the label's box. */
export type BpmnSlot<E> = { element: E; centre: Point };

export type BpmnSceneSettings = {
  /** The labels of events, gateways and data move too. Default true; otherwise they are obstacles. */
  nodeLabels?: boolean;
  measurer?: TextMeasurer;
};

// The measures of bpmn-js, in pixels.
const TITLE_BAND = 30;
const CORNER_RADIUS = 10;
const TITLE_PADDING = 5;
const ANNOTATION_PADDING = 7;
const ENVELOPE = { width: 21, height: 14 };
const MESSAGE_NAME = { gap: 10, width: 150 };
const ARROWHEAD = { length: 10, width: 10 };

const LOOKS: Record<string, Partial<SceneEdge>> = {
  SequenceFlow: { strokeWidth: 2, arrowheads: { target: ARROWHEAD } },
  MessageFlow: { strokeWidth: 1.5, arrows: 'both', arrowheads: { source: { length: 4, width: 8 }, target: ARROWHEAD } },
  DataInputAssociation: { strokeWidth: 2, arrowheads: { target: ARROWHEAD } },
  DataOutputAssociation: { strokeWidth: 2, arrowheads: { target: ARROWHEAD } },
};

/** Whether elements of this type have their name outside them. */
export function hasOutsideLabel(type: string): boolean {
  return /(Event|Gateway)$|^(Data(Object|Store)(Reference)?|Data(In|Out)put|(Sequence|Message)Flow|Group)$/.test(type);
}

/** A label has the id of its element. */
export function toBpmnScene<E extends BpmnElement>(
  elements: E[],
  { nodeLabels = true, measurer }: BpmnSceneSettings = {},
): HostReading<BpmnSlot<E>> {
  const builder = new SceneBuilder<BpmnSlot<E>>(measurer);
  const nodeIds = new Map<string | undefined, string>();
  const flowEnds = flowEndsOf(elements);
  for (const element of elements) {
    if (!('bounds' in element)) continue;
    const { id, type, label } = element;
    const node = builder.addNode(toNode(element, builder, measurer));
    nodeIds.set(id, node.id);
    if (!label) continue;
    const centre = centreOf(label.box);
    if (nodeLabels && type !== 'Group' && !label.pinned) {
      const preferences = { side: freeSide(element, flowEnds.get(id) ?? []) };
      builder.addNodeLabel({ id, node: node.id, ...contentOf(label), preferences }, { element, centre }, centre);
    } else addStaying(builder, id, label);
  }
  for (const element of elements) {
    if (!('waypoints' in element)) continue;
    const { id, type, label, message } = element;
    const [source, target] = [nodeIds.get(element.source), nodeIds.get(element.target)];
    const points = builder.route(element.waypoints, false, `the flow ${describe(id)}`);
    const looks = Object.hasOwn(LOOKS, type)
      ? structuredClone(LOOKS[type])
      : { strokeWidth: 2, arrows: 'none' as const };
    const edge = builder.addEdge({ id, ...(source && { source }), ...(target && { target }), ...looks, points });
    if (message !== undefined) addMessage(builder, element, message, measurer);
    if (!label) continue;
    const centre = centreOf(label.box);
    if (label.pinned) addStaying(builder, id, label);
    else builder.addLabel(edge, { id, ...contentOf(label) }, { element, centre }, centre);
  }
  return builder.finish();
}

/** By the id of a shape, the points at which connections meet it. */
function flowEndsOf(elements: BpmnElement[]): Map<string | undefined, Point[]> {
  const ends = new Map<string | undefined, Point[]>();
  for (const element of elements) {
    if (!('waypoints' in element)) continue;
    const { source, target, waypoints } = element;
    for (const [id, point] of [
      [source, waypoints[0]],
      [target, waypoints[waypoints.length - 1]],
    ] as const) {
      addTo(ends, id, point);
    }
  }
  return ends;
}

/** A name goes below its shape, or above if a flow meets the bottom. Beside that flow it would seem to be the flow's. */
function freeSide({ bounds }: BpmnShape, flowEnds: Point[]): 'above' | 'below' {
  return flowEnds.some(({ y }) => y > bounds.y + 0.75 * bounds.height) ? 'above' : 'below';
}

function contentOf({ text, box }: BpmnLabel): Size & Pick<SceneLabel, 'text' | 'style' | 'lineHeight'> {
  return {
    text,
    width: box.width + 2 * SIDE_MARGIN,
    height: box.height,
    style: { ...LABEL_STYLE },
    lineHeight: LINE_HEIGHT,
  };
}

type Obstacles = Pick<SceneBuilder<unknown>, 'addObstacle'>;

function addStaying(obstacles: Obstacles, id: string, { box, text }: BpmnLabel): void {
  obstacles.addObstacle(`${id}:label`, { ...box, text, style: LABEL_STYLE });
}

function toNode(shape: BpmnShape, obstacles: Obstacles, measurer?: TextMeasurer): SceneNode {
  const { id, type, bounds, expanded, text = '' } = shape;
  const node = { id, x: bounds.x, y: bounds.y, width: bounds.width, height: bounds.height };
  if (type.endsWith('Event')) return { ...node, shape: 'ellipse' };
  if (type.endsWith('Gateway')) return { ...node, shape: 'diamond' };
  if (type === 'Participant' || type === 'Lane') {
    addTitle(obstacles, shape, measurer);
    return { ...node, group: true, outline: { cornerRadius: 0 } };
  }
  const outline = { cornerRadius: CORNER_RADIUS };
  if (type === 'Group') return { ...node, group: true, outline };
  if (hasOutsideLabel(type)) return node;
  const padding = type === 'TextAnnotation' ? ANNOTATION_PADDING : TITLE_PADDING;
  const set = setText(text, bounds.width - 2 * padding, INNER_STYLE, measurer);
  const caption = text.trim() ? { text: set.text } : undefined;
  // Only the bracket and the text of an annotation are drawn, and its box is often far wider.
  if (type === 'TextAnnotation') return { ...node, ...caption, width: Math.min(bounds.width, set.width + 2 * padding) };
  if (!expanded) return { ...node, ...caption, outline };
  const titleBox = rectAbout({ x: centreOf(bounds).x, y: bounds.y + padding + set.height / 2 }, set);
  return { ...node, group: true, outline, ...(caption && { ...caption, titleBox }) };
}

/** A pool's title has a ruled band, and a lane's is bare text. A pool with no process has it in the middle. */
function addTitle(obstacles: Obstacles, shape: BpmnShape, measurer?: TextMeasurer): void {
  const { id, type, bounds, expanded, vertical, text = '' } = shape;
  const isPool = type === 'Participant';
  const isTurned = isPool && !expanded ? vertical : !vertical;
  const length = isTurned ? bounds.height : bounds.width;
  const set = setText(text, length, INNER_STYLE, measurer);
  const band = { ...bounds, ...(vertical ? { height: TITLE_BAND } : { width: TITLE_BAND }) };
  const letters = isTurned ? { width: set.height, height: set.width } : set;
  const box = isPool && expanded ? band : rectAbout(centreOf(isPool ? bounds : band), letters);
  obstacles.addObstacle(`${id}:title`, { ...box, text: set.text, ...(isTurned && { textAngle: -Math.PI / 2 }) });
}

function addMessage(obstacles: Obstacles, flow: BpmnConnection, name: string, measurer?: TextMeasurer): void {
  const path = new Path(flow.waypoints);
  const { x, y } = path.pointAt(path.length / 2);
  const set = setText(name, MESSAGE_NAME.width, INNER_STYLE, measurer);
  const below = { x, y: y + ENVELOPE.height / 2 + MESSAGE_NAME.gap + set.height / 2 };
  obstacles.addObstacle(`${flow.id}:envelope`, rectAbout({ x, y }, ENVELOPE));
  obstacles.addObstacle(`${flow.id}:message`, { ...rectAbout(below, set), text: set.text });
}
