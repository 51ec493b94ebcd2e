import { fail } from '../errors';
import { boxOf } from '../geometry/box';
import { extentOfRect } from '../geometry/extent';
import type { OrientedRect } from '../geometry/types';
import { checkLayout, listCandidates } from '../placement';
import type { ResolvedScene } from '../scene/resolved';
import type { BentText, Collision, LabelBox, Scene } from '../scene/types';
import { drawPieces } from './draw-bent-text';
import { drawRoute } from './draw-edge';
import { labelRect } from './draw-label';
import { drawShape } from './draw-node';
import { transformOf } from './draw-text';
import type { DebugOptions } from './options';
import { layer, type Sheet } from './sheet';
import { type Attributes, pathDataOf, round, type SvgNode, svgNode } from './svg-node';

const DOT_SIZE = 2;
const MARK_WIDTH = 1.3;

/** The outlines of more candidates than this are a blur, so only their centres are marked. */
const MOST_OUTLINES = 24;

export function drawCandidates(sheet: Sheet, scene: Scene, debug: DebugOptions): SvgNode[] {
  const { candidates = true, preferences } = debug;
  if (candidates === false || (candidates !== true && candidates.length === 0)) return [];
  const { measurer, models, nodeModels, colors } = sheet.settings;
  const offers = new Map(
    listCandidates(scene, { measurer, models, nodeModels, preferences }).map(({ id, boxes }) => [id, boxes]),
  );
  const marks = (candidates === true ? [...offers.keys()] : candidates).map((id, i) => {
    const boxes = offers.get(id) ?? fail(`options.debug.candidates[${i}]`, id, 'the id of a label in the scene');
    for (const box of boxes) sheet.cover(boxOf(box), DOT_SIZE);
    const dots = boxes.map(({ cx, cy }) => `M${round(cx)},${round(cy)}h0`).join('');
    const content = [svgNode('path', { class: 'edgelabel-candidate-centers', d: dots, 'stroke-width': DOT_SIZE })];
    if (boxes.length <= MOST_OUTLINES) {
      content.push(svgNode('path', { class: 'edgelabel-candidate-boxes', d: pathDataOf(boxes), 'stroke-width': 0.5 }));
    }
    return svgNode('g', { class: 'edgelabel-candidate', 'data-id': id }, content);
  });
  return layer('candidates', marks, { fill: 'none', stroke: colors.candidate, 'stroke-opacity': 0.55 });
}

/** The layout is checked afresh, as its boxes may be plain ones, or may have moved since they were placed. */
export function findCollisions(sheet: Sheet, scene: Scene, labels: LabelBox[]): Map<string, Collision[]> {
  const { models, nodeModels } = sheet.settings;
  const report = checkLayout(scene, { labels }, { models, nodeModels });
  return new Map(report.labels.map(({ id, collisions }) => [id, collisions]));
}

/** Traces each node, obstacle, edge, border and bound that a label overlaps. */
export function drawHits(sheet: Sheet, scene: ResolvedScene, collisions: Collision[]): SvgNode[] {
  const stroke = sheet.settings.colors.collision;
  const paint = { fill: 'none', stroke, 'stroke-width': MARK_WIDTH };
  const hitAmong = <T extends { id: string }>(items: T[], ...kinds: Collision['kind'][]): T[] => {
    const ids = new Set(collisions.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id));
    return items.filter(({ id }) => ids.has(id));
  };
  const own = (id: string): Attributes => ({ class: 'edgelabel-hit', 'data-id': id });
  const areas = [...hitAmong(scene.nodes, 'node', 'border'), ...hitAmong(scene.obstacles, 'obstacle')];
  const marks = [
    ...areas.map((area) => drawShape(sheet, area, { ...own(area.id), ...paint })),
    ...hitAmong(scene.edges, 'edge').map(({ id, points }) => drawRoute(sheet, points, stroke, MARK_WIDTH, own(id))),
  ];
  if (scene.bounds && collisions.some(({ kind }) => kind === 'bounds')) {
    sheet.cover(extentOfRect(scene.bounds), MARK_WIDTH);
    marks.push(svgNode('rect', { ...own(''), ...scene.bounds, ...paint, 'stroke-dasharray': '5 4' }));
  }
  return layer('hits', marks, { 'stroke-opacity': 0.6 });
}

/** Outlines the labels that are hidden or that collide. A tooltip says what is the matter. */
export function drawMarks(sheet: Sheet, labels: LabelBox[], collisionsOf?: Map<string, Collision[]>): SvgNode[] {
  const { collision, edge } = sheet.settings.colors;
  const marks = labels.flatMap((label) => {
    const { id, hidden } = label;
    if (hidden)
      return drawMark(sheet, label, 'hidden', `${id} is hidden`, {
        fill: 'none',
        stroke: edge,
        'stroke-dasharray': '2 3',
      });
    const others = (collisionsOf?.get(id) ?? []).map((other) => `${other.kind} ${other.id}`.trim());
    if (others.length === 0) return [];
    const paint = { fill: collision, 'fill-opacity': 0.1, stroke: collision };
    return drawMark(sheet, label, 'collision', `${id} overlaps ${others.join(', ')}`, paint);
  });
  return layer('marks', marks);
}

function drawMark(
  sheet: Sheet,
  box: OrientedRect & { id: string; bent?: BentText },
  name: string,
  tip: string,
  paint: Attributes,
): SvgNode {
  const { id, bent } = box;
  sheet.cover(boxOf(box), 1);
  const attributes = { class: `edgelabel-${name}`, 'data-id': id, transform: bent ? undefined : transformOf(box) };
  const outline = bent ? drawPieces(sheet, bent, paint) : labelRect(box, paint);
  return svgNode('g', attributes, [svgNode('title', {}, tip), outline]);
}
