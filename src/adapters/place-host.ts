import { EdgeLabelError } from '../errors';
import { readObject } from '../fields';
import { Box } from '../geometry/box';
import { overlapsSegment } from '../geometry/overlap';
import { Path } from '../geometry/path';
import { segmentBetween } from '../geometry/shapes';
import { checkLayout, type PlaceOptions, placeLabels } from '../placement';
import { ARROW_HALF_WIDTH, ARROW_LENGTH } from '../placement/rules';
import { readPreferences } from '../scene/read-preferences';
import type { Arrows, LabelBox, Layout, PlacedLayout, Preferences, Scene, SceneEdge, SceneLabel } from '../scene/types';
import type { HostScene } from './scene-builder';

/** The preferences that change more than a label's position, each with its one harmless value. */
const POSITION_ONLY = { rotate: 'never', hide: false, rewrap: false } as const;

/** The part of a label's box that its letters fill: all but this many pixels of its width, and this share of its height. */
const INK_MARGIN = 3;
const INK_HEIGHT = 0.6;

/** For a label that no gain may move, and for one that has to leave its edge. */
const STAY: Preferences = { weights: { movement: 1000 } };
const CLEAR: Preferences = { strictSide: true };

/** Options as an object that can be taken apart. Their fields are checked by whoever takes them. */
export function optionsOf<T extends object>(options: T | undefined): Partial<T> {
  return readObject(options ?? {}, 'options') as Partial<T>;
}

/** Places the labels of a host that stores only their positions, starting from the host's own. */
export function placeFromHost({ scene, layout }: HostScene, options: PlaceOptions, host: string): PlacedLayout {
  const preferences = readPreferences(options.preferences ?? {}, 'options.preferences');
  for (const [name, harmless] of Object.entries(POSITION_ONLY)) {
    if ((preferences[name as keyof Preferences] ?? harmless) === harmless) continue;
    throw new EdgeLabelError(
      `${host} cannot ${name} a label; leave out preferences.${name}, or place and draw the scene yourself`,
    );
  }
  return placeHostScene(scene, { ...options, previous: options.previous ?? layout });
}

/** `placeLabels` for a scene that an adapter made, where only a label that belongs on its edge has a background. */
export function placeHostScene(read: Scene, options: PlaceOptions): PlacedLayout {
  // The caller's side goes before the host's wish to have a label on its edge.
  const scene = withPreferences(read, ({ preferences }) =>
    options.preferences?.side && preferences?.side === 'on' ? {} : preferences,
  );
  return withoutStrikes(scene, placeLabels(scene, options), options);
}

function withPreferences(scene: Scene, choose: (label: SceneLabel) => Preferences | undefined): Scene {
  const edges = scene.edges.map((edge) => ({
    ...edge,
    labels: edge.labels?.map((label) => ({ ...label, preferences: choose(label) })),
  }));
  return { ...scene, edges };
}

/**
 * Being cut by its own edge is no defect of a label, but without a background it strikes the letters out. Each such
 * label moves to a clean place beside its edge, if there is one. No other label moves.
 */
function withoutStrikes(scene: Scene, layout: PlacedLayout, options: PlaceOptions): PlacedLayout {
  const usualSide = options.preferences?.side ?? scene.preferences?.side;
  const boxes = boxesOf(layout);
  const owners = scene.edges.flatMap((edge) => (edge.labels ?? []).map((label) => ({ label, edge })));
  const struck = new Set(
    owners
      .filter(({ label, edge }, i) => (label.preferences?.side ?? usualSide) !== 'on' && strikes(edge, boxes[i]))
      .map(({ label }) => label.id),
  );
  if (struck.size === 0) return layout;
  const placeRest = (kept: LabelBox[]): PlacedLayout => {
    const ids = new Set(kept.map(({ id }) => id));
    const held = withPreferences(scene, ({ id, preferences }) => ({ ...preferences, ...(ids.has(id) ? STAY : CLEAR) }));
    return placeLabels(held, { ...options, previous: { labels: kept }, onProgress: undefined });
  };
  const tried = boxesOf(placeRest(boxes.filter(({ id }) => !struck.has(id))));
  // A label that goes back may spoil the new place of another, so the check repeats.
  while (struck.size > 0) {
    const labels = boxes.map((box, i) => (struck.has(box.id) ? tried[i] : box));
    const report = checkLayout(scene, { labels }, { models: options.models }).labels;
    const failed = report.filter(
      ({ id, defects }, i) => struck.has(id) && (defects.length > 0 || strikes(owners[i].edge, labels[i])),
    );
    if (failed.length === 0) return placeRest(labels);
    for (const { id } of failed) struck.delete(id);
  }
  return layout;
}

function boxesOf({ labels }: Layout): LabelBox[] {
  return labels.map(({ id, cx, cy, width, height, angle, hidden }) => ({ id, cx, cy, width, height, angle, hidden }));
}

/** Whether the edge, or an arrowhead of it, runs through the letters of a label. */
function strikes({ points = [], arrows = 'target' }: SceneEdge, box: LabelBox): boolean {
  if (box.hidden) return false;
  const { cx, cy, width, height, angle } = box;
  const ink = new Box().set(cx, cy, Math.max(width - INK_MARGIN, width / 2), height * INK_HEIGHT, angle);
  const path = new Path(points);
  const hitsArrowhead = (end: Arrows, from: number): boolean =>
    (arrows === end || arrows === 'both') &&
    overlapsSegment(ink, segmentBetween(path.pointAt(from), path.pointAt(from + ARROW_LENGTH)), ARROW_HALF_WIDTH - 1);
  return (
    path.segments.some((segment) => overlapsSegment(ink, segment)) ||
    hitsArrowhead('source', 0) ||
    hitsArrowhead('target', path.length - ARROW_LENGTH)
  );
}
