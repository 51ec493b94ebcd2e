// Tells the formats apart by content, and says what to do with a file that is none of them.
import { describe, EdgeLabelError } from '../errors';
import { type Fields, isObject } from '../fields';

export const FORMATS = ['scene', 'dagre', 'elk', 'graphviz', 'graphml'] as const;
export type Format = (typeof FORMATS)[number];

const EXPECTED = 'expected a scene, the JSON of dagre, ELK or Graphviz, or the GraphML of yEd';

/** The start of a file tells what it is. */
const HEAD_LENGTH = 65_536;

const MERMAID_KEYWORD =
  /^(graph\s+(TB|TD|BT|LR|RL)\b(?!\s*\{)|(flowchart|stateDiagram|classDiagram|erDiagram|sequenceDiagram)\b|```+\s*mermaid)/;

const MERMAID_RECIPE = 'call placeMermaidLabels from edgelabel/mermaid on the <svg> element in a browser';

/** `'xml'` is GraphML, or XML that its reader will refuse by name. */
export function recognizeText(text: string): 'json' | 'xml' {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (!head) throw new EdgeLabelError(`it is empty; ${EXPECTED}`);
  if (/^[{[]/.test(head)) return 'json';
  if (head.startsWith('<')) {
    if (/<(\w+:)?graphml\b/.test(head) || !/<svg\b/.test(head)) return 'xml';
    throw new EdgeLabelError(adviceOnSvg(head));
  }
  const code = withoutPreamble(head);
  if (/^[{[]/.test(code)) return 'json';
  if (MERMAID_KEYWORD.test(code)) {
    throw new EdgeLabelError(
      `it is Mermaid source, which has no positions yet; run mermaid.render, then ${MERMAID_RECIPE}`,
    );
  }
  if (/^(strict\s+)?(di)?graph\b[^{[]*\{/i.test(code)) {
    throw new EdgeLabelError('it is DOT source; lay it out first: dot -Tjson graph.gv | edgelabel place -');
  }
  if (head.startsWith('```')) throw new EdgeLabelError('it is a Markdown code block; remove the lines of ```');
  throw new EdgeLabelError(`it starts with ${describe(head.slice(0, 20))}; ${EXPECTED}`);
}

function adviceOnSvg(head: string): string {
  if (/aria-roledescription=|mermaid/.test(head)) {
    return `it is an SVG drawn by Mermaid, whose boxes only a browser can measure; ${MERMAID_RECIPE}`;
  }
  if (/graphviz/i.test(head)) return 'it is an SVG drawn by Graphviz; run dot -Tjson in place of -Tsvg, and pass that';
  return `it is an SVG picture; ${EXPECTED}`;
}

/** Skips the comments of DOT and Mermaid, and Mermaid's front matter. */
function withoutPreamble(head: string): string {
  const preamble = /\s+|\/\*[\s\S]*?\*\/|---[\s\S]*?\n---|%%\{[\s\S]*?\}%%|(\/\/|#|%%).*/y;
  let end = 0;
  while (preamble.test(head)) end = preamble.lastIndex;
  return head.slice(end);
}

export function recognizeJson(value: unknown): Exclude<Format, 'graphml'> {
  if (!isObject(value)) throw new EdgeLabelError(`the JSON is ${describe(value)}; ${EXPECTED}`);
  const has = (fields: Fields, ...names: string[]): boolean => names.some((name) => fields[name] != null);
  const [node, edge] = [firstOf(value.nodes), firstOf(value.edges)];
  if (has(value, 'nodes')) {
    if (has(node, 'id')) return 'scene';
    return has(node, 'v') || has(edge, 'v') || has(firstOf([value.options]), 'multigraph') ? 'dagre' : 'scene';
  }
  if (has(value, '_subgraph_cnt', 'objects', 'bb')) return 'graphviz';
  if (has(value, 'children') || has(edge, 'sections', 'sources')) return 'elk';
  if (has(edge, 'points', 'path')) return 'scene';
  if (has(value, 'labels') && !has(value, 'id', 'edges')) {
    throw new EdgeLabelError('it is a layout, which has no nodes or edges; give its scene first');
  }
  return has(value, 'id') ? 'elk' : 'scene';
}

function firstOf(list: unknown): Fields {
  return Array.isArray(list) && isObject(list[0]) ? list[0] : {};
}
