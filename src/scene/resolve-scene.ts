import { EdgeLabelError, fail } from '../errors';
import { type Fields, isObject, readBoolean, readChoice, readObject, readOptions, readString } from '../fields';
import { extentOfPoints, rectOfExtent } from '../geometry/extent';
import { isConvex, type NodeShape } from '../geometry/shapes';
import type { Point } from '../geometry/types';
import { readTextStyle, TEXT_OPTION_READERS } from '../measure/text-options';
import type { TextOptions } from '../measure/types';
import { isModel } from '../models/read-model';
import type { EdgeLabelModel } from '../models/types';
import { LIMITS } from './limits';
import { mergePreferences, readPreferences } from './read-preferences';
import {
  checkVersion,
  claimIds,
  readCoordinate,
  readFields,
  readId,
  readList,
  readPoints,
  readRect,
  readText,
  refusePast,
} from './read-values';
import type {
  Inheritance,
  ResolvedEdge,
  ResolvedLabel,
  ResolvedNode,
  ResolvedObstacle,
  ResolvedScene,
  SceneReaders,
} from './resolved';
import type { Arrows, Near, Preferences } from './types';

const names = (list: string): Set<string> => new Set(list.split(' '));
const SCENE = /* @__PURE__ */ names('version nodes edges obstacles bounds labelDefaults model preferences');
const NODE = /* @__PURE__ */ names('id x y width height shape group text style');
const OBSTACLE = /* @__PURE__ */ names('id x y width height shape points');
const EDGE = /* @__PURE__ */ names('id source target points path arrows labels model preferences');
const LABEL = /* @__PURE__ */ (() =>
  names(`id text width height near parameter model preferences ${Object.keys(TEXT_OPTION_READERS).join(' ')}`))();

const SHAPES: NodeShape[] = ['rect', 'ellipse', 'diamond'];
const ARROWS: Arrows[] = ['target', 'source', 'both', 'none'];
const NEARS: Near[] = ['center', 'source', 'target'];

/** Checks a scene and fills in what it leaves out. `overrides` replace the preferences of the scene itself. */
export function resolveScene(value: unknown, readers: SceneReaders, overrides?: Preferences): ResolvedScene {
  const fields = readFields(value, 'the scene', SCENE);
  checkVersion(fields.version, 'version');
  if (fields.nodes == null && fields.edges == null) fail('edges', fields.edges, 'an array, which may be empty');
  const textOptions = readOptions<TextOptions>(fields.labelDefaults, 'labelDefaults', TEXT_OPTION_READERS);
  const inheritance = inherit({ preferences: {}, textOptions, readers }, fields, 'scene');
  if (overrides) inheritance.preferences = mergePreferences(inheritance.preferences, overrides);

  const nodes = readList(fields.nodes, 'nodes', readNode);
  const nodeIds = claimIds(nodes, 'nodes');
  const labelIds = new Set<string>();
  let points = 0;
  const edges = readList(fields.edges, 'edges', (item, path) => {
    const edge = readEdge(item, path, inheritance, nodeIds);
    points += edge.points.length;
    refusePast(points, LIMITS.pointsPerScene, 'points');
    refusePast(claimIds(edge.labels, `${path}.labels`, labelIds).size, LIMITS.items, 'labels');
    return edge;
  });
  claimIds(edges, 'edges');
  const obstacles = readList(fields.obstacles, 'obstacles', readObstacle);
  claimIds(obstacles, 'obstacles');
  const bounds = fields.bounds == null ? undefined : readRect(readObject(fields.bounds, 'bounds'), 'bounds');
  return { nodes, edges, obstacles, bounds, inheritance };
}

export function readNode(value: unknown, path: string): ResolvedNode {
  const fields = readFields(value, path, NODE);
  const id = readId(fields.id, path);
  const { x, y, width, height } = readRect(fields, path);
  const shape = readKeyword(fields.shape, path, 'shape', SHAPES);
  const group = fields.group != null && readBoolean(fields.group, `${path}.group`);
  const style = fields.style == null ? undefined : readTextStyle(fields.style, `${path}.style`);
  return { id, x, y, width, height, shape, group, text: readText(fields.text, path), style };
}

