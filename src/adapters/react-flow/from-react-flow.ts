import { fail } from '../../errors';
import { isObject, readObject, readOptions, readString } from '../../fields';
import { TEXT_OPTION_READERS } from '../../measure/text-options';
import type { TextOptions } from '../../measure/types';
import type { Scene, SceneEdge, SceneNode } from '../../scene/types';
import { arrowsOf } from '../branches';
import { type Item, readItems, textOf } from '../host-fields';
import { builtInLabels, withBuiltInDefaults } from './built-in-label';
import { type DrawnNode, findEnd, readNodes, readPair } from './nodes';
import type { EdgeEnds, ReactFlowData, ReactFlowEdge, ReactFlowNode, ReactFlowOptions } from './types';

function readFunction<F>(value: unknown, path: string): F {
  return typeof value === 'function' ? (value as F) : fail(path, value, 'a function');
}

/**
 * What React Flow draws, as a scene in flow coordinates. Hidden and unmeasured nodes are left out, and so are their
 * edges. Labels prefer to sit on their edge, as React Flow's do.
 */
export function fromReactFlow<N extends ReactFlowNode, E extends ReactFlowEdge>(
  flow: ReactFlowData<N, E>,
  options?: ReactFlowOptions<N, E>,
): Scene {
  const settings = readOptions<ReactFlowOptions<N, E>>(options, 'options', {
    getPath: readFunction,
    getLabels: readFunction,
    getShape: readFunction,
    labelDefaults: (value, path) => readOptions<TextOptions>(value, path, TEXT_OPTION_READERS),
    nodeOrigin: readPair,
  });
  const root = { fields: readObject(flow, 'flow'), path: 'flow' };
  for (const name of ['nodes', 'edges']) if (root.fields[name] == null) fail(`flow.${name}`, undefined, 'an array');
  const nodes = readNodes(root, settings.nodeOrigin ?? [0, 0]);
  return {
    nodes: Array.from(nodes.values(), (node) => toSceneNode(node, settings)),
    edges: readItems(root, 'edges').flatMap((edge) => toSceneEdge(edge, nodes, settings) ?? []),
    labelDefaults: withBuiltInDefaults(settings.labelDefaults),
    preferences: { side: 'on' },
  };
}

function toSceneNode<N, E>({ id, box, fields, isParent }: DrawnNode, { getShape }: ReactFlowOptions<N, E>): SceneNode {
  const shape = getShape?.(fields as N);
  const text = isObject(fields.data) ? textOf(fields.data.label) : '';
  const group = isParent || fields.type === 'group';
  return { id, ...box, ...(shape && { shape }), ...(group && { group }), ...(text && { text }) };
}

function toSceneEdge<N, E>(
  edge: Item,
  nodes: Map<string, DrawnNode>,
  options: ReactFlowOptions<N, E>,
): SceneEdge | undefined {
  const { fields, path: at } = edge;
  const id = readString(fields.id, `${at}.id`);
  const [source, target] = ['source', 'target'].map((end) => nodes.get(readString(fields[end], `${at}.${end}`)));
  if (fields.hidden || !source || !target) return undefined;
  const path = fields.path == null ? routeOf(edge, source, target, options) : readString(fields.path, `${at}.path`);
  if (path === undefined) return undefined;
  const arrows = arrowsOf({ startArrow: Boolean(fields.markerStart), endArrow: Boolean(fields.markerEnd) });
  const labels = options.getLabels?.(fields as E) ?? builtInLabels(id, edge);
  return { id, source: source.id, target: target.id, path, arrows, labels };
}

function routeOf<N, E>(
  { fields, path }: Item,
  sourceNode: DrawnNode,
  targetNode: DrawnNode,
  { getPath }: ReactFlowOptions<N, E>,
): string | undefined {
  if (!getPath) fail(`${path}.path`, undefined, 'SVG path data, or options.getPath, such as getBezierPath');
  const source = findEnd(sourceNode, 'source', fields.sourceHandle);
  const target = findEnd(targetNode, 'target', fields.targetHandle);
  if (!source || !target) return undefined;
  const ends = {
    // React Flow's own edges pass these on to their path functions.
    ...readObject(fields.pathOptions ?? {}, `${path}.pathOptions`),
    sourceX: source.x,
    sourceY: source.y,
    sourcePosition: source.position,
    targetX: target.x,
    targetY: target.y,
    targetPosition: target.position,
  };
  const result = getPath(ends as EdgeEnds, fields as E);
  return readString(Array.isArray(result) ? result[0] : result, `the result of options.getPath for ${path}`);
}
