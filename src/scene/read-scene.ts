import { fail } from '../errors';
import { readObject } from '../fields';
import { INHERITED_FIELDS, inherit } from './inherit';
import { LIMITS } from './limits';
import { checkEnds, readEdge } from './read-edge';
import { readNodeLabel } from './read-label';
import { readNode, readObstacle } from './read-node';
import { mergePreferences } from './read-preferences';
import { anyValueFor, checkVersion, claimIds, readFields, readList, readRect, refusePast } from './read-values';
import type { ResolvedScene, SceneReaders } from './resolved';
import type { Preferences } from './types';

const SCENE_FIELDS = {
  ...anyValueFor(['version', 'nodes', 'edges', 'obstacles', 'bounds', 'labelDefaults']),
  ...INHERITED_FIELDS,
};

/** Checks a scene and fills in what it leaves out. `overrides` replace the preferences of the scene itself. */
export function readScene(value: unknown, readers: SceneReaders, overrides?: Preferences): ResolvedScene {
  const fields = readFields(value, 'the scene', SCENE_FIELDS);
  checkVersion(fields.version, 'version');
  if (fields.nodes == null && fields.edges == null) fail('edges', fields.edges, 'an array, which may be empty');
  const textOptions = readers.readTextOptions(fields.labelDefaults, 'labelDefaults');
  const inheritance = inherit({ preferences: {}, textOptions, models: readers.edge, readers }, fields, 'scene');
  if (overrides) inheritance.preferences = mergePreferences(inheritance.preferences, overrides);

  const nodes = readList(fields.nodes, 'nodes', (item, path) => readNode(item, path, readers));
  const nodeIds = claimIds(nodes, 'nodes');
  const labelIds = new Set<string>();
  let points = 0;
  const edges = readList(fields.edges, 'edges', (item, path) => {
    const edge = readEdge(item, path, inheritance);
    points += edge.points.length;
    refusePast(points, LIMITS.pointsPerScene, 'points');
    refusePast(claimIds(edge.labels, `${path}.labels`, labelIds).size, LIMITS.items, 'labels');
    return edge;
  });
  const edgeIds = claimIds(edges, 'edges');
  edges.forEach((edge, i) => void checkEnds(edge, `edges[${i}]`, nodeIds, edgeIds));
  // The scene's model is one for edges.
  const ofNodes = { ...inheritance, model: undefined, models: readers.node };
  const nodeLabels = readList(fields.nodeLabels, 'nodeLabels', (item, path) =>
    readNodeLabel(item, path, ofNodes, nodeIds),
  );
  refusePast(claimIds(nodeLabels, 'nodeLabels', labelIds).size, LIMITS.items, 'labels');
  const obstacles = readList(fields.obstacles, 'obstacles', (item, path) => readObstacle(item, path, readers));
  claimIds(obstacles, 'obstacles');
  const bounds = fields.bounds == null ? undefined : readRect(readObject(fields.bounds, 'bounds'), 'bounds');
  return { nodes, edges, nodeLabels, obstacles, bounds, inheritance: { edge: inheritance, node: ofNodes } };
}
