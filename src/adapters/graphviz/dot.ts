import { EdgeLabelError } from '../../errors';
import { type Fields, isObject, readArray } from '../../fields';
import { LIMITS } from '../../scene/limits';
import { type Item, isTrue, textOf } from '../host-fields';
import { isSet, readBoundingBox } from './attributes';
import { findObject, type GraphvizObject, readParts } from './objects';
import { findMarkup } from './text';

/** The JSON's own fields, and the attributes that would have Graphviz lay the graph out or scale it again. */
const LEFT_OUT =
  /^(_[a-z]*draw_|_gvid|_subgraph_cnt|xdotversion|name|directed|strict|tail|head|layout|ratio|concentrate)$/;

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
    Array.from(readArray(item.fields[name] ?? [], `${item.path}.${name}`), (id, i) =>
      findObject(objects, id, `${item.path}.${name}[${i}]`, name.slice(0, -1)),
    );
  const lines = [`${isDirected ? 'digraph' : 'graph'} ${nameOf(textOf(root.fields.name))}{`];
  for (const node of nodes.values()) lines.push(`${quote(node.name)} [${attributesOf(node)}]`);

  // A graph's attributes follow its subgraphs, which would otherwise inherit those that they do not have.
  const written = new Set<GraphvizObject>();
  const writeSubgraph = (subgraph: GraphvizObject, depth: number): void => {
    if (depth > LIMITS.nesting || written.has(subgraph)) throw nestingError(subgraph);
    written.add(subgraph);
    lines.push(`subgraph ${nameOf(subgraph.name)}{`);
    for (const inner of members(subgraph, 'subgraphs', subgraphs)) writeSubgraph(inner, depth + 1);
    for (const node of members(subgraph, 'nodes', nodes)) lines.push(quote(node.name));
    lines.push(`graph [${attributesOf(subgraph)}]`, '}');
  };
  const inner = new Set([...subgraphs.values()].flatMap((subgraph) => members(subgraph, 'subgraphs', subgraphs)));
  for (const subgraph of subgraphs.values()) if (!inner.has(subgraph)) writeSubgraph(subgraph, 1);
  for (const subgraph of inner) if (!written.has(subgraph)) throw nestingError(subgraph);

  // An edge without a route is not drawn. One that `concentrate` merged with its opposite has two arrowheads.
  for (const edge of edges.filter((item) => isSet(item, 'pos'))) {
    const isTwoWay = isTrue(root.fields.concentrate) && /^s,\S+ e,/.test(textOf(edge.fields.pos));
    const ends = `${quote(edge.tail.name)} ${isDirected ? '->' : '--'} ${quote(edge.head.name)}`;
    lines.push(`${ends} [${attributesOf(edge)}${isTwoWay ? ' dir=both' : ''}]`);
  }
  lines.push(`graph [${attributesOf(root)}]`, '}', '');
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

function attributesOf({ fields }: Item): string {
  return Object.entries(fields)
    .filter(([name, value]) => !LEFT_OUT.test(name) && value != null && typeof value !== 'object')
    .map(([name, value]) => {
      const text = String(value);
      const isMarkup = /^(x|head|tail)?label$/.test(name) && isHtmlLike(text, fields);
      return `${quote(name)}=${isMarkup ? `<${text}>` : quote(text)}`;
    })
    .join(' ');
}

/** A label with tags is HTML-like, unless the tags were drawn as text or its brackets do not pair up. */
function isHtmlLike(label: string, owner: Fields): boolean {
  const markup = findMarkup(label);
  if (!markup) return false;
  const operations = [owner._ldraw_, owner._hldraw_, owner._tldraw_].flat();
  if (operations.some((operation) => isObject(operation) && textOf(operation.text).includes(markup))) return false;
  let depth = 0;
  for (const [bracket] of label.matchAll(/[<>]/g)) {
    depth += bracket === '<' ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
