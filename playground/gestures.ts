import {
  type EdgeLabelModel,
  findLabelAt,
  LabelDrag,
  modelFromJSON,
  type PlacedLabel,
  type Point,
  type SceneEdge,
  SmartEdgeLabelModel,
  type SnapGuide,
} from 'edgelabel';
import { type Editor, edgeIn } from './editor';
import { distance, distanceToSegment, geometryOf, isInside, polylineOf } from './routes';

/** What is under the pointer. */
export type Grip = {
  cursor: string;
  /** Starts a drag. The result takes the way from the start, in the scene, and gives the snap lines to draw. */
  start(): (by: Point, snap: boolean) => SnapGuide[];
  doubleClick?(): void;
};

/** How near the pointer must be to a bend or an edge, and a label to a snap line, in pixels on the screen. */
const REACH = 6;

const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

/** `labels` are those that can be dragged. */
export function gripAt(editor: Editor, labels: PlacedLabel[], point: Point, zoom: number): Grip | undefined {
  const reach = REACH / zoom;
  const label = findLabelAt(labels, point);
  return (
    bendAt(editor, point, reach) ??
    (label && labelGrip(editor, label, reach)) ??
    nodeAt(editor, point) ??
    segmentAt(editor, point, reach)
  );
}

function labelGrip(editor: Editor, label: PlacedLabel, tolerance: number): Grip {
  const start: Grip['start'] = () => {
    const sceneEdge = edgeIn(editor.scene.edges, label.edge);
    const edge = geometryOf(editor.scene, sceneEdge);
    // A label with no model of its own may go anywhere, and the smart model holds any position.
    const model: EdgeLabelModel = editor.hasModel(label)
      ? modelFromJSON(label.model)
      : new SmartEdgeLabelModel({ autoRotation: label.angle !== 0 });
    const parameter = editor.hasModel(label) ? label.parameter : model.findBestParameter(label, edge);
    const drag = new LabelDrag({ model, size: label, edge, parameter }, { tolerance });
    return (by, snap) => {
      const { box, guides } = drag.moveTo(plus({ x: label.cx, y: label.cy }, by), { snap });
      editor.pin(label.id, box);
      return guides;
    };
  };
  return { cursor: 'grab', start, doubleClick: () => editor.release([label.id]) };
}

function nodeAt(editor: Editor, point: Point): Grip | undefined {
  const node = editor.scene.nodes.findLast((other) => !other.group && isInside(other, point));
  if (!node) return undefined;
  const start: Grip['start'] = () => {
    const moveTo = editor.dragNode(node);
    return (by) => {
      moveTo(plus(node, by));
      return [];
    };
  };
  return { cursor: 'move', start };
}

function bendAt(editor: Editor, point: Point, reach: number): Grip | undefined {
  for (const edge of editor.scene.edges) {
    const points = polylineOf(edge);
    const index = points.findIndex((bend, i) => i > 0 && i < points.length - 1 && distance(bend, point) <= reach);
    if (index < 0) continue;
    const doubleClick = (): void => editor.editRoute(edge)(points.toSpliced(index, 1));
    return { cursor: 'move', start: () => dragBend(editor, edge, points, index), doubleClick };
  }
  return undefined;
}

/** Dragging an edge gives it a new bend. */
function segmentAt(editor: Editor, point: Point, reach: number): Grip | undefined {
  let [least, grip]: [number, Grip | undefined] = [reach, undefined];
  for (const edge of editor.scene.edges) {
    const points = polylineOf(edge);
    for (let i = 1; i < points.length; i++) {
      const away = distanceToSegment(point, points[i - 1], points[i]);
      if (away > least) continue;
      const bent = points.toSpliced(i, 0, point);
      // One gentle bend too many would turn the edge into a curve, which has no handles.
      if (polylineOf({ ...edge, points: bent }).length === 0) continue;
      least = away;
      grip = { cursor: 'crosshair', start: () => dragBend(editor, edge, bent, i) };
    }
  }
  return grip;
}

function dragBend(editor: Editor, edge: SceneEdge, points: Point[], index: number): ReturnType<Grip['start']> {
  const reroute = editor.editRoute(edge);
  return (by) => {
    reroute(points.with(index, plus(points[index], by)));
    return [];
  };
}
