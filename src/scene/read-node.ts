import { fail } from '../errors';
import { type Fields, isObject, readBoolean, readNumber } from '../fields';
import { extentOfPoints, rectOfExtent } from '../geometry/extent';
import { isConvex, NODE_SHAPES, type Outline } from '../geometry/outline';
import type { TextStyle } from '../measure/types';
import {
  anyValueFor,
  isAmong,
  isText,
  readCoordinate,
  readFields,
  readId,
  readKeyword,
  readPoints,
  readRect,
  readText,
} from './read-values';
import type { ResolvedNode, ResolvedObstacle, SceneReaders } from './resolved';

const FIGURE_FIELDS = { ...anyValueFor(['id', 'x', 'y', 'width', 'height']), shape: isAmong(NODE_SHAPES) };
const NODE_FIELDS = { ...FIGURE_FIELDS, group: isAmong([true, false]), text: isText, style: isObject };
const OBSTACLE_FIELDS = { ...FIGURE_FIELDS, points: Array.isArray };

export function readNode(value: unknown, path: string, readers: SceneReaders): ResolvedNode {
  const fields = readFields(value, path, NODE_FIELDS);
  const id = readId(fields.id, path);
  const { x, y, width, height } = readRect(fields, path);
  // A field of one of these names that is no object is the host's own.
  const { outline, titleBox, style } = fields;
  return {
    id,
    x,
    y,
    width,
    height,
    shape: readKeyword(fields.shape, path, 'shape', NODE_SHAPES),
    outline: isObject(outline) ? readOutline(outline, `${path}.outline`) : undefined,
    group: fields.group != null && readBoolean(fields.group, `${path}.group`),
    titleBox: isObject(titleBox) ? readRect(titleBox, `${path}.titleBox`) : undefined,
    text: readText(fields.text, path),
    style: isObject(style) ? readFont(style, path, readers) : undefined,
  };
}

function readOutline({ cornerRadius, points, angle }: Fields, path: string): Outline | undefined {
  if (!cornerRadius && points == null && !angle) return undefined;
  return {
    cornerRadius: readCoordinate(cornerRadius ?? 0, path, 'cornerRadius', 0),
    points: points == null ? undefined : readPoints(points, path),
    angle: readNumber(angle ?? 0, `${path}.angle`),
  };
}

/** Hosts keep all of a node's looks in its `style`. Only the font matters here. */
function readFont(
  { fontFamily, fontSize, fontWeight, fontStyle }: Fields,
  path: string,
  readers: SceneReaders,
): TextStyle | undefined {
  return readers.readTextOptions({ style: { fontFamily, fontSize, fontWeight, fontStyle } }, path).style;
}

export function readObstacle(value: unknown, path: string, readers: SceneReaders): ResolvedObstacle {
  const fields = readFields(value, path, OBSTACLE_FIELDS);
  const id = readId(fields.id, path);
  const shape = readKeyword(fields.shape, path, 'shape', NODE_SHAPES);
  // A field of one of these names that is of another type is the host's own.
  const { text, style, textAngle } = fields;
  const caption = typeof text === 'string' && {
    text: readText(text, path),
    style: isObject(style) ? readFont(style, path, readers) : undefined,
    textAngle: readNumber(textAngle ?? 0, `${path}.textAngle`),
  };
  if (fields.points == null) return { id, shape, ...caption, ...readRect(fields, path) };
  const points = readPoints(fields.points, path);
  if (!isConvex(points)) fail(`${path}.points`, points, 'a convex polygon; split it into convex parts');
  return { id, shape, ...caption, outline: { points }, ...rectOfExtent(extentOfPoints(points)) };
}
