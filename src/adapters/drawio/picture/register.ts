// Lays a page over a picture, which is cropped to the drawing and may be zoomed.
import type { Point, Size } from '../../../geometry/types';
import type { TextMeasurer } from '../../../measure/types';
import { addTo } from '../../grouping';
import { vertexCaption } from '../caption';
import { lineOf } from '../cells';
import type { Drawing } from '../drawing';
import { isPainted } from '../vertices';
import { keyOf, type Marks } from './marks';

/** A point of the picture is `scale` times that of the page, plus `shift`. The higher `score`, the better the fit. */
export type Registration = { scale: number; shift: Point; score: number };

/** By a key that is the same in a page and in its picture, the places of shapes of one size, or of one text. */
type Landmarks = Map<string, Point[]>;

/** Other shapes may set their text in a part of their box. */
const KNOWN_TEXT_AREAS = [undefined, 'ellipse', 'rhombus', 'image', 'swimlane'];

/** Of the shifts that are tried. */
const MOST_TRIED = 64;

export function toPage({ scale, shift }: Registration, { x, y }: Point): Point {
  return { x: (x - shift.x) / scale, y: (y - shift.y) / scale };
}

/** No text has this key, as it holds a space. */
function sizeKey({ width, height }: Size, scale = 1): string {
  return `${Math.round(width / scale)} ${Math.round(height / scale)}`;
}

/** Shapes come first, since the anchors of text are rounded. Edges are left out: moving a label must change nothing here. */
function landmarksOfPage(drawing: Drawing, measurer?: TextMeasurer): Landmarks {
  const [shapes, texts]: Landmarks[] = [new Map(), new Map()];
  for (const cell of drawing.cellsOf('vertex')) {
    const box = [...lineOf(cell)].some(({ kind }) => kind === 'edge') ? undefined : drawing.boxOf(cell);
    const caption = box && vertexCaption(cell, box, measurer);
    if (box && isPainted({ cell, box })) addTo(shapes, sizeKey(box), box);
    if (caption && KNOWN_TEXT_AREAS.includes(cell.style.text('shape')))
      addTo(texts, keyOf(caption.text), caption.anchor);
  }
  return new Map([...shapes, ...texts]);
}

/** The fit that matches the most landmarks, less those that it misses. Nothing if it matches none. */
export function register(
  drawing: Drawing,
  marks: Marks,
  scales: number[],
  measurer?: TextMeasurer,
): Registration | undefined {
  const own = landmarksOfPage(drawing, measurer);
  const fits = scales.flatMap((scale) => {
    const drawn: Landmarks = new Map();
    const unscaled = ({ x, y }: Point): Point => ({ x: x / scale, y: y / scale });
    for (const { box } of marks.shapes) addTo(drawn, sizeKey(box, scale), unscaled(box));
    for (const { key, point } of marks.texts) addTo(drawn, key, unscaled(point));
    const scoreOf = scorer(own, drawn);
    return likelyShifts(own, drawn).map(({ x, y }) => ({
      scale,
      shift: { x: x * scale, y: y * scale },
      score: scoreOf({ x, y }),
    }));
  });
  return fits.sort((a, b) => b.score - a.score)[0];
}

/** Both are painted in one order, so the first of a kind is likely to be the first there, and the last the last. */
function likelyShifts(own: Landmarks, drawn: Landmarks): Point[] {
  const votes = new Map<string, { shift: Point; count: number }>();
  for (const [key, points] of own) {
    for (const index of drawn.has(key) ? [0, -1] : []) {
      const [from, to] = [points.at(index), drawn.get(key)?.at(index)] as Point[];
      const shift = { x: to.x - from.x, y: to.y - from.y };
      const vote = votes.get(placeKey('', shift)) ?? { shift, count: 0 };
      votes.set(placeKey('', shift), { ...vote, count: vote.count + 1 });
    }
  }
  return [...votes.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_TRIED)
    .map(({ shift }) => shift);
}

function placeKey(key: string, { x, y }: Point): string {
  return `${Math.round(x)},${Math.round(y)},${key}`;
}

/** A landmark counts 2 if the picture has it at the same pixel, 1 at a neighbouring one, and otherwise -1. */
function scorer(own: Landmarks, drawn: Landmarks): (shift: Point) => number {
  const worth = new Map<string, number>();
  for (const [key, points] of drawn) {
    for (const { x, y } of own.has(key) ? points : []) {
      for (const dx of [-1, 0, 1]) {
        for (const dy of [-1, 0, 1]) {
          const place = placeKey(key, { x: x + dx, y: y + dy });
          worth.set(place, Math.max(worth.get(place) ?? 0, dx === 0 && dy === 0 ? 2 : 1));
        }
      }
    }
  }
  return (shift) => {
    let score = 0;
    for (const [key, points] of own) {
      for (const { x, y } of points) score += worth.get(placeKey(key, { x: x + shift.x, y: y + shift.y })) ?? -1;
    }
    return score;
  };
}
