// Where bpmn-js draws the name of an element that has it outside.
import type { Point, Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import { centreOf } from '../figures';
import { LABEL_STYLE, setText } from './text';
import type { BpmnElement, BpmnLabel } from './to-scene';

/** Of a label that has no bounds, in pixels. */
const DEFAULT_SIZE = { width: 90, height: 20 };
const FLOW_INDENT = 15;

/** The bounds that a label with none gets: fitted to its text, below its shape or by the middle of its flow. */
export function defaultBounds(element: BpmnElement, name: string, measurer?: TextMeasurer): Rect {
  const { x, y } = defaultCentre(element);
  const { width, height } = setText(name, DEFAULT_SIZE.width, LABEL_STYLE, measurer);
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  return { x: x - size.width / 2, y: y - DEFAULT_SIZE.height / 2, ...size };
}

/** The text is wrapped at the width of `bounds`, and hangs from the middle of their top. Their height is not used. */
export function labelIn(bounds: Rect, name: string, measurer?: TextMeasurer): BpmnLabel {
  const wrapWidth = bounds.width || Math.ceil(setText(name, DEFAULT_SIZE.width, LABEL_STYLE, measurer).width);
  const { text, width, height } = setText(name, Math.round(wrapWidth), LABEL_STYLE, measurer);
  return { text, box: { x: centreOf(bounds).x - width / 2, y: bounds.y, width, height } };
}

function defaultCentre(element: BpmnElement): Point {
  if ('bounds' in element) {
    const { y, height } = element.bounds;
    return { x: centreOf(element.bounds).x, y: y + (element.type === 'Group' ? 0 : height) + DEFAULT_SIZE.height / 2 };
  }
  const [a, b] = element.waypoints.slice(Math.floor(element.waypoints.length / 2) - 1);
  const [x, y] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
  return a.x === b.x ? { x: x + FLOW_INDENT, y } : { x, y: y - FLOW_INDENT };
}
