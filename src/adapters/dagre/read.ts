import { describe, EdgeLabelError, fail } from '../../errors';
import { type Fields, isObject, readArray, readObject, readOptions, readString } from '../../fields';
import type { Point } from '../../geometry/types';
import { readCssStyle } from '../../measure/css-lengths';
import { readMeasurer } from '../../measure/read-measurer';
import { LIMITS } from '../../scene/limits';
import type { Preferences } from '../../scene/types';
import { type Item, readItems, readSize, readXY, textOf } from '../host-fields';
import { askedGap, ON_EDGE } from '../host-preferences';
import { type ShownText, shownText } from '../markup';
import { type HostReading, SceneBuilder } from '../scene-builder';
import { readDrawnShapes } from './dagre-d3';
import { addNode } from './read-node';
import { isOnCutCorner, readRoute } from './read-route';
import type { DagreGraph, DagreJSON, DagreOptions } from './types';

/** The edge's value, which holds the label's centre. `missesCurve` says that dagre meant it to be on the edge, in vain. */
export type DagreSlot = { value: Fields; centre: Point | undefined; missesCurve: boolean };

export function isLive(graph: unknown): graph is DagreGraph {
  return isObject(graph) && typeof graph.nodes === 'function';
}

/** The JSON form of a graph. Its values are the graph's own objects. */
function viewOf(graph: DagreGraph): DagreJSON {
  return {
    options: { directed: graph.isDirected() },
    nodes: graph.nodes().map((v) => ({ v, value: graph.node(v), parent: graph.parent(v) as string | undefined })),
    edges: graph.edges().map((key) => ({ ...key, value: graph.edge(key) })),
  };
}

export function readDagre(data: unknown, options: unknown): HostReading<DagreSlot> {
  const { style, measurer } = readOptions<DagreOptions>(options, 'options', {
    style: readCssStyle,
    measurer: readMeasurer,
  });
  const graph = { fields: readObject(isLive(data) ? viewOf(data) : data, 'graph'), path: 'graph' };
  readArray(graph.fields.nodes, 'graph.nodes');
  const builder = new SceneBuilder<DagreSlot>(measurer);
  const nodes = readItems(graph, 'nodes');
  const parents = readParents(nodes);
  const groups = new Set(parents.values());
  const values = nodes.map(valueOfItem);
  const shapes = readDrawnShapes(values.map(({ fields }) => fields));
  [...parents.keys()].forEach((id, i) => {
    addNode(builder, { id, value: values[i], isCluster: groups.has(id), drawn: shapes.get(id) }, style);
  });

  // dagre-d3 draws no background behind a label.
  const onEdge: Preferences = shapes.size > 0 ? { side: 'on' } : ON_EDGE;
  const directed = !isObject(graph.fields.options) || graph.fields.options.directed !== false;
  for (const item of readItems(graph, 'edges')) {
    const [source, target] = ['v', 'w'].map((end) => {
      const id = readString(item.fields[end], `${item.path}.${end}`);
      return parents.has(id) ? id : fail(`${item.path}.${end}`, id, 'the id of a node');
    });
    const value = valueOfItem(item);
    const route = readRoute(value);
    const points = builder.route(route.points, false, value.path);
    const name = item.fields.name == null ? '' : `:${readString(item.fields.name, `${item.path}.name`)}`;
    const arrows = directed && value.fields.arrowhead !== 'undirected' ? 'target' : 'none';
    const edge = builder.addEdge({ id: `${source}->${target}${name}`, source, target, ...route, points, arrows });

    const written = textOf(value.fields.label);
    const { text, runs }: ShownText = value.fields.labelType === 'html' ? shownText(written) : { text: written };
    const given = readSize(value);
    const isSized = given.width > 0 && given.height > 0;
    if (!isSized && !text.trim()) {
      const { label } = value.fields;
      if (isObject(label) || Array.isArray(label) || typeof label === 'function') {
        builder.warn(`the label of ${describe(edge.id)} is not placed, as it is no text; give it a width and a height`);
      }
      continue;
    }
    const size = isSized ? given : builder.measure(runs ?? text, style, `${value.path}.label`);
    const centre = value.fields.x == null ? undefined : readXY(value.fields, value.path);
    const isOnEdge = textOf(value.fields.labelpos).toLowerCase() === 'c';
    const preferences = isOnEdge ? onEdge : askedGap(askedOffset(value));
    const label = {
      id: edge.id,
      ...(text && { text }),
      ...(runs && { runs }),
      ...size,
      ...(preferences && { preferences }),
    };
    const missesCurve = isOnEdge && centre !== undefined && isOnCutCorner(centre, value, points);
    builder.addLabel(edge, label, { value: value.fields, centre, missesCurve }, centre);
  }
  const reading = builder.finish({ x: 0, y: 0 });
  if (style) reading.scene.labelDefaults = { style };
  return reading;
}

/** dagre's own default, 10 px, is a proper gap as it is. */
function askedOffset({ fields }: Item): number {
  const offset = Number(textOf(fields.labeloffset));
  return offset > 10 ? offset : 0;
}

function valueOfItem({ fields, path }: Item): Item {
  return { fields: readObject(fields.value ?? {}, `${path}.value`), path: `${path}.value` };
}

/** The parent of each node, if it has one, by id. */
function readParents(nodes: Item[]): Map<string, string | undefined> {
  const parents = new Map<string, string | undefined>();
  for (const { fields, path } of nodes) {
    const id = readString(fields.v, `${path}.v`);
    if (parents.has(id)) fail(`${path}.v`, id, 'an id that no other node has');
    parents.set(id, fields.parent == null ? undefined : readString(fields.parent, `${path}.parent`));
  }
  [...parents].forEach(([id, parent], i) => {
    if (parent !== undefined && !parents.has(parent)) fail(`${nodes[i].path}.parent`, parent, 'the id of a node');
    let depth = 0;
    for (let above = parent; above !== undefined; above = parents.get(above)) {
      if (++depth <= LIMITS.nesting) continue;
      throw new EdgeLabelError(
        `the parents of the node ${describe(id)} form a cycle or are nested over ${LIMITS.nesting} deep; correct them`,
      );
    }
  });
  return parents;
}
