import { describe, fail } from '../../errors';
import { isObject, readString } from '../../fields';
import type { ArrowheadSize, SceneEdge } from '../../scene/types';
import { arrowsOf } from '../branches';
import type { Item } from '../host-fields';
import { builtInLabels } from './built-in-label';
import { lengthOf, styleOf } from './css';
import { type DrawnNode, findEnd } from './nodes';
import type { FlowSettings } from './settings';
import type { EdgeEnds } from './types';

/** A built-in marker has a square view box of 20 units, 12.5 stroke widths large by default. Its arrow is 5 by 8. */
const MARKER = { viewBox: 20, size: 12.5, length: 5, width: 8 };

/** Nothing for an edge that React Flow does not draw. */
export function toSceneEdge(edge: Item, nodes: Map<string, DrawnNode>, settings: FlowSettings): SceneEdge | undefined {
  const { fields, path: at } = edge;
  const id = readString(fields.id, `${at}.id`);
  const [source, target] = ['source', 'target'].map((end) => nodes.get(readString(fields[end], `${at}.${end}`)));
  if (fields.hidden || !source || !target) return undefined;
  const path = fields.path == null ? routeOf(edge, source, target, settings) : readString(fields.path, `${at}.path`);
  if (path === undefined) return undefined;
  // The usual formula for a floating edge gives this when one node is dragged exactly onto the other.
  if (path.includes('NaN')) {
    settings.onWarning(`the edge ${describe(id)} is left out while its path has NaN in it`);
    return undefined;
  }
  const strokeWidth = lengthOf(styleOf(fields.style).strokeWidth);
  const [start, end] = [fields.markerStart, fields.markerEnd].map((marker) => arrowheadOf(marker, strokeWidth));
  return {
    id,
    source: source.id,
    target: target.id,
    path,
    arrows: arrowsOf({ startArrow: Boolean(fields.markerStart), endArrow: Boolean(fields.markerEnd) }),
    ...((start || end) && { arrowheads: { ...(start && { source: start }), ...(end && { target: end }) } }),
    ...(strokeWidth !== undefined && { strokeWidth }),
    labels: settings.getLabels?.(fields) ?? builtInLabels(id, fields, settings.labelDefaults, settings.onWarning),
  };
}

/** Nothing for a marker of the user's own, which the edge only names. */
function arrowheadOf(marker: unknown, strokeWidth = 1): ArrowheadSize | undefined {
  if (!isObject(marker)) return undefined;
  const size = Math.min(lengthOf(marker.width) ?? MARKER.size, lengthOf(marker.height) ?? MARKER.size);
  const scale = (size / MARKER.viewBox) * (marker.markerUnits === 'userSpaceOnUse' ? 1 : strokeWidth);
  const outline = lengthOf(marker.strokeWidth) ?? 1;
  return { length: (MARKER.length + outline / 2) * scale, width: (MARKER.width + outline) * scale };
}

function routeOf(
  { fields, path }: Item,
  sourceNode: DrawnNode,
  targetNode: DrawnNode,
  { getPath, connectionMode }: FlowSettings,
): string | undefined {
  if (!getPath) fail(`${path}.path`, undefined, 'SVG path data, or options.getPath, such as getBezierPath');
  const isStrict = connectionMode === 'strict';
  const source = findEnd(sourceNode, 'source', fields.sourceHandle, isStrict);
  const target = findEnd(targetNode, 'target', fields.targetHandle, isStrict);
  if (!source || !target) return undefined;
  const ends = {
    // React Flow's own edges pass these on to their path functions.
    ...(isObject(fields.pathOptions) && fields.pathOptions),
    sourceX: source.x,
    sourceY: source.y,
    sourcePosition: source.position,
    targetX: target.x,
    targetY: target.y,
    targetPosition: target.position,
  };
  const result = getPath(ends as EdgeEnds, fields, { source: sourceNode.fields, target: targetNode.fields });
  return readString(Array.isArray(result) ? result[0] : result, `the result of options.getPath for ${path}`);
}
