import { describe, EdgeLabelError, fail } from '../errors';
import { type Fields, isObject, readBoolean, readString } from '../fields';
import { boxOf } from '../geometry/box';
import { segmentBetween } from '../geometry/outline';
import { overlapsSegment } from '../geometry/overlap';
import type { OrientedRect, Point } from '../geometry/types';
import { readCssOptions } from '../measure/css-lengths';
import { readLines, readMeasuredFont } from '../measure/read-lines';
import { layoutRuns } from '../measure/runs/layout-runs';
import { TEXT_OPTION_READERS } from '../measure/text-options';
import type { MeasuredFont, PlacedLine, TextMeasurer, TextOptions, TextRun } from '../measure/types';
import { readBentText } from '../scene/read-bent-text';
import { type ReadLabel, readLabelBox, readLayout } from '../scene/read-layout';
import { readStyledText } from '../scene/read-styled-text';
import { anyValueFor, readCoordinate, readFields, readText } from '../scene/read-values';
import type { ResolvedLabel, ResolvedScene } from '../scene/resolved';
import type { BentText } from '../scene/types';
import type { DrawableLabel } from './draw-label';

/** One label on its own, such as `{ ...sceneLabel, ...placedLabel }`. Other fields are ignored. */
export type RenderedLabel = Partial<OrientedRect> &
  Partial<BentText> &
  TextOptions & {
    id?: string;
    /** Measured unless the label has a `width` and a `height`, and fitted into them if it has no `lines`. */
    text?: string;
    /** Styled text, in place of `text`. */
    runs?: TextRun[];
    lines?: PlacedLine[];
    /** The font that `lines` were measured in. */
    font?: MeasuredFont;
    /** Default false. */
    onEdge?: boolean;
    /** Default false. */
    hidden?: boolean;
  };

type SceneLabelBox = DrawableLabel & { id: string; leader?: Point[] };

/** A `font` that has no lines with it, or that is no object, is the host's own field. */
function readSetText(fields: Fields, path: string): { [K in 'lines' | 'font' | 'bent']: DrawableLabel[K] } {
  const { lines, font } = fields;
  return {
    bent: readBentText(fields, path),
    lines: lines == null ? undefined : readLines(lines, `${path}.lines`),
    font: lines != null && isObject(font) ? readMeasuredFont(font, `${path}.font`) : undefined,
  };
}

function runsThrough(route: Point[], rect: OrientedRect): boolean {
  const box = boxOf(rect);
  return route.some((point, i) => i > 0 && overlapsSegment(box, segmentBetween(route[i - 1], point), -0.5));
}

/** Pairs each label of the scene with its box. One that lacks its partner is an error, so that none goes missing. */
export function readSceneLabels(scene: ResolvedScene, layout: unknown): SceneLabelBox[] {
  const { labels, nodeLabels } = readLayout(layout, 'layout');
  const ofEdges = scene.edges.flatMap((edge) => edge.labels.map((label) => ({ label, route: edge.points })));
  const ofNodes = scene.nodeLabels.map((label) => ({ label, route: [] }));
  return [...pairUp(ofEdges, labels, 'layout.labels'), ...pairUp(ofNodes, nodeLabels, 'layout.nodeLabels')];
}

function pairUp(wanted: { label: ResolvedLabel; route: Point[] }[], given: ReadLabel[], list: string): SceneLabelBox[] {
  const indexes = new Map(given.map(({ id }, i) => [id, i]));
  const paired = wanted.map(({ label: { id, text, textOptions, preferences }, route }) => {
    const index = indexes.get(id);
    if (index === undefined) {
      throw new EdgeLabelError(`${list} has no box for the label ${describe(id)}; add one, which may be hidden`);
    }
    indexes.delete(id);
    const [box, path] = [given[index], `${list}[${index}]`];
    const onEdge = box.onEdge == null ? runsThrough(route, box) : readBoolean(box.onEdge, `${path}.onEdge`);
    const hasNoBackground = preferences.background === false;
    return { ...box, text, textOptions, onEdge, hasNoBackground, ...readSetText(box, path) };
  });
  for (const [id, index] of indexes) fail(`${list}[${index}].id`, id, 'the id of a label in the scene');
  return paired;
}

export function readSingleLabel(value: unknown, measurer: TextMeasurer): DrawableLabel {
  const textFields = Object.keys(TEXT_OPTION_READERS);
  const ownFields = 'id text lines onEdge hidden cx cy width height angle'.split(' ');
  const fields = readFields(value, 'label', anyValueFor([...ownFields, ...textFields]));
  const given = Object.fromEntries(textFields.map((name) => [name, fields[name]]));
  const options = readCssOptions(given, 'label');
  const { text = readText(fields.text, 'label'), runs } = readStyledText(fields, 'label', options.style) ?? {};
  const textOptions = runs ? { ...options, runs } : options;
  const maxWidth = fields.width == null ? textOptions.maxWidth : readCoordinate(fields.width, 'label', 'width', 0);
  const needsSize = text !== undefined && (fields.width == null || fields.height == null);
  const measured = needsSize ? layoutRuns(text, { ...textOptions, maxWidth }, measurer) : undefined;
  const size = { width: fields.width ?? measured?.width, height: fields.height ?? measured?.height };
  return {
    ...readLabelBox({ cx: fields.cx ?? 0, cy: fields.cy ?? 0, angle: fields.angle, ...size }, 'label'),
    id: fields.id == null ? undefined : readString(fields.id, 'label.id'),
    text,
    textOptions,
    ...readSetText(fields, 'label'),
    onEdge: readBoolean(fields.onEdge ?? false, 'label.onEdge'),
    hidden: readBoolean(fields.hidden ?? false, 'label.hidden'),
  };
}
