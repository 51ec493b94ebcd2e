// The labels of an edge: its own text, and the child cells that hang on it.
import { extend, extentOfRect, rectOfExtent } from '../../geometry/extent';
import { getBounds, toOrientedRect } from '../../geometry/oriented-rect';
import type { Path } from '../../geometry/path';
import type { OrientedRect, Rect, Size } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import type { SceneLabel } from '../../scene/types';
import { ON_EDGE, SIDE_MARGIN } from '../host-preferences';
import { type Caption, edgeCaption, vertexCaption } from './caption';
import { type Cell, type Geometry, lineOf } from './cells';
import { contentOf, LINE_HEIGHT } from './content';
import type { Drawing } from './drawing';
import { anchorOf } from './label-position';
import { isPainted } from './vertices';

/** `frame` is the box of the label's shape, if it is drawn as one. `box` holds that and the text. */
export type EdgeLabel = { cell: Cell; caption: Caption; frame?: Rect; box: OrientedRect };

/** A child label within this share of an end belongs to that end, as the `1..*` of a class diagram does. */
const END_SHARE = 0.2;

/**
 * Placement lets two labels overlap by the empty margins of both, but a background would then hide the other's letters.
 * So a label that has one counts as this much taller at the top and at the bottom, in pixels.
 */
const OPAQUE_MARGIN = 1;

/** For each edge that is shown, the cells of its labels. */
export function findLabelCells(drawing: Drawing, measurer?: TextMeasurer): Map<Cell, Cell[]> {
  const edges = drawing.cellsOf('edge');
  const connected = new Set(edges.flatMap(({ ends }) => [ends.source, ends.target]));
  const hangsOnEdge = (cell: Cell): boolean =>
    cell.kind === 'vertex' && cell.geometry?.relative === true && drawing.isShown(cell);
  // Moving a cell that has children or edges would move those too, so it counts as a node.
  const isAlone = (cell: Cell): boolean => cell.children.length === 0 && !connected.has(cell);
  const hasText = (cell: Cell): boolean => contentOf(cell, undefined, measurer) !== undefined;
  return new Map(
    edges.map((edge) => [edge, [edge, ...edge.children.filter(hangsOnEdge).filter(isAlone)].filter(hasText)]),
  );
}

/** `cell` is one that `findLabelCells` gave, and `corners` are those of its edge. */
export function readLabel(cell: Cell, corners: Path, measurer?: TextMeasurer): EdgeLabel {
  const geometry = cell.geometry as Geometry;
  const area = { ...anchorOf(corners, geometry), width: geometry.width, height: geometry.height };
  const isChild = cell.kind === 'vertex';
  const caption = (isChild ? vertexCaption : edgeCaption)(cell, area, measurer) as Caption;
  if (!isChild || !isPainted({ cell, box: area })) {
    const { width, height } = caption.box;
    const more = cell.style.has('labelBackgroundColor') ? 2 * OPAQUE_MARGIN : 0;
    return { cell, caption, box: { ...caption.box, width: width + 2 * SIDE_MARGIN, height: height + more } };
  }
  const extent = extentOfRect(area);
  extend(extent, extentOfRect(getBounds(caption.box)));
  return { cell, caption, frame: area, box: toOrientedRect(rectOfExtent(extent)) };
}

/** What about the label itself forbids a move, if anything does. */
export function reasonToStay({ cell, caption }: EdgeLabel): string | undefined {
  if ([...lineOf(cell)].some(({ style }) => style.flag('locked'))) return 'it is locked';
  if (caption.box.angle !== 0) return 'it is turned';
  return caption.isRough ? 'it holds a picture or a table, whose size is not known' : undefined;
}

/** `path` is the edge as it is drawn. */
export function toSceneLabel(
  { cell, caption: { text, runs, style }, frame, box }: EdgeLabel,
  path: Path,
): SceneLabel & Size {
  const foot = path.nearestPoint(box.cx, box.cy);
  const share = path.length > 0 && cell.kind === 'vertex' ? foot.along / path.length : 0.5;
  const near = share < END_SHARE ? 'source' : share > 1 - END_SHARE ? 'target' : undefined;
  const background = cell.style.has(frame ? 'fillColor' : 'labelBackgroundColor');
  return {
    id: cell.id,
    text,
    ...(runs && { runs }),
    width: box.width,
    height: box.height,
    style,
    lineHeight: LINE_HEIGHT,
    ...(near && { near }),
    preferences: background && foot.distance <= box.height / 2 ? { ...ON_EDGE } : { background },
  };
}
