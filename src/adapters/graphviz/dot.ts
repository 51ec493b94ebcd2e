import { EdgeLabelError } from '../../errors';
import type { Fields } from '../../fields';
import { readEach } from '../../fields';
import type { Point } from '../../geometry/types';
import { LIMITS } from '../../scene/limits';
import { type Item, isTrue, textOf } from '../host-fields';
import { Ids } from '../scene-builder';
import { isSet, readBoundingBox, readSplines } from './attributes';
import { findObject, type GraphvizObject, type GraphvizParts, readParts } from './objects';
import { drawnIn, innerSizeOf, isHtmlLike } from './source';

/** The JSON's own fields, and the attributes that would have Graphviz lay the graph out, scale it or decode it again. */
const LEFT_OUT =
  /^(_[a-z]*draw_|_gvid|_subgraph_cnt|xdotversion|name|directed|strict|tail|head|rects|layout|ratio|concentrate|charset)$/;

/**
 * Graphviz's JSON as DOT with every position fixed, since Graphviz reads no JSON.
 * Draw it with `neato -n2`, which is the engine `nop2` in viz-js.
 */
export function toDot(graph: object): string {
  const { root, subgraphs, nodes, edges } = readParts(graph);
  if (readBoundingBox(root).isYDown) {
    throw new EdgeLabelError('the graph was written with y pointing down, which Graphviz cannot read; leave out -y');
  }
  const isDirected = root.fields.directed !== false;
  const members = (item: Item, name: string, objects: Map<number, GraphvizObject>): GraphvizObject[] =>
    readEach(item.fields[name] ?? [], `${item.path}.${name}`, (id, path) =>
      findObject(objects, id, path, name.slice(0, -1)),
    );
  const lines = [`${isDirected ? 'digraph' : 'graph'} ${nameOf(textOf(root.fields.name))}{`];
  const ids = new Ids();
  const names = new Map([...nodes.values()].map((node) => [node, ids.take(node.name, 'nodes')]));
  for (const [node, name] of names) {
    // A node's own attribute `name` takes the place of its name when the JSON is parsed. The drawing still has that.
    const drawn = node.fields.label === '\\N' && !isSet(node, 'xlabel') ? drawnIn(node.fields) : '';
    const isRenamed = drawn !== '' && drawn !== name && /^[\w .-]+$/.test(drawn);
    lines.push(`${quote(name)} [${attributesOf(node, { ...innerSizeOf(node), ...(isRenamed && { label: drawn }) })}]`);
  }
  const endOf = (edge: GraphvizParts['edges'][number], end: 0 | -1): string => {
    const object = end === 0 ? edge.tail : edge.head;
    const name = names.get(object) ?? ids.take(object.name, 'nodes');
    if (!names.has(object)) lines.push(standIn(name, edge, end));
    return quote(name);
  };

  // A graph's attributes follow its subgraphs, which would otherwise inherit those that they do not have.
  const written = new Set<GraphvizObject>();
  const writeSubgraph = (subgraph: GraphvizObject, depth: number): void => {
    if (depth > LIMITS.nesting || written.has(subgraph)) throw nestingError(subgraph);
    written.add(subgraph);
    lines.push(`subgraph ${nameOf(subgraph.name)}{`);
    for (const inner of members(subgraph, 'subgraphs', subgraphs)) writeSubgraph(inner, depth + 1);
    for (const node of members(subgraph, 'nodes', nodes)) lines.push(quote(names.get(node) as string));
    lines.push(`graph [${attributesOf(subgraph)}]`, '}');
  };
  const inner = new Set([...subgraphs.values()].flatMap((subgraph) => members(subgraph, 'subgraphs', subgraphs)));
  for (const subgraph of subgraphs.values()) if (!inner.has(subgraph)) writeSubgraph(subgraph, 1);
  for (const subgraph of inner) if (!written.has(subgraph)) throw nestingError(subgraph);

  // An edge without a route is not drawn. One that `concentrate` merged with its opposite has two arrowheads.
  for (const edge of edges.filter((item) => isSet(item, 'pos'))) {
    const isTwoWay = isTrue(root.fields.concentrate) && /^s,\S+ e,/.test(textOf(edge.fields.pos));
    const ends = `${endOf(edge, 0)} ${isDirected ? '->' : '--'} ${endOf(edge, -1)}`;
    lines.push(`${ends} [${attributesOf(edge)}${isTwoWay ? ' dir=both' : ''}]`);
  }
  lines.push(`graph [${attributesOf(root, canvasOf(root))}]`, '}', '');
  return lines.join('\n');
}

function nestingError({ path }: Item): EdgeLabelError {
  return new EdgeLabelError(`${path} is in a cycle, has two parents or is over ${LIMITS.nesting} deep; correct it`);
}

/** Graphviz names an anonymous graph "%" and a number. */
function nameOf(name: string): string {
  return /^(%\d+)?$/.test(name) ? '' : `${quote(name)} `;
}

/** In DOT only a quote is escaped. A lone backslash is doubled where it would escape a quote or a line's end. */
function quote(text: string): string {
  return `"${text.replace(/\\\\|\\(?=["\n]|$)|"/g, (match) => (match === '"' ? '\\"' : '\\\\'))}"`;
}

/** `overrides` replace or add attributes. */
function attributesOf({ fields }: Item, overrides: Fields = {}): string {
  return Object.entries({ ...fields, ...overrides })
    .filter(([name, value]) => !LEFT_OUT.test(name) && value != null && typeof value !== 'object')
    .map(([name, value]) => {
      const text = String(value);
      const isMarkup = /^(x|head|tail)?label$/.test(name) && isHtmlLike(text, fields);
      return `${quote(name)}=${isMarkup ? `<${text}>` : quote(text)}`;
    })
    .join(' ');
}

/** neato works out the canvas anew, but makes it hold the background. So this adds one that is the `bb`, and invisible. */
function canvasOf(root: Item): Fields {
  const { minX, minY, maxX, maxY } = readBoundingBox(root);
  const corners = [minX, minY, maxX, minY, maxX, maxY, minX, maxY].join(' ');
  return { _background: `${textOf(root.fields._background)} S 5 -invis p 4 ${corners}`.trim() };
}

/** An edge that ends at a cluster gets a node there, of no size, since neato knows no such edges. */
function standIn(name: string, edge: Item, end: 0 | -1): string {
  const controls = readSplines(edge).flatMap((spline) => spline.controls);
  const { x, y } = controls.at(end) as Point;
  return `${quote(name)} [shape=none style=invis label="" width=0 height=0 pos="${x},${y}"]`;
}
