// What is drawn over the placed labels: pins, handles, snap lines and candidates.
import { findLabelAt, getCorners, listCandidates, type Point, type SnapGuide } from 'edgelabel';
import { svg } from '../dom';
import type { State } from '../editing/editor';
import { boxesOf } from '../editing/scenes';
import { setUpScene } from '../editing/settings';

/** Dots are strokes of no length, so that CSS can keep their size at any zoom. */
function dots(name: string, points: Point[]): SVGElement {
  return svg('path', { class: name, d: points.map(({ x, y }) => `M${x},${y}h0`).join('') });
}

export function drawPins({ layout, pins }: State): SVGElement[] {
  const pinned = boxesOf(layout).filter(({ id }) => pins.has(id));
  return pinned.map((label) => dots('pin', [getCorners(label)[1]]));
}

/** A bend under a label cannot be held, so it gets no handle. */
export function drawBends({ layout }: State, bends: Point[]): SVGElement[] {
  return bends.filter((bend) => !findLabelAt(boxesOf(layout), bend)).map((bend) => dots('bend', [bend]));
}

export function drawGuides(guides: SnapGuide[]): SVGElement[] {
  return guides.map(({ from, to }) => svg('line', { class: 'guide', x1: from.x, y1: from.y, x2: to.x, y2: to.y }));
}

export function drawCandidates(state: State): SVGElement {
  const lists = listCandidates(setUpScene(state.scene, state), { preferences: state.settings.preferences });
  return dots(
    'candidates',
    lists.flatMap(({ boxes }) => boxes.map(({ cx, cy }) => ({ x: cx, y: cy }))),
  );
}
