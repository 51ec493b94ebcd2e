// What lies under the pointer, and what dragging it does.
import {
  findLabelAt,
  type PlacedLabel,
  type PlacedNodeLabel,
  type Point,
  type SceneEdge,
  type SceneNode,
  type SnapGuide,
} from 'edgelabel';
import type { Editor } from './editor';
import { distance, distanceToSegment, isInside, movedNode, plus } from './geometry';
import { startLabelDrag } from './label-drag';
import { shiftSegment } from './orthogonal';
import { cornersOf, endKeeper, polylineOf, routeFollower } from './routes';
import { endsOf } from './scenes';

/** Takes the way from the start of the drag, in the scene, and gives any snap lines to draw. */
export type Move = (by: Point, snap: boolean) => SnapGuide[];

export type Grip = {
  cursor: string;
  /** The id of the label that it holds. */
  label?: string;
  /** Points to show as handles. */
  bends?: Point[];
  start(): Move;
  doubleClick?(): void;
};

type Label = PlacedLabel | PlacedNodeLabel;

/** `labels` are those that can be dragged, and `reach` is how near the pointer must be, in the scene's pixels. */
export function gripAt(editor: Editor, labels: Label[], point: Point, reach: number): Grip | undefined {
  const label = findLabelAt(labels, point);
  if (label) return labelGrip(editor, label, reach);
  const nodes = editor.state.scene.nodes.filter(({ group }) => !group);
  // A dot of a map is too small to hit without some margin.
  const node =
    nodes.findLast((other) => isInside(other, point)) ??
    nodes.findLast((other) => other.width < 4 * reach && isInside(other, point, reach));
  return node ? nodeGrip(editor, node) : edgeGripAt(editor, point, reach);
}

function labelGrip(editor: Editor, label: Label, tolerance: number): Grip {
  const start = (): Move => {
    const drag = startLabelDrag(editor.state, label, tolerance);
    return (by, snap) => {
      const { box, guides } = drag.moveTo(plus({ x: label.cx, y: label.cy }, by), { snap });
      editor.pin(label.id, box);
      return guides;
    };
  };
  const doubleClick = editor.state.pins.has(label.id) ? () => editor.release([label.id]) : undefined;
  return { cursor: 'grab', label: label.id, start, doubleClick };
}

function nodeGrip(editor: Editor, node: SceneNode): Grip {
  const start = (): Move => {
    const { scene } = editor.state;
    const attached = scene.edges
      .filter(({ source, target }) => source === node.id || target === node.id)
      .map((edge) => ({ edge, follow: routeFollower(scene, edge, node) }));
    return (by) => {
      const moved = movedNode(node, by);
      editor.move(
        [moved],
        attached.map(({ edge, follow }) => rerouted(edge, follow(moved))),
      );
      return [];
    };
  };
  return { cursor: 'move', start };
}

function rerouted(edge: SceneEdge, points: Point[]): SceneEdge {
  return { ...edge, points, path: undefined };
}

function edgeGripAt(editor: Editor, point: Point, reach: number): Grip | undefined {
  const { scene } = editor.state;
  let [least, nearest]: [number, SceneEdge | undefined] = [reach, undefined];
  for (const edge of scene.edges) {
    const { away } = nearestSegment(polylineOf(edge), point);
    if (away <= least) [least, nearest] = [away, edge];
  }
  if (!nearest) return undefined;
  const corners = cornersOf(scene, nearest);
  return corners ? segmentGrip(editor, nearest, corners, point) : bendGrip(editor, nearest, point, reach);
}

/** `index` is that of the segment's second point. */
function nearestSegment(points: Point[], point: Point): { index: number; away: number } {
  const aways = points.map((to, i) => (i > 0 ? distanceToSegment(point, points[i - 1], to) : Infinity));
  const away = aways.reduce((a, b) => Math.min(a, b), Infinity);
  return { index: aways.indexOf(away), away };
}

/** An inner segment of an orthogonal edge moves sideways. Those at the ends are held by their nodes. */
function segmentGrip(editor: Editor, edge: SceneEdge, corners: Point[], point: Point): Grip | undefined {
  const { index } = nearestSegment(corners, point);
  if (index === 1 || index === corners.length - 1) return undefined;
  const move: Move = (by) => {
    editor.move([], [rerouted(edge, shiftSegment(corners, index, by))]);
    return [];
  };
  return { cursor: 'move', start: () => move };
}

/** Holds the bend that is in reach, or else a new one. */
function bendGrip(editor: Editor, edge: SceneEdge, point: Point, reach: number): Grip | undefined {
  const route = polylineOf(edge);
  const bends = route.slice(1, -1);
  const held = 1 + bends.findIndex((bend) => distance(bend, point) <= reach);
  const index = held || nearestSegment(route, point).index;
  const points = held ? route : route.toSpliced(index, 0, point);
  // One gentle bend too many would turn the edge into a curve, which has no handles.
  if (polylineOf({ ...edge, points }).length === 0) return undefined;
  const reroute = (to: Point[]): void => {
    const ends = endsOf(editor.state.scene, edge);
    editor.move([], [rerouted(edge, endKeeper(route, ends)(to, ends))]);
  };
  const move: Move = (by) => {
    reroute(points.with(index, plus(points[index], by)));
    return [];
  };
  const removeBend = (): void => {
    reroute(route.toSpliced(index, 1));
    editor.finish();
  };
  return { cursor: held ? 'move' : 'crosshair', bends, start: () => move, doubleClick: held ? removeBend : undefined };
}
