// How an edge is drawn along its corners: its curve, its width and its arrowheads.
import { appendQuadratic } from '../../../geometry/path-data';
import type { Point } from '../../../geometry/types';
import { LIMITS } from '../../../scene/limits';
import type { ArrowheadSize, SceneEdge } from '../../../scene/types';
import { arrowsOf } from '../../branches';
import { strokeFields } from '../../figures';
import { ENDS, type End } from '../cells';
import type { Style } from '../style';

/** The default `width` of the shapes that are drawn as a band, in pixels. */
const BANDS = new Map<string | undefined, number>([
  ['flexArrow', 10],
  ['link', 4],
  ['arrow', 30],
]);

/** How far the point of a stroked triangle reaches past its corner, in stroke widths. */
const MITRE = 1.118;

export function isVisible(style: Style): boolean {
  return style.has('strokeColor') || BANDS.has(style.text('shape'));
}

/** Whether the edge is painted as one exact line, which a picture then shows. */
export function isPlainLine(style: Style): boolean {
  return style.has('strokeColor') && !BANDS.has(style.text('shape')) && !style.flag('sketch') && !style.flag('comic');
}

/** A curve is a chain of quadratics about the corners, which join halfway between them. */
export function drawnPoints(corners: Point[], style: Style): Point[] {
  if (!style.flag('curved') || corners.length < 3) return corners;
  const points = [corners[0]];
  for (let i = 1; i < corners.length - 1 && points.length <= LIMITS.pointsPerEdge; i++) {
    const [control, next] = [corners[i], corners[i + 1]];
    const end = i === corners.length - 2 ? next : { x: (control.x + next.x) / 2, y: (control.y + next.y) / 2 };
    appendQuadratic(points, points[points.length - 1], control, end);
  }
  return points;
}

function markerOf(style: Style, end: End): { name: string; size: number; stroke: number } | undefined {
  const key = end === 'source' ? 'start' : 'end';
  const [name, stroke] = [style.text(`${key}Arrow`), style.number('strokeWidth', 1, 0)];
  return name ? { name, size: style.number(`${key}Size`, 6, 0), stroke } : undefined;
}

export function looksOf(style: Style): Pick<SceneEdge, 'arrows' | 'arrowheads' | 'strokeWidth'> {
  const band = BANDS.get(style.text('shape'));
  const bandWidth = band ? style.number('width', band, 0) : 0;
  const [source, target] = ENDS.map((end): ArrowheadSize | undefined => {
    const marker = style.text('shape') === 'link' ? undefined : markerOf(style, end);
    if (!marker) return undefined;
    if (band) return { length: 3 * marker.size + marker.stroke, width: bandWidth + 20 };
    const side = marker.size + 2 * marker.stroke;
    return { length: /^ER.*(To|mand)/.test(marker.name) ? 2 * side : side, width: side };
  });
  const arrows = arrowsOf({ startArrow: !!source, endArrow: !!target });
  return { arrows, ...strokeFields(style.number('strokeWidth', 1, 0) + bandWidth, source, target) };
}

/** How far before its tip the line of an edge stops, to make room for the marker, in pixels. */
export function markerRoom(style: Style, end: End): number {
  const { name = '', size = 0, stroke = 0 } = markerOf(style, end) ?? {};
  if (name.startsWith('classic')) return 0.75 * (size + stroke) + MITRE * stroke;
  if (/^(block|async|diamond)/.test(name)) return size + stroke + MITRE * stroke;
  if (/^open(Thin)?$/.test(name)) return 2 * MITRE * stroke;
  if (name === 'oval') return size / 2;
  return name.startsWith('circle') ? 2 * size + 3 * stroke : 0;
}
