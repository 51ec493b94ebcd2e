import { EdgeLabelError, fail } from '../errors';
import { type Fields, isObject, readObject, readString } from '../fields';
import type { Point } from '../geometry/types';
import { INHERITED_FIELDS, inherit } from './inherit';
import { readLabel } from './read-label';
import {
  anyValueFor,
  isAmong,
  isText,
  readCoordinate,
  readFields,
  readId,
  readKeyword,
  readList,
  readPoints,
} from './read-values';
import type { Inheritance, ResolvedEdge, ResolvedLabel } from './resolved';
import type { ArrowheadSize, Arrows } from './types';

const ARROWS: Arrows[] = ['target', 'source', 'both', 'none'];

const DEFAULT_ARROWHEAD: ArrowheadSize = { length: 8, width: 7 };

const EDGE_FIELDS = {
  // Any value of `label` is refused, as that label would otherwise be dropped without a word.
  ...anyValueFor(['id', 'labels']),
  ...INHERITED_FIELDS,
  source: isText,
  target: isText,
  points: Array.isArray,
  path: isText,
  arrows: isAmong(ARROWS),
};

/** It leaves the ids of the edge's ends to `checkEnds`. */
export function readEdge(value: unknown, path: string, fromScene: Inheritance): ResolvedEdge {
  const fields = readFields(value, path, EDGE_FIELDS);
  const inheritance = inherit(fromScene, fields, path);
  const arrows = readKeyword(fields.arrows, path, 'arrows', ARROWS);
  const labels = readList(fields.labels, `${path}.labels`, (label, at) => readLabel(label, at, inheritance));
  return {
    id: readId(fields.id, path),
    source: fields.source == null ? undefined : readId(fields.source, path, 'source'),
    target: fields.target == null ? undefined : readId(fields.target, path, 'target'),
    points: readRoute(fields, path, fromScene),
    sourceArrow: arrows === 'source' || arrows === 'both' ? readArrowhead(fields, path, 'source') : undefined,
    targetArrow: arrows === 'target' || arrows === 'both' ? readArrowhead(fields, path, 'target') : undefined,
    strokeWidth: readStrokeWidth(fields.strokeWidth, path),
    labels,
    stacks: fields.labelStacks == null ? undefined : readStacks(fields.labelStacks, `${path}.labelStacks`, labels),
  };
}

type Ids = { has(id: string): boolean };

/** An edge may end at another edge, as an association does in BPMN. */
export function checkEnds(edge: ResolvedEdge, path: string, nodes: Ids, edges: Ids): void {
  for (const end of ['source', 'target'] as const) {
    const id = edge[end];
    if (id === undefined || nodes.has(id) || (id !== edge.id && edges.has(id))) continue;
    fail(`${path}.${end}`, id, 'the id of a node or of another edge, or nothing for a free end');
  }
}

function readRoute({ points, path: data }: Fields, path: string, { readers }: Inheritance): Point[] {
  if (data == null) {
    return points == null ? fail(`${path}.points`, points, 'points or a path') : readPoints(points, path);
  }
  if (points != null) throw new EdgeLabelError(`${path} has both points and a path; give one of them`);
  const field = `${path}.path`;
  return readPoints(readers.readPath(readString(data, field), field), field);
}

/** `arrowheads` that hold no objects are the host's own field. */
function readArrowhead({ arrowheads }: Fields, path: string, end: 'source' | 'target'): ArrowheadSize {
  if (!isObject(arrowheads) || !isObject(arrowheads[end])) return DEFAULT_ARROWHEAD;
  const at = `${path}.arrowheads.${end}`;
  const { length, width } = readObject(arrowheads[end], at);
  return {
    length: readCoordinate(length ?? DEFAULT_ARROWHEAD.length, at, 'length', 0),
    width: readCoordinate(width ?? DEFAULT_ARROWHEAD.width, at, 'width', 0),
  };
}

/** One that is no number, such as `'2px'`, is the host's own field. */
function readStrokeWidth(value: unknown, path: string): number | undefined {
  return isText(value) && Number.isFinite(Number(value))
    ? readCoordinate(Number(value), path, 'strokeWidth', 0)
    : undefined;
}

function readStacks(value: unknown, path: string, labels: ResolvedLabel[]): ResolvedLabel[][] {
  const unstacked = new Map(labels.map((label) => [label.id, label]));
  return readList(value, path, (stack, stackPath) =>
    readList(stack, stackPath, (item, at) => {
      const id = readString(item, at);
      const label = unstacked.get(id) ?? fail(at, id, 'the id of a label of this edge that is in no other stack');
      unstacked.delete(id);
      return label;
    }),
  );
}
