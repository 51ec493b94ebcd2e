import { isObject, readObject, readOptions } from '../fields';
import { distanceToPoint } from '../geometry/distance';
import { growExtent } from '../geometry/extent';
import { overlapsBox } from '../geometry/overlap';
import type { ModelFactories } from '../models/types';
import { type ReadLabel, readLayout } from '../scene/read-layout';
import { readScene } from '../scene/read-scene';
import type { ResolvedLabel } from '../scene/resolved';
import type { Collision, Layout, Scene } from '../scene/types';
import { plainPosition } from './candidates';
import { collisionsOf } from './collisions';
import { Drawing } from './drawing';
import { PLANS } from './effort';
import { COVERING, CROSSED, type Label } from './label';
import { overlapsArea } from './obstacles';
import { readFactories } from './options';
import { gapTo } from './rating';
import { hasArrowhead, isAstray, isOnEdge, LEAST_AIR, MOST_OFF_CENTRE, TIP_REACH, TOLERANCE } from './rules';

export type Defect = 'missing' | Collision['kind'] | 'detached' | 'ambiguous' | 'astray' | 'upsideDown';
export type Blemish = 'grazed' | 'tip' | 'cramped';

export type LabelReport = {
  id: string;
  defects: Defect[];
  blemishes: Blemish[];
  collisions: Collision[];
  /** The label's own edge runs through it. */
  onEdge: boolean;
  /** From the wanted place, as a share of the edge's length. 0 for a missing label. */
  drift: number;
  /** From the box to its own edge, in pixels. 0 for a missing label. */
  gap: number;
};

export type LayoutReport = {
  /** In the scene's order. */
  labels: LabelReport[];
  /** Counts of the labels: all, with no defect, with no blemish either, and missing or overlapping a label or an area. */
  summary: { labels: number; clean: number; polished: number; covered: number };
};

export type CheckOptions = {
  /** Makes your own models from their JSON in the scene. */
  models?: ModelFactories;
};

const COVERED: Defect[] = ['missing', 'label', 'node', 'obstacle'];

/** A box may be smaller than the scene says by this many pixels, as after rounding. */
const ROUNDING = 0.02;

/** Says what is wrong with each label of a layout, whoever made it. It reads only the boxes, and measures no text. */
export function checkLayout(scene: Scene, layout: Layout, options?: CheckOptions): LayoutReport {
  const { models } = readOptions<CheckOptions>(options, 'options', { models: readFactories });
  const resolved = readScene(scene, models);
  const boxes = readBoxes(layout);
  for (const edge of resolved.edges) {
    edge.labels = edge.labels.map((label) => {
      if (!isWhole(boxes.get(label.id), label)) boxes.delete(label.id);
      return {
        ...label,
        model: undefined,
        width: boxes.get(label.id)?.width ?? 0,
        height: boxes.get(label.id)?.height ?? 0,
      };
    });
  }
  const drawing = new Drawing(resolved, PLANS.fast);
  for (const label of drawing.labels) {
    const box = boxes.get(label.source.id);
    if (!box) continue;
    // With these flaws `collisionsOf` assumes nothing.
    drawing.put(label, {
      ...plainPosition(label),
      cx: box.cx,
      cy: box.cy,
      angle: box.angle,
      flaws: COVERING | CROSSED,
    });
  }
  const labels = drawing.labels.map((label) => inspect(drawing, label));
  const count = (test: (label: LabelReport) => boolean): number => labels.filter(test).length;
  const summary = {
    labels: labels.length,
    clean: count(({ defects }) => defects.length === 0),
    polished: count(({ defects, blemishes }) => defects.length + blemishes.length === 0),
    covered: count(({ defects }) => defects.some((defect) => COVERED.includes(defect))),
  };
  return { labels, summary };
}

/** A box with a number that is not finite, which JSON writes as null, is a missing label rather than wrong input. */
function readBoxes(layout: Layout): Map<string, ReadLabel> {
  const fields = readObject(layout, 'layout');
  const isLost = (value: unknown): boolean => value == null || (typeof value === 'number' && !Number.isFinite(value));
  const hideIfLost = (label: unknown): unknown =>
    isObject(label) && [label.cx, label.cy, label.width, label.height, label.angle ?? 0].some(isLost)
      ? { id: label.id, cx: 0, cy: 0, width: 0, height: 0, hidden: true }
      : label;
  const labels = Array.isArray(fields.labels) ? fields.labels.map(hideIfLost) : fields.labels;
  return new Map(readLayout({ ...fields, labels }).labels.map((label) => [label.id, label]));
}

function isWhole(box: ReadLabel | undefined, { width = 0, height = 0 }: ResolvedLabel): boolean {
  return box !== undefined && !box.hidden && box.width >= width - ROUNDING && box.height >= height - ROUNDING;
}

function inspect(drawing: Drawing, label: Label): LabelReport {
  const { box, source, wishes, end } = label;
  const { id } = source;
  if (!label.position)
    return { id, defects: ['missing'], blemishes: [], collisions: [], onEdge: false, drift: 0, gap: 0 };
  const { path, edge } = label.route;
  const collisions = collisionsOf(drawing, label);
  const gap = gapTo(box, path);
  const foot = path.nearestPoint(box.cx, box.cy);
  const onEdge = gap === 0 && isOnEdge(box, path);
  const tip = edge.points[edge.points.length - 1];

  const defects: Defect[] = [...new Set(collisions.map(({ kind }) => kind))];
  if (gap > wishes.mostGap) defects.push('detached');
  const rival = defects.includes('edge') ? Infinity : drawing.rater.rivalGap(label, box, gap);
  if (rival < gap - TOLERANCE) defects.push('ambiguous');
  if (end && isAstray(box, path, end, foot.along)) defects.push('astray');
  if (wishes.upright && box.cos < -1e-6) defects.push('upsideDown');

  const blemishes: Blemish[] = [];
  if (onEdge && foot.distance > MOST_OFF_CENTRE) blemishes.push('grazed');
  if (onEdge && hasArrowhead(edge, 'target') && distanceToPoint(box, tip.x, tip.y) < TIP_REACH) blemishes.push('tip');
  const isCramped =
    drawing.obstacles.tree
      .search(growExtent(box, 2 * LEAST_AIR))
      .some((near) => near.area && overlapsArea(box, near, LEAST_AIR)) ||
    drawing.grid
      .search(box, 2 * LEAST_AIR, 256)
      .some((other) => other !== label && overlapsBox(box, other.box, LEAST_AIR, -TOLERANCE));
  if (isCramped) blemishes.push('cramped');

  const wanted = end ? (end === 'source' ? 0 : path.length) : label.wanted;
  const drift = path.length > 0 ? Math.abs(foot.along - wanted) / path.length : 0;
  return { id, defects, blemishes, collisions, onEdge, drift, gap };
}