function readObstacle(value: unknown, path: string): ResolvedObstacle {
  const fields = readFields(value, path, OBSTACLE);
  const id = readId(fields.id, path);
  const shape = readKeyword(fields.shape, path, 'shape', SHAPES);
  if (fields.points == null) return { id, shape, ...readRect(fields, path) };
  const points = readPoints(fields.points, path);
  if (!isConvex(points)) fail(`${path}.points`, points, 'a convex polygon; split it into convex parts');
  return { id, shape, points, ...rectOfExtent(extentOfPoints(points)) };
}

export function readEdge(
  value: unknown,
  path: string,
  fromScene: Inheritance,
  nodes: { has(id: string): boolean },
): ResolvedEdge {
  const fields = readFields(value, path, EDGE);
  const readEnd = (end: string): string | undefined => {
    if (fields[end] == null) return undefined;
    const id = readId(fields[end], path, end);
    return nodes.has(id) ? id : fail(`${path}.${end}`, id, 'the id of a node, or nothing for a free end');
  };
  const inheritance = inherit(fromScene, fields, path);
  return {
    id: readId(fields.id, path),
    source: readEnd('source'),
    target: readEnd('target'),
    points: readRoute(fields, path, fromScene.readers),
    arrows: readKeyword(fields.arrows, path, 'arrows', ARROWS),
    labels: readList(fields.labels, `${path}.labels`, (label, at) => readLabel(label, at, inheritance)),
  };
}

function readRoute({ points, path: data }: Fields, path: string, readers: SceneReaders): Point[] {
  if (data == null)
    return points == null ? fail(`${path}.points`, points, 'points or a path') : readPoints(points, path);
  if (points != null) throw new EdgeLabelError(`${path} has both points and a path; give one of them`);
  const field = `${path}.path`;
  return readPoints(readers.readPath(readString(data, field), field), field);
}

function readLabel(value: unknown, path: string, fromEdge: Inheritance): ResolvedLabel {
  const fields = readFields(value, path, LABEL);
  const id = readId(fields.id, path);
  const text = readText(fields.text, path);
  const readLength = (name: string): number | undefined => {
    if (fields[name] != null) return readCoordinate(fields[name], path, name, 0);
    return text === undefined ? fail(`${path}.${name}`, fields[name], 'a number, or a text to measure') : undefined;
  };
  // A label's `near` is more specific than the `along` of its edge or scene.
  const yields = fields.near != null && fromEdge.preferences.along !== undefined;
  const inherited = yields ? { ...fromEdge, preferences: { ...fromEdge.preferences, along: undefined } } : fromEdge;
  const { model, preferences } = inherit(inherited, fields, path);
  return {
    id,
    text,
    width: readLength('width'),
    height: readLength('height'),
    near: readKeyword(fields.near, path, 'near', NEARS),
    model,
    parameter: fields.parameter ?? undefined,
    preferences,
    textOptions: readTextOptions(fields, path, fromEdge.textOptions),
  };
}

function readTextOptions(fields: Fields, path: string, defaults: TextOptions): TextOptions {
  let given: Fields | undefined;
  for (const name in fields) {
    if (Object.hasOwn(TEXT_OPTION_READERS, name)) given = { ...given, [name]: fields[name] };
  }
  if (!given) return defaults;
  const own = readOptions<TextOptions>(given, path, TEXT_OPTION_READERS);
  return { ...defaults, ...own, style: { ...defaults.style, ...own.style } };
}

/** The first of `choices` is the default. */
function readKeyword<T extends string>(value: unknown, path: string, name: string, choices: T[]): T {
  return value == null ? choices[0] : readChoice(value, `${path}.${name}`, choices);
}

function inherit(from: Inheritance, { model, preferences }: Fields, path: string): Inheritance {
  if (model == null && preferences == null) return from;
  return {
    ...from,
    model: model == null ? from.model : readModel(model, `${path}.model`, from.readers),
    preferences:
      preferences == null
        ? from.preferences
        : mergePreferences(from.preferences, readPreferences(preferences, `${path}.preferences`)),
  };
}

function readModel(value: unknown, path: string, readers: SceneReaders): EdgeLabelModel {
  if (isModel(value)) return value;
  if (isObject(value) && 'getGeometry' in value) {
    fail(path, value, 'a model with createDefaultParameter, getGeometry, getCandidates and findBestParameter');
  }
  return readers.readModel(value, path);
}
